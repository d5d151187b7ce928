package pantograph.plugin.desktop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** Starts plain ImageJ, with nothing added but the built jar, and runs the scenarios in it. */
public class DesktopIT {
  private static final String KEEP =
      """
      var folder = getArgument();
      function keep(n) {
        title = getTitle();
        codes = "";
        for (i = 0; i < lengthOf(title); i++) codes = codes + charCodeAt(title, i) + " ";
        File.saveString(codes, folder + "codes" + n + ".txt");
        saveAs("tiff", folder + "replay" + n + ".tif");
        close();
      }
      """;

  /** Patches ImageJ as Fiji's headless mode does, and runs what was recorded. */
  private static final String REPLAY_SCRIPT =
      """
      loader = java.lang.ClassLoader.getSystemClassLoader();
      new Packages.net.imagej.patcher.LegacyEnvironment(loader, true).newImageJ1(true);
      IJ = Packages.ij.IJ;
      load("recorded.js");
      facade = Packages.pantograph.Pantograph;
      IJ.saveAs(imp, "png", "saved.png");
      print("opened " + facade.run("Open Image File...", "open=saved.png").getTitle());
      try {
        facade.run(imp, "Scale by Area...", "scale=0");
      } catch (e) {
        print("refused " + e.javaException.getMessage());
      }
      java.lang.System.exit(0);
      """;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path folder;
  private Path jar;

  @Before
  public void install() throws Exception {
    assumeTrue("needs -Dgui=true and a display", Boolean.getBoolean("pantograph.gui"));
    folder = temporary.getRoot().toPath();
    Files.createDirectories(folder.resolve("macros"));
    jar = Files.createDirectories(folder.resolve("plugins")).resolve("Pantograph_.jar");
    Files.copy(Path.of(Jvm.PLUGIN_JAR), jar);
  }

  @Test
  public void dialogs() throws Exception {
    inImageJ(DialogScenarios.class);
  }

  @Test
  public void jobsReplacingAndRois() throws Exception {
    for (String version : Jvm.IMAGEJ_VERSIONS) {
      inImageJ(version, GridScenarios.class);
    }
  }

  @Test
  public void dialogsForFiles() throws Exception {
    for (String version : Jvm.IMAGEJ_VERSIONS) {
      inImageJ(version, FileScenarios.class);
    }
  }

  @Test
  public void badFilesAndTheReadersOfOtherPlugins() throws Exception {
    FakeReaders.install(folder.resolve("plugins"));
    for (String version : Jvm.IMAGEJ_VERSIONS) {
      inImageJ(version, OtherReaderScenarios.class);
    }
  }

  @Test
  public void macrosAndBatches() throws Exception {
    inImageJ(MacroScenarios.class);
  }

  @Test
  public void whatIsRecordedReplaysWithNoDisplay() throws Exception {
    inImageJ(RecordingScenarios.class);
    String recorded = Files.readString(folder.resolve("recorded.ijm"));
    Files.writeString(folder.resolve("replay.ijm"), KEEP + recorded);
    ProcessBuilder replay =
        java(
            "ij1-patcher-.*|javassist-.*",
            Jvm.hostJars("ij-" + ImageJ.VERSION),
            "-Djava.awt.headless=true",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-Xlog:class+load:file=classes.txt",
            HeadlessReplay.class.getName(),
            jar.toString(),
            "replay.ijm");
    replay.environment().remove("DISPLAY");
    String output = run(replay);

    List<String> lines =
        Pattern.compile("(?m)^(.*)\nkeep\\(")
            .matcher(recorded)
            .results()
            .map(line -> line.group(1))
            .toList();
    assertTrue(recorded, lines.size() > 50);
    for (int n = 0; n < lines.size(); n++) {
      ImagePlus replayed = IJ.openImage(folder.resolve("replay" + n + ".tif").toString());
      assertNotNull(lines.get(n) + "\n" + output, replayed);
      ImagePlus fromMenu = IJ.openImage(folder.resolve("menu" + n + ".tif").toString());
      assertSamePixels(lines.get(n), fromMenu, replayed);
      String title = Files.readString(folder.resolve("title" + n + ".txt"));
      assertEquals(
          lines.get(n),
          title.chars().mapToObj(Integer::toString).collect(Collectors.joining(" ")),
          Files.readString(folder.resolve("codes" + n + ".txt")).trim());
    }
    String loaded = Files.readString(folder.resolve("classes.txt"));
    assertTrue(loaded.contains("pantograph.plugin.StepFilter"));
    assertFalse(loaded.contains("pantograph.plugin.dialog."));
  }

  @Test
  public void everyImageJRecordsAScriptThatGetsItsResultsWithNoDisplay() throws Exception {
    for (String version : Jvm.IMAGEJ_VERSIONS) {
      Files.deleteIfExists(folder.resolve("recorded.js"));
      inImageJ(version, VersionScenarios.class);
      Files.writeString(folder.resolve("replay.js"), REPLAY_SCRIPT);
      ProcessBuilder replay =
          java(
              "ij1-patcher-.*|javassist-.*",
              Jvm.hostJars("rhino-.*|ij-" + version) + File.pathSeparator + jar,
              "-Djava.awt.headless=true",
              "--add-opens=java.base/java.lang=ALL-UNNAMED",
              "-Dplugins.dir=" + folder,
              "org.mozilla.javascript.tools.shell.Main",
              "replay.js");
      replay.environment().remove("DISPLAY");
      String output = run(replay);
      assertEquals(
          output,
          Files.readAllLines(folder.resolve("expected.txt")),
          output.lines().filter(line -> line.startsWith("got ")).toList());
      assertTrue(output, output.matches("(?s).*opened saved.png\\Rrefused 'scale' must be.*"));
    }
  }

  private void inImageJ(Class<?> scenarios) throws Exception {
    inImageJ(ImageJ.VERSION, scenarios);
  }

  private void inImageJ(String version, Class<?> scenarios) throws Exception {
    run(
        java(
            "junit-.*|hamcrest-.*",
            Jvm.hostJars("ij-" + version),
            "-Dplugins.dir=" + folder,
            "org.junit.runner.JUnitCore",
            scenarios.getName()));
  }

  /** A JVM with the test classes, those of our libraries whose file names match, and a host. */
  private ProcessBuilder java(String libraries, String host, String... arguments) {
    String classPath =
        Arrays.stream(Jvm.CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> new File(entry).getName().matches("test-classes|" + libraries))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        Jvm.command("-Xmx512m", "-XX:TieredStopAtLevel=1", "-Duser.home=" + folder);
    command.addAll(List.of("-cp", classPath + File.pathSeparator + host));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  private static String run(ProcessBuilder builder) throws Exception {
    String output = Program.output(builder);
    assertFalse(output, output.contains("Exception"));
    return output;
  }
}
