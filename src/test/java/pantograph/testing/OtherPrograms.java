package pantograph.testing;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Other people's readers and writers, as judges. A test that needs a missing one is skipped, unless
 * {@code -Dpantograph.others=required} makes that a failure.
 */
public final class OtherPrograms {
  private static final Path JUDGES =
      Path.of(
              System.getProperty(
                  "pantograph.judges",
                  System.getProperty("user.home") + "/.cache/pantograph/judges"))
          .toAbsolutePath();
  private static final Map<List<String>, Boolean> FOUND = new ConcurrentHashMap<>();

  private OtherPrograms() {}

  /**
   * A file that .ci/run installs, such as "java8/bin/java". The calling test is skipped or fails
   * where it is absent.
   */
  public static Path judge(String relativePath) {
    Path path = JUDGES.resolve(relativePath);
    require(Files.exists(path), path.toString());
    return path;
  }

  /**
   * Runs a program that came with the judges' Python, or else one from the path. Asserts that it
   * succeeds, and returns all that it printed.
   */
  public static String run(String... command) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(command));
    words.set(0, program(command[0]));
    return Program.output(new ProcessBuilder(words));
  }

  private static String program(String name) {
    Path installed = JUDGES.resolve("python/bin").resolve(name);
    if (Files.exists(installed)) {
      return installed.toString();
    }
    require("sh", "-c", "command -v \"$0\"", name);
    return name;
  }

  /** As {@link #run}, for a script that needs these modules, such as "tifffile numpy". */
  public static String python(String modules, String script, String... arguments)
      throws IOException, InterruptedException {
    String probe =
        "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1].split())))";
    String python = judge("python/bin/python").toString();
    require(python, "-c", probe, modules);
    List<String> command = new ArrayList<>(List.of(python, "-c", script));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Scripts start the tools that lie beside Python, such as vips.
    builder
        .environment()
        .merge("PATH", Path.of(python).getParent().toString(), (old, bin) -> bin + ":" + old);
    builder.environment().put("PYTHONWARNINGS", "ignore::DeprecationWarning");
    return Program.output(builder);
  }

  /** Skips or fails the calling test unless this command succeeds. */
  public static void require(String... probe) {
    boolean found = FOUND.computeIfAbsent(List.of(probe), OtherPrograms::succeeds);
    require(found, probe[probe.length - 1]);
  }

  /** Skips or fails the calling test unless the program of this name was found. */
  public static void require(boolean found, String name) {
    String message = "This is not installed: " + name;
    assertTrue(message, found || !"required".equals(System.getProperty("pantograph.others")));
    org.junit.Assume.assumeTrue(message, found);
  }

  private static boolean succeeds(List<String> command) {
    try {
      return Program.start(Path.of("."), command).finish().status() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }
}
