package pantograph.step;

import static org.junit.Assert.assertEquals;
import static pantograph.Pantograph.apply;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;
import static pantograph.testing.Images.gray8;

import ij.ImagePlus;
import ij.Prefs;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.After;
import org.junit.Test;
import pantograph.kernel.rank.Volume;
import pantograph.testing.BinaryForm;
import pantograph.testing.Images;

/** The step binary-rank, through the facade. */
public class BinaryRankTest {
  private final Random random = new Random(3);
  private final boolean blackBackground = Prefs.blackBackground;

  @After
  public void restorePreference() {
    Prefs.blackBackground = blackBackground;
  }

  @Test
  public void foregroundIsAsDisplayedInEveryFormAndUnderEitherPreference() {
    for (BinaryForm form : BinaryForm.values()) {
      for (boolean preference : new boolean[] {false, true}) {
        Prefs.blackBackground = preference;
        ImagePlus source = new ImagePlus("spot", form.of(gray8("0 0; 0 255")));
        ImageProcessor white =
            apply(source, "binary-rank levels=1 foreground=white").getProcessor();
        assertSamePixels(form.name(), form.of(gray8("255")), white);
        assertEquals(
            source.getProcessor().getColorModel().getRGB(white.get(0)),
            white.getColorModel().getRGB(white.get(0)));
        assertSamePixels(
            form.name(),
            form.of(gray8("0")),
            apply(source, "binary-rank levels=1 foreground=black").getProcessor());
      }
    }
  }

  /** Row pair p has pattern p + i in block i, so each pattern meets each bit of a result word. */
  @Test
  public void everyPatternHasItsRankAtEveryLevelAndBitPosition() {
    ImageProcessor page = new ByteProcessor(256, 32);
    for (int y = 0; y < page.getHeight(); y++) {
      for (int x = 0; x < page.getWidth(); x++) {
        page.set(x, y, 255 * ((y / 2 + x / 2) % 16 >> (2 * (y % 2) + x % 2) & 1));
      }
    }
    for (int level = 0; level <= 4; level++) {
      assertCascade(page, BinaryForm.PLAIN, 0, new int[] {level}, 1);
      assertCascade(page, BinaryForm.PLAIN, 255, new int[] {level}, 1);
    }
  }

  @Test
  public void cascadesMatchTheirDefinitionInEveryForm() {
    for (int run = 0; run < 280; run++) {
      int height = run % 40 == 0 ? 1500 : 1 + random.nextInt(40);
      assertCascade(
          BinaryForm.randomPage(Volume.awkwardWidth(random), height, random),
          BinaryForm.values()[run % BinaryForm.values().length],
          random.nextBoolean() ? 0 : 255,
          random.ints(1 + random.nextInt(4), 0, 5).toArray(),
          height > 40 ? 4 : 1);
    }
  }

  @Test
  public void aHairlineInAnyColumnOrRowSurvives() {
    for (String levels : List.of("1", "1,1,1,1")) {
      int block = 1 << (levels.length() + 1) / 2;
      String step = "binary-rank foreground=white levels=" + levels;
      for (int at = 0; at < 131; at++) {
        ImageProcessor page = new ByteProcessor(131, 1);
        page.set(at, 255);
        assertEquals(255, apply(page, step).get(at / block));
        assertEquals(255, apply(page.rotateRight(), step).get(at / block));
      }
    }
  }

  @Test
  public void aStackIsBinaryOnlyAsAWhole() {
    String step = "binary-rank levels=1 foreground=white";
    ImagePlus result = apply(Images.stack(gray8("0 0"), gray8("0 1")), step);
    assertPixels("0", result.getStack().getProcessor(1));
    assertPixels("1", result.getStack().getProcessor(2));
    assertRefused(() -> apply(Images.stack(gray8("0 255"), gray8("0 1")), step), "to-binary");
  }

  @Test
  public void pixelsGrowByTheWholeBlock() {
    ImagePlus source = new ImagePlus("odd", new ByteProcessor(9, 9));
    source.getCalibration().pixelWidth = 0.5;
    source.getCalibration().xOrigin = 4;
    ImagePlus result = apply(source, "binary-rank levels=1,4 foreground=white");
    assertEquals(3, result.getWidth());
    assertEquals(2, result.getCalibration().pixelWidth, 0);
    assertEquals(1, result.getCalibration().xOrigin, 0);
  }

  @Test
  public void leptonicaCountsBlackAndDropsPartialBlocks() {
    ImageProcessor page = gray8("0 255 0; 255 255 0; 0 0 0");
    assertPixels("0", apply(page, "binary-rank levels=1 convention=leptonica"));
    assertPixels("255", apply(page, "binary-rank levels=2 convention=leptonica"));
    assertRefused(() -> apply(page, "binary-rank levels=1,1 convention=leptonica"), "at least 4");
  }

  @Test
  public void badInputSaysWhatToDo() {
    String step = "binary-rank levels=1 foreground=black";
    ImageProcessor page = gray8("0 255");
    assertRefused(() -> apply(gray8("0 100 255"), step), "binary image", "to-binary");
    assertRefused(() -> apply(Images.gray16("0 255"), step), "16-bit", "to-binary");
    assertRefused(() -> apply(page, "binary-rank levels=1"), "foreground=black");
    assertRefused(() -> apply(page, "binary-rank foreground=black"), "levels=1,4");
    for (String levels : List.of("5", "-1", "1,1,1,1,1", "1,")) {
      assertRefused(
          () -> apply(page, "binary-rank foreground=black levels=" + levels), "'levels'", "0 to 4");
    }
  }

  private static void assertCascade(
      ImageProcessor page, BinaryForm form, int foreground, int[] levels, int threads) {
    ImageProcessor expected = page;
    for (int level : levels) {
      expected = halved(expected, foreground, level);
    }
    Step step =
        BinaryRank.STEP
            .with(BinaryRank.LEVELS, Arrays.stream(levels).boxed().toList())
            .withText(BinaryRank.FOREGROUND, foreground == 0 ? "black" : "white")
            .with(Keys.THREADS, threads);
    assertSamePixels(step + " on " + form, form.of(expected), apply(form.of(page), step));
  }

  private static ImageProcessor halved(ImageProcessor page, int foreground, int level) {
    ImageProcessor half = new ByteProcessor((page.getWidth() + 1) / 2, (page.getHeight() + 1) / 2);
    for (int y = 0; y < half.getHeight(); y++) {
      for (int x = 0; x < half.getWidth(); x++) {
        int count = 0;
        for (int k = 0; k < 4; k++) {
          int column = Math.min(2 * x + k % 2, page.getWidth() - 1);
          int row = Math.min(2 * y + k / 2, page.getHeight() - 1);
          count += page.get(column, row) == foreground ? 1 : 0;
        }
        int ranked = count >= level ? foreground : 255 - foreground;
        half.set(x, y, level == 0 ? page.get(2 * x, 2 * y) : ranked);
      }
    }
    return half;
  }
}
