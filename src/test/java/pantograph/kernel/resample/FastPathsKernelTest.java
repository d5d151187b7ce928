package pantograph.kernel.resample;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.Test;
import pantograph.image.plane.Planes;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.loops.PhasedGather;
import pantograph.kernel.resample.passes.AccumulatingVerticalPass;
import pantograph.kernel.resample.passes.LineCache;
import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.passes.VerticalPass;
import pantograph.kernel.resample.weights.Curve;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Spline;
import pantograph.kernel.resample.weights.Weights;
import pantograph.testing.Images;

/** Each special path gives the pixels of the general one, for any span of columns. */
public class FastPathsKernelTest {
  private static final PixelType[] WHOLE = {PixelType.GRAY8, PixelType.GRAY16, PixelType.RGB};

  private final Random random = new Random(21);

  @Test
  public void theVectorPathIsInUseWhereItIsAskedFor() {
    assertEquals(
        "on".equals(System.getProperty("pantograph.vector")),
        Acceleration.isVectorized(PixelType.RGB));
  }

  @Test
  public void halving() {
    sameAsDoubles((size, axis) -> blocks(size, axis == 0 ? 2 : 1 + random.nextInt(2)));
  }

  @Test
  public void halvingFloats() {
    float[] odd = {Float.NaN, Float.POSITIVE_INFINITY, -0f, Float.MAX_VALUE, Float.MIN_VALUE, -1};
    for (int round = 0; round < 300; round++) {
      int width = 1 + random.nextInt(40);
      int height = 1 + random.nextInt(7);
      float[] values = new float[width * height];
      for (int i = 0; i < values.length; i++) {
        float usual = round % 4 == 0 ? -0f : Float.intBitsToFloat(random.nextInt());
        values[i] = random.nextInt(9) == 0 ? odd[random.nextInt(odd.length)] : usual;
      }
      Resampled half =
          new Resampled(
              ArrayRaster.of(Pixels.of(values), width, height),
              blocks(width, 2),
              blocks(height, 2),
              round % 3 == 0 ? Treatment.DEFAULT.spreadingNan() : Treatment.DEFAULT);
      int from = random.nextInt(half.width());
      RowReader general = half.openInDoubles(Acceleration.portable(), from, half.width());
      assertTrue(
          "Round " + round,
          Arrays.equals(
              (float[]) rows(half, general).getPixels(),
              (float[]) rows(half, half.open(from, half.width())).getPixels()));
    }
  }

  @Test
  public void blockMeans() {
    sameAsDoubles((size, axis) -> blocks(size, 1 + random.nextInt(9)));
  }

  @Test
  public void blockMeansOfPowersOfTwo() {
    sameAsDoubles((size, axis) -> blocks(size, 1 << random.nextInt(4)));
  }

  @Test
  public void smoothing() {
    sameAsDoubles(
        (size, axis) -> Filters.smooth(Axis.resized(size, 1 + random.nextInt(size) * 2 / 3)));
  }

  @Test
  public void linearByTwoAndFour() {
    sameAsDoubles(
        (size, axis) ->
            Filters.linear(Axis.resized(size, axis == 2 ? size : size << (1 + random.nextInt(2)))));
  }

  @Test
  public void wideFiltersGiveTheSameRowsInAnyOrder() {
    for (PixelType type : PixelType.values()) {
      Raster source = source(type, 5, 700, 1);
      Weights y = Filters.curve(Axis.resized(700, 23 + random.nextInt(40)), Curve.LANCZOS3);
      DoubleArithmetic doubles = new DoubleArithmetic(type.channels(), null);
      Lines<double[][]> rows = doubles.load(source.open(0, 5));
      Lines<double[][]> cached =
          new VerticalPass<>(doubles, new LineCache<>(() -> doubles.newLine(5), rows, 2), y, 5);
      Lines<double[][]> accumulated = new AccumulatingVerticalPass<>(doubles, rows, y, 5);
      double[][] expected = doubles.newLine(5);
      double[][] actual = doubles.newLine(5);
      for (int i = 0, row = 0; i < 100; i++) {
        cached.read(0, row, expected);
        accumulated.read(0, row, actual);
        assertArrayEquals(expected, actual);
        row = Math.floorMod(row + (i % 3 == 0 ? random.nextInt(20) - 10 : 1), y.result());
      }
    }
  }

  @Test
  public void phasesGiveTheBitsOfThePlainGather() {
    int phased = 0;
    for (int round = 0; round < 120; round++) {
      int width = 130 + random.nextInt(1200);
      Axis axis = Axis.resized(width, (int) (width * (0.65 + 3 * random.nextDouble())));
      Weights x =
          round % 2 == 0
              ? Filters.curve(axis, Curve.LANCZOS3)
              : Filters.spline(axis, Spline.values()[round % 3], false);
      int from = random.nextBoolean() ? 0 : random.nextInt(40);
      int to = axis.result() - (random.nextBoolean() ? 0 : random.nextInt(40));
      phased += x.maxTaps() > 4 && PhasedGather.pays(x, from, to) ? 1 : 0;
      DoubleArithmetic doubles = new DoubleArithmetic(1, null);
      double[][] line = doubles.newLine(x.end(to - 1) - x.first(from));
      int length = line[0].length - 1;
      for (int i = 0; i < length; i++) {
        line[0][i] = i % 100 < 40 ? -0.0 : random.nextGaussian();
      }
      if (round % 5 == 0) {
        line[0][random.nextInt(length)] = round % 10 == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
      }
      double[][] expected = doubles.newLine(to - from);
      double[][] actual = doubles.newLine(to - from);
      new DoubleGather(x, from, to).apply(line, expected);
      doubles.gather(x, from, to).apply(line, actual);
      assertArrayEquals(expected, actual);
    }
    assertTrue("Only " + phased + " rounds took the phases.", phased > 60);
  }

  @Test
  public void halvingInLight() {
    for (int round = 0; round < 40; round++) {
      Raster source = source(PixelType.RGB, 2 + 2 * random.nextInt(300), 6, 1);
      Treatment light = Treatment.DEFAULT.inLight(Transfer.srgb());
      Resampled half = new Resampled(source, blocks(source.width(), 2), blocks(6, 2), light);
      assertSameRows(
          half,
          half.openInFloats(Acceleration.portable(), 0, half.width()),
          half.open(0, half.width()));
    }
  }

  private Weights blocks(int size, int block) {
    return Filters.area(Axis.blocks(size, block, size < block || random.nextBoolean()));
  }

  private void sameAsDoubles(BiFunction<Integer, Integer, Weights> ofSizeAndAxis) {
    for (int round = 0; round < 150; round++) {
      // Some rows are longer than the buffer that they are copied through.
      int width = round % 25 < 3 ? 8180 + random.nextInt(30) : 1 + random.nextInt(150);
      Raster source = source(WHOLE[round % 3], width, 1 + random.nextInt(9), 1 + random.nextInt(3));
      Resampled result =
          new Resampled(
              source,
              ofSizeAndAxis.apply(source.width(), 0),
              ofSizeAndAxis.apply(source.height(), 1),
              ofSizeAndAxis.apply(source.depth(), 2),
              Treatment.DEFAULT);
      int from = random.nextBoolean() ? 0 : random.nextInt(result.width());
      int to = result.width() - (random.nextBoolean() ? 0 : random.nextInt(result.width() - from));
      assertSameRows(
          result, result.openInDoubles(Acceleration.portable(), from, to), result.open(from, to));
    }
  }

  private Raster source(PixelType type, int width, int height, int depth) {
    Pixels pixels = Planes.pixels(Images.random(type, width, height * depth, random).getPixels());
    return new ArrayRaster(
        type, width, height, depth, z -> new Plane(pixels, z * width * height, width));
  }

  private static void assertSameRows(Raster result, RowReader expected, RowReader actual) {
    String what = actual.getClass().getSimpleName() + " of " + result.type();
    assertSamePixels(what, rows(result, expected), rows(result, actual));
  }

  /** With a blank column on the right, which a reader must leave alone. */
  private static ImageProcessor rows(Raster result, RowReader reader) {
    int stride = reader.length() + 1;
    int rows = result.height() * result.depth();
    Pixels pixels = Pixels.allocate(result.type(), stride * rows);
    for (int row = 0; row < rows; row++) {
      reader.read(row / result.height(), row % result.height(), pixels, row * stride);
    }
    return Planes.processor(pixels, stride, rows, null);
  }
}
