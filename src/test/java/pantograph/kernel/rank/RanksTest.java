package pantograph.kernel.rank;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.junit.Test;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;

/** The rank kernels against sorting each block. */
public class RanksTest {
  private static final float[] ODD_FLOATS = {
    Float.NaN,
    Float.intBitsToFloat(0xffc00000),
    Float.POSITIVE_INFINITY,
    Float.NEGATIVE_INFINITY,
    -Float.MAX_VALUE,
    Float.MIN_VALUE,
    0
  };

  private final Random random = new Random(3);

  @Test
  public void minIsTheFirstOfTheSortedBlock() {
    check(Ranks::min, sorted -> sorted[0]);
  }

  @Test
  public void maxIsTheLast() {
    check(Ranks::max, sorted -> sorted[sorted.length - 1]);
  }

  @Test
  public void medianIsTheLowerMiddle() {
    check(Ranks::median, sorted -> sorted[(sorted.length - 1) / 2]);
  }

  @Test
  public void rangeIsTheLastMinusTheFirst() {
    check(Ranks::range, s -> s[0] == s[s.length - 1] ? 0 : s[s.length - 1] - s[0]);
  }

  @Test
  public void cascadesTakeEachRankInTurn() {
    for (int run = 0; run < 300; run++) {
      Volume source = draw(PixelType.values()[run % 4], 1 + random.nextInt(20), 1);
      int[] ranks = random.ints(1 + random.nextInt(4), 1, 5).toArray();
      boolean spread = random.nextBoolean();
      Volume expected = source;
      for (int rank : ranks) {
        Axis x = Axis.blocks(expected.width(), 2, true);
        Axis y = Axis.blocks(expected.height(), 2, true);
        // With fewer than four values, ranks 2 and 3 stay the lower and the upper median.
        expected =
            reduce(
                expected,
                x,
                y,
                Axis.unchanged(1),
                spread,
                s -> s[new int[] {0, (s.length - 1) / 2, s.length / 2, s.length - 1}[rank - 1]]);
      }
      expected.assertComputedBy(
          Arrays.toString(ranks), Ranks.cascade(source.raster(), ranks, spread), random);
    }
  }

  @Test
  public void everyTwoBytesCompareRightlyInEveryLane() {
    Volume pairs =
        Volume.of(PixelType.GRAY8, 256 * 257, 2, 1, (x, y, p) -> (y == 0 ? x : x / 257) & 0xff);
    Axis x = Axis.unchanged(pairs.width());
    Axis y = Axis.blocks(2, 2, true);
    Axis z = Axis.unchanged(1);
    reduce(pairs, x, y, z, false, s -> s[1])
        .assertComputedBy("max", new Ranks(x, y, z, false).max(pairs.raster()), random);
  }

  private void check(BiFunction<Ranks, Raster, Raster> kernel, ToDoubleFunction<double[]> pick) {
    int[] blocks = {1, 2, 2, 2, 3, 4, 5, 6, 8, 12, 16, 37, Integer.MAX_VALUE};
    for (int run = 0; run < 300; run++) {
      Volume source = draw(PixelType.values()[run % 4], 1 + random.nextInt(12), 1 + run % 3);
      Axis x = Volume.blocks(source.width(), blocks[random.nextInt(13)], random.nextBoolean());
      Axis y = Volume.blocks(source.height(), blocks[random.nextInt(13)], random.nextBoolean());
      Axis z =
          Volume.blocks(source.depth(), blocks[random.nextInt(5) / 2 * 2], random.nextBoolean());
      boolean spread = random.nextBoolean();
      Raster actual = kernel.apply(new Ranks(x, y, z, spread), source.raster());
      reduce(source, x, y, z, spread, pick).assertComputedBy("run " + run, actual, random);
    }
  }

  private Volume draw(PixelType type, int height, int depth) {
    double oddShare = new double[] {0, 0.02, 0.5, 1}[random.nextInt(4)];
    return Volume.drawn(
        type,
        Volume.awkwardWidth(random),
        height,
        depth,
        () ->
            switch (type) {
              case GRAY8, GRAY16 -> random.nextInt(type.maxValue() + 1);
              case RGB -> random.nextInt();
              case FLOAT ->
                  Float.floatToRawIntBits(
                      random.nextDouble() < oddShare
                          ? ODD_FLOATS[random.nextInt(ODD_FLOATS.length)]
                          : (float) random.nextGaussian());
            });
  }

  private static Volume reduce(
      Volume source, Axis x, Axis y, Axis z, boolean spread, ToDoubleFunction<double[]> pick) {
    return Volume.of(
        source.type(),
        x.result(),
        y.result(),
        z.result(),
        (i, j, plane) -> {
          int[] block = source.under(x, y, z, i, j, plane).toArray();
          return switch (source.type()) {
            case GRAY8, GRAY16 -> ofChannel(block, 0xffff, pick);
            case RGB ->
                PixelType.OPAQUE
                    | ofChannel(block, 0xff0000, pick)
                    | ofChannel(block, 0xff00, pick)
                    | ofChannel(block, 0xff, pick);
            case FLOAT -> Float.floatToIntBits(ofFloats(block, spread, pick));
          };
        });
  }

  private static int ofChannel(int[] block, int mask, ToDoubleFunction<double[]> pick) {
    return (int)
        pick.applyAsDouble(Arrays.stream(block).mapToDouble(v -> v & mask).sorted().toArray());
  }

  private static float ofFloats(int[] block, boolean spread, ToDoubleFunction<double[]> pick) {
    double[] valid =
        Arrays.stream(block)
            .mapToDouble(Float::intBitsToFloat)
            .filter(v -> !Double.isNaN(v))
            .sorted()
            .toArray();
    boolean isNan = valid.length == 0 || (spread && valid.length < block.length);
    return isNan ? Float.NaN : (float) pick.applyAsDouble(valid);
  }
}
