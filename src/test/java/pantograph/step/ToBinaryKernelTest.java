package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** Thresholds and dithers. */
public class ToBinaryKernelTest {
  private final Random random = new Random(3);

  @Test
  public void fusedEqualsLinearThenBinary() {
    for (PixelType type : PixelType.values()) {
      for (String size : List.of("scale=2", "scale=4", "scale=1.5", "x=0.4 y=3")) {
        for (String keys : List.of("threshold=99", "method=ordered", "method=floyd-steinberg")) {
          ImagePlus source = Images.random(type, 1 + random.nextInt(140), 9, 2, random);
          String all = keys.startsWith("method") && random.nextBoolean() ? keys + " gamma=2" : keys;
          assertSamePixels(
              type + " " + size + " " + all,
              Pantograph.apply(Pantograph.apply(source, "linear " + size), "to-binary " + all),
              Pantograph.apply(source, "to-binary " + size + " " + all));
        }
      }
    }
  }

  @Test
  public void blackIsBelowEveryThreshold() {
    ImageProcessor ramp = new ByteProcessor(259, 1);
    for (int x = 0; x < ramp.getWidth(); x++) {
      ramp.set(x, x);
    }
    for (double threshold = 0; threshold <= 256; threshold += 0.5) {
      ImageProcessor result = Pantograph.apply(ramp, "to-binary threshold=" + threshold);
      for (int x = 0; x < ramp.getWidth(); x++) {
        assertEquals(ramp.get(x) < threshold ? 0 : 255, result.get(x));
      }
    }
  }

  @Test
  public void thresholdsOfEachType() {
    assertPixels("0 255", Pantograph.apply(Images.gray8("127 128"), "to-binary"));
    assertPixels("0 255", Pantograph.apply(Images.gray8("63 64"), "to-binary gamma=2"));
    assertPixels(
        "0 255", Pantograph.apply(Images.gray16("39999 40000"), "to-binary threshold=4e4"));
    assertPixels(
        "0 255 0 255",
        Pantograph.apply(Images.floats("0.6 0.7 NaN Infinity"), "to-binary threshold=0.7"));
    ImageProcessor primaries = Images.rgb("ff0000 00ff00 0000ff");
    int[] thresholds = {29, 30, 76, 77, 150, 151};
    String[] rows = {"255 255 255", "255 255 0", "255 255 0", "0 255 0", "0 255 0", "0 0 0"};
    for (int i = 0; i < rows.length; i++) {
      assertPixels(rows[i], Pantograph.apply(primaries, "to-binary threshold=" + thresholds[i]));
    }
  }

  @Test
  public void signedThresholdsAreSignedValues() {
    ImagePlus signed = Images.stack(Images.gray16("32757 32758"));
    signed.getCalibration().setSigned16BitCalibration();
    assertPixels("0 255", Pantograph.apply(signed, "to-binary threshold=-10").getProcessor());
  }

  @Test
  public void anInvertingLutIsTakenAsDisplayed() {
    for (String method : List.of("threshold", "ordered", "floyd-steinberg")) {
      ImageProcessor plain = Images.random(PixelType.GRAY8, 40, 9, random);
      ImageProcessor inverted = plain.duplicate();
      inverted.invert();
      inverted.invertLut();
      ImageProcessor result = Pantograph.apply(inverted, "to-binary gamma=2 method=" + method);
      assertSamePixels(
          method, Pantograph.apply(plain, "to-binary gamma=2 method=" + method), result);
      assertFalse(result.isInvertedLut());
    }
  }

  @Test
  public void deepImagesAreDitheredOverTheWholeStacksRange() {
    ImagePlus stack = Images.stack(Images.gray16("1000 1000"), Images.gray16("3000 3000"));
    ImagePlus expected = Images.stack(Images.gray8("0 0"), Images.gray8("255 255"));
    assertSamePixels("", expected, Pantograph.apply(stack, "to-binary method=floyd-steinberg"));
    assertPixels(
        "255 255", Pantograph.apply(stack, "to-binary method=ordered range=0,900").getProcessor());
  }

  /** Follows the product's choices, so that one close call does not change all that come after. */
  @Test
  public void floydSteinbergDiffusesSevenThreeFiveAndOneSixteenths() {
    for (int width : new int[] {1, 2, 3, 7, 8, 9, 63, 64, 65, 257}) {
      ImageProcessor gray = Images.random(PixelType.GRAY8, width, 23, random);
      ImageProcessor result = Pantograph.apply(gray, "to-binary method=floyd-steinberg");
      double[][] errors = new double[gray.getHeight() + 1][width + 2];
      for (int y = 0; y < gray.getHeight(); y++) {
        for (int x = 0; x < width; x++) {
          double value = gray.get(x, y) + errors[y][x + 1];
          if (Math.abs(value - 128) > 0.1) {
            assertEquals(width + ": " + x + ", " + y, value < 128 ? 0 : 255, result.get(x, y));
          }
          double sixteenth = (value - result.get(x, y)) / 16;
          errors[y][x + 2] += 7 * sixteenth;
          errors[y + 1][x] += 3 * sixteenth;
          errors[y + 1][x + 1] += 5 * sixteenth;
          errors[y + 1][x + 2] += sixteenth;
        }
      }
    }
  }

  @Test
  public void dithersKeepTheMeanOfEveryGray() {
    for (int value = 0; value < 256; value++) {
      assertEquals(value, dither(value, 512, "floyd-steinberg").getStats().mean, 1);
      assertEquals(value, dither(value, 8, "ordered").getStats().mean, 2);
    }
  }

  @Test
  public void theOrderedDotIsOneClusterThatRepeatsEveryEightPixels() {
    for (int value = 0; value < 245; value += 5) {
      ImageProcessor dots = dither(value, 24, "ordered");
      for (int y = 8; y < 16; y++) {
        for (int x = 8; x < 16; x++) {
          assertEquals(dots.get(x, y), dots.get(x + 8, y - 8));
          int sides = dots.get(x - 1, y) & dots.get(x + 1, y);
          assertTrue(
              dots.get(x, y) == 255 || (sides & dots.get(x, y - 1) & dots.get(x, y + 1)) == 0);
        }
      }
    }
  }

  private static ImageProcessor dither(int value, int side, String method) {
    byte[] pixels = new byte[side * side];
    Arrays.fill(pixels, (byte) value);
    return Pantograph.apply(new ByteProcessor(side, side, pixels), "to-binary method=" + method);
  }
}
