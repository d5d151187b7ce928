package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Locale;
import java.util.Random;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.step.reference.ExactSpline;
import pantograph.testing.Images;

/** The spline kernels against their definitions. */
@RunWith(Parameterized.class)
public class SplineKernelTest {
  @Parameterized.Parameter public ExactSpline spline;

  private final Random random = new Random(3);

  @Parameterized.Parameters(name = "{0}")
  public static ExactSpline[] splines() {
    return ExactSpline.values();
  }

  private String step(String keys) {
    return "kernel kernel=" + spline.name().toLowerCase(Locale.ROOT) + " " + keys;
  }

  @Test
  public void noiseOnEveryAxisAndInTinyImages() {
    int[][] sizes = {
      {1, 1, 1, 5, 3, 1},
      {2, 3, 1, 7, 4, 1},
      {65, 1, 1, 131, 1, 1},
      {1, 70, 1, 1, 33, 1},
      {47, 44, 1, 60, 50, 1},
      {120, 5, 1, 17, 9, 1},
      {700, 1, 1, 1, 1, 1},
      {3, 2, 45, 3, 2, 70},
      {6, 5, 7, 9, 3, 4}
    };
    for (PixelType type : PixelType.values()) {
      for (int[] size : sizes) {
        ImagePlus source = Images.random(type, size[0], size[1], size[2], random);
        String depth = size[2] > 1 ? " depth=" + size[5] : "";
        String keys = "width=" + size[3] + " height=" + size[4] + depth;
        spline.check(source, Pantograph.apply(source, step(keys)), 1);
      }
    }
  }

  @Test
  public void itPassesThroughTheSamples() {
    for (PixelType type : PixelType.values()) {
      ImageProcessor source = Images.random(type, 50, 41, random);
      assertSamePixels("at 1", source, Pantograph.apply(source, step("scale=1")));
      assertSamePixels("at 3", source, Pantograph.apply(source, step("scale=3 | sample factor=3")));
    }
  }

  @Test
  public void aFlatImageStaysFlat() {
    ImageProcessor flat = Pantograph.apply(Images.gray16("65534"), "replicate factor=60");
    for (String keys : new String[] {"scale=1.37", "x=1.37", "scale=0.23"}) {
      ImageProcessor result = Pantograph.apply(flat, step(keys));
      assertEquals(keys, result.getPixelCount(), result.getHistogram()[65534]);
    }
  }

  @Test
  public void nanStaysUnderItsOwnPixelsAndLeavesTheNeighborsNearTheirValues() {
    for (double share : new double[] {0.01, 0.3, 0.9}) {
      ImageProcessor ramp = Images.blank(PixelType.FLOAT, 40, 40);
      for (int i = 0; i < ramp.getPixelCount(); i++) {
        ramp.setf(i, random.nextDouble() < share ? Float.NaN : 1000 + i % 40);
      }
      ImageProcessor result = Pantograph.apply(ramp, step("scale=2.5"));
      ImageProcessor under = Pantograph.apply(ramp, "sample scale=2.5");
      for (int i = 0; i < result.getPixelCount(); i++) {
        assertEquals(Float.isNaN(under.getf(i)), Float.isNaN(result.getf(i)));
        // The ramp rises by 1 in each pixel.
        assertTrue(
            result.getf(i) + " near " + under.getf(i),
            !(Math.abs(result.getf(i) - under.getf(i)) > 4));
      }
    }
  }
}
