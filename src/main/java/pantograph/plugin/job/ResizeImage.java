package pantograph.plugin.job;

import pantograph.plugin.dialog.ScalingJob;

/** The command Resize Image... */
public final class ResizeImage extends JobCommand {
  public ResizeImage() {
    super(ScalingJob.RESIZE);
  }
}
