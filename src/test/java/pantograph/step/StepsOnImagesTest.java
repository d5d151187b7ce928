package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import com.sun.management.ThreadMXBean;
import ij.ImagePlus;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** What keys mean for an image, and when they are refused. */
public class StepsOnImagesTest {
  private final ImagePlus gray = image(PixelType.GRAY8, 1);
  private final ImagePlus deep = image(PixelType.GRAY16, 1);
  private final ImagePlus color = image(PixelType.RGB, 1);
  private final ImagePlus stack = image(PixelType.GRAY8, 6);

  @Test
  public void everyWayToGiveASize() {
    assertSize("37 x 19 x 6", "scale=0.37");
    assertSize("50 x 50 x 6", "x=0.5");
    assertSize("100 x 150 x 6", "y=3");
    assertSize("30 x 15 x 6", "width=30");
    assertSize("20 x 10 x 6", "width=0 height=10");
    assertSize("30 x 100 x 6", "width=30 y=2");
    assertSize("105 x 48 x 6", "dw=5 dh=-2");
    assertSize("50 x 25 x 6", "dpi=150");
    assertSize("25 x 13 x 6", "dpi=150 assume=600");
    assertSize("34 x 17 x 6", "factor=3");
    assertSize("33 x 50 x 1", "xfactor=3 zfactor=4 edge=drop");
    assertSize("1 x 1 x 6", "factor=200");
    assertSize("100 x 50 x 9", "z=1.5");
    assertSize("100 x 50 x 2", "depth=2");
    assertSize("50 x 25 x 6", "scale=0.5 width=50 yfactor=2");
  }

  @Test
  public void physicalSizesComeFromTheCalibration() {
    stack.getCalibration().setUnit("mm");
    stack.getCalibration().pixelWidth = 0.127;
    stack.getCalibration().pixelHeight = 0.254;
    stack.getCalibration().pixelDepth = 0.508;
    assertSize("50 x 50 x 6", "pixel=0.254");
    assertSize("50 x 50 x 6", "dpi=100 assume=72");
    assertSize("100 x 50 x 24", "isotropic");
    assertSize("50 x 25 x 12", "scale=0.5 isotropic");
  }

  @Test
  public void sizesMustBeGivenPossibleAndInAgreement() {
    refused(gray, "area", "needs a size", "scale=0.5");
    refused(gray, "area width=0 height=0", "needs a size");
    refused(gray, "replicate", "needs a size", "factor=2");
    refused(gray, "area scale=0.5 width=60", "'scale' and 'width' contradict");
    refused(gray, "area factor=3 width=34", "'factor' and 'width' contradict");
    refused(stack, "area z=2 depth=3", "'z' and 'depth' contradict");
    refused(gray, "area dw=-100", "'dw' gives a width of 0");
    refused(gray, "area factor=60 edge=drop", "no whole block", "height of 50");
    assertEquals(100, Pantograph.apply(gray, "to-binary").getWidth());
  }

  @Test
  public void noKeyIsSilentlyIgnored() {
    refused(gray, "area scale=2 edge=keep", "'edge'", "blocks");
    refused(gray, "area scale=2 assume=300", "'assume'", "dpi");
    refused(gray, "area pixel=2", "'pixel'", "no pixel size");
    refused(stack, "area isotropic", "'isotropic'", "no pixel size");
    refused(gray, "area z=2", "'z'", "one slice");
    refused(gray, "area scale=2 crop", "'crop'", "no selection");
    refused(deep, "area scale=2 light=srgb", "'light'", "8-bit and RGB");
    refused(gray, "area scale=2 nan=spread", "'nan'", "32-bit");
    refused(color, "area scale=2 output=32-bit", "'output'", "channels");
    refused(color, "area scale=2 palette=expand", "'palette'", "8-bit");
    refused(gray, "area scale=2 values=sum output=same", "'output=same'", "32-bit");
    refused(gray, "sample scale=2 shift=0.5", "'shift'", "convention=leptonica");
    refused(gray, "auto scale=2 radius=2", "'radius'", "'sharpen'");
    refused(gray, "to-binary | auto scale=2 sharpen=1", "'sharpen'", "binary");
    refused(gray, "to-binary method=ordered threshold=128", "'threshold'", "method=threshold");
    refused(gray, "to-binary method=ordered range=0,255", "'range'", "16-bit");
    refused(gray, "to-binary light=srgb", "'light'", "no size", "'gamma'");
    refused(gray, "to-binary threshold=300", "'threshold'", "0 to 256");
    refused(deep, "to-binary", "needs 'threshold'");
    refused(deep, "to-binary threshold=9 gamma=2", "'gamma'");
    refused(deep, "to-binary method=ordered range=5,5", "'range'", "different");
  }

  @Test
  public void aKeyThatAsksForWhatHappensAnywaySuitsEveryImage() {
    String truths =
        " light=stored output=same nan=ignore palette=auto crop=false z=1 depth=1 zfactor=1";
    for (ImagePlus image : new ImagePlus[] {gray, deep, color}) {
      assertSamePixels(
          truths,
          Pantograph.apply(image, "area scale=0.4"),
          Pantograph.apply(image, "area scale=0.4" + truths));
    }
  }

  @Test
  public void aLaterStepIsCheckedAgainstTheResultOfTheOneBefore() {
    refused(gray, "area factor=2 output=32-bit | area factor=2 light=srgb", "'light'");
    assertEquals(
        32,
        Pantograph.apply(gray, "area factor=2 values=sum | area factor=2 nan=spread")
            .getBitDepth());
  }

  @Test
  public void cropAndTitle() {
    ImagePlus source = Images.stack(Images.gray8("1 2 3; 4 5 6"));
    source.setRoi(1, 1, 2, 1);
    ImagePlus result = Pantograph.apply(source, "replicate xfactor=2 crop title=[two words]");
    assertPixels("5 5 6 6", result.getProcessor());
    assertEquals("two words", result.getTitle());
    assertEquals(6, Pantograph.apply(source, "replicate xfactor=2").getWidth());
  }

  @Test
  public void typedStepsGiveThePixelsOfText() {
    assertSamePixels(
        "typed",
        Pantograph.apply(gray, "kernel scale=1/3 kernel=mitchell | to-binary threshold=99"),
        Pantograph.apply(
            gray,
            Kernel.STEP.with(Keys.SCALE, 1 / 3.0).with(Kernel.KERNEL, Kernel.Shape.MITCHELL),
            ToBinary.STEP.with(ToBinary.THRESHOLD, 99.0)));
    assertRefused(() -> Pantograph.apply(gray), "no step");
  }

  @Test
  public void tooLargeAResultIsRefusedWithItsSizeBeforeAllocating() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    // The first round loads classes.
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (String step : new String[] {"auto", "linear", "area", "kernel", "sample", "to-binary"}) {
        refused(gray, step + " width=50000 height=50000", "50000 x 50000");
        refused(gray, step + " width=16000000 | area width=9", "16000000 x 8000000");
      }
      refused(gray, "replicate factor=1000", "100000 x 50000");
      refused(gray, "linear scale=1e9", "'scale'", "16777216");
      refused(stack, "linear scale=100 depth=9000000", "9000000 planes of 10000 x 5000", "TB");
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertTrue(allocated + " bytes", allocated < 4 << 20);
  }

  private void assertSize(String expected, String keys) {
    ImagePlus result = Pantograph.apply(stack, "area " + keys);
    assertEquals(
        keys,
        expected,
        result.getWidth() + " x " + result.getHeight() + " x " + result.getNSlices());
  }

  private static void refused(ImagePlus image, String steps, String... parts) {
    assertRefused(() -> Pantograph.apply(image, steps), parts);
  }

  private static ImagePlus image(PixelType type, int depth) {
    return Images.random(type, 100, 50, depth, new Random(8));
  }
}
