package pantograph.plugin.pyramid;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Label;
import java.awt.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import pantograph.image.Scaling;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.syntax.Options;

/** Asks for a pyramid's options. It offers only what applies, and says what will come of it. */
final class PyramidDialog {
  private static final String PREFERENCE = "pantograph.last.BuildPyramid";
  private static final String[][] METHODS = {
    {"Mean", "method=area"},
    {"Mean in linear light (sRGB)", "method=area light=srgb"},
    {"Maximum", "method=rank pick=max"},
    {"Minimum", "method=rank pick=min"},
    {"Median", "method=rank pick=median"},
    {"Sample", "method=sample"},
    {"Labels (most frequent value)", "method=labels"}
  };
  private static final String HELP =
      "<html><h1>Build Pyramid</h1><p>Gives calibrated images of a half, a quarter, an eighth of the"
          + " size, and so on.<br>Each is computed from the source, which stays as it is.</p><ul>"
          + "<li><b>Mean</b> is for measurements, and <b>linear light</b> for photographs."
          + "<li><b>Maximum</b> keeps bright spots and lines, <b>Minimum</b> dark ones, and"
          + " <b>Median</b> drops outliers.<li><b>Labels</b> and <b>Sample</b> give only values"
          + " that the source has.</ul>";

  private final ImagePlus image;
  private final GenericDialog dialog = new GenericDialog("Build Pyramid");

  /** The options of each method that suits the image, by its label. */
  private final Map<String, String> methods = new LinkedHashMap<>();

  /** The checkbox of each option that has one. */
  private final Map<String, Checkbox> flags = new LinkedHashMap<>();

  private PyramidDialog(ImagePlus image) {
    this.image = image;
    int levels = Math.min(Pyramid.DEFAULT_LEVELS, new Pyramid(image, "").mostLevels());
    for (String[] method : METHODS) {
      if (suits(method[1])) {
        methods.put(method[0], method[1]);
      }
    }
    dialog.addChoice(
        "Method", methods.keySet().toArray(new String[0]), Prefs.get(PREFERENCE, METHODS[0][0]));
    dialog.addStringField("Levels", Integer.toString(levels), 4);
    dialog.addStringField("Title", Chain.baseTitle(image.getTitle()), 24);
    if (image.getNSlices() > 1) {
      addFlag("Halve the slices too", "zfactor=2");
    }
    if (image.getRoi() != null) {
      addFlag("Selection only", "crop");
    }
    // The label keeps the width of its first text.
    dialog.addMessage(String.format("%-75s", outlook(options())));
    dialog.addHelp(HELP);
    dialog.addDialogListener((changed, event) -> update());
  }

  /** The options, as a macro gives them. Cancel is a {@link CancellationException}. */
  static String ask(ImagePlus image) {
    PyramidDialog form = new PyramidDialog(image);
    form.dialog.showDialog();
    if (form.dialog.wasCanceled()) {
      throw new CancellationException();
    }
    Prefs.set(PREFERENCE, form.method());
    return form.options();
  }

  private void addFlag(String label, String option) {
    dialog.addCheckbox(label, false);
    flags.put(option, (Checkbox) dialog.getCheckboxes().lastElement());
  }

  private boolean suits(String options) {
    try {
      outlook(options);
      return true;
    } catch (ScalingException e) {
      return false;
    }
  }

  private boolean update() {
    Label message = (Label) dialog.getMessage();
    try {
      message.setText(outlook(options()));
      return true;
    } catch (ScalingException e) {
      message.setText(e.getMessage());
      return false;
    }
  }

  private String outlook(String options) {
    List<List<Step>> levels = new Pyramid(image, options).levels();
    String first = size(levels.get(0));
    return levels.size() == 1
        ? "One image of " + first
        : "From " + first + " down to " + size(levels.get(levels.size() - 1));
  }

  private String size(List<Step> level) {
    Picture result = Scaling.of(image, level, Monitor.NONE).picture();
    String plane = result.width() + " x " + result.height();
    return image.getNSlices() == 1 ? plane : plane + " x " + result.depth();
  }

  private String method() {
    return ((Choice) dialog.getChoices().get(0)).getSelectedItem();
  }

  private String text(int field) {
    return ((TextField) dialog.getStringFields().get(field)).getText().trim();
  }

  private String options() {
    StringBuilder options = new StringBuilder(methods.get(method()));
    options.append(" levels=").append(Options.quote(text(0)));
    flags.forEach((option, box) -> options.append(box.getState() ? " " + option : ""));
    // A recorded macro is to name each pyramid after its own source.
    if (!text(1).isEmpty() && !text(1).equals(Chain.baseTitle(image.getTitle()).trim())) {
      options.append(" title=").append(Options.quote(text(1)));
    }
    return options.toString();
  }
}
