package pantograph.plugin.desktop;

import static org.junit.Assert.assertEquals;

import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.io.FileSaver;
import ij.plugin.frame.Recorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** A short round of recording from dialogs, which is run in each supported version of ImageJ. */
public class VersionScenarios {
  private final StringBuilder script = new StringBuilder();
  private final List<String> expected = new ArrayList<>();
  private Recorder recorder;
  private int kept;

  private void startRecording(String language) {
    Desktop.reset();
    Prefs.set("recorder.mode", language);
    recorder = new Recorder(false);
  }

  @Test
  public void aMacroHasTheCommandThatWasConfirmedAndNotTheOneThatWasCancelled() {
    startRecording("Macro");
    Specimens.shown(Specimens.gray());
    new OpenDialog("Scale Linear...").cancel();
    new OpenDialog("Scale by Area...").type("title", "half").ok();
    assertEquals(
        List.of("run(\"Scale by Area...\", \"scale=0.5 title=half\");"),
        recorder.getText().lines().filter(line -> !line.startsWith("select")).toList());
  }

  /** Leaves a script for {@link DesktopIT}, and what it has to print. */
  @Test
  public void everyKindOfCommandIsRecordedAsJavaScript() throws IOException {
    startRecording("JavaScript");
    keep(confirm("Open Pantograph Sample..."));
    keep(new OpenDialog("Scale by Area...").ok());
    keep(new OpenDialog("Build Pyramid...").type("levels", "2").ok());
    keep(new OpenDialog("Run Steps...").type("steps", "replicate factor=3").ok());
    keep(new OpenDialog("Compare Methods...").ok());
    keep(scaleAFolderAndOpenItsResult());
    Files.writeString(Path.of("recorded.js"), script);
    Files.write(Path.of("expected.txt"), expected);
  }

  /** The result is deleted, so that the script has to make it again. */
  private static ImagePlus scaleAFolderAndOpenItsResult() throws IOException {
    Path input = Files.createDirectories(Path.of("new prints").toAbsolutePath());
    new FileSaver(Specimens.gray()).saveAsTiff(input + "/a.tif");
    Path result = Path.of("small 'ones]", "a.png").toAbsolutePath();
    Files.deleteIfExists(result);
    new OpenDialog("Scale Folder...")
        .type("input", input.toString())
        .type("output", result.getParent().toString())
        .select("format", "PNG")
        .ok();
    Desktop.chooseImage(result);
    Desktop.awaitEnd("Open Image File...");
    Files.delete(result);
    return Desktop.newestImage();
  }

  private static ImagePlus confirm(String command) {
    Desktop.choose(command);
    Desktop.confirm(command, dialog -> {});
    return Desktop.newestImage();
  }

  private void keep(ImagePlus result) {
    script.append(recorder.getText().substring(kept)).append("print('got ' + imp.getTitle());\n");
    expected.add("got " + result.getTitle());
    // With no window manager, the focus could settle on any other image.
    for (int id : WindowManager.getIDList()) {
      if (id != result.getID()) {
        WindowManager.getImage(id).close();
      }
    }
    kept = recorder.getText().length();
  }
}
