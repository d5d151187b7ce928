package pantograph.plugin;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.List;
import pantograph.plugin.dialog.Dialogs;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.syntax.Options;

/** Run Steps...: a chain of steps, with no image in between. */
public final class RunSteps extends MenuCommand {
  private static final String COMMAND = "Run Steps...";

  @Override
  protected void perform(String argument, String given) {
    ImagePlus image = WindowManager.getCurrentImage();
    List<Step> steps =
        given == null ? Dialogs.askChain(COMMAND, Commands.available(image)) : fromMacro(given);
    Commands.scaleAndShow(image, steps);
    String options = "steps=" + Options.quote(Steps.print(steps));
    Recording.record(COMMAND, options, Recording.Kind.SCALES_IMAGE);
  }

  private static List<Step> fromMacro(String text) {
    Options options = new Options(text, Commands.macroVariables());
    String steps = options.next() && options.name().equals("steps") ? options.value() : null;
    if (steps == null || options.next()) {
      throw new ScalingException(
          COMMAND + " takes the one key 'steps', as in steps=[linear scale=4 | to-binary].");
    }
    return Commands.parser().chain(steps);
  }
}
