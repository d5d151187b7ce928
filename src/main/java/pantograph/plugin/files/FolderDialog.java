package pantograph.plugin.files;

import ij.Prefs;
import ij.gui.GenericDialog;
import ij.plugin.frame.Recorder;
import java.awt.Color;
import java.util.Arrays;
import pantograph.batch.Batch;
import pantograph.plugin.Commands;
import pantograph.step.ScalingException;

/** The dialog of Scale Folder.... After a mistake it comes back, with all that was typed. */
final class FolderDialog {
  private static final String PREFERENCE = "pantograph.scale-folder";
  private static final int COLUMNS = 40;
  private static final String[] FORMATS = {FolderSettings.SAME_FORMAT, "tif", "png", "jpg", "g4"};
  private static final String[] FORMAT_LABELS = {
    "As the input, or else TIFF", "TIFF", "PNG", "JPEG", "Group 4 TIFF (black and white)"
  };
  private static final String[] EXISTING = {
    "Keep, and report as failed", "Keep, and do the rest (resume)", "Overwrite"
  };

  private FolderDialog() {}

  /** Null if cancelled. */
  static FolderSettings ask() {
    FolderSettings settings = remembered();
    for (String mistake = null; show(settings, mistake); ) {
      try {
        new Batch(settings.request()).requireImages();
        Prefs.set(PREFERENCE, settings.toString());
        return settings;
      } catch (ScalingException e) {
        mistake = e.getMessage();
      }
    }
    return null;
  }

  /** Overwriting has to be chosen each time. */
  private static FolderSettings remembered() {
    try {
      FolderSettings settings = FolderSettings.parse(Prefs.get(PREFERENCE, ""));
      settings.overwrite = false;
      return settings;
    } catch (ScalingException e) {
      return new FolderSettings();
    }
  }

  private static boolean show(FolderSettings settings, String mistake) {
    // Or the recorder would complain of each field when the dialog comes back.
    Recorder.resetCommandOptions();
    GenericDialog dialog = new GenericDialog("Scale Folder");
    dialog.addDirectoryField("Input folder", settings.input, COLUMNS);
    dialog.addDirectoryField("Output folder", settings.output, COLUMNS);
    dialog.addStringField("Steps", settings.steps, COLUMNS);
    int format = Math.max(0, Arrays.asList(FORMATS).indexOf(settings.format));
    dialog.addChoice("Format", FORMAT_LABELS, FORMAT_LABELS[format]);
    int existing = settings.overwrite ? 2 : settings.resume ? 1 : 0;
    dialog.addChoice("Existing results", EXISTING, EXISTING[existing]);
    dialog.addCheckbox("Include subfolders", settings.recursive);
    dialog.addMessage(
        "Steps are as in Run Steps..., for example: to-gray dpi=100\n"
            + "An input is never overwritten. Esc stops the work.");
    if (mistake != null) {
      dialog.addMessage(Commands.wrapped(mistake), null, Color.RED.darker());
    }
    dialog.showDialog();
    if (!dialog.wasOKed()) {
      return false;
    }
    settings.input = dialog.getNextString();
    settings.output = dialog.getNextString();
    settings.steps = dialog.getNextString();
    settings.format = FORMATS[dialog.getNextChoiceIndex()];
    existing = dialog.getNextChoiceIndex();
    settings.resume = existing == 1;
    settings.overwrite = existing == 2;
    settings.recursive = dialog.getNextBoolean();
    return true;
  }
}
