package pantograph.plugin;

import ij.ImagePlus;
import ij.plugin.filter.PlugInFilter;
import ij.process.ImageProcessor;
import java.util.Collections;
import pantograph.plugin.dialog.Dialogs;
import pantograph.step.Step;
import pantograph.step.family.Families;

/** The command of a family: it takes a step from a macro or a dialog, and shows the result. */
public final class StepFilter implements PlugInFilter {
  private String family;
  private ImagePlus image;

  /** ImageJ is told that no image is needed, so that locking and all errors are ours. */
  @Override
  public int setup(String argument, ImagePlus current) {
    family = argument;
    image = current;
    return DOES_ALL | NO_CHANGES | NO_IMAGE_REQUIRED;
  }

  @Override
  public void run(ImageProcessor ignored) {
    Commands.attempt(() -> scale(Families.named(family), Commands.macroOptions()));
  }

  private void scale(Step blank, String given) {
    Step step =
        given == null
            ? Dialogs.askStep(blank, Commands.available(image))
            : Commands.parser().options(blank, given);
    Commands.scaleAndShow(image, Collections.singletonList(step));
    Recording.record(Families.command(step), step.options(), Recording.Kind.SCALES_IMAGE);
  }
}
