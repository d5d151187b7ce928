package pantograph.plugin.job;

import ij.ImagePlus;
import java.util.Collections;
import pantograph.plugin.Commands;
import pantograph.plugin.MenuCommand;
import pantograph.plugin.Recording;
import pantograph.plugin.dialog.Dialogs;
import pantograph.plugin.dialog.ScalingJob;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Families;

/** A command that is named for a job. It runs and records the step of a family. */
public final class JobCommand extends MenuCommand {
  @Override
  protected void perform(String argument, String given) {
    ScalingJob job = ScalingJob.valueOf(argument);
    if (given != null) {
      throw new ScalingException(
          job.command
              + " has no keys of its own. Record it to get the command that it stands for, or use Run Steps...");
    }
    ImagePlus image = Commands.currentImage();
    Step step = Dialogs.askJob(job, image);
    Commands.scaleAndShow(image, Collections.singletonList(step));
    Recording.recordAs(
        job.command, Families.command(step), step.options(), Recording.Kind.SCALES_IMAGE);
  }
}
