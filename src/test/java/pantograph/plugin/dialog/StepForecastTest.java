package pantograph.plugin.dialog;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.image.ImagePlusSource;
import pantograph.kernel.Monitor;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.sample.Samples;
import pantograph.step.Steps;

/** The result line and the warnings. */
public class StepForecastTest {
  private static Forecast outlook(ImagePlus image, String steps) {
    return StepForecast.of(
        image, ImagePlusSource.describe(image), Steps.parse(steps), Monitor.NONE);
  }

  private static void assertWarns(String part, ImagePlus image, String... steps) {
    for (String step : steps) {
      String warning = outlook(image, step).warning;
      assertTrue(
          step + ": " + warning, part.isEmpty() ? warning.isEmpty() : warning.contains(part));
    }
  }

  @Test
  public void theResultLineHasSizeTypePixelSizeAndMemory() {
    assertEquals(
        "Result: 900 × 600 pixels, 8-bit, 150 dpi, 527 KB",
        outlook(Samples.text(), "to-gray factor=2").result);
    ImagePlus image = IJ.createImage("five", "16-bit", 5, 4, 1);
    image.getCalibration().setUnit("mm");
    assertEquals(
        "Result: 3 × 2 pixels, 32-bit, pixel 1.667 × 2 mm, 24 bytes",
        outlook(image, "area scale=0.5 values=sum").result);
  }

  @Test
  public void aResultThatDoesNotFitIsRefused() {
    assertRefused(() -> outlook(Samples.photo(), "linear width=40000"), "memory");
  }

  @Test
  public void averagingLabelsIsWarnedOf() {
    ImagePlus labels = Samples.labels();
    String[] averaging = {"auto scale=2", "area factor=2", "bresenham scale=0.9", "sharpen"};
    assertWarns("Scale Labels...", labels, averaging);
    assertWarns(
        "Scale Labels...", Pantograph.apply(labels, "area scale=1 output=32-bit"), averaging);
    assertWarns("", labels, "labels scale=0.1", "sample scale=0.1", "bresenham scale=2 snap=1");
  }

  @Test
  public void picturesAreNotTakenForLabels() {
    for (String name : Samples.names()) {
      if (!name.equals("labels")) {
        assertWarns("", Samples.named(name), "area factor=2");
      }
    }
    assertWarns("", Pantograph.apply(Samples.text(), "to-gray factor=2"), "area factor=2");
  }

  @Test
  public void samplingFarBelowOneIsWarnedOf() {
    ImagePlus gray = Samples.gray();
    assertWarns("Scale by Area...", gray, "sample x=0.2", "bresenham scale=0.2 mipmap=off");
    assertWarns("Scale to Gray...", Samples.text(), "auto scale=0.2");
    assertWarns("", gray, "sample scale=0.5", "auto scale=0.1", "bresenham scale=0.2");
  }
}
