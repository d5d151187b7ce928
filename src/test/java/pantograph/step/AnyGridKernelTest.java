package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.step.reference.Placement;
import pantograph.step.reference.Rule;
import pantograph.testing.ImageAsserts;
import pantograph.testing.Images;

/** The steps that take {@code like}, against their definitions, on random grids with offsets. */
public class AnyGridKernelTest {
  private static final int[] WIDTHS = {1, 2, 3, 7, 8, 9, 17, 33, 65, 150};

  private final Random random = new Random(21);

  /** A source with pixels of 1 µm, and a grid over it. */
  private record Case(ImagePlus source, Placement x, Placement y, Placement z) {
    ImagePlus apply(String step) {
      ImagePlus result = Pantograph.applyLike(source, Placement.reference(x, y, z), step);
      assertEquals(
          List.of(x.result(), y.result(), z.result()),
          List.of(result.getWidth(), result.getHeight(), result.getNSlices()));
      return result;
    }
  }

  private interface Check {
    /** {@code weights} has the weight of each source value under a result pixel. */
    boolean holds(Map<Double, Double> weights, double actual);
  }

  private Case randomCase(PixelType type, double maxPitch) {
    int depth = random.nextBoolean() ? 1 : 2 + random.nextInt(4);
    int width = WIDTHS[random.nextInt(depth > 1 ? 7 : WIDTHS.length)];
    int height = 1 + random.nextInt(7);
    ImagePlus source = Images.random(type, width, height, depth, random);
    source.getCalibration().setUnit("um");
    return new Case(
        source,
        Placement.random(width, maxPitch, random),
        Placement.random(height, maxPitch, random),
        depth == 1 ? Placement.unchanged(1) : Placement.random(depth, maxPitch, random));
  }

  @Test
  public void everyFilterFollowsItsDefinition() {
    for (Rule rule : EnumSet.complementOf(EnumSet.of(Rule.SMOOTH))) {
      for (int i = 0; i < 80; i++) {
        PixelType type = PixelType.values()[i % (rule == Rule.SUM ? 3 : 4)];
        double max = type.maxValue();
        check(
            randomCase(type, rule == Rule.AUTO ? 50 : 100),
            rule.step(),
            rule,
            (weights, actual) -> {
              double exact =
                  weights.entrySet().stream().mapToDouble(e -> e.getKey() * e.getValue()).sum();
              return type == PixelType.FLOAT || rule == Rule.SUM
                  ? Math.abs(actual - exact) <= 1e-5 * (Math.abs(exact) + Math.max(max, 1000))
                  : Math.abs(actual - Math.max(0, Math.min(max, exact))) <= 0.6;
            });
      }
    }
  }

  @Test
  public void theLabelWithTheMostWeightWins() {
    for (int i = 0; i < 300; i++) {
      Case job = withFewValues(randomCase(PixelType.values()[i % 3], 100));
      Check wins =
          (weights, actual) ->
              weights.getOrDefault(actual, 0.0) > Collections.max(weights.values()) - 1e-5;
      check(job, "labels", Rule.AREA, wins);
      check(job, "labels outline=smooth", Rule.LINEAR, wins);
    }
  }

  /** On an image without NaN, {@code nan=spread} changes nothing but the path that is taken. */
  @Test
  public void bothWaysToSmoothOutlinesBreakTiesAlike() {
    for (int i = 0; i < 200; i++) {
      Case job = withFewValues(randomCase(PixelType.FLOAT, 1.4));
      ImageAsserts.assertSamePixels(
          job.toString(),
          job.apply("labels outline=smooth nan=spread"),
          job.apply("labels outline=smooth"));
    }
  }

  private Case withFewValues(Case job) {
    for (int n = 1; n <= job.source.getStackSize(); n++) {
      ImageProcessor plane = job.source.getStack().getProcessor(n);
      IntStream.range(0, plane.getPixelCount()).forEach(k -> plane.setf(k, 1 + random.nextInt(4)));
    }
    return job;
  }

  @Test
  public void aPartOfTheResultHasThePixelsOfTheWhole() {
    for (String step :
        List.of(
            "auto",
            "linear",
            "area",
            "kernel kernel=bspline3",
            "sample",
            "labels outline=smooth")) {
      for (int i = 0; i < 40; i++) {
        Case job = randomCase(PixelType.values()[i % 4], 100);
        ImagePlus whole = job.apply(step);
        int left = random.nextInt(whole.getWidth());
        int top = random.nextInt(whole.getHeight());
        String part =
            "sample scale=1 region=%d,%d,%d,3".formatted(left, top, 1 + random.nextInt(20));
        ImageAsserts.assertSamePixels(
            job + step + part,
            Pantograph.apply(whole, part),
            Pantograph.applyLike(
                job.source, Placement.reference(job.x, job.y, job.z), step + " | " + part));
      }
    }
  }

  private static void check(Case job, String step, Rule rule, Check check) {
    ImagePlus result = job.apply(step);
    for (int z = 0; z < job.z.result(); z++) {
      ImageProcessor plane = result.getStack().getProcessor(z + 1);
      for (int y = 0; y < job.y.result(); y++) {
        for (int x = 0; x < job.x.result(); x++) {
          double actual = value(plane, x, y);
          boolean isRight =
              job.x.isOutside(x) || job.y.isOutside(y) || job.z.isOutside(z)
                  ? (result.getBitDepth() == 32 ? Double.isNaN(actual) : actual == 0)
                  : check.holds(
                      weights(
                          job.source,
                          job.x.weights(rule, x),
                          job.y.weights(rule, y),
                          job.z.weights(rule, z)),
                      actual);
          if (!isRight) {
            fail("%s, %s: (%d, %d, %d) is %s".formatted(job, step, x, y, z, actual));
          }
        }
      }
    }
  }

  private static Map<Double, Double> weights(
      ImagePlus source, double[] xs, double[] ys, double[] zs) {
    Map<Double, Double> weights = new HashMap<>();
    for (int z = 0; z < zs.length; z++) {
      ImageProcessor plane = zs[z] == 0 ? null : source.getStack().getProcessor(z + 1);
      for (int y = 0; plane != null && y < ys.length; y++) {
        for (int x = 0; ys[y] != 0 && x < xs.length; x++) {
          if (xs[x] != 0) {
            weights.merge(value(plane, x, y), xs[x] * ys[y] * zs[z], Double::sum);
          }
        }
      }
    }
    return weights;
  }

  /** Of a color, its green. */
  private static double value(ImageProcessor plane, int x, int y) {
    return plane.getBitDepth() == 24 ? plane.get(x, y) >> 8 & 0xff : plane.getf(x, y);
  }
}
