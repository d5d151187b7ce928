package pantograph.plugin.files;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.plugin.HyperStackConverter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.image.Scaling;
import pantograph.io.ImageFile;
import pantograph.io.common.FileOptions;
import pantograph.kernel.Monitor;
import pantograph.step.ScalingException;
import pantograph.step.Steps;
import pantograph.testing.AnyOptions;
import pantograph.testing.FileJobs;

/** No command of ImageJ loses data through a virtual stack that reads from a file. */
public class VirtualFileTest extends FileJobs {
  private Path file;

  @Before
  public void writeSixFlatPlanes() {
    ImagePlus stack = IJ.createImage("", "8-bit black", 400, 400, 6);
    for (int n = 1; n <= 6; n++) {
      stack.getStack().getProcessor(n).set(10 * n);
    }
    file = path("stack.tif");
    assertTrue(new FileSaver(stack).saveAsTiff(file.toString()));
  }

  private ImagePlus openVirtual() throws IOException {
    ImageFile input = open(file);
    OpenedFile source = new OpenedFile(file, input.input());
    return Scaling.unchanged(input.read(0).described(before -> before.with(source)), Monitor.NONE)
        .virtual();
  }

  private static ImagePlus virtualResult(ImagePlus source) {
    return Scaling.of(source, Steps.parse("area factor=2"), Monitor.NONE).virtual();
  }

  /** The value of each plane's last pixel. */
  private static List<Integer> planes(ImagePlus image) {
    return IntStream.rangeClosed(1, image.getStackSize())
        .mapToObj(
            n -> image.getStack().getProcessor(n).get(image.getWidth() - 1, image.getHeight() - 1))
        .toList();
  }

  private static boolean save(ImagePlus image, String path) {
    IJ.redirectErrorMessages(true);
    try {
      return new FileSaver(image).saveAsTiff(path);
    } finally {
      IJ.redirectErrorMessages(false);
    }
  }

  @Test
  public void savingUnderTheSameNameIsRefused() throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertFalse(save(openVirtual(), file.toString()));
    assertFalse(save(virtualResult(openVirtual()), file.toString()));
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  public void savingUnderAnotherNameOfTheSameFileWorks() throws IOException {
    Path link = Files.createLink(path("link.tif"), file);
    for (String name : List.of(path(".") + "/stack.tif", link.toString())) {
      ImagePlus source = openVirtual();
      assertTrue(save(virtualResult(source), name));
      ImagePlus saved = IJ.openImage(file.toString());
      assertEquals(source.getWidth() / 2, saved.getWidth());
      assertEquals(List.of(10, 20, 30, 40, 50, 60), planes(saved));
      assertEquals(planes(saved), planes(source));
    }
  }

  @Test
  public void aFileThatWasOverwrittenIsNotShownAsTheOldOne() throws IOException {
    ImagePlus image = openVirtual();
    assertTrue(save(IJ.createImage("", "8-bit white", 400, 400, 7), file.toString()));
    assertTrue(
        assertThrows(ScalingException.class, () -> planes(image))
            .getMessage()
            .contains("overwritten"));
  }

  @Test
  public void aMacroMayNameTheSeriesToOpen() {
    assertEquals(
        "series=1",
        OpenImageFile.completed(file, AnyOptions.parse("series=1-1"), false).toString());
  }

  @Test
  public void openedImagesKnowTheirFolder() throws IOException {
    FileInfo known = OpenImageFile.read(file, FileOptions.DEFAULTS).get(0).getOriginalFileInfo();
    assertEquals(file.toString(), known.directory + known.fileName);
  }

  @Test
  public void theOrderOfStackToHyperstackHolds() throws IOException {
    ImagePlus hyperstack =
        HyperStackConverter.toHyperStack(openVirtual(), 2, 3, 1, "xyzct", "color");
    assertEquals(List.of(10, 40, 20, 50, 30, 60), planes(hyperstack));
    assertEquals(List.of(20, 50), planes(Pantograph.apply(hyperstack, "area zfactor=3")));
  }

  @Test
  public void deletingASliceLeavesTheOthersAndTheFile() throws IOException {
    ImagePlus image = openVirtual();
    image.getStack().deleteSlice(2);
    assertEquals(List.of(10, 30, 40, 50, 60), planes(image));
    assertEquals(6, planes(openVirtual()).size());
  }

  /** Bio-Formats opens a subclass of ImagePlus, which closes its reader with its window. */
  @Test
  public void aResultOfAClosedBioFormatsSourceSaysSoAndSavesNothing() throws IOException {
    ImagePlus source = new ImagePlus("cells.czi", IJ.openVirtual(file.toString()).getStack()) {};
    ImagePlus result = virtualResult(source);
    source.flush();
    assertTrue(
        assertThrows(ScalingException.class, () -> planes(result)).getMessage().contains("closed"));
    Path existing = Files.writeString(path("existing.tif"), "kept");
    assertThrows(ScalingException.class, () -> save(result, existing.toString()));
    assertEquals("kept", Files.readString(existing));
  }
}
