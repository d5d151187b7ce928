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
  private Program.Outcome launch(String arguments) throws Exception {
    String script = "PATH=\"$PWD/bin:$PATH\" LC_ALL=C JAR=$1 JAVA_HOME=$2 bin/link " + arguments;
    return Program.start(
            path(""),
            List.of("/bin/bash", "-c", script, "", Jvm.CLI_JAR, System.getProperty("java.home")))
        .finish();
  }

  @Test
  public void buildsWhenNeededThroughALinkToAFolderWithSpaces() throws Exception {
    assumeTrue(new File("/bin/bash").canExecute());
    for (String name : List.of("pom.xml", "plugins.config", "config/a", "macros/a", "src/main/a")) {
      write("my checkout/" + name, new byte[0]);
    }
    write("my checkout/pantograph", Files.readAllBytes(Path.of("pantograph")))
        .toFile()
        .setExecutable(true);
    write(
            "bin/mvn",
            "#!/bin/sh\necho noise; test ! -s src/main/a && cp \"$JAR\" target/\n".getBytes())
        .toFile()
        .setExecutable(true);
    Files.createSymbolicLink(path("bin/link"), Path.of("../my checkout/pantograph"));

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
