package pantograph.plugin.desktop;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileSaver;
import ij.plugin.frame.Recorder;
import java.awt.AWTEvent;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.WindowEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.Test;

/** Every command of the menu in macros, in batch mode and in Process > Batch > Macro. */
public class MacroScenarios {
  /** These show a table or a log as their result, in one window however often they run. */
  private static final Set<String> WITH_TEXT = Set.of("Compare Methods...", "Scale Folder...");

  /** For each command, a line of macro and the image that it makes of the binary specimen. */
  private static final Map<String, String> LINES = new LinkedHashMap<>();

  private static final Map<String, ImagePlus> RESULTS = new LinkedHashMap<>();

  @BeforeClass
  public static void recordEachCommand() throws IOException {
    Desktop.reset();
    Recorder recorder = new Recorder(false);
    Specimens.shown(Specimens.binary());
    List<String> commands = new ArrayList<>(Desktop.families());
    commands.addAll(List.of("Run Steps...", "Compare Methods..."));
    for (String command : commands) {
      ImagePlus result = new OpenDialog(command).ok();
      LINES.put(command, recorder.getText().replaceAll("(?s).*(run\\([^\n]*\n).*", "$1"));
      RESULTS.put(command, result.duplicate());
      result.close();
    }
    Files.createDirectories(Path.of("in put"));
    new FileSaver(Specimens.binary()).saveAsTiff("in put/a.tif");
    new FileSaver(Specimens.binary()).saveAsTiff("in put/b.tif");
    new FileSaver(Specimens.gray()).saveAsTiff("other.tif");
    String here = new File("").getAbsolutePath().replace('\\', '/');
    add("Build Pyramid...", "levels=1", "");
    add("Open Pantograph Sample...", "sample=ramp", "");
    add("Open Image File...", "open=[" + here + "/other.tif]", "");
    add(
        "Scale Folder...",
        "steps=[area factor=4] input=[" + here + "/in put] output=[" + here + "/all] overwrite",
        "open('" + here + "/all/b.tif');");
  }

  private static void add(String command, String options, String then) {
    LINES.put(command, "run('" + command + "', '" + options + "');" + then + "\n");
    IJ.runMacro(LINES.get(command));
    assertEquals(command, 2, WindowManager.getImageCount());
    RESULTS.put(command, Desktop.newestImage().duplicate());
    Desktop.newestImage().close();
  }

  @Before
  public void start() {
    Desktop.reset();
  }

  @Test
  public void noCommandIsLeftOut() {
    // The first five record another command or make no image: see GridScenarios.
    assertEquals(Desktop.commands().stream().skip(5).collect(Collectors.toSet()), LINES.keySet());
  }

  @Test
  public void batchModeGetsTheResultAndBuildsNoComponent() {
    List<AWTEvent> built = new CopyOnWriteArrayList<>();
    AWTEventListener listener = built::add;
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(listener, AWTEvent.CONTAINER_EVENT_MASK | AWTEvent.WINDOW_EVENT_MASK);
    for (String command : LINES.keySet()) {
      built.clear();
      String images =
          IJ.runMacro(
              "setBatchMode(true); open(getArgument + '/in put/a.tif');\n"
                  + LINES.get(command)
                  + "saveAs('tiff', getArgument + '/batch.tif'); return '' + nImages;",
              new File("").getAbsolutePath());
      assertEquals(command, "2", images);
      assertResult(command, "batch.tif");
      built.removeIf(
          event -> event instanceof WindowEvent && event.getID() != WindowEvent.WINDOW_OPENED);
      assertTrue(command + built, built.isEmpty() || WITH_TEXT.contains(command));
      assertNothingLeft(command);
    }
    Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
  }

  @Test
  public void theBatchProcessorSavesTheResults() throws IOException {
    for (String command : LINES.keySet()) {
      Path output = Files.createTempDirectory(Path.of(""), "out put").toAbsolutePath();
      IJ.doCommand("Macro... ");
      Desktop.confirm(
          "Macro... ",
          dialog -> {
            List<TextField> folders = Desktop.inside(dialog, TextField.class);
            folders.get(0).setText(new File("in put").getAbsolutePath());
            folders.get(1).setText(output.toString());
            dialog.getTextArea1().setText(LINES.get(command));
          });
      assertResult(command, output + "/a.tif");
      assertResult(command, output + "/b.tif");
      assertNothingLeft(command);
    }
  }

  @Test
  public void badInputStopsTheMacroAndLeavesTheSourceAlone() {
    ImagePlus source = Specimens.shown(Specimens.binary());
    Map<String, String> causes =
        Map.of(
            "run('Scale Linear...', 'scale=0');", "'scale' must be a factor above 0",
            "run('Scale Linear...', 'scale=-1');", "not '-1'",
            "run('Scale Linear...', 'scale=big');", "not 'big'",
            "run('Scale Linear...', 'scael=2');", "did you mean 'scale'",
            "run('Scale by Kernel...', 'scale=2 kernel=cubik');", "not 'cubik'",
            "run('Scale Linear...', 'width=50000 height=50000');", "50000 x 50000",
            "run('Scale Linear...', 'width=40000 height=40000');", "of memory is free",
            "run('Run Steps...', 'scale=2');", "takes the one key 'steps'",
            "run('Compare Methods...', 'factor=2');", "has no key 'factor'");
    causes.forEach(
        (line, cause) -> {
          String said = Desktop.errorOfMacro(line + "\nrename('went on');");
          assertTrue(said, said.contains(cause));
          assertEquals(line, "noise", source.getTitle());
          assertEquals(line, 1, WindowManager.getImageCount());
          assertFalse(line, source.isLocked() || source.changes);
          assertSame(line, Specimens.binary(), source);
        });
  }

  private static void assertResult(String command, String file) {
    ImagePlus saved = IJ.openImage(new File(file).getAbsolutePath());
    assertNotNull(command + " saved nothing", saved);
    assertSame(command, RESULTS.get(command), saved);
  }

  private static void assertSame(String what, ImagePlus expected, ImagePlus actual) {
    assertArrayEquals(what, expected.getDimensions(), actual.getDimensions());
    assertTrue(what, Arrays.deepEquals(rgb(expected), rgb(actual)));
  }

  /** Without the top byte, which a file does not keep. */
  private static int[][] rgb(ImagePlus image) {
    int[][] columns = image.getProcessor().getIntArray();
    Arrays.stream(columns).forEach(column -> Arrays.setAll(column, y -> column[y] & 0xffffff));
    return columns;
  }

  private static void assertNothingLeft(String command) {
    assertEquals(
        command + Desktop.windows(), WITH_TEXT.contains(command) ? 2 : 1, Desktop.windows().size());
    assertEquals(command, 0, WindowManager.getImageCount());
    assertNull(command, WindowManager.getCurrentImage());
    Desktop.reset();
  }
}
