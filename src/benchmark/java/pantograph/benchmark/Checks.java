package pantograph.benchmark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Map;
import pantograph.Pantograph;
import pantograph.step.reference.Cut;
import pantograph.step.reference.ExactRotation;
import pantograph.step.reference.Reference;
import pantograph.step.reference.Rule;

/** Checks a job's result: against the definition, against a peer, or by another route. */
final class Checks {
  /** The exact rotation takes microseconds for a pixel, so one in so many is checked. */
  private static final int ROTATION_STRIDE = 1009;

  private static final Map<String, Rule> RULES =
      Map.of(
          "area",
          Rule.AREA,
          "linear",
          Rule.LINEAR,
          "kernel",
          Rule.CUBIC,
          "sample",
          Rule.SAMPLE,
          "smooth",
          Rule.SMOOTH);

  private Checks() {}

  static void check(Job job, ImagePlus source, ImagePlus result) {
    switch (job) {
      case AREA_LIGHT:
      case FRAME_LIGHT:
        asDefined(job, Rule.AREA, "light=srgb", source, result);
        break;

      case AUTO:
        near(0, source, "area scale=0.37 | sharpen amount=0.2 radius=1", result);
        break;

      case BRESENHAM_DOWN:
      case BRESENHAM_UP:
        near(4, source, "linear scale=" + job.factor, result);
        break;

      case THRESHOLD:
        near(0, source, "linear scale=4 | to-binary", result);
        break;

      case DITHER:
        near(3, source, "area factor=4", Pantograph.apply(result, "area factor=16"));
        break;

      case GRAY_BY_3_PACKED:
      case GRAY_BY_3_BYTES:
      case GRAY_FRACTION:
        near(0.01, source, job.steps.replace("to-gray", "area"), result);
        break;

      case RANK_PACKED:
      case RANK_BYTES:
      case MAX_BY_4:
      case RANK_2X2:
        assertSamePixels(job.title(), LeptonicaPeer.result(job, source), result.getProcessor());
        break;

      case ROTATE_8:
      case ROTATE_16:
        new ExactRotation(source.getProcessor(), Job.DEGREES, 1, "linear")
            .check(result.getProcessor(), ROTATION_STRIDE);
        break;

      case SPLINE_16:
      case SPLINE_FLOAT:
        SciPyPeer.check(job, source, result.getProcessor());
        break;

      default:
        asDefined(job, RULES.get(job.steps.split(" ")[0]), "", source, result);
    }
  }

  private static void asDefined(
      Job job, Rule rule, String keys, ImagePlus source, ImagePlus result) {
    int depth = source.getStackSize();
    pantograph.step.reference.Job sized =
        new pantograph.step.reference.Job(
            rule,
            Cut.resized(source.getWidth(), job.scaled(source.getWidth())),
            Cut.resized(source.getHeight(), job.scaled(source.getHeight())),
            Cut.resized(depth, depth > 1 ? job.scaled(depth) : 1));
    new Reference(source, keys).check(sized);
    assertSamePixels(job.title(), Pantograph.apply(source, sized.step() + " " + keys), result);
  }

  /** The mean difference of the lowest byte from the result of other steps is at most so much. */
  private static void near(double tolerance, ImagePlus source, String steps, ImagePlus result) {
    ImageProcessor expected = Pantograph.apply(source.getProcessor(), steps);
    ImageProcessor actual = result.getProcessor();
    assertEquals(steps, expected.getPixelCount(), actual.getPixelCount());
    double total = 0;
    for (int i = 0; i < actual.getPixelCount(); i++) {
      total += Math.abs((expected.get(i) & 0xff) - (actual.get(i) & 0xff));
    }
    double mean = total / actual.getPixelCount();
    assertTrue("Differs by " + mean + " from " + steps, mean <= tolerance);
  }
}
