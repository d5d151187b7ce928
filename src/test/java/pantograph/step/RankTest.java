package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.Pantograph.apply;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;
import static pantograph.testing.Images.floats;
import static pantograph.testing.Images.gray8;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.Test;
import pantograph.kernel.PixelType;
import pantograph.kernel.rank.Volume;
import pantograph.testing.BinaryForm;
import pantograph.testing.Images;

/** The step rank, through the facade. */
public class RankTest {
  private final Random random = new Random(5);

  @Test
  public void theMedianIsTheMiddleValueWhateverItsSign() {
    String step = "rank factor=3 pick=median";
    assertPixels("5", apply(gray8("1 2 3; 4 5 6; 7 8 9"), step));
    assertPixels("5", apply(Images.gray16("1 2 3; 4 5 6; 7 8 9"), step));
    assertPixels("-5", apply(floats("-1 -2 -3; -4 -5 -6; -7 -8 -9"), step));
  }

  @Test
  public void everyPickMatchesASortedBlockInEveryType() {
    for (int run = 0; run < 240; run++) {
      PixelType type = PixelType.values()[run % 4];
      Rank.Pick pick = Rank.Pick.values()[run / 4 % 4];
      int depth = 2 + random.nextInt(3);
      int height = run < 16 ? 200 : 1 + random.nextInt(12);
      int width = run < 16 ? 200 : Volume.awkwardWidth(random);
      ImagePlus source = Images.random(type, width, height, depth, random);
      int[] block = {1 + random.nextInt(8), 1 + random.nextInt(5), 1 + random.nextInt(3)};
      String step =
          "rank xfactor=%d yfactor=%d zfactor=%d pick=%s threads=%d"
              .formatted(block[0], block[1], block[2], pick, run < 16 ? 4 : 1);
      ImagePlus expected =
          reference(
              source,
              block,
              sorted ->
                  switch (pick) {
                    case MAX -> sorted[sorted.length - 1];
                    case MIN -> sorted[0];
                    case RANGE -> sorted[sorted.length - 1] - sorted[0];
                    case MEDIAN -> sorted[(sorted.length - 1) / 2];
                  });
      assertSamePixels(step + " on " + type, expected, apply(source, step));
    }
  }

  @Test
  public void aCascadeTakesEachRankInTurnAndRepeatsTheEdge() {
    for (int run = 0; run < 120; run++) {
      PixelType type = PixelType.values()[run % 4];
      ImagePlus source =
          Images.random(type, Volume.awkwardWidth(random), 1 + random.nextInt(20), 1, random);
      int[] ranks = random.ints(1 + random.nextInt(4), 1, 5).toArray();
      ImagePlus expected = source;
      for (int rank : ranks) {
        expected =
            reference(
                expected, new int[] {2, 2, 1}, sorted -> sorted[(rank - 1) * sorted.length / 4]);
      }
      Step step = Rank.STEP.with(Rank.RANKS, Arrays.stream(ranks).boxed().toList());
      assertSamePixels(step + " on " + type, expected, apply(source, step));
    }
  }

  @Test
  public void aHairlineInAnyColumnOrRowSurvives() {
    for (PixelType type : PixelType.values()) {
      for (int at = 0; at < 67; at++) {
        ImageProcessor line = Images.blank(type, 67, 1);
        line.set(at, 200);
        for (int block : new int[] {2, 3, 4, 8}) {
          String step = "rank factor=" + block;
          assertEquals(200, apply(line, step).get(at / block) & 0xff);
          assertEquals(200, apply(line.rotateRight(), step).get(at / block) & 0xff);
        }
      }
    }
  }

  @Test
  public void aPartialBlockOfSlicesCountsUnlessDropped() {
    ImagePlus source = Images.stack(floats("1"), floats("2"), floats("3"));
    assertPixels("3", apply(source, "rank zfactor=2").getStack().getProcessor(2));
    assertEquals(1, apply(source, "rank zfactor=2 edge=drop").getStackSize());
  }

  @Test
  public void nanIsLeftOutUnlessItSpreads() {
    ImageProcessor source = floats("1 NaN NaN NaN; 3 5 NaN NaN");
    assertPixels("5 NaN", apply(source, "rank factor=2"));
    assertPixels("4 NaN", apply(source, "rank factor=2 pick=range"));
    assertPixels("3 NaN", apply(source, "rank factor=2 pick=median"));
    assertPixels("NaN NaN", apply(source, "rank factor=2 pick=min nan=spread"));
    assertPixels("NaN NaN", apply(source, "rank ranks=3 nan=spread"));
  }

  @Test
  public void onlyARangeDropsTheValueCalibration() {
    ImagePlus signed = new ImagePlus("signed", Images.gray16("32758 32773"));
    signed.getCalibration().setSigned16BitCalibration();
    ImagePlus lowest = apply(signed, "rank factor=2 pick=min");
    assertTrue(lowest.getCalibration().isSigned16Bit());
    assertEquals(-10, lowest.getStatistics().mean, 0);
    ImagePlus range = apply(signed, "rank factor=2 pick=range");
    assertFalse(range.getCalibration().calibrated());
    assertEquals(15, range.getStatistics().mean, 0);
  }

  @Test
  public void aPaletteIsRankedByItsColorsUnlessItHoldsValues() {
    ImageProcessor indexed = BinaryForm.INK_ON_PAPER_PALETTE.of(gray8("0 255"));
    assertPixels("f0e0a0", apply(indexed, "rank factor=2"));
    assertPixels("1", apply(indexed, "rank factor=2 palette=values"));
  }

  @Test
  public void badInputSaysWhatToDo() {
    ImageProcessor gray = gray8("1 2; 3 4");
    assertRefused(() -> apply(gray, "rank pick=min"), "factor=2", "ranks=2,3");
    assertRefused(() -> apply(gray, "rank ranks=2 factor=2"), "'factor'", "ranks");
    assertRefused(() -> apply(gray, "rank ranks=2 pick=max"), "'pick'", "ranks");
    assertRefused(() -> apply(gray, "rank ranks=0"), "'ranks'", "1 to 4");
    assertRefused(() -> apply(gray, "rank factor=2 pick=median convention=leptonica"), "ranks=2");
    assertRefused(() -> apply(floats("1 2; 3 4"), "rank ranks=2 convention=leptonica"), "8-bit");
  }

  private static ImagePlus reference(ImagePlus source, int[] block, ToDoubleFunction<double[]> of) {
    PixelType type = Images.typeOf(source.getProcessor());
    int width = (source.getWidth() - 1) / block[0] + 1;
    int height = (source.getHeight() - 1) / block[1] + 1;
    ImageProcessor[] slices = new ImageProcessor[(source.getStackSize() - 1) / block[2] + 1];
    for (int z = 0; z < slices.length; z++) {
      slices[z] = Images.blank(type, width, height);
      for (int i = 0; i < width * height; i++) {
        int[] corner = {i % width * block[0], i / width * block[1], z * block[2]};
        for (int c = 0; c < type.channels(); c++) {
          double value = of.applyAsDouble(sorted(source, corner, block, c));
          if (type == PixelType.RGB) {
            slices[z].set(i, slices[z].get(i) | (int) value << 8 * c);
          } else {
            slices[z].setf(i, (float) value);
          }
        }
      }
    }
    return Images.stack(slices);
  }

  private static double[] sorted(ImagePlus source, int[] corner, int[] block, int channel) {
    DoubleStream.Builder values = DoubleStream.builder();
    ImageStack stack = source.getStack();
    for (int z = corner[2]; z < Math.min(corner[2] + block[2], stack.size()); z++) {
      for (int y = corner[1]; y < Math.min(corner[1] + block[1], stack.getHeight()); y++) {
        for (int x = corner[0]; x < Math.min(corner[0] + block[0], stack.getWidth()); x++) {
          double voxel = stack.getVoxel(x, y, z);
          values.add(source.getBitDepth() == 24 ? (int) (long) voxel >> 8 * channel & 0xff : voxel);
        }
      }
    }
    return values.build().sorted().toArray();
  }
}
