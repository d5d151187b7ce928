package pantograph.plugin.pyramid;

import ij.ImagePlus;
import ij.Prefs;
import ij.io.OpenDialog;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pantograph.image.ImagePlusSource;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.Advice;
import pantograph.plugin.dialog.Field;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.LevelTable;
import pantograph.plugin.dialog.window.PictureText;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.plugin.files.FileForm;
import pantograph.pyramid.PyramidPlan;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.size.Heap;
import pantograph.step.syntax.Options;
import pantograph.step.syntax.Wording;

/** Asks for a pyramid's options. It offers only what applies, beside a table of the levels. */
final class PyramidDialog extends FileForm {
  private static final String PREFERENCE = "pantograph.last.BuildPyramid";
  private static final String SUMMARY =
      "Makes calibrated levels of a half, a quarter, an eighth of the size, and so on. Each is computed from the source, which stays as it is.";
  private static final String METHOD_HELP =
      "Mean is for measurements, and linear light for photographs. Maximum keeps bright spots, Minimum dark ones, and Median drops outliers. Sample and Labels give only values that the source has.";
  private static final String[][] METHODS = {
    {"method=area", "Mean"},
    {"method=area light=srgb", "Mean in linear light (sRGB)"},
    {"method=rank pick=max", "Maximum"},
    {"method=rank pick=min", "Minimum"},
    {"method=rank pick=median", "Median"},
    {"method=sample", "Sample"},
    {"method=labels", "Labels (most frequent value)"}
  };
  private static final Key<String> METHOD = Field.key("method", "Method", METHOD_HELP);
  private static final Key<String> LEVELS =
      Field.key(
          "levels",
          "Levels",
          "How many follow level 0. By default there are "
              + PyramidPlan.DEFAULT_LEVELS
              + " images, and a file has as many as bring the longer side within one tile.");
  private static final Key<String> TITLE =
      Field.key(
          "title", "Title", "The name of the pyramid. The title of each new image begins with it.");
  private static final Key<String> FORMAT =
      Field.key(
          "format", "Output", "A file holds level 0 too, and opens in QuPath, napari and OMERO.");
  private static final Key<String> FILE =
      Field.key(
          "output_file",
          "Save as",
          "Where the pyramid is written. It gets the ending of its format.");

  private static final Key<String> SLICES =
      Field.key(
          "zfactor",
          "Slices",
          "Halving the slices only where that makes the voxels more like cubes suits 3D viewers. OME-TIFF can only keep them all.");

  /** The {@code methods} are options, each with its caption. */
  private PyramidDialog(ImagePlus image, Map<String, String> methods) {
    super(BuildPyramid.COMMAND, SUMMARY, FileKey.Door.BUILD_PYRAMID);
    add(Field.list(METHOD, methods));
    add(Field.of(LEVELS, "automatic"));
    boolean hasVoxel = ImagePlusSource.describe(image).grid().isCalibrated();
    Field slices =
        add(Field.list(SLICES, () -> zFactors(hasVoxel || field(FileKey.VOXEL).isFilledIn())));
    slices.when(() -> image.getNSlices() > 1);
    slices.when(() -> format() != Format.OME_TIF || !slices.text().equals("1"));
    add(Field.of(Keys.CROP, "")).when(() -> image.getRoi() != null);
    add(Field.of(TITLE, "as the source"));
    Map<String, String> outputs = new LinkedHashMap<>();
    outputs.put("", "New images");
    outputs.put(Format.OME_TIF.toString(), "OME-TIFF file");
    outputs.put(Format.OME_ZARR.toString(), "OME-Zarr folder");
    add(Field.list(FORMAT, outputs));
    add(Field.path(FILE, false)).when(() -> format() != null);
    // An open image has no transparency.
    addFileKeys(key -> key != FileKey.BACKGROUND);
    fileKeys()
        .filter(key -> key != FileKey.FORMAT)
        .forEach(key -> field(key).when(() -> format() != null));
    String folder = recall(PREFERENCE).getOrDefault("folder", OpenDialog.getDefaultDirectory());
    field(SLICES).set("");
    field(FILE).set(new File(folder, Pyramid.fileStem(image) + "-pyramid").getPath());
  }

  /** The first is preselected, until the user chooses one. */
  private List<String> zFactors(boolean hasVoxel) {
    if (!hasVoxel) {
      return Arrays.asList("1", "2");
    }
    return format() == Format.OME_ZARR
        ? Arrays.asList("auto", "1", "2")
        : Arrays.asList("1", "2", "auto");
  }

  /** The options, as a macro gives them. Cancel is a CancellationException. */
  static String ask(ImagePlus image) {
    Map<String, String> methods = methodsFor(image);
    String source = PictureText.source(ImagePlusSource.describe(image));
    PyramidDialog dialog = Widgets.onEventThread(() -> new PyramidDialog(image, methods));
    String options =
        dialog.ask(
            source, dialog::options, (text, monitor) -> forecast(image, text), LevelTable::new);
    Prefs.set(PREFERENCE, Widgets.onEventThread(dialog::toRemember));
    return options;
  }

  /** If no method suits the image, the first one's refusal is thrown. */
  private static Map<String, String> methodsFor(ImagePlus image) {
    Map<String, String> methods = new LinkedHashMap<>();
    List<ScalingException> refusals = new ArrayList<>();
    for (String[] method : METHODS) {
      try {
        new Pyramid(image, method[0]).pictures();
        methods.put(method[0], method[1]);
      } catch (ScalingException e) {
        refusals.add(e);
      }
    }
    if (methods.isEmpty()) {
      throw refusals.get(0);
    }
    return methods;
  }

  static Forecast forecast(ImagePlus image, String options) {
    Pyramid pyramid = new Pyramid(image, options);
    Forecast forecast = new Forecast();
    forecast.pictures = pyramid.pictures();
    String file = pyramid.fileName;
    List<Picture> made = forecast.pictures.subList(file == null ? 1 : 0, forecast.pictures.size());
    String bytes = Wording.bytes(made.stream().mapToDouble(Heap::bytes).sum());
    String what =
        file == null
            ? Wording.count(made.size(), "new image")
            : file + " with " + Wording.count(made.size(), "level");
    forecast.result = "Result: " + what + ", " + bytes + (file == null ? "" : " uncompressed");
    if (pyramid.averages()
        && image.getBitDepth() != 24
        && Advice.looksLikeLabels(image.getProcessor())) {
      forecast.warning =
          "This looks like a label image, and averaging invents labels where two touch. The method Labels keeps them.";
    }
    return forecast;
  }

  /** Null for new images. */
  private Format format() {
    return field(FORMAT).text().isEmpty() ? null : Format.named(field(FORMAT).text());
  }

  @Override
  protected Set<Format> formats() {
    return format() == null ? Collections.emptySet() : Collections.singleton(format());
  }

  private String options() {
    return field(METHOD).text()
        + field(LEVELS).option()
        + (field(SLICES).text().equals("1") ? "" : field(SLICES).option())
        + field(Keys.CROP).option()
        + field(TITLE).option()
        + (format() == null
            ? ""
            : " " + FILE + "=" + Options.quote(withEnding(field(FILE).text(), format())))
        + fileOptions(key -> key != FileKey.FORMAT);
  }

  /** The ending names the format, so that the recorded macro needs no key for it. */
  static String withEnding(String path, Format format) {
    String stem = path.replaceFirst("(?i)(\\.ome)?\\.(tiff?|zarr)[/\\\\]?$", "");
    if (stem.trim().isEmpty() || stem.endsWith("/") || stem.endsWith(File.separator)) {
      throw FILE.refusal("needs a name for the pyramid.");
    }
    return stem + "." + format.ending();
  }

  /** The name, overwriting and what is stated of the source belong to one result. */
  private String toRemember() {
    String folder = new File(field(FILE).text()).getParent();
    return field(METHOD).option()
        + (folder == null ? "" : " folder=" + Options.quote(folder))
        + fileOptions(key -> key != FileKey.OVERWRITE && !key.isForReading());
  }
}
