package pantograph.plugin.job;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.image.ImagePlusSource;
import pantograph.picture.Grid;
import pantograph.plugin.dialog.Field;
import pantograph.plugin.dialog.FormPanel;
import pantograph.plugin.dialog.Guesses;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.reference.ImageReferences;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.size.Match;
import pantograph.step.syntax.Numbers;
import pantograph.step.syntax.Wording;

/** The dialog of Scale ROIs... */
final class RoiDialog extends FormPanel {
  private static final Key<String> FROM =
      Field.key("from", "Drawn on", "The image whose pixels the ROIs count now.");
  private static final Key<String> TO =
      Field.key("to", "Move to", "The image whose pixels they are to count.");

  private final List<Field> fields = new ArrayList<>();

  private RoiDialog(List<ImagePlus> images, ImagePlus current) {
    super(
        ScaleRois.COMMAND,
        "Moves all entries of the ROI Manager from the image that they were drawn on to the same places in another, with their names, groups, colors and slices.");
    List<String> titles = images.stream().map(ImagePlus::getTitle).collect(Collectors.toList());
    Field from = Field.list(FROM, () -> titles, title -> title);
    Field to = Field.list(TO, () -> titles, title -> title);
    fields.add(add(from.set(current.getTitle())));
    fields.add(add(to.set(Guesses.reference(current))));
    for (Key<Double> key : Arrays.asList(Keys.SCALE, Keys.Z)) {
      Field factor = add(Guesses.statedFactor(key, key.name()));
      fields.add(factor.when(() -> Match.lacksFactor(key, grid(images, from), grid(images, to))));
    }
  }

  private static Grid grid(List<ImagePlus> images, Field field) {
    return images.stream()
        .filter(image -> image.getTitle().equals(field.text()))
        .map(image -> ImagePlusSource.describe(image).grid())
        .findFirst()
        .orElse(Grid.UNCALIBRATED);
  }

  /** Returns the command's options. */
  static String ask(Roi[] rois) {
    List<ImagePlus> images = ImageReferences.open();
    if (images.size() < 2) {
      throw new ScalingException(
          "Open the image that the ROIs were drawn on, and the one that they are to move to.");
    }
    ImagePlus current = WindowManager.getCurrentImage();
    RoiDialog dialog = Widgets.onEventThread(() -> new RoiDialog(images, current));
    return dialog.ask(
        "In the ROI Manager: " + Wording.count(rois.length, "ROI"),
        dialog::options,
        (options, monitor) -> forecast(ScaleRois.plan(rois, options)),
        () -> null);
  }

  private String options() {
    return fields.stream().map(Field::option).collect(Collectors.joining()).trim();
  }

  private static Forecast forecast(RoiTransfer transfer) {
    Grid grid = transfer.target.grid();
    Forecast forecast = new Forecast();
    String factors =
        Numbers.rounded(1 / grid.x().pitch()) + " \u00d7 " + Numbers.rounded(1 / grid.y().pitch());
    forecast.result =
        "Result: " + Wording.count(transfer.moved.size(), "ROI") + ", scaled by " + factors;
    forecast.warning = transfer.loss();
    forecast.noteMethod(transfer.target.notes());
    return forecast;
  }
}
