package pantograph.leptonica;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;
import static pantograph.testing.Images.gray16;
import static pantograph.testing.Images.gray8;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.image.plane.Planes;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.step.Steps;
import pantograph.testing.Images;

/** What the convention does beyond the library's pixels. It needs no Leptonica binary. */
public class ConventionTest {
  private static final String LEPTONICA = " convention=leptonica";
  private static final List<String> STEPS =
      List.of(
          "auto scale=0.37",
          "auto scale=1.2",
          "linear scale=4",
          "linear x=1.7 y=0.8",
          "area scale=0.25",
          "area x=0.3 y=0.6",
          "smooth scale=0.2",
          "sample scale=0.37",
          "sample scale=2.5 shift=0",
          "replicate factor=3",
          "sharpen",
          "to-binary scale=2 method=floyd-steinberg");

  private final Random random = new Random(185);

  @Test
  public void odditiesAreKept() {
    assertPixels("0 50 100 100 100 50 0 0", apply(gray8("0 100 100 0"), "linear x=2"));
    assertPixels("0 2 3", apply(gray8("0 1 2 3 4"), "sample width=3 height=1"));
    assertPixels("127", apply(gray8("0 255; 255 0"), "area factor=2"));
    assertPixels("1 128 255 255", apply(gray16("511 65535"), "linear x=2"));
    assertPixels("511 511 65535 65535", apply(gray16("511 65535"), "replicate xfactor=2"));
    assertPixels("511 65535", apply(gray16("511 65535"), "sharpen amount=0"));
    assertPixels("9", apply(gray8("3 9"), "rank factor=3 pick=max"));
    assertRefused(() -> apply(gray8("3 9"), "rank xfactor=2 yfactor=2 pick=max"), "no whole block");
    assertPixels("0 0; 0 0", apply(gray8("0; 255"), "sample x=2"));
    assertPixels("7 7; 255 255", apply(gray8("7; 255"), "sample x=2"));
    assertPixels(
        "0 0 0 0; 0 0 0 0", apply(gray8("10 10"), "to-binary scale=2 method=floyd-steinberg"));
  }

  @Test
  public void whatLeptonicaLacksIsRefused() {
    ImageProcessor gray = Images.random(PixelType.GRAY8, 9, 9, random);
    for (String step : STEPS) {
      assertRefused(() -> apply(gray.convertToFloat(), step), "32-bit", "convention=leptonica");
    }
    assertRefused(() -> apply(gray, "linear scale=2 light=srgb"), "'light'");
    assertRefused(() -> apply(gray, "linear scale=2 output=32-bit"), "'output'");
    assertRefused(() -> apply(gray, "area scale=0.5 values=sum"), "'values'");
    assertRefused(() -> apply(gray, "area factor=2 edge=keep"), "'edge'");
    assertRefused(() -> apply(gray, "rank factor=3 edge=keep"), "'edge=keep'");
    assertRefused(() -> apply(gray, "to-binary gamma=2"), "'gamma'");
    assertRefused(() -> apply(gray, "to-binary method=ordered"), "ordered");
    assertRefused(() -> apply(gray.convertToRGB(), "to-binary scale=2"), "RGB");
    assertRefused(() -> apply(gray.convertToShort(false), "area scale=0.5"), "16-bit");
    assertRefused(() -> apply(gray, "sharpen radius=3"), "'radius'", "1 or 2");
    assertRefused(() -> apply(gray, "auto scale=3 radius=3"), "'radius'", "1 or 2");
    assertRefused(() -> apply(gray, "area scale=0.03"), "0 x 0");
    assertRefused(() -> apply(gray, "linear"), "needs a size");
    ImagePlus stack = Images.stack(gray, gray);
    assertRefused(() -> Pantograph.apply(stack, "linear z=2" + LEPTONICA), "'z'");
  }

  @Test
  public void aSpotKeepsItsPhysicalCoordinates() {
    ImageProcessor spot = new ByteProcessor(403, 301);
    for (int y = 0; y < spot.getHeight(); y++) {
      for (int x = 0; x < spot.getWidth(); x++) {
        spot.set(x, y, (int) (250 * Math.exp(-Math.pow(Math.hypot(x - 250, y - 120) / 30, 2))));
      }
    }
    ImagePlus source = calibrated(spot, 0.5, 2, "mm");
    source.getCalibration().xOrigin = 17;
    STEPS.subList(0, STEPS.size() - 1).forEach(step -> assertInPlace(source, step + LEPTONICA));
    for (double factor : new double[] {0.2, 0.8, 1.5, 2, 5}) {
      assertInPlace(source, "bresenham scale=" + factor);
    }
  }

  /** Within a twentieth of the coarser pixel. */
  private static void assertInPlace(ImagePlus source, String step) {
    ImagePlus result = Pantograph.apply(source, step);
    Calibration coarser =
        (result.getHeight() < source.getHeight() ? result : source).getCalibration();
    assertEquals(step, centroid(source)[0], centroid(result)[0], coarser.pixelWidth / 20);
    assertEquals(step, centroid(source)[1], centroid(result)[1], coarser.pixelHeight / 20);
  }

  @Test
  public void resolutionIsTheWholeHorizontalOne() {
    ImagePlus fax = calibrated(new ByteProcessor(30, 20), 1 / 199.9996, 1 / 100.0, "inch");
    ImagePlus result = Pantograph.apply(fax, "auto dpi=100" + LEPTONICA);
    assertEquals(List.of(15, 10), List.of(result.getWidth(), result.getHeight()));
    assertEquals(1 / 50.0, result.getCalibration().pixelHeight, 1e-12);
  }

  @Test
  public void infoNamesWhatRan() {
    ImagePlus image = Images.random(PixelType.GRAY8, 20, 20, 1, random);
    String info = Pantograph.apply(image, "auto scale=0.7" + LEPTONICA).getInfoProperty();
    assertTrue(info, info.contains("area; then sharpen amount=0.2 radius=1"));
    info = Pantograph.apply(image, "auto scale=2 sharpen=1" + LEPTONICA).getInfoProperty();
    assertTrue(info, info.contains("linear; not sharpened"));
  }

  @Test
  public void planesAreScaledEachByItself() {
    ImagePlus stack = Images.random(PixelType.GRAY8, 41, 29, 3, random);
    for (String step : STEPS) {
      ImagePlus result = Pantograph.apply(stack, step + LEPTONICA);
      for (int n = 1; n <= 3; n++) {
        assertSamePixels(
            step, apply(stack.getStack().getProcessor(n), step), result.getStack().getProcessor(n));
      }
    }
  }

  @Test
  public void anySpanOfAnyRowIsThatPartOfTheWhole() {
    ImageProcessor image = Images.random(PixelType.GRAY8, 41, 29, random);
    for (String step : STEPS) {
      ImageProcessor whole = apply(image, step);
      Raster raster =
          Planes.planOne(Planes.describe(image), Steps.parse(step + LEPTONICA)).raster();
      for (int n = 0; n < 100; n++) {
        int from = random.nextInt(raster.width());
        RowReader reader = raster.open(from, random.nextInt(from, raster.width()) + 1);
        byte[] span = new byte[reader.length()];
        int y = random.nextInt(raster.height());
        reader.read(0, y, Pixels.of(span), 0);
        for (int i = 0; i < span.length; i++) {
          assertEquals(step, whole.get(from + i, y), span[i] & 0xff);
        }
      }
    }
  }

  private static ImageProcessor apply(ImageProcessor image, String step) {
    return Pantograph.apply(image, step + LEPTONICA);
  }

  private static ImagePlus calibrated(ImageProcessor pixels, double x, double y, String unit) {
    ImagePlus image = Images.stack(pixels);
    Calibration calibration = image.getCalibration();
    calibration.pixelWidth = x;
    calibration.pixelHeight = y;
    calibration.setUnit(unit);
    return image;
  }

  private static double[] centroid(ImagePlus image) {
    ImageProcessor pixels = image.getProcessor();
    double[] sums = new double[3];
    for (int y = 0; y < pixels.getHeight(); y++) {
      for (int x = 0; x < pixels.getWidth(); x++) {
        sums[0] += pixels.get(x, y) * image.getCalibration().getX(x + 0.5);
        sums[1] += pixels.get(x, y) * image.getCalibration().getY(y + 0.5);
        sums[2] += pixels.get(x, y);
      }
    }
    return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
  }
}
