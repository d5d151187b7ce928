package pantograph.step;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.step.reference.ExactRotation;
import pantograph.testing.Images;

/** The pixels of the step rotate. */
public class RotateTest {
  private static final List<String> METHODS = List.of("sample", "linear", "cubic", "bspline3");

  private final Random random = new Random(24);

  @Test
  public void randomAnglesAgreeWithTheDefinition() {
    int[][] sizes = {{1, 1}, {1, 9}, {17, 1}, {2, 3}, {23, 18}, {40, 37}};
    for (String method : METHODS) {
      for (PixelType type : PixelType.values()) {
        for (int[] size : sizes) {
          check(Images.random(type, size[0], size[1], random), method, "", 1);
        }
        check(Images.random(type, 531, 290, random), method, "", 997);
      }
      if (!method.equals("sample")) {
        check(Images.random(PixelType.GRAY16, 20, 20, random), method, " output=32-bit", 1);
      }
    }
  }

  @Test
  public void nanIsLeftOutAndStaysExactlyUnderItsOwnPixels() {
    for (String method : METHODS) {
      for (double share : new double[] {0.003, 0.1, 0.6}) {
        ImageProcessor source = Images.random(PixelType.FLOAT, 30, 25, random);
        for (int i = 0; i < source.getPixelCount(); i++) {
          source.setf(i, random.nextDouble() < share ? Float.NaN : source.getf(i));
        }
        check(source, method, "", 1);
      }
    }
  }

  private void check(ImageProcessor source, String method, String keys, int stride) {
    double angle = random.nextDouble(-400, 400);
    double scale = random.nextBoolean() ? 1 : random.nextDouble(0.7, 2.2);
    String canvas = random.nextBoolean() ? "expand" : "same";
    String step = "rotate angle=%s scale=%s method=%s canvas=%s" + keys;
    new ExactRotation(source, angle, scale, method)
        .check(Pantograph.apply(source, step.formatted(angle, scale, method, canvas)), stride);
  }

  @Test
  public void aZeroWeightCarriesNoNanAndNoInfinity() {
    ImageProcessor source = Images.floats("1 NaN 3; 4 5 Infinity");
    for (String method : List.of("linear", "cubic")) {
      ImageProcessor result =
          Pantograph.apply(source, "rotate angle=180 scale=3 nan=spread method=" + method);
      assertPixels("Infinity 5 4; 3 NaN 1", Pantograph.apply(result, "sample factor=3"));
      assertTrue(Float.isNaN(result.getf(4, 2)));
    }
  }

  @Test
  public void aFlatImageStaysFlat() {
    for (String method : METHODS) {
      for (String pixel : List.of("1", "32769", "65535")) {
        ImageProcessor flat = Pantograph.apply(Images.gray16(pixel), "replicate factor=40");
        ImageProcessor result =
            Pantograph.apply(flat, "rotate angle=33 method=" + method + " fill=" + pixel);
        assertEquals(method, result.getPixelCount(), result.getHistogram()[flat.get(0)]);
      }
    }
  }

  @Test
  public void quarterTurnsAreClockwiseAndFourGiveTheSourceBack() {
    ImageProcessor image = Images.gray8("1 2 3; 4 5 6");
    assertPixels("4 1; 5 2; 6 3", Pantograph.apply(image, "rotate angle=90"));
    assertPixels("3 6; 2 5; 1 4", Pantograph.apply(image, "rotate angle=-450"));
    assertPixels("0 5 2; 0 6 3", Pantograph.apply(image, "rotate angle=90 canvas=same"));
    for (PixelType type : PixelType.values()) {
      for (String method : METHODS) {
        ImagePlus source = Images.random(type, 301, 140, 2, random);
        String turn = "rotate angle=90 method=" + method;
        ImagePlus back = Pantograph.apply(source, String.join(" | ", turn, turn, turn, turn));
        assertSamePixels(turn, source, back);
      }
    }
  }

  @Test
  public void theCanvasIsTheBoundingBoxRoundedUpOrTheScaledSize() {
    ImageProcessor source = Images.blank(PixelType.GRAY8, 100, 50);
    assertSize(112, 94, source, "angle=30");
    assertSize(56, 47, source, "angle=30 scale=0.5");
    assertSize(5, 10, source, "angle=90 scale=0.1");
    assertSize(37, 19, source, "angle=30 scale=0.37 canvas=same");
    assertSize(1, 1, source, "angle=30 scale=1e-12");
    assertSize(1, 1, source, "angle=30 scale=1e-300 method=sample");
  }

  private static void assertSize(int width, int height, ImageProcessor source, String keys) {
    ImageProcessor result = Pantograph.apply(source, "rotate " + keys);
    assertArrayEquals(
        keys, new int[] {width, height}, new int[] {result.getWidth(), result.getHeight()});
  }

  @Test
  public void strongReductionsAverageByAreaFirstAndSamplingDoesNot() {
    ImageProcessor noise = Images.random(PixelType.GRAY16, 600, 400, random);
    assertSamePixels(
        "cubic",
        Pantograph.apply(noise, "area scale=0.25 | rotate angle=17 method=cubic"),
        Pantograph.apply(noise, "rotate angle=17 scale=0.25 method=cubic"));
    for (double scale : new double[] {0.3, 0.01}) {
      new ExactRotation(noise, 17, scale, "sample")
          .check(Pantograph.apply(noise, "rotate angle=17 method=sample scale=" + scale), 1);
    }
  }

  @Test
  public void theFillIsAValueOrTheLighterOrDarkerAsDisplayed() {
    assertEquals(0, corner(Images.gray8("9 8 7"), ""), 0);
    assertEquals(77, corner(Images.gray8("9 8 7"), "fill=77"), 0);
    assertEquals(65535, corner(Images.gray16("9 8 7"), "fill=white"), 0);
    assertEquals(1, corner(Images.gray8("0 1 0"), "fill=white method=sample"), 0);
    assertEquals(Float.NaN, corner(Images.floats("9 -8 7"), ""), 0);
    assertEquals(-8, corner(Images.floats("9 -8 7"), "fill=black"), 0);
    assertEquals(-0.5, corner(Images.floats("9 -8 7"), "fill=-0.5"), 0);
    assertEquals(
        0xffffffff, Pantograph.apply(Images.rgb("1 2 3"), "rotate angle=45 fill=white").get(2, 0));
    ImageProcessor inverted = Images.gray8("9 8 7");
    inverted.invertLut();
    assertEquals(0, corner(inverted, "fill=white"), 0);
    assertEquals(255, corner(inverted, "fill=black"), 0);

    ImagePlus signed = new ImagePlus("", Images.gray16("9 8 7"));
    signed.getCalibration().setSigned16BitCalibration();
    assertEquals(32768, Pantograph.apply(signed, "rotate angle=45").getProcessor().get(2, 0));
    assertEquals(
        31768, Pantograph.apply(signed, "rotate angle=45 fill=-1000").getProcessor().get(2, 0));
  }

  private static float corner(ImageProcessor row, String keys) {
    return Pantograph.apply(row, "rotate angle=45 " + keys).getf(2, 0);
  }

  @Test
  public void aPaletteSurvivesSamplingAndIsExpandedForAveraging() {
    ImageProcessor indexed = Images.gray8("0 2 1");
    int[] colors = {0xff0000, 0xffffff, 0x0000ff};
    indexed.setColorModel(new IndexColorModel(8, 3, colors, 0, false, -1, 0));
    ImageProcessor sampled = Pantograph.apply(indexed, "rotate angle=45 method=sample");
    assertEquals(0x0000ff, sampled.getColorModel().getRGB(sampled.get(1, 1)) & 0xffffff);
    assertEquals(8, Pantograph.apply(indexed, "rotate angle=90").getBitDepth());
    assertEquals(24, Pantograph.apply(indexed, "rotate angle=45").getBitDepth());
    assertEquals(1, corner(indexed, "method=sample fill=white"), 0);
  }

  @Test
  public void chainsEqualTheirStepsOneByOne() {
    ImageProcessor gray = Images.random(PixelType.GRAY8, 400, 300, random);
    for (String chain :
        List.of(
            "to-binary | rotate angle=1.3 method=sample fill=white | to-gray factor=3",
            "to-binary method=floyd-steinberg | rotate angle=-70",
            "rotate angle=20 | kernel scale=0.1 kernel=lanczos3",
            "linear scale=1.3 | rotate angle=20 method=bspline3 | sample scale=0.04")) {
      ImageProcessor expected = gray;
      for (String step : chain.split("\\|")) {
        expected = Pantograph.apply(expected, step);
      }
      assertSamePixels(chain, expected, Pantograph.apply(gray, chain + " threads=3"));
    }
  }

  @Test
  public void badInputIsRefusedWithItsKey() {
    ImageProcessor gray = Images.gray8("1 2; 3 4");
    for (String keys :
        List.of(
            "angle=NaN",
            "angle=Infinity",
            "angle=1/0",
            "fill=256 angle=1",
            "fill=-1 angle=1",
            "fill=0.5 angle=1",
            "fill=nan angle=1",
            "fill=red angle=1",
            "scale=1e9 angle=1",
            "scale=1e308 angle=1",
            "scale=100000 angle=1")) {
      String key = keys.substring(0, keys.indexOf('='));
      ScalingException refusal =
          assertThrows(
              keys, ScalingException.class, () -> Pantograph.apply(gray, "rotate " + keys));
      assertEquals(keys, key, refusal.key());
      assertTrue(refusal.getMessage(), refusal.getMessage().contains("'" + key + "'"));
    }
    assertRefused(() -> Pantograph.apply(gray, "rotate scale=2"), "'angle'");
    assertRefused(() -> Pantograph.apply(Images.floats("1"), "rotate angle=1 fill=1e39"), "'fill'");
    assertRefused(
        () -> Pantograph.apply(gray, "rotate angle=1 method=sample output=32-bit"), "'output'");
  }
}
