package pantograph.plugin;

import pantograph.step.Sharpen;

/** The command Sharpen Unsharp... */
public final class SharpenUnsharp extends StepFilter {
  public SharpenUnsharp() {
    super(Sharpen.STEP);
  }
}
