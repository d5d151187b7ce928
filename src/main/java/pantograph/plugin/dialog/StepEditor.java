package pantograph.plugin.dialog;

import ij.ImagePlus;
import java.util.List;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.PictureText;
import pantograph.plugin.dialog.window.Preview;
import pantograph.step.Step;

/** The fields of a dialog in which steps are put together. */
abstract class StepEditor extends FormPanel {
  StepEditor(String command, String summary) {
    super(command, summary);
  }

  /** The steps as they stand, or a {@code ScalingException}. */
  abstract List<Step> steps();

  /** Shows the fields beside a preview of the result. */
  final List<Step> askWithPreview(ImagePlus image, Picture source) {
    return ask(
        PictureText.source(source),
        this::steps,
        (steps, monitor) -> StepForecast.of(image, source, steps, monitor),
        () -> new Preview(image));
  }

  /** For steps that only stand for a size: no preview, and no advice. */
  final List<Step> askForSize(ImagePlus image, Picture source) {
    return ask(
        PictureText.source(source),
        this::steps,
        (steps, monitor) -> {
          Forecast forecast = StepForecast.of(image, source, steps, monitor);
          forecast.result = "Each result: " + PictureText.describe(forecast.pictures.get(0));
          forecast.warning = "";
          return forecast;
        },
        () -> null);
  }
}
