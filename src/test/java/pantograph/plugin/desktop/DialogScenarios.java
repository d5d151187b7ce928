package pantograph.plugin.desktop;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.plugin.desktop.Specimens.shown;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.HTMLDialog;
import ij.gui.MessageDialog;
import ij.plugin.frame.Recorder;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.text.TextWindow;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import org.junit.Before;
import org.junit.Test;

/** What a user does in the dialogs. {@link DesktopIT} runs these inside ImageJ. */
public class DialogScenarios {
  @Before
  public void start() {
    Desktop.reset();
  }

  @Test
  public void fitAppearsWithAWidthAndAHeightAndEnlargeAmongMoreOptions() {
    Specimens.shown(Specimens.gray());
    OpenDialog dialog = new OpenDialog("Scale Linear...");
    assertFalse(dialog.field("fit").isVisible() || dialog.offers("enlarge"));
    dialog.toggle("proportional").type("width", "200").type("height", "24").select("fit", "Inside");
    assertEquals(32, dialog.toggle("more").select("enlarge", "Never").ok().getWidth());
  }

  @Test
  public void factorWidthAndHeightFollowEachOtherAndAreRemembered() {
    ImagePlus source = shown(Specimens.volume());
    Recorder recorder = new Recorder();
    OpenDialog dialog = new OpenDialog("Scale by Area...").type("scale", "1/4");
    assertEquals(List.of("16", "12"), List.of(dialog.text("width"), dialog.text("height")));
    dialog.type("width", "96").type("depth", "3");
    assertEquals(
        List.of("1.5", "72", "0.5"),
        List.of(dialog.text("scale"), dialog.text("height"), dialog.text("z")));
    assertEquals(
        "Result: 96 × 72 pixels, 3 slices, 32-bit, voxel 0.3333 × 0.3333 × 4 µm, 81 KB",
        dialog.text("result").replace("micron", "µm"));
    ImagePlus result = dialog.type("title", "once").ok();
    assertArrayEquals(new int[] {96, 72, 1, 3, 1}, result.getDimensions());
    assertTrue(
        recorder.getText(),
        recorder.getText().contains("run(\"Scale by Area...\", \"width=96 depth=3 title=once\");"));

    result.close();
    WindowManager.setCurrentWindow(source.getWindow());
    dialog = new OpenDialog("Scale by Area...");
    assertEquals(List.of("96", ""), List.of(dialog.text("width"), dialog.text("title")));
    dialog.cancel();
  }

  @Test
  public void invalidInputIsShownInPlaceAndLosesNothing() {
    shown(Specimens.gray());
    OpenDialog dialog = new OpenDialog("Scale Linear...").type("title", "kept");
    Color normal = dialog.field("scale").getBackground();
    dialog.type("scale", "half");
    assertFalse(dialog.isValid());
    assertEquals(
        "Factor must be a factor above 0, such as 0.37, 1/3 or 50%, not 'half'.",
        dialog.text("message"));
    assertNotEquals(normal, dialog.field("scale").getBackground());
    assertEquals("half", dialog.text("scale"));
    dialog.type("scale", "5000");
    assertFalse(dialog.isValid());
    assertTrue(dialog.text("message"), dialog.text("message").contains("320000 x 240000"));
    dialog.type("scale", "2");
    assertEquals(normal, dialog.field("scale").getBackground());
    assertEquals("kept", dialog.ok().getTitle());
  }

  @Test
  public void thePreviewIsTheResultAtOneToOneAndFollowsTheMouse() {
    ImagePlus source = shown(Specimens.noise("RGB", 200, 160, 1));
    ImagePlus expected = scaled(source, "Scale to Binary...", "scale=4 method=floyd-steinberg");
    OpenDialog dialog = new OpenDialog("Scale to Binary...");
    dialog.select("method", "Floyd-Steinberg dither").type("scale", "4");
    awaitPreview(dialog, expected, 0);
    JComponent view = dialog.field("preview");
    Desktop.act(
        () -> {
          view.dispatchEvent(new MouseEvent(view, MouseEvent.MOUSE_PRESSED, 0, 0, 90, 9, 1, false));
          view.dispatchEvent(new MouseEvent(view, MouseEvent.MOUSE_DRAGGED, 0, 0, 40, 9, 1, false));
        });
    awaitPreview(dialog, expected, 50);
    dialog.cancel();
  }

  @Test
  public void thePreviewShowsTheChannelsOfThePlaneInView() {
    ImagePlus stack = Specimens.noise("16-bit", 40, 30, 12);
    stack.setDimensions(2, 3, 2);
    stack.setOpenAsHyperStack(true);
    ImagePlus source = shown(new CompositeImage(stack, IJ.COMPOSITE));
    source.setPosition(1, 3, 2);
    ImagePlus expected = scaled(source, "Scale Linear...", "scale=2");
    expected.setPosition(1, 3, 2);
    expected.updateImage();
    OpenDialog dialog = new OpenDialog("Scale Linear...").type("scale", "2");
    awaitPreview(dialog, expected, 0);
    dialog.cancel();
  }

  /** A result with no window. */
  private static ImagePlus scaled(ImagePlus source, String command, String options) {
    IJ.run(source, command, options);
    ImagePlus result = Desktop.newestImage();
    result.hide();
    WindowManager.setCurrentWindow(source.getWindow());
    return result;
  }

  static void awaitPreview(OpenDialog dialog, ImagePlus result, int movedBy) {
    ImageProcessor expected = new ColorProcessor(result.getImage());
    for (int tries = 0; !shows(dialog.preview(), expected, movedBy); tries++) {
      assertTrue("The preview never showed the result.", tries < 1000);
      IJ.wait(20);
    }
  }

  private static boolean shows(BufferedImage view, ImageProcessor result, int movedBy) {
    int width = Math.min(view.getWidth(), result.getWidth());
    int height = Math.min(view.getHeight(), result.getHeight());
    int left = (result.getWidth() - width + 1) / 2 + movedBy;
    int top = (result.getHeight() - height + 1) / 2;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int seen =
            view.getRGB((view.getWidth() - width) / 2 + x, (view.getHeight() - height) / 2 + y);
        if (((seen ^ result.get(left + x, top + y)) & 0xffffff) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  @Test
  public void theDialogAnswersWhileThePreviewWaitsForASlowDisk() {
    CompletableFuture<Boolean> readOnEventThread = new CompletableFuture<>();
    CompletableFuture<Void> disk = new CompletableFuture<>();
    VirtualStack slow =
        new VirtualStack(64, 48, 4) {
          @Override
          public ImageProcessor getProcessor(int n) {
            if (n > 1) {
              readOnEventThread.complete(EventQueue.isDispatchThread());
              disk.join();
            }
            return Specimens.gray().getProcessor();
          }
        };
    shown(new ImagePlus("slow", slow));
    OpenDialog dialog = new OpenDialog("Scale by Area...").type("depth", "1");
    Desktop.await("the preview to read", readOnEventThread::isDone);
    assertFalse(readOnEventThread.join());
    assertEquals("24", dialog.type("scale", "0.375").text("width"));
    disk.complete(null);
    dialog.cancel();
  }

  @Test
  public void cancelLeavesNoTrace() {
    ImagePlus source = shown(Specimens.gray());
    Recorder recorder = new Recorder();
    int windows = Desktop.windows().size();
    new OpenDialog("Scale Linear...").type("scale", "3").cancel();
    assertEquals(windows, Desktop.windows().size());
    assertArrayEquals(
        (byte[]) Specimens.gray().getProcessor().getPixels(),
        (byte[]) source.getProcessor().getPixels());
    assertFalse(source.changes || source.isLocked());
    assertFalse(recorder.getText(), recorder.getText().contains("run("));
    Desktop.await("the preview's thread to end", () -> !Desktop.hasThread("Pantograph preview"));
    OpenDialog again = new OpenDialog("Scale Linear...");
    assertEquals("0.5", again.text("scale"));
    again.cancel();
  }

  @Test
  public void onlyFieldsThatApplyAreOffered() {
    shown(Specimens.noise("RGB", 20, 20, 1));
    OpenDialog dialog = new OpenDialog("Scale to Binary...");
    for (String name : List.of("z", "pixel", "crop", "range", "nan", "palette")) {
      assertNull(name, dialog.field(name));
    }
    assertTrue(dialog.offers("threshold"));
    assertFalse(dialog.select("method", "Ordered halftone").offers("threshold"));
    dialog.cancel();
  }

  @Test
  public void anImageOfTheWrongKindIsPointedToTheRightCommand() {
    shown(Specimens.gray());
    OpenDialog dialog = new OpenDialog("Scale to Gray...");
    assertFalse(dialog.isValid());
    String message = dialog.text("message");
    assertTrue(message, message.contains("use Scale to Binary... first, or use Scale by Area..."));
    dialog.cancel();
  }

  @Test
  public void samplingFarBelowOneIsWarnedOfAndAllowed() {
    shown(Specimens.gray());
    OpenDialog dialog = new OpenDialog("Scale by Sampling...");
    assertEquals("", dialog.text("message"));
    assertTrue(dialog.type("scale", "0.125").text("message").startsWith("Warning: Sampling"));
    assertEquals(8, dialog.ok().getWidth());
  }

  @Test
  public void helpExplainsTheKeysInAWindowOfItsOwn() {
    shown(Specimens.gray());
    OpenDialog dialog = new OpenDialog("Scale by Kernel...");
    dialog.press("Help");
    HTMLDialog help = Desktop.awaitWindow(HTMLDialog.class);
    String page = Desktop.ask(() -> Desktop.inside(help, JEditorPane.class).get(0).getText());
    assertTrue(page, page.contains("kernel=cubic|mitchell|lanczos3|triangle"));
    Desktop.act(help::dispose);
    dialog.cancel();
  }

  @Test
  public void anyStepCanBeAddedToAChain() {
    shown(Specimens.gray());
    OpenDialog dialog = new OpenDialog("Run Steps...").type("steps", "liner scale=2");
    assertFalse(dialog.isValid());
    assertTrue(dialog.text("message"), dialog.text("message").contains("did you mean 'linear'"));
    dialog.type("steps", "linear scale=4").select("add", "area  (Scale by Area)");
    assertEquals("linear scale=4 | area scale=0.5", dialog.text("steps"));
    assertEquals(128, dialog.ok().getWidth());
  }

  @Test
  public void comparingShowsAMontageAndATable() {
    shown(Specimens.gray()).setRoi(8, 8, 32, 32);
    OpenDialog dialog = new OpenDialog("Compare Methods...");
    assertEquals("Each result: 16 × 16 pixels, 8-bit, 256 bytes", dialog.text("result"));
    assertEquals("Methods for noise", dialog.ok().getTitle());
    TextWindow table = (TextWindow) WindowManager.getWindow("Pantograph Comparison");
    assertEquals("auto scale=0.5 crop", table.getResultsTable().getStringValue("Step", 0));
  }

  @Test
  public void withNoImageThereIsAMessageAndNoDialog() {
    for (String command : List.of("Scale Auto...", "Run Steps...", "Compare Methods...")) {
      Desktop.choose(command);
      Desktop.act(Desktop.awaitWindow(MessageDialog.class)::dispose);
      Desktop.awaitEnd(command);
      assertEquals("There is no image to scale: open one first.", IJ.getErrorMessage());
    }
  }
}
