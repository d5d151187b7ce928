package pantograph.plugin;

import ij.Macro;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.List;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.plan.Options;
import pantograph.step.plan.StepParser;

/** Run Steps...: a chain of steps, with no image in between. */
public final class RunSteps implements PlugIn {
  @Override
  public void run(String argument) {
    Commands.attempt(
        () ->
            Commands.scaleAndShow(WindowManager.getCurrentImage(), fromMacro(Macro.getOptions())));
  }

  private static List<Step> fromMacro(String text) {
    Options options = new Options(text == null ? "" : text, Commands.macroVariables());
    String steps = options.next() && options.name().equals("steps") ? options.value() : null;
    if (steps == null || options.next()) {
      throw new ScalingException(
          "Run Steps... takes the one key 'steps', as in steps=[linear scale=4 | to-binary].");
    }
    return new StepParser(Commands.macroVariables()).chain(steps);
  }
}
