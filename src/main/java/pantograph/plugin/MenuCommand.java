package pantograph.plugin;

import ij.plugin.PlugIn;

/** A command of the menu. A refusal is shown as an error, and it or Esc stops a macro. */
public abstract class MenuCommand implements PlugIn {
  @Override
  public final void run(String argument) {
    Commands.attempt(() -> perform(argument, Commands.macroOptions()));
  }

  /**
   * {@code argument} is that in plugins.config. {@code given} are a macro's options, or null where
   * the command should show its dialog.
   */
  protected abstract void perform(String argument, String given);
}
