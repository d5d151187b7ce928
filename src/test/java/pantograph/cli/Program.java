package pantograph.cli;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that a test has started, usually of the built command-line jar. */
record Program(Process process, Path outFile, Path errFile) {
  static final String JAR = System.getProperty("pantograph.cliJar");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** How it ended. */
  record Outcome(int status, String out, String err) {}

  /** With a heap of 48 MB. */
  static List<String> cli(String... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx48m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-XX:-UsePerfData", "-jar", JAR));
    command.addAll(List.of(arguments));
    return command;
  }

  static Program start(Path folder, List<String> command) throws IOException {
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return new Program(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  Outcome finish() throws IOException, InterruptedException {
    try {
      assertTrue("It did not end.", process.waitFor(3, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(outFile), Files.readString(errFile));
  }
}
