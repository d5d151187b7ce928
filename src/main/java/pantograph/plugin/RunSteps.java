package pantograph.plugin;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.List;
import pantograph.plugin.dialog.Dialogs;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.family.StepParser;
import pantograph.step.syntax.Options;

/** Run Steps...: a chain of steps, with no image in between. */
public final class RunSteps implements PlugIn {
  private static final String COMMAND = "Run Steps...";

  @Override
  public void run(String argument) {
    Commands.attempt(
        () -> {
          ImagePlus image = WindowManager.getCurrentImage();
          String options = Commands.macroOptions();
          List<Step> steps =
              options == null
                  ? Dialogs.askChain(COMMAND, Commands.available(image))
                  : fromMacro(options);
          Commands.scaleAndShow(image, steps);
          Recording.record(
              COMMAND, "steps=" + Options.quote(Steps.print(steps)), Recording.Kind.SCALES_IMAGE);
        });
  }

  private static List<Step> fromMacro(String text) {
    Options options = new Options(text, Commands.macroVariables());
    String steps = options.next() && options.name().equals("steps") ? options.value() : null;
    if (steps == null || options.next()) {
      throw new ScalingException(
          COMMAND + " takes the one key 'steps', as in steps=[linear scale=4 | to-binary].");
    }
    return new StepParser(Commands.macroVariables()).chain(steps);
  }
}
