package pantograph.docs;

import static org.junit.Assume.assumeTrue;

import ij.io.FileSaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import pantograph.sample.Samples;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/**
 * Runs each page's sh and ijm blocks in order, as a reader would after {@code ./pantograph demo}.
 * Macros with no shell block between them run as one macro.
 */
@RunWith(Parameterized.class)
public class ExamplesIT {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  @Parameterized.Parameter public Page page;
  private Path home;
  private Path folder;

  @Parameterized.Parameters(name = "{0}")
  public static List<Page> pages() throws IOException {
    return Page.all().stream().filter(page -> !examples(page).isEmpty()).toList();
  }

  private static List<Page.Block> examples(Page page) {
    return page.blocks().stream().filter(block -> block.language().matches("sh|ijm")).toList();
  }

  /** The real launcher could start a build within this build, so a stand-in runs the same jar. */
  @Before
  public void layOutACheckout() throws IOException {
    assumeTrue("The examples are for a Unix shell.", File.separatorChar == '/');
    home = temporary.getRoot().toPath();
    folder = temporary.newFolder("checkout").toPath();
    Path jar = Files.createDirectory(folder.resolve("target")).resolve("pantograph-cli.jar");
    Files.createSymbolicLink(jar, Path.of(Jvm.CLI_JAR));
    Path launcher = folder.resolve("pantograph");
    Files.writeString(
        launcher,
        "#!/bin/sh\nexec java -XX:TieredStopAtLevel=1 $JAVA_OPTS -jar \"$HOME/checkout/target/pantograph-cli.jar\" \"$@\"\n");
    launcher.toFile().setExecutable(true);
    Path demo = Files.createDirectory(folder.resolve("pantograph-demo"));
    new FileSaver(Samples.photo()).saveAsPng(demo.resolve("sample.png").toString());
    new FileSaver(Samples.labels()).saveAsTiff(demo.resolve("labels.tif").toString());
    temporary.newFolder("Fiji", "plugins");
    temporary.newFolder("Fiji", "jars");
    temporary.newFile("Fiji/jars/ij-1.54p.jar");
  }

  @Test
  public void everyExampleSucceeds() throws Exception {
    StringBuilder macro = new StringBuilder();
    for (Page.Block block : examples(page)) {
      if (block.language().equals("ijm")) {
        // Blank lines make an error's line number that of the page.
        macro.append("\n".repeat(block.linesBefore() - (int) macro.toString().lines().count()));
        macro.append(block.code());
      } else {
        runMacro(macro);
        runShell(block.code());
      }
    }
    runMacro(macro);
  }

  private void runMacro(StringBuilder macro) throws Exception {
    if (!macro.isEmpty()) {
      Files.writeString(home.resolve("page.ijm"), macro);
      macro.setLength(0);
      runShell("./pantograph macro ~/page.ijm");
    }
  }

  private void runShell(String script) throws Exception {
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script).directory(folder.toFile());
    shell.environment().remove("DISPLAY");
    shell.environment().put("HOME", home.toString());
    shell
        .environment()
        .merge("PATH", System.getProperty("java.home") + "/bin", (all, jdk) -> jdk + ":" + all);
    Program.output(shell);
  }
}
