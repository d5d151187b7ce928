package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.Before;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** {@code java -jar}, with no launcher: in any locale, and when it is stopped. */
public class StartIT extends BatchFixture {
  static final List<String> MISSING_LOCALES =
      List.of("LANG=xx_XX.UTF-8", "LC_CTYPE=UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LANG=C");

  @Before
  public void needLinux() {
    assumeTrue(Files.exists(Path.of("/proc/self/cmdline")));
  }

  private Program start(String locale, String options, String arguments) throws Exception {
    String script = "exec env -i %s \"$0\" %s -jar \"$1\" %s".formatted(locale, options, arguments);
    return Program.start(path(""), List.of("sh", "-c", script, Jvm.command().get(0), Jvm.CLI_JAR));
  }

  @Test
  public void namesInAnyScriptSurviveALocaleThatIsNotInstalled() throws Exception {
    flat("5 µm.png", 1);
    flat("in/细胞.png", 2);
    for (String locale : MISSING_LOCALES) {
      Program.Outcome outcome = start(locale, "", "pyramid 5*.png in -o out --overwrite").finish();
      assertEquals(locale + outcome.err(), 0, outcome.status());
      assertEquals(
          List.of("out/5 µm.ome.tif", "out/细胞.ome.tif"), outcome.out().lines().sorted().toList());
      assertEquals(List.of("5 µm.ome.tif", "细胞.ome.tif"), names("out"));
    }
  }

  @Test
  public void withOptionsOfItsOwnItKeepsTheNamesInAFolderAndExplainsATypedOne() throws Exception {
    flat("in/细胞.png", 1);
    flat("in/组织.png", 2);
    String locale = MISSING_LOCALES.get(0);
    for (String call : List.of("in -o zarr --format ome.zarr", "zarr -o tif")) {
      Program.Outcome outcome = start(locale, "-Xmx48m", "pyramid " + call).finish();
      assertEquals(outcome.err(), 0, outcome.status());
    }
    assertEquals(List.of("组织.ome.tif", "细胞.ome.tif"), names("tif"));
    assertEquals(1, values(read(path("tif/细胞.ome.tif")), 0)[0], 0);

    Program.Outcome typed = start(locale, "-Xmx48m", "pyramid in/* -o out").finish();
    assertEquals(2, typed.status());
    assertTrue(typed.err(), typed.err().matches("pantograph: .* Set LC_ALL to C.UTF-8.*\n"));
  }

  @Test
  public void argumentsPropertiesErrorsAndTheStatusPassThrough() throws Exception {
    String macro = "print(getArgument(), call('java.lang.System.getProperty', 'mine'));";
    write("a.ijm", macro.getBytes());
    assertEquals(
        new Program.Outcome(0, "a \"b\" \\ * c\n", ""),
        start("", "-Dmine=c", "macro a.ijm 'a \"b\" \\ *'").finish());
    assertEquals(
        new Program.Outcome(0, "x c\n", ""),
        start("", "-Dmine=c", "macro /dev/stdin x <a.ijm").finish());
    Program.Outcome wrong = start("", "", "steps nonsense").finish();
    assertEquals(2, wrong.status());
    assertTrue(wrong.err(), wrong.err().matches("pantograph: [^\0]*nonsense[^\0]*"));
  }

  @Test
  public void theWorkEndsWithTheProcessThatTheUserStarted() throws Exception {
    write("a.ijm", "File.saveString('', getArgument()); wait(600000);".getBytes());
    for (String how : List.of("stopped", "killed")) {
      Process first = start("", "", "macro a.ijm " + how).process();
      while (first.isAlive() && !Files.exists(path(how))) {
        Thread.sleep(10);
      }
      ProcessHandle second = first.children().findAny().orElseThrow();
      try {
        if (how.equals("stopped")) {
          first.destroy();
          assertNotEquals(0, first.waitFor());
          assertFalse(second.isAlive());
        } else {
          first.destroyForcibly();
          // An orphan that nobody collects still counts as alive, but has no command any more.
          long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
          while (second.info().command().isPresent()) {
            assertTrue("It goes on.", System.nanoTime() < end);
            Thread.sleep(10);
          }
        }
      } finally {
        second.destroyForcibly();
      }
    }
  }
}
