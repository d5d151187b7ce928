package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.Pantograph.apply;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;
import static pantograph.testing.Images.gray8;
import static pantograph.testing.Images.rgb;

import ij.process.ImageProcessor;
import java.util.Random;
import org.junit.Test;
import pantograph.kernel.PixelType;
import pantograph.kernel.rank.Volume;
import pantograph.testing.BinaryForm;
import pantograph.testing.Images;

/** The step subsample, through the facade. */
public class SubsampleTest {
  private static final ImageProcessor COLORS = rgb("102030 ffffff 405060; ffffff ffffff ffffff");

  @Test
  public void takesTheTopLeftPixelOfEachBlockInEveryType() {
    Random random = new Random(8);
    for (int run = 0; run < 100; run++) {
      PixelType type = PixelType.values()[run % 4];
      int height = run < 4 ? 3000 : 1 + random.nextInt(20);
      ImageProcessor source = Images.random(type, Volume.awkwardWidth(random), height, random);
      int across = 1 + random.nextInt(9);
      int down = 1 + random.nextInt(9);
      ImageProcessor expected =
          Images.blank(
              type == PixelType.RGB ? PixelType.GRAY8 : type,
              (source.getWidth() - 1) / across + 1,
              (height - 1) / down + 1);
      for (int y = 0; y < expected.getHeight(); y++) {
        for (int x = 0; x < expected.getWidth(); x++) {
          expected.set(x, y, source.get(x * across, y * down) >> (type == PixelType.RGB ? 8 : 0));
        }
      }
      String step = "subsample threads=4 xfactor=" + across + " yfactor=" + down;
      assertSamePixels(step, expected, apply(source, step));
    }
  }

  @Test
  public void takesTheNamedChannel() {
    assertPixels("16 64", apply(COLORS, "subsample factor=2 channel=red"));
    assertPixels("48", apply(COLORS, "subsample factor=2 channel=blue edge=drop"));
  }

  @Test
  public void weightsAverageTheWholeBlock() {
    assertPixels("198 166", apply(COLORS, "subsample factor=2 weights=0.5,0.25,0.25"));
    assertPixels("255 0", apply(COLORS, "subsample factor=2 weights=0.5,0.25,0.25 threshold=198"));
    assertPixels("255", apply(rgb("ffffff"), "subsample factor=2 weights=0.333,0.333,0.333"));
  }

  @Test
  public void aThresholdIsBlackBelowAsDisplayed() {
    assertPixels("0 255", apply(COLORS, "subsample factor=2 threshold=80"));
    assertPixels("0 255", apply(Images.gray16("999 0 1000"), "subsample factor=2 threshold=1000"));
    ImageProcessor inverted = gray8("10 0 250");
    inverted.invertLut();
    assertTrue(apply(inverted, "subsample factor=2").isInvertedLut());
    ImageProcessor binary = apply(inverted, "subsample factor=2 threshold=128");
    assertPixels("255 0", binary);
    assertFalse(binary.isInvertedLut());
  }

  @Test
  public void aPaletteGivesItsColorsUnlessItHoldsValues() {
    ImageProcessor indexed = BinaryForm.INK_ON_PAPER_PALETTE.of(gray8("0 0 255"));
    ImageProcessor red = apply(indexed, "subsample factor=2 channel=red");
    assertPixels("16 240", red);
    assertEquals(0xff101010, red.getColorModel().getRGB(16));
    assertPixels("1 0", apply(indexed, "subsample factor=2 palette=values"));
  }

  @Test
  public void badInputSaysWhatToDo() {
    assertRefused(() -> apply(COLORS, "subsample"), "factor=2");
    assertRefused(() -> apply(COLORS, "subsample factor=2 weights=0.5,0.5,0.5"), "sum to 1");
    assertRefused(() -> apply(COLORS, "subsample factor=2 weights=0.5,0.5"), "3 values");
    assertRefused(
        () -> apply(COLORS, "subsample factor=2 weights=1,0,0 channel=green"), "only one");
    assertRefused(() -> apply(gray8("1"), "subsample factor=2 channel=red"), "'channel'", "RGB");
    assertRefused(() -> apply(COLORS, "subsample factor=2 threshold=300"), "0 to 256");
    assertRefused(
        () -> apply(COLORS, "subsample factor=1 weights=1,0,0 convention=leptonica"), "factor=2");
  }
}
