package pantograph.plugin.job;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.Collections;
import pantograph.plugin.Commands;
import pantograph.plugin.Recording;
import pantograph.plugin.dialog.Dialogs;
import pantograph.plugin.dialog.ScalingJob;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Families;

/** A command that is named for a job. It runs and records the step of a family. */
public abstract class JobCommand implements PlugIn {
  private final ScalingJob job;

  JobCommand(ScalingJob job) {
    this.job = job;
  }

  @Override
  public final void run(String argument) {

    Commands.attempt(
        () -> {
          if (Commands.macroOptions() != null) {
            throw new ScalingException(
                job.command
                    + " has no keys of its own. Record it to get the command that it stands for, or use Run Steps...");
          }
          ImagePlus image = Commands.available(WindowManager.getCurrentImage());
          Step step = Dialogs.askJob(job, image);
          Commands.scaleAndShow(image, Collections.singletonList(step));
          Recording.recordAs(
              job.command, Families.command(step), step.options(), Recording.Kind.SCALES_IMAGE);
        });
  }
}
