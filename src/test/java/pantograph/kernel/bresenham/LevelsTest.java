package pantograph.kernel.bresenham;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Renderer;
import pantograph.kernel.RowReader;

/** The kernel against its reference. */
public class LevelsTest {
  private static final int[] SNAPS = {0, 25, 29, 50, 50, 50, 75, 100};
  private static final float NAN = Float.NaN;

  private final Random random = new Random(1962);

  @Test
  public void anySpanOfAnyRowEqualsTheReference() {
    for (int n = 0; n < 1200; n++) {
      PixelType type = PixelType.values()[n % 4];
      int[] size = {side(), side(), side(), side()};
      int snap = SNAPS[random.nextInt(SNAPS.length)];
      boolean mipmap = random.nextBoolean();
      double[][][][] planes = {noise(type, size[0], size[1]), noise(type, size[0], size[1])};
      Levels levels = Levels.ofValues(Values.stored(type, planes), true);
      Raster scaled = scale(levels, size, snap / 100.0, mipmap);
      double[][][][] expected = new double[2][][][];
      Arrays.setAll(
          expected,
          i -> Reference.scale(planes[i], size[2], size[3], snap, mipmap, type != PixelType.FLOAT));
      String what = type + Arrays.toString(size) + " snap " + snap + " mipmap " + mipmap;
      assertSpan(what, expected, scaled, 0, size[2]);
      int from = random.nextInt(size[2]);
      assertSpan(what, expected, scaled, from, random.nextInt(from, size[2]) + 1);
    }
  }

  @Test
  public void flatImagesStayFlatAtTheEndsOfEachRange() {
    double[] values = {
      255, 65535, Float.MAX_VALUE, 255, 1, 1, Float.MIN_VALUE, 1, 0, 0, 1 / 0.0, 0
    };
    for (int n = 0; n < 240; n++) {
      PixelType type = PixelType.values()[n % 4];
      double value = values[n % values.length];
      int[] size = {side(), side(), side(), side()};
      Raster flat =
          Values.stored(
              type, Reference.draw(type.channels(), size[0], size[1], (c, y, x) -> value));
      Pixels result = Renderer.render(scale(Levels.ofValues(flat, true), size, 0.5, true));
      for (int i = 0; i < result.length(); i++) {
        assertEquals(value, Values.get(result, i, 0), 0);
      }
    }
  }

  @Test
  public void keptLevelsGiveTheSamePixels() {
    Raster source = Values.stored(PixelType.RGB, noise(PixelType.RGB, 61, 47));
    Levels kept = Levels.ofValues(source, true).keeping();
    for (int n = 0; n < 100; n++) {
      int[] size = {61, 47, side(), side()};
      assertArrayEquals(
          Renderer.render(scale(Levels.ofValues(source, true), size, 0.5, true)).ints(),
          Renderer.render(scale(kept, size, 0.5, true)).ints());
    }
  }

  @Test
  public void indicesAverageToTheNearestEntry() {
    for (int n = 0; n < 6; n++) {
      int[] colors = random.ints(n == 0 ? 256 : random.nextInt(2, 40), 0, 1 << 24).toArray();
      int[] size = {side(), side(), side(), side()};
      double[][][] indices =
          Reference.draw(1, size[0], size[1], (c, y, x) -> random.nextInt(colors.length));
      double[][][] expected =
          Reference.walk(
              indices,
              new Reference.Rule(size[0], size[2], size[0], 50),
              new Reference.Rule(size[1], size[3], size[1], 50),
              (a, b) -> nearestToMean(colors, colors[(int) a], colors[(int) b]));
      Levels levels = Levels.ofIndices(Values.stored(PixelType.GRAY8, indices), colors);
      assertSpan(
          "palette", new double[][][][] {expected}, scale(levels, size, 0.5, false), 0, size[2]);
    }
  }

  @Test
  public void levelsOfIndicesAreAveragedByColor() {
    int[] colors = {0x000000, 0xff0000, 0xffffff, 0x808080};
    Raster checker = ArrayRaster.of(Pixels.of(new byte[] {0, 2, 2, 0}), 2, 2);
    Raster half = scale(Levels.ofIndices(checker, colors), new int[] {2, 2, 1, 1}, 0.5, true);
    assertArrayEquals(new byte[] {3}, Renderer.render(half).bytes());
  }

  @Test
  public void reductionsUseTheValidPixelOfAPair() {
    float[] row = {1, NAN, 3, 5, NAN, NAN};
    assertArrayEquals(new float[] {1, 3, 5, NAN}, scaleRow(row, 4, true), 0);
    assertArrayEquals(new float[] {1, NAN, 5, NAN}, scaleRow(row, 4, false), 0);
  }

  @Test
  public void enlargementsKeepTheOutlineOfAHole() {
    for (int n = 0; n < 200; n++) {
      int width = side();
      int height = side();
      int[] size = {
        width, height, width + random.nextInt(width + 1), height + random.nextInt(height + 1)
      };
      if (n % 4 == 0) {
        size = new int[] {width, height, 4 * width, 4 * height};
      }
      double[][][] holes =
          Reference.draw(1, width, height, (c, y, x) -> random.nextInt(4) == 0 ? NAN : x + y);
      Levels levels = Levels.ofValues(Values.stored(PixelType.FLOAT, holes), true);
      float[] result = Renderer.render(scale(levels, size, 0.5, true)).floats();
      for (int i = 0; i < result.length; i++) {
        int x = (2 * (i % size[2]) + 1) * width / (2 * size[2]);
        int y = (2 * (i / size[2]) + 1) * height / (2 * size[3]);
        assertEquals(Double.isNaN(holes[0][y][x]), Float.isNaN(result[i]));
      }
    }
  }

  @Test
  public void shiftIsHowFarARampMoves() {
    int source = 3840;
    float[] ramp = new float[source];
    for (int i = 0; i < source; i++) {
      ramp[i] = i + 0.5f;
    }
    Levels levels = Levels.ofValues(ArrayRaster.of(Pixels.of(ramp), source, 1), true);
    for (int result : new int[] {768, 1111, 1920, 3072, 3840, 5760, 7001, 7680, 19200}) {
      for (int snap : SNAPS) {
        Walk walk = new Walk(source, result, snap / 100.0, snap < 100);
        float[] seen = Renderer.render(levels.scale(walk, new Walk(1, 1, 1, false))).floats();
        double moved =
            IntStream.range(0, result)
                .mapToDouble(i -> i + 0.5 - (double) seen[i] * result / source)
                .sum();
        assertEquals(result + " at " + snap, moved / result, walk.shift(), 0.002);
      }
    }
  }

  @Test
  public void oddSizesDoNotDriftThroughTheLevels() {
    float[] ramp = new float[1025];
    for (int i = 0; i < ramp.length; i++) {
      ramp[i] = (i + 0.5f) * 60 / ramp.length;
    }
    float[] seen = scaleRow(ramp, 60, true);
    for (int i = 0; i < seen.length; i++) {
      assertTrue(i + " shows " + seen[i], Math.abs(i + 0.5 - seen[i]) < 0.52);
    }
  }

  private static float[] scaleRow(float[] row, int width, boolean ignoreNaN) {
    Levels levels = Levels.ofValues(ArrayRaster.of(Pixels.of(row), row.length, 1), ignoreNaN);
    return Renderer.render(scale(levels, new int[] {row.length, 1, width, 1}, 0.5, true)).floats();
  }

  /** The sizes are the source's width and height, then the result's. */
  private static Raster scale(Levels levels, int[] size, double snap, boolean mipmap) {
    return levels.scale(
        new Walk(size[0], size[2], snap, mipmap), new Walk(size[1], size[3], snap, mipmap));
  }

  private void assertSpan(String what, double[][][][] expected, Raster raster, int from, int to) {
    RowReader reader = raster.open(from, to);
    Pixels row = Pixels.allocate(raster.type(), to - from + 2);
    for (int n = 0; n < 2 * raster.height(); n++) {
      boolean inOrder = n < raster.height();
      int y = inOrder ? n : random.nextInt(raster.height());
      int plane = inOrder ? 0 : random.nextInt(expected.length);
      reader.read(plane, y, row, 2);
      for (int c = 0; c < raster.type().channels(); c++) {
        for (int x = from; x < to; x++) {
          assertEquals(what, expected[plane][c][y][x], Values.get(row, x - from + 2, c), 0.02);
        }
      }
    }
  }

  private static int nearestToMean(int[] colors, int a, int b) {
    Comparator<Integer> byDistance =
        Comparator.comparingDouble(
            i ->
                IntStream.of(0, 8, 16)
                    .map(s -> (colors[i] >> s & 255) - ((a >> s & 255) + (b >> s & 255)) / 2)
                    .map(difference -> difference * difference)
                    .sum());
    return IntStream.range(0, colors.length).boxed().min(byDistance).get();
  }

  private int side() {
    return random.nextInt(1, random.nextInt(4) == 0 ? 5 : 70);
  }

  private double[][][] noise(PixelType type, int width, int height) {
    int lowest = type == PixelType.FLOAT ? -255 : 0;
    return Reference.draw(
        type.channels(), width, height, (c, y, x) -> random.nextInt(lowest, type.maxValue() + 1));
  }
}
