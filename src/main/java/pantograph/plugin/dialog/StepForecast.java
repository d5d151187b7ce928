package pantograph.plugin.dialog;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import pantograph.image.Replacement;
import pantograph.image.Scaling;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.PictureText;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.size.Heap;

/** What would come of some steps on an open image. */
final class StepForecast {
  private StepForecast() {}

  /** It refuses what running the steps would refuse, and may read the whole source for that. */
  static Forecast of(ImagePlus image, Picture source, List<Step> steps, Monitor monitor) {
    Forecast forecast = new Forecast();
    Scaling scaling = Scaling.of(source.warning(forecast::warn), steps, monitor);
    Picture result = scaling.picture();
    forecast.pictures = Collections.singletonList(result);
    forecast.result = "Result: " + PictureText.describe(result);
    if (Chain.last(steps, Keys.REPLACE, false)
        && !Replacement.canBeUndone(source, Heap.bytes(result))) {
      result.warnings().leftOut("There is not enough memory to undo this.");
    }
    Advice.on(steps.get(0), source, result, image.getProcessor());
    if (scaling.wouldBeVirtual()) {
      forecast.remark = "It does not fit in memory, so it will be a virtual stack. ";
    }
    forecast.noteMethod(result.notes());
    return forecast;
  }
}
