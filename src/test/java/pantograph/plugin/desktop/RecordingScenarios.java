package pantograph.plugin.desktop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.io.FileSaver;
import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Fills in dialogs with the recorder on, and leaves what {@link DesktopIT} needs to replay it. */
public class RecordingScenarios {
  private static final List<Supplier<ImagePlus>> SOURCES =
      List.of(
          Specimens::gray,
          Specimens::volume,
          () -> Specimens.noise("RGB", 64, 48, 1),
          Specimens::binary);
  private static final List<String> TITLES =
      List.of("my scaled img", "a]b [c", "say \"x\" \\n 'y' \\", "&i | scale=9", "5 µm 細胞");

  private final StringBuilder macro = new StringBuilder();
  private Recorder recorder;
  private int count;

  @Before
  public void start() {
    Desktop.reset();
    recorder = new Recorder(false);
  }

  @After
  public void leaveMacroMode() {
    Prefs.set("recorder.mode", "Macro");
  }

  @Test
  public void everyChoiceOfEveryDialog() throws IOException {
    for (String command : Desktop.families()) {
      Set<String> seen = new TreeSet<>();
      Set<String> recorded = new HashSet<>();
      for (Supplier<ImagePlus> source : SOURCES) {
        open(source.get());
        boolean left = true;
        while (left) {
          left = recordNewChoices(command, seen, recorded);
        }
      }
      seen.removeAll(recorded);
      // These need a second image, and are recorded in GridScenarios.
      seen.removeAll(Set.of("like=", "size by=Another image"));
      assertEquals(command + " never accepted", Set.of(), seen);
    }
    open(Specimens.volume());
    keep(new OpenDialog("Scale Auto...").toggle("isotropic"));
    keep(new OpenDialog("Scale Linear...").toggle("proportional").type("height", "31"));
    keep(new OpenDialog("Sharpen Unsharp..."));
    open(Specimens.gray()).setRoi(3, 4, 30, 20);
    macro.append("makeRectangle(3, 4, 30, 20);\n");
    keep(new OpenDialog("Scale Smooth...").toggle("crop"));
    keep(new OpenDialog("Compare Methods...").type("title", TITLES.get(2)));
    keep(new OpenDialog("Run Steps..."));
    keep(new OpenDialog("Run Steps...").type("steps", "area factor=2 title=\"]é \\\"q\\\\\""));
    recordOtherCommands();
    Files.writeString(Path.of("recorded.ijm"), macro);
  }

  private void recordOtherCommands() throws IOException {
    open(Specimens.noise("RGB", 64, 48, 1));
    recordSamples();
    for (String method : items("Build Pyramid...", "method")) {
      keep(
          new OpenDialog("Build Pyramid...")
              .select("method", method)
              .type("levels", "1")
              .type("title", TITLES.get(count % TITLES.size())));
    }
    recordPyramidFiles();
    recordFolders();
  }

  private static List<String> items(String command, String list) {
    OpenDialog dialog = new OpenDialog(command);
    List<String> items = dialog.items(list);
    dialog.cancel();
    return items;
  }

  private void recordSamples() throws IOException {
    int[] choices = {1};
    for (int i = 0; i < choices[0]; i++) {
      int choice = i;
      int start = recorder.getText().length();
      Desktop.choose("Open Pantograph Sample...");
      Desktop.confirm(
          "Open Pantograph Sample...",
          dialog -> {
            Choice list = Desktop.inside(dialog, Choice.class).get(0);
            choices[0] = list.getItemCount();
            list.select(choice);
          });
      keep(start, Desktop.newestImage());
    }
  }

  private void recordPyramidFiles() throws IOException {
    Path stem = Path.of("&p] [1 é").toAbsolutePath();
    open(Specimens.volume());
    keepFile(
        new OpenDialog("Build Pyramid...")
            .select("format", "OME-TIFF file")
            .type("output_file", stem.toString())
            .select("compress", "LZW")
            .type("tile", "16"),
        Path.of(stem + ".ome.tif"));
    keepFile(
        new OpenDialog("Build Pyramid...")
            .select("format", "OME-Zarr folder")
            .type("output_file", stem.toString())
            .select("zfactor", "Halve at each level")
            .select("ngff", "OME-Zarr 0.5 (Zarr 3)")
            .select("compress", "Zstandard"),
        Path.of(stem + ".ome.zarr"));
  }

  private void recordFolders() throws IOException {
    Path input = Files.createDirectory(Path.of("scans [1]]").toAbsolutePath());
    new FileSaver(Specimens.binary()).saveAsTiff(input + "/a.tif");
    List<String> formats = items("Scale Folder...", "format");
    List<String> endings = List.of("tif", "tif", "png", "jpg", "tif", "ome.tif", "ome.zarr");
    assertEquals(formats.size(), endings.size());
    for (int i = 0; i < endings.size(); i++) {
      Path output = Path.of("scaled " + i).toAbsolutePath();
      Desktop.forget();
      OpenDialog dialog =
          new OpenDialog("Scale Folder...")
              .type("input", input.toString())
              .type("output", output.toString())
              .type("steps", "auto scale=0.5")
              .select("format", formats.get(i));
      dialog.select("existing", dialog.items("existing").get(i % 3));
      if (dialog.offers("quality")) {
        dialog.type("quality", "30");
      }
      keepFile(dialog, output.resolve("a." + endings.get(i)));
    }
  }

  /**
   * Records the command and the opening of its file, and moves the file out of the replay's way.
   */
  private void keepFile(OpenDialog dialog, Path file) throws IOException {
    int start = recorder.getText().length();
    dialog.ok();
    append(start);
    start = recorder.getText().length();
    Desktop.chooseImage(file);
    Desktop.awaitEnd("Open Image File...");
    assertTrue(
        file.toString(),
        Desktop.newestImage().getTitle().startsWith(file.getFileName().toString()));
    keep(start, Desktop.newestImage());
    Files.move(file, Path.of("written" + count));
  }

  /** Makes as many new choices at once as the dialog accepts; false once none is left to try. */
  private boolean recordNewChoices(String command, Set<String> seen, Set<String> recorded)
      throws IOException {
    Desktop.forget();
    OpenDialog dialog = new OpenDialog(command);
    if (dialog.offers("more")) {
      dialog.toggle("more");
    }
    if (!dialog.isValid() && dialog.offers("threshold")) {
      dialog.type("threshold", "100");
    }
    List<String> lists = new ArrayList<>(dialog.lists());
    lists.forEach(list -> dialog.items(list).forEach(item -> seen.add(list + "=" + item)));
    if (lists.stream().noneMatch(list -> chooseNew(dialog, list, recorded))
        && !chooseDependent(dialog, "size by", "Whole blocks", "edge", recorded)
        && !chooseDependent(dialog, "convention", "Leptonica", "shift", recorded)
        && !chooseFit(dialog, recorded)) {
      dialog.cancel();
      return false;
    }

    for (String list : lists) {
      Set<String> before = choices(dialog);
      before.removeAll(recorded);
      String was = dialog.selected(list);
      if (recorded.contains(list + "=" + was)
          && chooseNew(dialog, list, recorded)
          && !choices(dialog).containsAll(before)) {
        dialog.select(list, was);
      }
    }
    recorded.addAll(choices(dialog));
    keep(dialog.type("title", TITLES.get(count % TITLES.size())));
    return !recorded.containsAll(seen);
  }

  private static Set<String> choices(OpenDialog dialog) {
    Set<String> choices = new HashSet<>();
    dialog.lists().stream()
        .filter(dialog::offers)
        .forEach(list -> choices.add(list + "=" + dialog.selected(list)));
    return choices;
  }

  private static boolean chooseDependent(
      OpenDialog dialog, String first, String item, String list, Set<String> recorded) {
    return dialog.lists().contains(list)
        && dialog.offers(first)
        && chooseNew(dialog.select(first, item), list, recorded);
  }

  private static boolean chooseFit(OpenDialog dialog, Set<String> recorded) {
    if (!dialog.lists().contains("fit")) {
      return false;
    }
    dialog.select("size by", "Factor or pixels").toggle("proportional");
    return chooseNew(dialog.type("width", "30").type("height", "17"), "fit", recorded);
  }

  private static boolean chooseNew(OpenDialog dialog, String list, Set<String> recorded) {
    if (!dialog.offers(list)) {
      return false;
    }
    String was = dialog.selected(list);
    for (String item : dialog.items(list)) {
      if (!recorded.contains(list + "=" + item) && accepts(dialog.select(list, item))) {
        return true;
      }
    }
    dialog.select(list, was);
    return false;
  }

  private static boolean accepts(OpenDialog dialog) {
    return (dialog.offers("dw") ? dialog.type("dw", "-9").type("dh", "-5") : dialog).isValid();
  }

  private ImagePlus open(ImagePlus source) {
    Desktop.closeImages();
    String file = "source" + macro.length() + ".tif";
    source.setTitle(file);
    new FileSaver(source).saveAsTiff(file);
    macro.append("close(\"*\");\nopen(folder + \"" + file + "\");\n");
    return Specimens.shown(source);
  }

  private void keep(OpenDialog dialog) throws IOException {
    int start = recorder.getText().length();
    keep(start, dialog.ok());
  }

  private void keep(int start, ImagePlus result) throws IOException {
    append(start);
    expect(result);
  }

  private void append(int start) {
    String recorded = recordedSince(start);
    assertTrue(recorded, recorded.matches("run\\(.*\\);\n"));
    macro.append(recorded);
  }

  /** Without ImageJ's own lines, which it writes whenever the window manager moves the focus. */
  private String recordedSince(int start) {
    return recorder.getText().substring(start).replaceAll("(?m)^selectImage.*\n", "");
  }

  private void expect(ImagePlus result) throws IOException {
    macro.append("keep(" + count + ");\n");
    Files.writeString(Path.of("title" + count + ".txt"), result.getTitle());
    new FileSaver(result).saveAsTiff("menu" + count++ + ".tif");
    result.close();
  }

  @Test
  public void aScriptGetsTheResultInItsVariable() {
    recorder.close();
    Prefs.set("recorder.mode", "Python");
    recorder = new Recorder(false);
    Specimens.shown(IJ.createImage("flat", "8-bit", 8, 8, 1));
    new OpenDialog("Scale Linear...").type("title", "a\\b").ok();
    assertEquals(
        "from pantograph import Pantograph\n"
            + "imp = Pantograph.run(imp, \"Scale Linear...\", \"scale=0.5 title=a\\\\b\");\n",
        recorder.getText());
    ImagePlus hidden = IJ.createImage("hidden", "8-bit", 8, 8, 1);
    IJ.run(hidden, "Scale Linear...", "scale=0.5 title=a\\c");
    assertEquals("a\\c", IJ.getImage().getTitle());
  }
}
