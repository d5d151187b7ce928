package pantograph.plugin.files;

import static pantograph.io.common.FileKey.BACKGROUND;
import static pantograph.io.common.FileKey.FORMAT;
import static pantograph.io.common.FileKey.LEVEL;
import static pantograph.io.common.FileKey.OVERWRITE;
import static pantograph.io.common.FileKey.RECURSIVE;
import static pantograph.io.common.FileKey.RESUME;

import ij.Prefs;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import pantograph.plugin.dialog.Field;
import pantograph.plugin.dialog.HelpPage;
import pantograph.plugin.dialog.window.Preview;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.Key;
import pantograph.step.syntax.Options;

/** The dialog of Scale Folder..., with a preview of the folder's first image. */
final class FolderDialog extends FileForm {
  private static final String PREFERENCE = "pantograph.scale-folder";
  private static final String SUMMARY =
      "Scales every image of a folder into another folder. An input is never overwritten, and a bad file does not stop the others.";
  private static final Key<String> INPUT =
      Field.key("input", "Input folder", "The folder with the images.");
  private static final Key<String> STEPS =
      Field.key(
          "steps",
          "Steps",
          "For example to-gray dpi=100, or area factor=2. Write | between steps. Help lists them all.");
  private static final Key<String> OUTPUT =
      Field.key(
          "output",
          "Output folder",
          "The folder for the results. It is made if it does not exist.");
  private static final Key<String> EXISTING =
      Field.key(
          "existing", "Existing results", "What happens to a file whose result is there already.");

  private final FolderForecaster folder;

  FolderDialog(FolderForecaster folder) {
    super(FolderSettings.COMMAND, SUMMARY, FileKey.Door.SCALE_FOLDER);
    this.folder = folder;
    add(Field.path(INPUT, true));
    addFileKeys(key -> key == RECURSIVE);
    addFileKeys(FileKey::isForReading);
    // It is not auto, which would sharpen measurements.
    add(Field.of(STEPS, "").set("area scale=0.5"));
    add(Field.path(OUTPUT, true));
    Map<String, String> formats = new LinkedHashMap<>();
    formats.put(FORMAT.defaultText(), "As the input, or else TIFF");
    Format.written().forEach(format -> formats.put(format.toString(), format.caption()));
    add(Field.list(FORMAT, formats));
    addFileKeys(key -> key != RESUME && key != OVERWRITE);
    add(Field.list(EXISTING, () -> Arrays.asList("", RESUME.name(), OVERWRITE.name())));
    field(LEVEL)
        .whenOrFilledIn(() -> folder.hasLevels || folder.formatsAsInput.contains(Format.JPG));
    field(BACKGROUND).whenOrFilledIn(() -> folder.mayHaveTransparency);
    field(FileKey.SERIES).whenOrFilledIn(() -> folder.census.hasSeries);
    field(FileKey.BIOFORMATS).whenOrFilledIn(() -> folder.census.lacksBioFormats);
    // Overwriting has to be chosen each time, and so has what is stated of one folder's images.
    field(EXISTING).set(recall(PREFERENCE).containsKey(RESUME.name()) ? RESUME.name() : "");
    Stream.of(FileKey.SERIES, FileKey.STACK, FileKey.VOXEL, FileKey.CHANNEL_NAMES, FileKey.DRY_RUN)
        .forEach(key -> field(key).set(""));
  }

  /** The options, as a macro gives them. Cancel is a CancellationException. */
  static String ask() {
    try (FolderForecaster folder = new FolderForecaster()) {
      FolderDialog dialog = Widgets.onEventThread(() -> new FolderDialog(folder));
      String options = dialog.ask(" ", dialog::options, folder::forecast, () -> new Preview(null));
      Prefs.set(PREFERENCE, options);
      return options;
    }
  }

  /** What is learnt about the folder never hides a value, so it cannot change the options. */
  @Override
  protected Set<Format> formats() {
    if (!field(FORMAT).text().equals(FORMAT.defaultText())) {
      return EnumSet.of(Format.named(field(FORMAT).text()));
    }
    Set<Format> formats = EnumSet.noneOf(Format.class);
    formats.addAll(folder.formatsAsInput);
    fileKeys()
        .filter(key -> field(key).isFilledIn() && !Format.isForAll(key))
        .flatMap(key -> Format.written().stream().filter(f -> !f.isTiled() && f.takes(key, null)))
        .forEach(formats::add);
    return formats;
  }

  String options() {
    StringBuilder options = new StringBuilder();
    for (Key<String> key : Arrays.asList(STEPS, INPUT, OUTPUT)) {
      options.append(" " + key + "=" + Options.quote(field(key).text()));
    }
    return (options + fileOptions(key -> true) + " " + field(EXISTING).text()).trim();
  }

  @Override
  public String help() {
    return super.help() + HelpPage.allSteps();
  }
}
