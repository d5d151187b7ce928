package pantograph.kernel.binary;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Renderer;
import pantograph.kernel.rank.Volume;

/** The packed kernels against loops over single pixels. */
public class BinaryKernelsTest {
  private final Random random = new Random(6);

  @Test
  public void anyTwoValuesPackAndUnpack() {
    for (int run = 0; run < 200; run++) {
      int black = random.nextInt(256);
      int white = black ^ (run < 80 ? 1 << run % 8 : 1 + random.nextInt(255));
      Volume source = draw(1 + random.nextInt(3), black, white);
      Raster unpacked = new Unpacked(BitPacker.pack(source.raster(), black, white));
      Volume.of(
              PixelType.GRAY8,
              source.width(),
              source.height(),
              1,
              (x, y, plane) -> source.at(x, y, 0) == black ? 0 : 255)
          .assertComputedBy(black + " and " + white, unpacked, random);
    }
  }

  @Test
  public void everyPatternHasItsRankAtEveryLevelAndBitPosition() {
    for (int pattern = 0; pattern < 16; pattern++) {
      for (int block = 0; block < 128; block++) {
        for (int around = 0; around < 2; around++) {
          Bitmap source = new Bitmap(256, 2);
          Arrays.fill(source.words, -around);
          for (int k = 0; k < 4; k++) {
            long flip = (pattern >> k & 1) ^ around;
            source.words[k / 2 * source.stride + block / 32] ^= flip << (2 * block + k % 2);
          }
          for (int level = 0; level <= 4; level++) {
            long[] expected = {-around, -around};
            boolean black = level == 0 ? pattern % 2 == 1 : Integer.bitCount(pattern) >= level;
            expected[block / 64] ^= black == (around == 1) ? 0 : 1L << block;
            assertArrayEquals(expected, Arrays.copyOf(Halving.halve(source, level).words, 2));
          }
        }
      }
    }
  }

  @Test
  public void cascadesRepeatTheEdgeOfPartialBlocks() {
    for (int run = 0; run < 300; run++) {
      int black = run % 2 == 0 ? 1 : 0;
      Volume source = draw(1 + random.nextInt(40), black, 1 - black);
      int[] levels = random.ints(1 + random.nextInt(4), 0, 5).toArray();
      int block = 1 << levels.length;
      boolean keep = random.nextBoolean() || Math.min(source.width(), source.height()) < block;
      Volume expected = source;
      Bitmap packed = BitPacker.pack(source.raster(), black, 1 - black);
      for (int level : levels) {
        expected = halve(expected, level, black, keep);
        packed = Halving.halve(packed, level);
      }
      Axis x = Axis.blocks(source.width(), block, keep);
      Axis y = Axis.blocks(source.height(), block, keep);
      expected.assertComputedBy(
          Arrays.toString(levels),
          new RankCascade(source.raster(), black, 1 - black, levels, x, y),
          random);
      assertBits(expected, black, packed);
    }
  }

  @Test
  public void countingBytesGivesTheGraysOfCountingBitsForAnyTwoValues() {
    for (int run = 0; run < 300; run++) {
      int black = random.nextInt(256);
      int white = (black + 1 + random.nextInt(255)) % 256;
      Volume source = draw(1 + random.nextInt(40), black, white);
      Axis x = Volume.blocks(source.width(), 1 + random.nextInt(17), random.nextBoolean());
      Axis y = Volume.blocks(source.height(), 1 + random.nextInt(17), random.nextBoolean());
      assertArrayEquals(
          BlockCoverage.count(BitPacker.pack(source.raster(), black, white), x, y),
          Renderer.render(new BlockCoverage(source.raster(), black, white, x, y, Shading.EXACT))
              .bytes());
    }
  }

  @Test
  public void aTallImageIsHalvedBandByBand() {
    Volume source = Volume.drawn(PixelType.GRAY8, 257, 801, 1, () -> random.nextInt(2));
    assertBits(
        halve(source, 2, 1, true), 1, Halving.halve(BitPacker.pack(source.raster(), 1, 0), 2));
  }

  @Test
  public void coverageIsTheWhiteShareRoundedHalfUp() {
    int[] common = {2, 3, 4, 6, 8, 16};
    for (int run = 0; run < 500; run++) {
      Volume source = draw(1 + random.nextInt(40), 0, 255);
      int width = run % 2 == 0 ? common[run / 2 % 6] : 1 + random.nextInt(31);
      int height = run % 2 == 0 ? width : 1 + random.nextInt(31);
      Axis x = Volume.blocks(source.width(), width, random.nextBoolean());
      Axis y = Volume.blocks(source.height(), height, random.nextBoolean());
      Volume expected =
          Volume.of(
              PixelType.GRAY8,
              x.result(),
              y.result(),
              1,
              (i, j, plane) ->
                  (int)
                      Math.round(
                          source
                              .under(x, y, Axis.unchanged(1), i, j, plane)
                              .average()
                              .orElseThrow()));
      Raster actual = new BlockCoverage(source.raster(), 0, 255, x, y, Shading.EXACT);
      expected.assertComputedBy(width + "x" + height, actual, random);
      assertArrayEquals(
          Renderer.render(actual).bytes(),
          BlockCoverage.count(BitPacker.pack(source.raster(), 0, 255), x, y));
    }
  }

  @Test
  public void anySpanOfAnyOverlapIsExact() {
    for (int run = 0; run < 200; run++) {
      Volume source = draw(1 + random.nextInt(12), 0, 255);
      Axis x = Axis.resized(source.width(), 1 + random.nextInt(source.width()));
      Axis y = Axis.resized(source.height(), 1 + random.nextInt(source.height()));
      long area = (long) x.ticksPerResult() * y.ticksPerResult();
      Volume.Formula mean =
          (i, j, plane) -> {
            long sum = 0;
            for (int row = y.first(j); row < y.end(j); row++) {
              for (int k = x.first(i); k < x.end(i); k++) {
                sum += source.at(k, row, plane) * x.overlap(i, k) * y.overlap(j, row);
              }
            }
            return (int) ((2 * sum + area) / (2 * area));
          };
      Volume.of(PixelType.GRAY8, x.result(), y.result(), 1, mean)
          .assertComputedBy(
              "run " + run, new OverlapCoverage(source.raster(), 0, 255, x, y), random);
    }
  }

  @Test
  public void samplingTakesThePixelsItIsTold() {
    for (int run = 0; run < 200; run++) {
      Volume source = draw(1 + random.nextInt(6), 0, 255);
      Axis x = Axis.resized(source.width(), Volume.awkwardWidth(random));
      Axis y = Axis.resized(source.height(), 1 + random.nextInt(12));
      Bitmap packed = BitPacker.pack(source.raster(), 0, 255);
      assertBits(
          Volume.of(
              PixelType.GRAY8,
              x.result(),
              y.result(),
              1,
              (i, j, p) -> source.at(x.center(i), y.center(j), 0)),
          0,
          Sampling.sample(packed, x.result(), y.result(), x::center, y::center));
    }
  }

  @Test
  public void expansionRepeatsEachPixel() {
    for (int factor : new int[] {1, 2, 3, 4, 7, 8, 16, 32, 64, 128}) {
      for (int run = 0; run < 1 + 32 / factor; run++) {
        Volume source = draw(2, 0, 255);
        Bitmap result = Sampling.expand(BitPacker.pack(source.raster(), 0, 255), factor);
        assertEquals(source.width() * factor, result.width);
        assertEquals(2 * factor, result.height);
        for (int y = 0; y < result.height; y++) {
          for (int x = 0; x < result.width; x++) {
            assertEquals(source.at(x / factor, y / factor, 0) == 0 ? 1 : 0, bit(result, x, y));
          }
        }
      }
    }
  }

  private Volume draw(int height, int black, int white) {
    double share = new double[] {0, 0.005, 0.2, 0.5, 0.5, 0.8, 0.995, 1}[random.nextInt(8)];
    return Volume.drawn(
        PixelType.GRAY8,
        Volume.awkwardWidth(random),
        height,
        1,
        () -> random.nextDouble() < share ? black : white);
  }

  private static Volume halve(Volume source, int level, int black, boolean keep) {
    int extra = keep ? 1 : 0;
    return Volume.of(
        PixelType.GRAY8,
        (source.width() + extra) / 2,
        (source.height() + extra) / 2,
        1,
        (x, y, plane) -> {
          int count = 0;
          for (int k = 0; k < 4; k++) {
            int column = Math.min(2 * x + k % 2, source.width() - 1);
            int row = Math.min(2 * y + k / 2, source.height() - 1);
            count += source.at(column, row, plane) == black ? 1 : 0;
          }
          return level == 0 ? source.at(2 * x, 2 * y, plane) : count >= level ? black : 1 - black;
        });
  }

  private static void assertBits(Volume expected, int black, Bitmap actual) {
    for (int y = 0; y < expected.height(); y++) {
      for (int x = 0; x < expected.width(); x++) {
        assertEquals(expected.at(x, y, 0) == black ? 1 : 0, bit(actual, x, y));
      }
    }
  }

  private static long bit(Bitmap bitmap, int x, int y) {
    return bitmap.words[y * bitmap.stride + x / 64] >>> x & 1;
  }
}
