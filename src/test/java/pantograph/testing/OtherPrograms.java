package pantograph.testing;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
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
  private static final String PYTHON = "/usr/bin/python3";
  private static final Map<List<String>, Boolean> FOUND = new ConcurrentHashMap<>();

  private OtherPrograms() {}

  /** Runs a program from the path, asserts that it succeeds, and returns all that it printed. */
  public static String run(String... command) throws IOException, InterruptedException {
    require("sh", "-c", "command -v \"$0\"", command[0]);
    return Program.output(new ProcessBuilder(command));
  }

  /** As {@link #run}, for a script that needs these modules, such as "tifffile numpy". */
  public static String python(String modules, String script, String... arguments)
      throws IOException, InterruptedException {
    String probe =
        "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1].split())))";
    require(PYTHON, "-c", probe, modules);
    List<String> command = new ArrayList<>(List.of(PYTHON, "-c", script));
    command.addAll(List.of(arguments));
    return Program.output(new ProcessBuilder(command));
  }

  /** Skips or fails the calling test unless this command succeeds. */
  public static void require(String... probe) {
    boolean found = FOUND.computeIfAbsent(List.of(probe), OtherPrograms::succeeds);
    String message = "This is not installed: " + probe[probe.length - 1];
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
