package pantograph.plugin.desktop;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import net.imagej.patcher.LegacyEnvironment;

/** Runs a macro file as Fiji's headless mode does, with one plugin jar. */
final class HeadlessReplay {
  private HeadlessReplay() {}

  /** Takes the jar and the macro. */
  public static void main(String[] arguments) throws Exception {
    LegacyEnvironment imageJ = new LegacyEnvironment(null, true);
    imageJ.addPluginClasspath(new File(arguments[0]));
    imageJ.runMacro(Files.readString(Path.of(arguments[1])), new File("").getAbsolutePath() + "/");
    System.exit(0);
  }
}
