package pantograph.testing;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Commands that start a new JVM of the kind that runs the tests. */
public final class Jvm {
  /** The class path of the running tests, in a form that is valid from any folder. */
  public static final String CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(entry -> new File(entry).getAbsolutePath())
          .collect(Collectors.joining(File.pathSeparator));

  /** The built jars; null except in an *IT. */
  public static final String PLUGIN_JAR = System.getProperty("pantograph.pluginJar");

  public static final String CLI_JAR = System.getProperty("pantograph.cliJar");

  /** The versions of ImageJ on which the built jar is tested. */
  public static final List<String> IMAGEJ_VERSIONS = List.of("1.53t", "1.54f", "1.54p");

  private Jvm() {}

  /** A class path of the jars that the build has fetched for an *IT, by a pattern for the name. */
  public static String hostJars(String names) {
    File folder = new File(System.getProperty("pantograph.hosts"));
    return Stream.of(folder.listFiles((parent, name) -> name.matches("(" + names + ")\\.jar")))
        .map(File::getPath)
        .reduce((first, next) -> first + File.pathSeparator + next)
        .orElseThrow();
  }

  /** A command that the caller may add to. */
  public static List<String> command(String... arguments) {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    return command;
  }

  /** The command-line jar, with a heap of 48 MB. */
  public static List<String> cli(String... arguments) {
    List<String> command =
        command("-Xmx48m", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-jar", CLI_JAR);
    command.addAll(List.of(arguments));
    return command;
  }

  /** Asserts that a main class succeeds with no display and 256 MB, and returns what it printed. */
  public static String run(String classPath, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    return run(classPath, main.getName(), arguments);
  }

  public static String run(String classPath, String main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = command("-Xmx256m", "-Djava.awt.headless=true", main);
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("CLASSPATH", classPath);
    return Program.output(builder);
  }

  /** The jar or folder that a class was loaded from. */
  public static String location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
