package pantograph.image;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileSaver;
import ij.plugin.FolderOpener;
import ij.process.ByteProcessor;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import pantograph.Pantograph;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.plugin.Commands;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.testing.Images;
import pantograph.testing.Jvm;

/** Data that is not in memory, and work that takes long. */
public class VirtualStacksTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final ImagePlus stored = Images.random(PixelType.GRAY8, 9, 6, 28, new Random(1));
  private final CountingStack stack =
      new CountingStack(9, 6, 28, n -> stored.getStack().getProcessor(n).duplicate());

  @Test
  public void eachPlaneIsReadOnceHoweverOftenGarbageIsCollected() {
    stored.setDimensions(2, 7, 2);
    for (String steps :
        List.of(
            "auto scale=0.5",
            "kernel kernel=lanczos3 z=0.7",
            "linear z=1.5 | area z=0.6",
            "labels z=0.7",
            "rank zfactor=3 pick=median")) {
      CountingStack collected =
          new CountingStack(
              9,
              6,
              7,
              n -> {
                System.gc();
                return stored.getStack().getProcessor(n).duplicate();
              });
      Pantograph.apply(collected.image(1, 1), steps);
      assertEquals(steps, 1, collected.mostReads());
      assertSamePixels(
          steps, Pantograph.apply(stored, steps), Pantograph.apply(stack.image(2, 2), steps));
      assertEquals(steps, 1, stack.mostReads());
    }
  }

  @Test
  public void severalResultsShareOnePass() {
    List<List<Step>> chains =
        List.of(Steps.parse("area factor=2 zfactor=2"), Steps.parse("area factor=4 zfactor=4"));
    List<ImagePlus> results =
        Scaling.results(ImagePlusSource.describe(stack.image(2, 1)), chains, Monitor.NONE);
    assertEquals(1, stack.mostReads());
    stored.setDimensions(2, 14, 1);
    for (int i = 0; i < 2; i++) {
      ImagePlus alone = Scaling.of(stored, chains.get(i), Monitor.NONE).compute();
      assertSamePixels("result " + i, alone, results.get(i));
    }
  }

  @Test
  public void aVirtualResultSavesAsTheOneInMemoryButNotOverItsSource() {
    String path = folder.getRoot() + "/source.tif";
    stored.setDimensions(2, 7, 2);
    stored.setOpenAsHyperStack(true);
    IJ.saveAsTiff(stored, path);
    Scaling scaling =
        Scaling.of(IJ.openVirtual(path), Steps.parse("linear scale=2 z=1.5"), Monitor.NONE);
    String copy = folder.getRoot() + "/result.tif";
    assertFalse(new FileSaver(scaling.virtual()).saveAsTiff(path));
    assertTrue(new FileSaver(scaling.virtual()).saveAsTiff(copy));
    assertSamePixels("saved", Pantograph.apply(stored, "linear scale=2 z=1.5"), IJ.openImage(copy));
    assertEquals(11, IJ.openImage(copy).getNSlices());
  }

  @Test
  public void aVirtualResultReadsEachPlaneOnceInImageJsOrder() {
    ImagePlus result =
        Scaling.of(stack.image(2, 2), Steps.parse("linear z=2"), Monitor.NONE).virtual();
    for (int n = 1; n <= result.getStackSize(); n++) {
      result.getStack().getProcessor(n);
    }
    assertEquals(28, stack.totalReads());
    assertEquals("plane 28", result.getStack().getSliceLabel(56));
  }

  @Test
  public void aPlaneThatCannotBeReadIsAnError() {
    CountingStack broken = new CountingStack(4, 4, 3, n -> n < 3 ? new ByteProcessor(4, 4) : null);
    assertRefused(() -> Pantograph.apply(broken.image(1, 1), "area factor=2"), "could not be read");
  }

  @Test
  public void aFileThatIsGoneIsAnErrorNotABlankPlane() throws IOException {
    File slices = folder.newFolder("slices (5 um)");
    for (int n = 1; n <= 3; n++) {
      IJ.saveAsTiff(
          new ImagePlus("", stored.getStack().getProcessor(n)), slices + "/" + n + ".tif");
    }
    File whole = new File(folder.getRoot(), "whole.tif");
    IJ.saveAsTiff(stored, whole.getPath());
    ImagePlus sequence = FolderOpener.open(slices.getPath(), "virtual");
    ImagePlus tiff = IJ.openVirtual(whole.getPath());
    assertEquals(3, Pantograph.apply(sequence, "area factor=2").getNSlices());
    assertTrue(new File(slices, "2.tif").delete() && whole.delete());
    assertRefused(() -> Pantograph.apply(sequence, "area factor=2"), "Plane 2", "2.tif");
    assertRefused(() -> Pantograph.apply(tiff, "area factor=2"), "whole.tif");
  }

  @Test
  public void stacksLargerThanTheHeap() throws Exception {
    assertTrue(Jvm.run(Jvm.CLASS_PATH, SmallHeap.class).contains("virtual stack"));
  }

  @Test
  public void aResultThatIsTooLargeIsRefusedWithItsSize() {
    ImagePlus source = IJ.createImage("small", "32-bit", 10, 10, 1);
    assertRefused(() -> Pantograph.apply(source, "linear width=50000"), "50000 x 50000");
    assertRefused(() -> Pantograph.apply(source, "linear width=40000"), "40000 x 40000", "6.0 GB");
  }

  @Test
  public void progressRisesToTheEndAndCanStopTheWork() {
    List<Double> reports = new ArrayList<>();
    List<Step> steps = Steps.parse("linear scale=2 threads=1");
    Scaling.of(stack.image(1, 1), steps, reports::add).result();
    assertEquals(reports.stream().sorted().toList(), reports);
    assertEquals(1, reports.get(reports.size() - 1), 0);
    Scaling stopped = Scaling.of(stack.image(1, 1), steps, done -> done < 0.25);
    assertThrows(CancellationException.class, stopped::result);
    assertEquals(7, stack.totalReads());
  }

  @Test
  public void escapeLeavesTheSourceUnlockedAndNoResult() {
    CountingStack interrupted =
        new CountingStack(
            4,
            4,
            9,
            n -> {
              IJ.setKeyDown(n == 3 ? KeyEvent.VK_ESCAPE : KeyEvent.VK_UNDEFINED);
              return new ByteProcessor(4, 4);
            });
    ImagePlus source = interrupted.image(1, 1);
    WindowManager.setTempCurrentImage(source);
    try {
      assertThrows(
          CancellationException.class,
          () -> Commands.scaleAndShow(source, Steps.parse("area factor=2")));
      assertSame(source, WindowManager.getCurrentImage());
    } finally {
      IJ.resetEscape();
      WindowManager.setTempCurrentImage(null);
    }
    assertFalse(source.isLocked());
    assertNull(source.getInfoProperty());
    assertEquals(3, interrupted.totalReads());
  }

  @Test
  public void threadsDoNotChangeThePixelsOfManySmallOrFewLargePlanes() {
    Random random = new Random(2);
    for (ImagePlus source :
        List.of(
            Images.random(PixelType.GRAY16, 40, 40, 300, random),
            Images.random(PixelType.RGB, 500, 400, 2, random))) {
      assertSamePixels(
          "threads",
          Pantograph.apply(source, "kernel scale=0.8 z=1.3 threads=1"),
          Pantograph.apply(source, "kernel scale=0.8 z=1.3 threads=5"));
    }
  }
}
