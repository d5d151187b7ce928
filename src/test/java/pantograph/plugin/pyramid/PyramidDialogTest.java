package pantograph.plugin.pyramid;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.util.List;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.sample.Samples;

/** What the dialog makes of a name, and what it says of the levels. */
public class PyramidDialogTest {
  @Test
  public void aNameGetsTheEndingOfItsFormat() {
    for (String typed :
        List.of("a.b/c", "a.b/c.tif", "a.b/c.OME.TIFF", "a.b/c.zarr", "a.b/c.ome.zarr/")) {
      assertEquals("a.b/c.ome.tif", PyramidDialog.withEnding(typed, Format.OME_TIF));
      assertEquals("a.b/c.ome.zarr", PyramidDialog.withEnding(typed, Format.OME_ZARR));
    }
    for (String typed : List.of("", " ", "a/", "a/.ome.tif")) {
      assertRefused(() -> PyramidDialog.withEnding(typed, Format.OME_TIF), "needs a name");
    }
  }

  @Test
  public void averagingLabelsIsWarnedOf() {
    assertTrue(PyramidDialog.forecast(Samples.labels(), "method=area").warning.contains("Labels"));
    assertEquals("", PyramidDialog.forecast(Samples.labels(), "method=labels").warning);
    assertEquals("", PyramidDialog.forecast(Samples.gray(), "method=area").warning);
  }
}
