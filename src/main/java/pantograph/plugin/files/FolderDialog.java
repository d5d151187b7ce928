package pantograph.plugin.files;

import static pantograph.io.common.FileKey.BACKGROUND;
import static pantograph.io.common.FileKey.FORMAT;
import static pantograph.io.common.FileKey.LEVEL;
import static pantograph.io.common.FileKey.OVERWRITE;
import static pantograph.io.common.FileKey.RECURSIVE;
import static pantograph.io.common.FileKey.RESUME;

import ij.Prefs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import pantograph.plugin.dialog.Captions;
import pantograph.plugin.dialog.Dialogs;
import pantograph.plugin.dialog.Field;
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
    List<String> formats = new ArrayList<>(Arrays.asList(FORMAT.defaultText()));
    Format.written().forEach(format -> formats.add(format.toString()));
    add(
        Field.list(
            FORMAT,
            () -> formats,
            name ->
                formats.indexOf(name) == 0
                    ? "As the input, or else TIFF"
                    : Format.named(name).caption()));
    addFileKeys(key -> key != RESUME && key != OVERWRITE);
    List<String> ways = Arrays.asList("", RESUME.name(), OVERWRITE.name());
    add(Field.list(EXISTING, () -> ways, way -> Captions.choice(EXISTING, way)));
    field(LEVEL)
        .when(
            () ->
                folder.hasLevels()
                    || folder.formatsAsInput().contains(Format.JPG)
                    || field(LEVEL).isFilledIn());
    field(BACKGROUND).when(() -> folder.mayHaveTransparency() || field(BACKGROUND).isFilledIn());
    field(FileKey.SERIES)
        .when(() -> folder.census.hasSeries() || field(FileKey.SERIES).isFilledIn());
    field(FileKey.BIOFORMATS)
        .when(() -> folder.census.lacksBioFormats() || field(FileKey.BIOFORMATS).isFilledIn());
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
    formats.addAll(folder.formatsAsInput());
    fileKeys()
        .filter(key -> field(key).isFilledIn() && !Format.isForAll(key))
        .forEach(
            key ->
                Format.written().stream()
                    .filter(f -> !f.isTiled() && f.takes(key, null))
                    .forEach(formats::add));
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
    return super.help() + Dialogs.helpOnSteps();
  }
}
