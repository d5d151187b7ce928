package pantograph.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a main class in a new JVM with no display and a heap of 256 MB. */
public final class Jvm {
  /** The class path of the running tests. */
  public static final String CLASS_PATH = System.getProperty("java.class.path");

  private Jvm() {}

  /** Asserts that the program succeeds, and returns what it printed. */
  public static String run(String classPath, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    return run(classPath, main.getName(), arguments);
  }

  public static String run(String classPath, String main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-Djava.awt.headless=true", main));
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile("pantograph-jvm", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("CLASSPATH", classPath);
    Process process = builder.start();
    try {
      assertTrue(main + " did not end", process.waitFor(10, TimeUnit.MINUTES));
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertEquals(output, 0, process.exitValue());
      return output;
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(log);
    }
  }
}
