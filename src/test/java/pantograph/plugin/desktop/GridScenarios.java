package pantograph.plugin.desktop;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.Before;
import org.junit.Test;

/** The commands for jobs, replacing a source, and Scale ROIs..., inside ImageJ. */
public class GridScenarios {
  @Before
  public void start() {
    if (RoiManager.getInstance() != null) {
      RoiManager.getInstance().reset();
      RoiManager.getInstance().close();
    }
    Desktop.reset();
  }

  private static ImagePlus sample(String name) {
    IJ.run("Open Pantograph Sample...", "sample=" + name);
    return inFront(Desktop.newestImage());
  }

  private static ImagePlus inFront(ImagePlus image) {
    IJ.selectWindow(image.getID());
    Desktop.await("the window", () -> WindowManager.getCurrentImage() == image);
    return image;
  }

  private static void assertSamePixels(String what, ImagePlus expected, ImagePlus actual) {
    assertEquals(what, expected.getStackSize(), actual.getStackSize());
    for (int n = 1; n <= expected.getStackSize(); n++) {
      assertTrue(
          what,
          Objects.deepEquals(expected.getStack().getPixels(n), actual.getStack().getPixels(n)));
    }
  }

  private static String stepOf(OpenDialog dialog) {
    return dialog.text("step").lines().findFirst().orElse("").replace("Step: ", "");
  }

  @Test
  public void theJobsComeFirstAndGuessWhatAnImageHolds() {
    assertEquals(
        List.of(
            "Resize Image...",
            "Downsample by Binning...",
            "Resample to Isotropic...",
            "Resample to Match Image..."),
        Desktop.commands().subList(0, 4));
    Map.of(
            "photo",
            "auto scale=0.5",
            "gray",
            "linear scale=0.5",
            "nuclei",
            "linear scale=0.5",
            "labels",
            "labels scale=0.5 outline=smooth")
        .forEach(
            (name, step) -> {
              sample(name);
              OpenDialog dialog = new OpenDialog("Resize Image...");
              assertEquals(step, stepOf(dialog));
              dialog.cancel();
            });
  }

  @Test
  public void binningOffersSumsForIntensitiesOnly() {
    sample("nuclei");
    OpenDialog dialog =
        new OpenDialog("Downsample by Binning...").type("factor", "4").select("values", "Sum");
    assertEquals("area factor=4 values=sum", stepOf(dialog));
    assertFalse(dialog.select("content", "Labels or a mask").offers("values"));
    assertEquals("labels factor=4", stepOf(dialog));
    assertEquals(76, dialog.ok().getWidth());
  }

  @Test
  public void thereAndBackIsRecordedAsTheStepsOwnCommands() {
    ImagePlus original = sample("nuclei");
    Recorder recorder = new Recorder();
    OpenDialog there = new OpenDialog("Resample to Isotropic...");
    assertEquals("linear isotropic keep=spacing", stepOf(there));
    inFront(there.type("pixel", "1").ok());
    IJ.run("Scale to Binary...", "threshold=800");
    // The first slice is empty, and says nothing about what the image holds.
    inFront(Desktop.newestImage()).setSlice(1);
    OpenDialog back = new OpenDialog("Resample to Match Image...");
    assertFalse(back.offers("stated scale"));
    assertArrayEquals(original.getDimensions(), back.ok().getDimensions());
    String text = recorder.getText();
    assertTrue(
        text, text.contains("run(\"Scale Linear...\", \"pixel=1 isotropic keep=spacing\");"));
    assertTrue(text, text.contains("run(\"Scale Labels...\", \"like=nuclei outline=smooth\");"));
    assertFalse(text, text.contains("Resample"));
    assertTrue(
        Desktop.errorOfMacro("run('Resize Image...', 'scale=2');").contains("no keys of its own"));
  }

  @Test
  public void aFamilysDialogMatchesAnImageAndAsksForAMissingFactor() {
    sample("labels");
    IJ.run("Scale Labels...", "factor=7");
    inFront(Desktop.newestImage());
    OpenDialog dialog = new OpenDialog("Scale Labels...").select("size by", "Another image");
    assertEquals("labels", dialog.selected("like"));
    assertTrue(dialog.text("message"), dialog.text("message").contains("scale=7"));
    String info = dialog.type("stated scale", "7").ok().getInfoProperty();
    assertTrue(info, info.endsWith("Pantograph: labels scale=7 like=labels\n"));
  }

  @Test
  public void replacingKeepsTheWindowAndUndoBringsAllBack() {
    ImagePlus image = sample("nuclei");
    image.setOverlay(new Overlay(new Roi(10, 20, 30, 40)));
    ImagePlus before = image.duplicate();
    Window window = image.getWindow();
    new OpenDialog("Downsample by Binning...").type("zfactor", "5").toggle("replace").ok();
    assertEquals(
        List.of(1, "nuclei", 151, 5, 0.4, true),
        List.of(
            WindowManager.getImageCount(),
            image.getTitle(),
            image.getWidth(),
            image.getNSlices(),
            image.getCalibration().pixelWidth,
            image.changes));
    assertSame(window, image.getWindow());
    assertEquals(new Rectangle(5, 10, 15, 20), image.getOverlay().get(0).getBounds());
    OpenDialog again = new OpenDialog("Downsample by Binning...");
    assertFalse(stepOf(again).contains("replace"));
    again.cancel();

    IJ.run("Undo");
    assertSamePixels("undone", before, image);
    assertEquals(
        List.of(0.2, 0.7, 13, 200.0, false),
        List.of(
            image.getCalibration().pixelWidth,
            image.getCalibration().pixelDepth,
            image.getZ(),
            image.getDisplayRangeMin(),
            image.changes));
    assertEquals(new Rectangle(10, 20, 30, 40), image.getOverlay().get(0).getBounds());
    assertNull(image.getInfoProperty());
  }

  @Test
  public void replacingFollowsAChangeOfTypeOrDimensions() {
    Map.of(
            "8-bit composite ramp",
            "area factor=2 zfactor=3 output=32-bit",
            "RGB ramp",
            "area factor=2 values=sum",
            "16-bit grayscale-mode ramp",
            "linear z=2 | to-binary threshold=9000")
        .forEach(
            (type, steps) -> {
              Desktop.closeImages();
              ImagePlus image =
                  IJ.createImage(
                      "source",
                      type,
                      40,
                      30,
                      type.startsWith("RGB") ? 1 : 2,
                      type.startsWith("RGB") ? 1 : 3,
                      1);
              image.show();
              ImagePlus before = inFront(image).duplicate();
              IJ.run("Run Steps...", "steps=[" + steps + "]");
              ImagePlus expected = Desktop.newestImage();
              inFront(image);
              IJ.runMacro("run('Run Steps...', 'steps=[" + steps + " replace]');");
              assertSamePixels(steps, expected, image);
              assertArrayEquals(expected.getDimensions(), image.getDimensions());
              IJ.runMacro("run('Undo');");
              assertSamePixels(steps + ", undone", before, image);
              assertArrayEquals(before.getDimensions(), image.getDimensions());
            });
  }

  @Test
  public void anErrorOrEscapeLeavesTheSourceUntouched() {
    ImagePlus image = sample("nuclei");
    ImagePlus before = image.duplicate();
    assertTrue(
        Desktop.errorOfMacro("run('Scale Linear...', 'like=nothing replace');")
            .contains("'nothing'"));
    assertSamePixels("after an error", before, image);
    ImageStack pressesEscape =
        new VirtualStack(30, 20, 4) {
          @Override
          public ImageProcessor getProcessor(int n) {
            if (n == 3) {
              IJ.setKeyDown(KeyEvent.VK_ESCAPE);
            }
            return new ShortProcessor(30, 20);
          }
        };
    ImagePlus virtual = new ImagePlus("virtual", pressesEscape);
    virtual.show();
    inFront(virtual);
    IJ.runMacro("run('Scale Linear...', 'scale=2 replace');");
    IJ.resetEscape();
    assertSame(pressesEscape, virtual.getStack());
  }

  @Test
  public void theDialogSaysWhenMemoryIsTooShortToUndo() {
    ImagePlus large = IJ.createImage("large", 4000, 4000, 18, 8);
    large.show();
    inFront(large);
    OpenDialog dialog = new OpenDialog("Downsample by Binning...").toggle("replace");
    assertTrue(
        dialog.text("message"), dialog.text("message").contains("not enough memory to undo"));
    dialog.cancel();
  }

  @Test
  public void roisGoToTheOriginalAndTheCommandIsRecorded() {
    sample("nuclei");
    IJ.run("Scale Linear...", "pixel=1 isotropic keep=spacing title=coarse");
    inFront(Desktop.newestImage());
    Roi roi = new OvalRoi(2, 3, 7, 7);
    roi.setName("first");
    roi.setPosition(8);
    RoiManager manager = new RoiManager();
    manager.add((ImagePlus) null, roi, -1);
    Recorder recorder = new Recorder();
    new OpenDialog("Scale ROIs...").ok();
    assertEquals(
        List.of(1, "first", 11),
        List.of(manager.getCount(), manager.getName(0), manager.getRoi(0).getPosition()));
    assertEquals(new Rectangle(10, 15, 35, 35), manager.getRoi(0).getBounds());
    assertTrue(
        recorder.getText(),
        recorder.getText().contains("run(\"Scale ROIs...\", \"from=coarse to=nuclei\");"));
    IJ.runMacro("run('Scale ROIs...', 'from=nuclei to=coarse');");
    assertEquals(roi.getBounds(), manager.getRoi(0).getBounds());
  }
}
