package pantograph.plugin;

import ij.ImagePlus;
import ij.plugin.filter.PlugInFilter;
import ij.process.ImageProcessor;
import java.util.Collections;
import pantograph.plugin.dialog.Dialogs;
import pantograph.step.Step;
import pantograph.step.family.Families;
import pantograph.step.family.StepParser;

/** The command of one family: it takes a step from a macro or a dialog, and shows the result. */
public abstract class StepFilter implements PlugInFilter {
  private final Step blank;
  private ImagePlus image;

  protected StepFilter(Step blank) {
    this.blank = blank;
  }

  /** ImageJ is told that no image is needed, so that locking and all errors are ours. */
  @Override
  public final int setup(String argument, ImagePlus current) {
    image = current;
    return DOES_ALL | NO_CHANGES | NO_IMAGE_REQUIRED;
  }

  @Override
  public final void run(ImageProcessor ignored) {
    Commands.attempt(
        () -> {
          String options = Commands.macroOptions();
          Step step =
              options == null
                  ? Dialogs.askStep(blank, Commands.available(image))
                  : new StepParser(Commands.macroVariables()).options(blank, options);
          Commands.scaleAndShow(image, Collections.singletonList(step));
          Recording.record(Families.command(step), step.options(), Recording.Kind.SCALES_IMAGE);
        });
  }
}
