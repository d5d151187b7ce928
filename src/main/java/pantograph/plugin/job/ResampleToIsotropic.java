package pantograph.plugin.job;

import pantograph.plugin.dialog.ScalingJob;

/** The command Resample to Isotropic... */
public final class ResampleToIsotropic extends JobCommand {
  public ResampleToIsotropic() {
    super(ScalingJob.ISOTROPIC);
  }
}
