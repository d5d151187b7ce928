package pantograph.plugin.compare;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;
import pantograph.plugin.CommandOptions;
import pantograph.plugin.Commands;
import pantograph.plugin.MenuCommand;
import pantograph.plugin.Recording;
import pantograph.plugin.dialog.Dialogs;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Linear;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** Compare Methods...: one plane through every method that applies, as a montage and a table. */
public final class CompareMethods extends MenuCommand {
  private static final String COMMAND = "Compare Methods...";
  private static final String TABLE = "Pantograph Comparison";
  private static final String SUMMARY =
      "Scales the plane that is shown by every method that applies to it, and gives a montage and a"
          + " table of time, change in mean and shift, with each step ready to copy.";
  private static final List<Key<?>> KEYS =
      Arrays.asList(Keys.SCALE, Keys.X, Keys.Y, Keys.WIDTH, Keys.HEIGHT, Keys.CROP, Keys.TITLE);

  @Override
  protected void perform(String argument, String given) {
    ImagePlus image = Commands.currentImage();
    Step request =
        given == null
            ? Dialogs.askKeys(COMMAND, SUMMARY, Linear.STEP, KEYS, Comparison.plane(image))
            : fromMacro(given);
    Comparison comparison = new Comparison(image, request, Commands.PROGRESS);
    if (GraphicsEnvironment.isHeadless()) {
      IJ.log(comparison.text());
    } else {
      showTable(comparison);
    }
    Commands.show(comparison.montage());
    Recording.record(COMMAND, request.options(), Recording.Kind.SCALES_IMAGE);
  }

  /** ImageJ opens a table too narrow for its last columns. */
  private static void showTable(Comparison comparison) {
    boolean isNew = WindowManager.getWindow(TABLE) == null;
    comparison.table().show(TABLE);
    Window window = WindowManager.getWindow(TABLE);
    if (isNew && window != null) {
      window.setSize((int) (920 * Prefs.getGuiScale()), (int) (640 * Prefs.getGuiScale()));
    }
  }

  /** The keys travel in a step of a family that has them all. */
  static Step fromMacro(String text) {
    CommandOptions.requireKnown(COMMAND, text, KEYS.stream().map(Key::name).toArray(String[]::new));
    Step request = Commands.parser().options(Linear.STEP, text);
    if (request.without(Keys.CROP).without(Keys.TITLE).equals(Linear.STEP)) {
      throw new ScalingException(COMMAND + " needs a size, such as scale=0.5 or width=800.");
    }
    return request;
  }
}
