package pantograph.release;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import pantograph.cli.Main;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** What each release offered is still there, and what it recorded and wrote still works. */
@RunWith(Parameterized.class)
public class ReleasesTest {
  private static final Path RELEASES = Path.of("src/test/resources/released");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  @Parameterized.Parameter public String version;

  @Parameterized.Parameters(name = "{0}")
  public static String[] versions() {
    return RELEASES.toFile().list((folder, name) -> !name.startsWith("."));
  }

  private Path released(String name) {
    return RELEASES.resolve(version).resolve(name);
  }

  @Test
  public void noMemberCommandKeyOrFlagIsLost() throws Exception {
    Promises baseline = Promises.parse(Files.readAllLines(released("interface.txt")));
    assertFalse("The baseline is empty.", baseline.brokenBy(new Promises()).isEmpty());
    assertEquals("", String.join("\n", baseline.brokenBy(CurrentInterface.list())));
  }

  @Test
  public void recordedMacrosGiveTheSameImages() throws Exception {
    replay("recorded");
  }

  @Test
  public void everyKeyOfTheCommandsThatAreNotStepsGivesTheSameImages() throws Exception {
    replay("keys");
  }

  @Test
  public void storedResultsOpenWhole() throws Exception {
    replay("stored");
  }

  /** Runs NAME.ijm in a copy of the release's folder. NAME.txt has what it printed back then. */
  private void replay(String name) throws Exception {
    Path folder = temporary.getRoot().toPath().resolve(version);
    copy(released(""), folder);
    List<String> command =
        Jvm.command("-Xmx256m", "-XX:TieredStopAtLevel=1", "-cp", Jvm.CLASS_PATH);
    command.add("--add-opens=java.base/java.lang=ALL-UNNAMED");
    command.addAll(List.of(Main.class.getName(), "macro", name + ".ijm"));
    Program.Outcome outcome = Program.start(folder, command).finish();
    assertEquals(outcome.err(), 0, outcome.status());
    List<String> expected = Files.readAllLines(released(name + ".txt"));
    // Only the fingerprints are promised, and not the wording of the log.
    List<String> actual = outcome.out().lines().filter(line -> line.contains("; pixels ")).toList();
    assertEquals(
        name + ".txt differs",
        String.join("\n", expected.stream().filter(line -> !actual.contains(line)).toList()),
        String.join("\n", actual.stream().filter(line -> !expected.contains(line)).toList()));
    assertEquals(expected, actual);
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }
}
