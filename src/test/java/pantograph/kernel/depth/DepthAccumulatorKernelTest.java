package pantograph.kernel.depth;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.kernel.SyntheticRaster.row;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.Test;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.SyntheticRaster;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.rank.Ranks;
import pantograph.kernel.resample.Resampled;
import pantograph.kernel.resample.Treatment;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Weights;

/** Accumulating along Z gives the pixels of a reader for each plane, and reads each row once. */
public class DepthAccumulatorKernelTest {
  private static final long COSTLY = 1L << 40;

  private final Random random = new Random(11);

  @Test
  public void meansAndSumsKeepTheirPixels() {
    for (int round = 0; round < 400; round++) {
      PixelType type = PixelType.values()[round % 4];
      boolean blocks = random.nextBoolean();
      Axis x = axis(1 + random.nextInt(40), blocks);
      Axis y = axis(1 + random.nextInt(12), blocks);
      Axis z = deepAxis(blocks);
      int kind = random.nextInt(type == PixelType.RGB ? 3 : 4);
      Function<Axis, Weights> filter =
          List.<Function<Axis, Weights>>of(
                  Filters::area, Filters::smooth, Filters::linear, Filters::sum)
              .get(kind);
      Treatment treatment = treatment(type, kind == 3);
      assertSameEitherWay(
          type,
          x,
          y,
          z,
          source ->
              new Resampled(source, filter.apply(x), filter.apply(y), filter.apply(z), treatment));
    }
  }

  @Test
  public void extremesKeepTheirPixels() {
    for (int round = 0; round < 120; round++) {
      Axis x = axis(1 + random.nextInt(40), true);
      Axis y = axis(1 + random.nextInt(12), true);
      Axis z = deepAxis(true);
      Ranks ranks = new Ranks(x, y, z, random.nextBoolean());
      List<UnaryOperator<Raster>> picks = List.of(ranks::min, ranks::max, ranks::range);
      assertSameEitherWay(PixelType.values()[round % 4], x, y, z, picks.get(round % 3));
    }
  }

  @Test
  public void threadsShareTheBandsOfALargePlane() {
    // The masked sums of this plane take 16 bytes a pixel, which makes three bands.
    SyntheticRaster costly = new SyntheticRaster(PixelType.FLOAT, 4000, 600, 3, COSTLY, false);
    UnaryOperator<Raster> step =
        source ->
            new Resampled(
                source,
                Filters.area(Axis.resized(4000, 77)),
                Filters.area(Axis.resized(600, 47)),
                Filters.area(Axis.resized(3, 1)),
                Treatment.DEFAULT);
    Raster result = step.apply(costly);
    RowReader expected =
        step.apply(new SyntheticRaster(PixelType.FLOAT, 4000, 600, 3, 0, false)).open(0, 77);
    RowReader[] threads = {result.open(0, 77), result.open(0, 77)};
    for (int y = 0; y < 47; y++) {
      assertArrayEquals(row(expected, 0, y), row(threads[y / 3 % 2], 0, y));
    }
    assertEquals(3, costly.readers.get());
    assertEquals(3 * 600, costly.rowsRead.get());
  }

  private void assertSameEitherWay(
      PixelType type, Axis x, Axis y, Axis z, UnaryOperator<Raster> step) {
    SyntheticRaster costly =
        new SyntheticRaster(type, x.source(), y.source(), z.source(), COSTLY, random.nextBoolean());
    Raster direct =
        step.apply(new SyntheticRaster(type, x.source(), y.source(), z.source(), 0, false));
    int from = random.nextInt(x.result());
    int to = from + 1 + random.nextInt(x.result() - from);
    RowReader expected = direct.open(from, to);
    Raster accumulated = step.apply(costly);
    RowReader actual = accumulated.open(from, to);
    assertEquals("no reader is open before a band is needed", 0, costly.readers.get());
    assertTrue(accumulated.bytesHeldPerReader() < 2 * COSTLY);
    // Two series, with their planes in turn, as ImageJ orders channels.
    for (int n = 0; n < 2 * z.result(); n++) {
      int plane = n % 2 * z.result() + n / 2;
      for (int row = 0; row < y.result(); row++) {
        assertArrayEquals(type.toString(), row(expected, plane, row), row(actual, plane, row));
      }
    }
  }

  private Axis axis(int size, boolean blocks) {
    return blocks
        ? Axis.blocks(size, 1 + random.nextInt(Math.min(size, 6)), random.nextBoolean())
        : Axis.resized(size, 1 + random.nextInt(size * 3 / 2));
  }

  private Axis deepAxis(boolean blocks) {
    int depth = 12 + random.nextInt(60);
    return blocks
        ? Axis.blocks(depth, 2 + random.nextInt(depth - 1), random.nextBoolean())
        : Axis.resized(depth, 1 + random.nextInt(5));
  }

  private Treatment treatment(PixelType type, boolean sums) {
    Treatment treatment =
        random.nextBoolean() ? Treatment.DEFAULT : Treatment.DEFAULT.spreadingNan();
    if (sums || (type != PixelType.RGB && random.nextInt(4) == 0)) {
      return treatment.asFloat();
    }
    return type.hasByteChannels() && random.nextInt(3) == 0
        ? treatment.inLight(Transfer.srgb())
        : treatment;
  }
}
