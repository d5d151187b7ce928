package pantograph.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Turns Java's Vector API on or off in Fiji, by a file of ours that its launcher, Jaunch, reads.
 */
final class VectorApiSetting {
  /** On macOS, a runtime's release file is in java/PLATFORM/NAME/NAME.jdk/Contents/Home. */
  private static final int RUNTIME_DEPTH = 5;

  private static final Pattern READS_EXTRA_FILES =
      Pattern.compile("(?m)^includes\\s*=\\s*\\[[^\\]]*['\"]extra\\*\\.toml['\"]");
  private static final Pattern HAS_MODULE =
      Pattern.compile("(?m)^MODULES=.*\\bjdk\\.incubator\\.vector\\b");

  private static final String CONTENT =
      "# Written by 'pantograph install'. It turns on Java's Vector API, which makes scaling faster.\n"
          + "# Delete this file to turn it off.\n"
          + "#\n"
          + "# Java does not start if it lacks a module that is named, so this asks for all it has.\n"
          + "jvm.runtime-args = [\n"
          + "    'JAVA:17+|--add-modules=ALL-SYSTEM',\n"
          + "]\n";

  private VectorApiSetting() {}

  static void apply(InstallCommand installer, boolean wanted) throws IOException {
    Path file = installer.folder.resolve("config/jaunch/extra-pantograph.toml");
    Consumer<String> report = installer.out()::println;
    Path launcherSettings = file.resolveSibling("fiji.toml");
    if (!wanted) {
      if (Files.deleteIfExists(file)) {
        report.accept("Removed " + file + ", so Java's Vector API is off.");
      }
    } else if (Files.isRegularFile(launcherSettings)) {
      if (!hasRuntimeWithModule(installer.folder.resolve("java").toFile(), RUNTIME_DEPTH)) {
        report.accept("The Vector API was not turned on, because Fiji's own Java lacks it.");
      } else if (!contains(launcherSettings, READS_EXTRA_FILES)) {
        report.accept(
            "The Vector API was not turned on, because this Fiji's launcher reads no extra"
                + " settings. For faster scaling, update Fiji and install again.");
      } else {
        installer.write(file, CONTENT.getBytes(ISO_8859_1));
        report.accept(
            "That file turns on Java's Vector API, which makes scaling faster. To undo this, delete"
                + " it, or install again with --no-vector-api.");
      }
    }
  }

  /** A runtime lists its modules in its release file, so it need not be started. */
  private static boolean hasRuntimeWithModule(File folder, int depth) throws IOException {
    File release = new File(folder, "release");
    if (release.isFile()) {
      return contains(release.toPath(), HAS_MODULE);
    }
    File[] below = depth == 0 ? null : folder.listFiles(File::isDirectory);
    for (int i = 0; below != null && i < below.length; i++) {
      if (hasRuntimeWithModule(below[i], depth - 1)) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(Path text, Pattern pattern) throws IOException {
    return pattern.matcher(new String(Files.readAllBytes(text), ISO_8859_1)).find();
  }
}
