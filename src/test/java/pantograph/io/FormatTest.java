package pantograph.io;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;

import java.nio.file.Paths;
import java.util.List;
import org.junit.Test;
import pantograph.step.ScalingException;

/** Endings count in any letter case, and only as a whole. */
public class FormatTest {
  @Test
  public void aNameAsksForTheFormatOfItsEnding() {
    assertEquals(Format.TIF, Format.ofEnding(Paths.get("a.b.TIFF")));
    assertEquals(Format.TIF, Format.ofEnding(Paths.get("home.tif")));
    assertEquals(Format.OME_TIF, Format.ofEnding(Paths.get("a.OME.tiff")));
    assertEquals(Format.OME_ZARR, Format.ofEnding(Paths.get("a.zarr")));
    assertEquals(Format.JPG, Format.ofEnding(Paths.get(".jpeg")));
    for (String name : List.of("", "tif", "motif", "a.tif.txt", "a.png/b", "a.gif")) {
      assertNull(name, Format.ofEnding(Paths.get(name)));
    }
  }

  @Test
  public void aFormatGoesByItsNameOrAnyOfItsEndings() {
    assertEquals(Format.G4, Format.named("G4"));
    assertEquals(Format.TIF, Format.named(".Tiff"));
    assertEquals(Format.OME_ZARR, Format.named("zarr"));
    for (String name : List.of("", ".", "a.tif", "gif")) {
      assertThrows(name, ScalingException.class, () -> Format.named(name));
    }
  }
}
