package pantograph.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that a test has started, with no input. */
public record Program(Process process, File outFile, File errFile) {
  /** How it ended. */
  public record Outcome(int status, String out, String err) {}

  public static Program start(Path folder, List<String> command) throws IOException {
    return start(new ProcessBuilder(command).directory(folder.toFile()));
  }

  private static Program start(ProcessBuilder builder) throws IOException {
    File out = newLog();
    File err = newLog();
    // A JVM announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.redirectOutput(out).redirectError(err).start();
    process.getOutputStream().close();
    return new Program(process, out, err);
  }

  /** Asserts that a program succeeds, and returns what it printed on both streams. */
  public static String output(ProcessBuilder builder) throws IOException, InterruptedException {
    Outcome outcome = start(builder.redirectErrorStream(true)).finish();
    assertEquals(String.join(" ", builder.command()) + "\n" + outcome.out(), 0, outcome.status());
    return outcome.out();
  }

  public Outcome finish() throws IOException, InterruptedException {
    try {
      boolean ended = process.waitFor(5, TimeUnit.MINUTES);
      assertTrue("It did not end:\n" + read(outFile) + read(errFile), ended);
      return new Outcome(process.exitValue(), read(outFile), read(errFile));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static File newLog() throws IOException {
    File log = Files.createTempFile("pantograph", ".log").toFile();
    log.deleteOnExit();
    return log;
  }

  private static String read(File log) throws IOException {
    return new String(Files.readAllBytes(log.toPath()), UTF_8);
  }
}
