package pantograph.step;

import static org.junit.Assert.assertEquals;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** Small answers written out, each for a fault that scalers are known for. */
public class KnownAnswersKernelTest {
  @Test
  public void linearDoesNotDrift() {
    assertBothWays("0 100 100 0", "linear", 8, "0 25 75 100 100 75 25 0");
  }

  @Test
  public void samplingIsCentered() {
    assertBothWays("0 1 2 3 4", "sample", 3, "0 2 4");
  }

  @Test
  public void areaCountsFractionsOfPixels() {
    assertBothWays("0 10 20 30 40", "area", 2, "8 32");
  }

  @Test
  public void reductionsDoNotAlias() {
    for (String step : new String[] {"area", "linear", "smooth"}) {
      assertBothWays("0 255 0 0 255 0 0 255 0", step, 3, "85 85 85");
    }
  }

  @Test
  public void fineDetailKeepsItsLight() {
    ImageProcessor checks = Images.gray8("0 255; 255 0");
    assertPixels("128", Pantograph.apply(checks, "area factor=2"));
    assertPixels("188", Pantograph.apply(checks, "area factor=2 light=srgb"));
    assertPixels("186", Pantograph.apply(checks, "area factor=2 light=gamma2.2"));
    assertPixels(
        "bcbcbc", Pantograph.apply(checks.convertToColorProcessor(), "area factor=2 light=srgb"));
  }

  @Test
  public void nanDoesNotSpreadUnlessAsked() {
    ImageProcessor holed = Images.floats("1 NaN; 3 5");
    assertPixels("3", Pantograph.apply(holed, "area factor=2"));
    assertPixels("9", Pantograph.apply(holed, "area factor=2 values=sum"));
    assertPixels("NaN", Pantograph.apply(holed, "area factor=2 nan=spread"));
    assertPixels("1 1 NaN NaN; 3 3.5 4.5 5", Pantograph.apply(holed, "linear x=2"));
  }

  /** The first pixel lies 8/7 from the second result's center, where Mitchell crosses zero. */
  @Test
  public void aZeroWeightCarriesNoInfinity() {
    ImageProcessor row = Images.floats("Infinity 1 1 1 1 1 1");
    assertPixels("Infinity 1 1 1 1", Pantograph.apply(row, "kernel kernel=mitchell width=5"));
  }

  @Test
  public void sumsAreNotClipped() {
    ImageProcessor bright = Images.gray16("40000 40000; 40000 40000");
    assertSamePixels(
        "sum", Images.floats("160000"), Pantograph.apply(bright, "area factor=2 values=sum"));
  }

  @Test
  public void aPartialBlockOfSlicesIsKeptUnlessDropped() {
    ImagePlus source = slices(IntStream.rangeClosed(1, 11).asDoubleStream().toArray());
    assertSamePixels("keep", slices(2, 5, 8, 10.5), Pantograph.apply(source, "area zfactor=3"));
    assertSamePixels("drop", slices(2, 5, 8), Pantograph.apply(source, "area zfactor=3 edge=drop"));
  }

  @Test
  public void replicateRepeatsEachPixel() {
    Random random = new Random(4);
    for (PixelType type : PixelType.values()) {
      for (int across : new int[] {1, 2, 3, 4, 5, 8, 16, 33}) {
        int down = 1 + random.nextInt(4);
        ImageProcessor source = Images.random(type, 1 + random.nextInt(70), 3, random);
        ImageProcessor expected = source.createProcessor(source.getWidth() * across, 3 * down);
        for (int i = 0; i < expected.getPixelCount(); i++) {
          expected.set(
              i, source.get(i % expected.getWidth() / across, i / expected.getWidth() / down));
        }
        String step = "replicate xfactor=" + across + " yfactor=" + down;
        assertSamePixels(step, expected, Pantograph.apply(source, step));
      }
    }
  }

  @Test
  public void sizesAreRoundedHalfUpAndNeverZero() {
    assertEquals(
        29, Pantograph.apply(Images.blank(PixelType.GRAY8, 100, 1), "area x=0.29").getWidth());
    assertEquals(
        15, Pantograph.apply(Images.blank(PixelType.GRAY8, 100, 1), "area x=0.145").getWidth());
    assertEquals(1, Pantograph.apply(Images.gray8("1 2 3"), "area x=0.1").getWidth());
  }

  /** Along X and along Y, in each gray type. */
  private static void assertBothWays(String row, String step, int length, String expected) {
    for (PixelType type : new PixelType[] {PixelType.GRAY8, PixelType.GRAY16, PixelType.FLOAT}) {
      assertPixels(
          expected, Pantograph.apply(Images.parse(type, row), step + " height=1 width=" + length));
      assertPixels(
          expected.replace(' ', ';'),
          Pantograph.apply(
              Images.parse(type, row.replace(' ', ';')), step + " width=1 height=" + length));
    }
  }

  private static ImagePlus slices(double... values) {
    return Images.stack(
        Arrays.stream(values).mapToObj(v -> Images.floats("" + v)).toArray(ImageProcessor[]::new));
  }
}
