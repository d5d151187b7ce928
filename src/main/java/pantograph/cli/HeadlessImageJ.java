package pantograph.cli;

import net.imagej.patcher.LegacyEnvironment;

/** ImageJ under Fiji's headless patches. It can be started once in a process. */
final class HeadlessImageJ {
  private HeadlessImageJ() {}

  /** Runs a macro. An error in it ends the process with status 1. */
  static void run(String name, String macro, String argument) {
    try {
      LegacyEnvironment imageJ = new LegacyEnvironment(HeadlessImageJ.class.getClassLoader(), true);
      imageJ.disableInitializer();
      imageJ.disableIJ1PluginDirs();
      imageJ.noPluginClassLoader();
      imageJ.suppressIJ1ScriptDiscovery();
      imageJ.newImageJ1(true);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("ImageJ is not on the class path.", e);
    }
    MacroRun.run(name, macro, argument);
  }
}
