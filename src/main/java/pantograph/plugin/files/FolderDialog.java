package pantograph.plugin.files;

import ij.Prefs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pantograph.io.Format;
import pantograph.plugin.dialog.Dialogs;
import pantograph.plugin.dialog.window.OptionPanel;
import pantograph.plugin.dialog.window.OptionRow;
import pantograph.plugin.dialog.window.OptionValues;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.syntax.Options;

/** The dialog of Scale Folder..., with a preview of the folder's first image. */
final class FolderDialog {
  private static final String PREFERENCE = "pantograph.scale-folder";
  private static final String SUMMARY =
      "Scales every image of a folder into another folder. An input is never overwritten, and a bad file does not stop the others.";

  private final OptionPanel panel = new OptionPanel(FolderSettings.COMMAND, SUMMARY);
  private final FolderForecaster folder;

  private FolderDialog(FolderForecaster folder) {
    this.folder = folder;
    panel.add(OptionRow.path("input", "Input folder", true, "The folder with the images."));
    panel.add(
        OptionRow.flag(
            "recursive",
            "Include subfolders",
            " recursive",
            "Mirrors the subfolders in the output folder."));
    panel.add(
        OptionRow.text(
                "level",
                "Stored level",
                "0 (full resolution)",
                "Reads a smaller level of each slide or pyramid in place of the full one.")
            .when(() -> folder.hasLevels() || panel.isFilledIn("level")));
    panel.add(
        OptionRow.text(
            "steps",
            "Steps",
            "",
            "For example to-gray dpi=100, or area factor=2. Write | between steps. Help lists them all."));
    panel.add(
        OptionRow.path(
            "output",
            "Output folder",
            true,
            "The folder for the results. It is made if it does not exist."));
    panel.add(
        OptionRow.choice(
            "format",
            "Format",
            "TIFF holds every result. A file whose result the format cannot hold is reported.",
            formatChoices()));
    FileOptionRows.addTo(panel, this::formats);
    panel.add(
        OptionRow.text(
                "background",
                "Background",
                "none",
                "Flattens transparency onto white, black or #rrggbb.")
            .when(() -> folder.mayHaveTransparency() || panel.isFilledIn("background")));
    panel.add(
        OptionRow.choice(
            "existing",
            "Existing results",
            "What happens to a file whose result is there already.",
            "",
            "Keep, and report as failed",
            " resume",
            "Keep, and do the rest (resume)",
            " overwrite",
            "Overwrite"));
    panel.appendHelp(Dialogs.helpOnSteps());
    recall();
  }

  /** The options, as a macro gives them. Cancel is a CancellationException. */
  static String ask() {
    try (FolderForecaster folder = new FolderForecaster()) {
      FolderDialog dialog = Widgets.onEventThread(() -> new FolderDialog(folder));
      String options = dialog.panel.askWithPreview(dialog::options, folder::forecast);
      Prefs.set(PREFERENCE, options);
      return options;
    }
  }

  /** What is learnt about the folder never hides a value, so it cannot change the options. */
  private Set<Format> formats() {
    String chosen = panel.value("format");
    if (!chosen.isEmpty()) {
      return EnumSet.of(Format.named(chosen));
    }
    Set<Format> formats = EnumSet.noneOf(Format.class);
    formats.addAll(folder.formatsAsInput());
    if (panel.isFilledIn("compress")) {
      formats.add(Format.TIF);
    }
    if (panel.isFilledIn("quality")) {
      formats.add(Format.JPG);
    }
    return formats;
  }

  /** Overwriting has to be chosen each time. */
  private void recall() {
    Map<String, String> last = OptionValues.remembered(PREFERENCE);
    last.putIfAbsent("steps", "auto scale=0.5");
    for (String name : Arrays.asList("input", "steps", "output", "format")) {
      panel.set(name, last.get(name));
    }
    FileOptionRows.recall(panel, last);
    panel.set("recursive", last.containsKey("recursive") ? " recursive" : "");
    panel.set("existing", last.containsKey("resume") ? " resume" : "");
  }

  private String options() {
    return "steps="
        + Options.quote(panel.value("steps"))
        + " input="
        + Options.quote(panel.value("input"))
        + " output="
        + Options.quote(panel.value("output"))
        + OptionValues.write("format", panel.value("format"))
        + FileOptionRows.options(panel)
        + panel.value("recursive")
        + panel.value("existing");
  }

  private static String[] formatChoices() {
    List<String> valuesAndCaptions =
        new ArrayList<>(Arrays.asList("", "As the input, or else TIFF"));
    for (Format format : Format.written()) {
      Collections.addAll(valuesAndCaptions, format.toString(), format.caption());
    }
    return valuesAndCaptions.toArray(new String[0]);
  }
}
