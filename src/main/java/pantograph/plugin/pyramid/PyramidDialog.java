package pantograph.plugin.pyramid;

import ij.ImagePlus;
import ij.Prefs;
import ij.io.OpenDialog;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import pantograph.image.ImagePlusSource;
import pantograph.io.Format;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.Advice;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.OptionPanel;
import pantograph.plugin.dialog.window.OptionRow;
import pantograph.plugin.dialog.window.OptionValues;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.plugin.files.FileOptionRows;
import pantograph.pyramid.PyramidPlan;
import pantograph.step.ScalingException;
import pantograph.step.size.Heap;
import pantograph.step.syntax.Wording;

/** Asks for a pyramid's options. It offers only what applies, beside a table of the levels. */
final class PyramidDialog {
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
  private static final String FILE = "output_file";

  private final OptionPanel panel = new OptionPanel(BuildPyramid.COMMAND, SUMMARY);

  /** Each of the {@code methods} is followed by its caption. */
  private PyramidDialog(ImagePlus image, String[] methods) {
    panel.add(OptionRow.choice("method", "Method", METHOD_HELP, methods));
    panel.add(
        OptionRow.text(
            "levels",
            "Levels",
            "automatic",
            "How many follow level 0. By default there are "
                + PyramidPlan.DEFAULT_LEVELS
                + " images, and a file has as many as bring the longer side within one tile."));
    if (image.getNSlices() > 1) {
      panel.add(
          OptionRow.flag(
                  "zfactor",
                  "Halve the slices too",
                  " zfactor=2",
                  "Each level has half the slices of the one before. OME-TIFF cannot hold that.")
              .when(() -> format() != Format.OME_TIF || panel.isFilledIn("zfactor")));
    }
    if (image.getRoi() != null) {
      panel.add(
          OptionRow.flag(
              "crop",
              "Selection only",
              " crop",
              "Takes the bounds of the selection in place of the whole image."));
    }
    panel.add(
        OptionRow.text(
            "title",
            "Title",
            "as the source",
            "The name of the pyramid. The title of each new image begins with it."));
    addOutput();
    recall(image);
  }

  private void addOutput() {
    panel.add(
        OptionRow.choice(
            "format",
            "Output",
            "A file holds level 0 too, and opens in QuPath, napari and OMERO.",
            "",
            "New images",
            "ome.tif",
            "OME-TIFF file",
            "ome.zarr",
            "OME-Zarr folder"));
    panel.add(
        OptionRow.path(
                FILE,
                "Save as",
                false,
                "Where the pyramid is written. It gets the ending of its format.")
            .when(() -> format() != null));
    FileOptionRows.addTo(
        panel, () -> format() == null ? Collections.emptySet() : Collections.singleton(format()));
    panel.add(
        OptionRow.flag(
                "overwrite",
                "Overwrite",
                " overwrite",
                "Replaces a result of the same name, once the new one is whole.")
            .when(() -> format() != null));
  }

  private void recall(ImagePlus image) {
    Map<String, String> last = OptionValues.remembered(PREFERENCE);
    panel.set("method", last.get("method"));
    panel.set("format", last.get("format"));
    FileOptionRows.recall(panel, last);
    String folder = last.getOrDefault("folder", OpenDialog.getDefaultDirectory());
    panel.set(FILE, new File(folder, Pyramid.fileStem(image) + "-pyramid").getPath());
  }

  /** The options, as a macro gives them. Cancel is a CancellationException. */
  static String ask(ImagePlus image) {
    String[] methods = methodsFor(image);
    Picture source = ImagePlusSource.describe(image);
    PyramidDialog dialog = Widgets.onEventThread(() -> new PyramidDialog(image, methods));
    String options =
        dialog.panel.askWithLevels(
            source, dialog::options, (text, monitor) -> forecast(image, text));
    Prefs.set(PREFERENCE, Widgets.onEventThread(dialog::toRemember));
    return options;
  }

  /** If no method suits the image, the first one's refusal is thrown. */
  private static String[] methodsFor(ImagePlus image) {
    List<String> methods = new ArrayList<>();
    List<ScalingException> refusals = new ArrayList<>();
    for (String[] method : METHODS) {
      try {
        new Pyramid(image, method[0]).pictures();
        methods.addAll(Arrays.asList(method));
      } catch (ScalingException e) {
        refusals.add(e);
      }
    }
    if (methods.isEmpty()) {
      throw refusals.get(0);
    }
    return methods.toArray(new String[0]);
  }

  static Forecast forecast(ImagePlus image, String options) {
    Pyramid pyramid = new Pyramid(image, options);
    Forecast forecast = new Forecast();
    forecast.pictures = pyramid.pictures();
    String file = OptionValues.of(options).get(FILE);
    List<Picture> made = forecast.pictures.subList(file == null ? 1 : 0, forecast.pictures.size());
    String bytes = Wording.bytes(made.stream().mapToDouble(Heap::bytes).sum());
    String plural = made.size() == 1 ? "" : "s";
    forecast.result =
        "Result: "
            + (file == null
                ? made.size() + " new image" + plural + ", " + bytes
                : new File(file).getName()
                    + " with "
                    + made.size()
                    + " level"
                    + plural
                    + ", "
                    + bytes
                    + " uncompressed");
    if (OptionValues.of(options).get("method").equals("area")
        && image.getBitDepth() != 24
        && Advice.looksLikeLabels(image.getProcessor())) {
      forecast.warning =
          "This looks like a label image, and averaging invents labels where two touch. The method Labels keeps them.";
    }
    return forecast;
  }

  /** Null for new images. */
  private Format format() {
    return panel.value("format").isEmpty() ? null : Format.named(panel.value("format"));
  }

  private String options() {
    return panel.value("method")
        + OptionValues.write("levels", panel.value("levels").trim())
        + panel.value("zfactor")
        + panel.value("crop")
        + OptionValues.write("title", panel.value("title").trim())
        + (format() == null
            ? ""
            : OptionValues.write(FILE, withEnding(panel.value(FILE), format())))
        + FileOptionRows.options(panel)
        + panel.value("overwrite");
  }

  /** The ending names the format, so that the recorded macro needs no key for it. */
  static String withEnding(String path, Format format) {
    String stem = path.replaceFirst("(?i)(\\.ome)?\\.(tiff?|zarr)[/\\\\]?$", "");
    if (stem.trim().isEmpty() || stem.endsWith("/") || stem.endsWith(File.separator)) {
      throw ScalingException.wrongKey(FILE, "'" + FILE + "' needs a name for the pyramid.");
    }
    return stem + "." + format.ending();
  }

  /** The name and overwriting belong to one result. */
  private String toRemember() {
    String folder = new File(panel.value(FILE)).getParent();
    return OptionValues.write("method", panel.value("method"))
        + OptionValues.write("format", panel.value("format"))
        + OptionValues.write("folder", folder == null ? "" : folder)
        + FileOptionRows.options(panel);
  }
}
