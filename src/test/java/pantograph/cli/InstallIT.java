package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** What install writes into Fiji's folder, what it leaves, and what it says. */
public class InstallIT extends BatchFixture {
  private static final String PLUGIN = new File(Jvm.PLUGIN_JAR).getName();
  private static final String SETTING = "Fiji/config/jaunch/extra-pantograph.toml";
  private static final String READS_EXTRAS = "includes = ['jvm.toml', 'extra*.toml']\n";

  private String install(String... arguments) throws Exception {
    List<String> command = Jvm.cli("install");
    command.addAll(List.of(arguments));
    Program.Outcome outcome = Program.start(path(""), command).finish();
    assertEquals(outcome.err(), 0, outcome.status());
    return outcome.out();
  }

  @Test
  public void replacesAnOlderPantographNamesItsCodecsAndTouchesNothingElse() throws Exception {
    List<String> kept =
        List.of(
            "jars/common-io-3.15.0.jar",
            "plugins/jars/imageio-jpeg-3.15.0.jar",
            "jars/commons-io-2.jar",
            "plugins/Pantograph_Tools-1.jar",
            "macros/Pantograph/scan-preview.ijm");
    for (String name : kept) {
      write("My Fiji/" + name, new byte[] {1});
    }
    Map<String, Long> before = contents("My Fiji");
    write("My Fiji/plugins/Scaling/Pantograph_-0.1.0.jar", new byte[0]);
    String said = install("My Fiji");
    Map<String, Long> after = contents("My Fiji");
    assertTrue(after.entrySet().containsAll(before.entrySet()));
    after.keySet().removeAll(kept);
    assertTrue(after.containsKey("macros/Pantograph/enlarge-and-dither.ijm"));
    after.keySet().removeIf(name -> name.startsWith("macros/Pantograph/"));
    assertEquals(List.of("plugins/" + PLUGIN), List.copyOf(after.keySet()));
    assertTrue(said, said.matches("(?s).*Bio-Formats.*imageio-jpeg-3.15.0.*common-io-3.15.0.*"));
    assertFalse(said, said.contains("commons-io"));
  }

  private void layOutFiji(String launcherSettings, String modules) throws Exception {
    Files.createDirectories(path("Fiji/jars"));
    write("Fiji/config/jaunch/fiji.toml", launcherSettings.getBytes());
    write(
        "Fiji/java/macos-arm64/zulu21/zulu-21.jdk/Contents/Home/release",
        ("JAVA_VERSION=\"21.0.7\"\r\nMODULES=\"" + modules + "\"\r\n").getBytes());
  }

  @Test
  public void turnsTheVectorApiOnAndOff() throws Exception {
    layOutFiji(READS_EXTRAS, "java.base jdk.incubator.vector jdk.zipfs");
    String said = install("Fiji");
    assertTrue(said, said.matches("(?s).*extra-pantograph.toml.*undo.*--no-vector-api.*"));
    assertFalse(said, said.contains("TwelveMonkeys"));

    // The option must turn the module on, and must not name it: another Java may lack it.
    String option =
        Files.readString(path(SETTING)).replaceFirst("(?s).*'JAVA:17\\+\\|([^']*)'.*", "$1");
    assertFalse(option, option.contains("vector"));
    String started = Program.output(new ProcessBuilder(Jvm.command(option, "-version")));
    assertTrue(started, started.contains("jdk.incubator.vector"));

    install("Fiji", "--no-vector-api");
    assertFalse(Files.exists(path(SETTING)));
  }

  @Test
  public void leavesTheVectorApiOffWhereItWouldNotWork() throws Exception {
    layOutFiji(READS_EXTRAS, "java.base jdk.zipfs");
    assertTrue(install("Fiji").contains("Java lacks it"));
    layOutFiji("includes = ['jvm.toml']\n# 'extra*.toml'\n", "java.base jdk.incubator.vector");
    assertTrue(install("Fiji").contains("update Fiji"));
    assertFalse(Files.exists(path(SETTING)));
  }
}
