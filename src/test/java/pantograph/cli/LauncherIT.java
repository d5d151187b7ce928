package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** The launcher, with a stand-in for Maven that delivers the jar that this build has made. */
public class LauncherIT extends BatchFixture {
  private Program start(String variables, String arguments) throws Exception {
    String script =
        "PATH=\"$PWD/bin:$PATH\" LC_ALL=C JAR=$1 JAVA_HOME=$2 %s bin/link %s"
            .formatted(variables, arguments);
    return Program.start(
        path(""),
        List.of("/bin/bash", "-c", script, "", Jvm.CLI_JAR, System.getProperty("java.home")));
  }

  private Program.Outcome launch(String arguments) throws Exception {
    return start("", arguments).finish();
  }

  private void writeProgram(String name, String text) throws Exception {
    write(name, text.getBytes()).toFile().setExecutable(true);
  }

  private void layOutCheckout(String folder) throws Exception {
    assumeTrue(new File("/bin/bash").canExecute());
    for (String name : List.of("pom.xml", "plugins.config", "config/a", "macros/a", "src/main/a")) {
      write(folder + "/" + name, new byte[0]);
    }
    writeProgram(folder + "/pantograph", Files.readString(Path.of("pantograph")));
    writeProgram("bin/mvn", "#!/bin/sh\necho noise; test ! -s src/main/a && cp \"$JAR\" target/\n");
    Files.createSymbolicLink(path("bin/link"), Path.of("..", folder, "pantograph"));
  }

  @Test
  public void laterCallsStartOneJvmFromAnArchiveAndTheUsersOptionsWin() throws Exception {
    // Java 17 archives no class from a jar whose path has a space.
    layOutCheckout("checkout");
    String java = System.getProperty("java.home");
    writeProgram("jdk/bin/java", "#!/bin/sh\necho >>starts\nexec '" + java + "/bin/java' \"$@\"\n");
    Files.copy(Path.of(java, "release"), path("jdk/release"));
    String jdk = "JAVA_HOME=\"$PWD/jdk\" ";
    List<Program> atOnce = List.of(start(jdk, "--version"), start(jdk, "--version"));
    for (Program call : atOnce) {
      assertTrue(call.finish().out().matches("pantograph \\d\\S+\n"));
    }

    Files.delete(path("starts"));
    String log = "JAVA_OPTS='-Xlog:class+load,gc,gc+init ";
    String plain = start(jdk + log + "'", "--version").finish().out();
    assertEquals(1, Files.readAllLines(path("starts")).size());
    assertTrue(plain.contains("Using Serial"));
    assertTrue(plain.contains("pantograph.cli.Main source: shared objects file"));

    String chosen = start(jdk + log + "-Xmx40m -XX:+UseG1GC'", "--version").finish().out();
    assertTrue(chosen.contains("Using G1") && chosen.contains("Heap Max Capacity: 40M"));
    assertTrue(chosen.contains("pantograph.cli.Main source: shared objects file"));

    File archive = path("checkout/target").toFile().listFiles((in, n) -> n.endsWith(".jsa"))[0];
    FileTime time = Files.getLastModifiedTime(archive.toPath());
    Files.delete(archive.toPath());
    Files.setLastModifiedTime(Files.write(archive.toPath(), new byte[9999]), time);
    Program.Outcome damaged = start(jdk, "--version").finish();
    assertEquals(new Program.Outcome(0, damaged.out(), ""), damaged);
    assertTrue(damaged.out(), damaged.out().matches("pantograph \\d\\S+\n"));
  }

  @Test
  public void namesInAnyScriptSurviveALocaleThatIsNotInstalledAndLocksThatFail() throws Exception {
    layOutCheckout("checkout");
    writeProgram("bin/flock", "#!/bin/sh\necho 'flock: 9: No locks available' >&2; exit 71\n");
    flat("5 µm 细胞.png", 1);
    assertEquals("pantograph: building...\n", launch("--version").err());
    assertEquals(1, path("checkout/target").toFile().list((in, n) -> n.endsWith(".jsa")).length);
    for (String locale : StartIT.MISSING_LOCALES) {
      assertEquals(
          locale,
          new Program.Outcome(0, "out/5 µm 细胞.ome.tif\n", ""),
          start("env -u LC_ALL -u LC_CTYPE " + locale, "pyramid 5*.png -o out --overwrite")
              .finish());
    }
  }

  @Test
  public void theJarAloneTakesTheSameOptions() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/cmdline")));
    layOutCheckout("checkout");
    // A missing archive is no matter here, and this saves writing one.
    writeProgram("bin/flock", "#!/bin/sh\nexit 111\n");
    write("a.ijm", "print(exec('sh', '-c', 'xargs -0 -n 1 </proc/$PPID/cmdline'));".getBytes());
    List<String> launched = launch("macro a.ijm").out().lines().toList();
    List<String> alone =
        Program.start(path(""), Jvm.command("-jar", Jvm.CLI_JAR, "macro", "a.ijm"))
            .finish()
            .out()
            .lines()
            .toList();
    List<String> tuning = launched.stream().filter(word -> word.matches("-[XD].*")).toList();
    assertTrue(launched.toString(), tuning.contains("-XX:+UseSerialGC"));
    assertTrue(alone + " lacks some of " + tuning, alone.containsAll(tuning));
    assertEquals(
        launched.contains("jdk.incubator.vector"),
        alone.contains("--add-modules=jdk.incubator.vector"));
  }

  @Test
  public void buildsWhenNeededThroughALinkToAFolderWithSpaces() throws Exception {
    layOutCheckout("my checkout");
    Program.Outcome first = launch("--version");
    assertTrue(first.out(), first.out().matches("pantograph \\d\\S+\n"));
    assertEquals("pantograph: building...\n", first.err());

    flat("in/5 µm.png", 1);
    assertEquals(
        new Program.Outcome(0, "out/5 µm.png\n", ""), launch("scale 'area factor=2' in -o out"));

    write("my checkout/src/main/a", "broken".getBytes());
    Files.setLastModifiedTime(
        path("my checkout/target/pantograph-cli.jar"), FileTime.fromMillis(0));
    Program.Outcome broken = launch("--version");
    assertEquals(1, broken.status());
    assertTrue(broken.err(), broken.err().endsWith("noise\npantograph: the build failed.\n"));
  }
}
