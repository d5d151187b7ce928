package pantograph.kernel.rank;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** Two series of planes, with each pixel's raw bits in an int: for kernels that copy values. */
public record Volume(PixelType type, int width, int height, int depth, int[] bits) {
  private static final int SERIES = 2;
  private static final int MARGIN = 3;

  /** A pixel's raw bits. */
  public interface Formula {
    int at(int x, int y, int plane);
  }

  public static Volume of(PixelType type, int width, int height, int depth, Formula formula) {
    int[] bits =
        IntStream.range(0, width * height * depth * SERIES)
            .map(i -> formula.at(i % width, i / width % height, i / width / height))
            .toArray();
    return new Volume(type, width, height, depth, bits);
  }

  public static Volume drawn(PixelType type, int width, int height, int depth, IntSupplier next) {
    return of(type, width, height, depth, (x, y, plane) -> next.getAsInt());
  }

  /** Mostly next to a multiple of 8, 32 or 64. */
  public static int awkwardWidth(Random random) {
    int[] boundaries = {2, 8, 32, 64, 128, 192, 384, 2 + random.nextInt(300)};
    return boundaries[random.nextInt(boundaries.length)] + random.nextInt(3) - 1;
  }

  /** Blocks that keep a partial one, or drop it where that leaves a pixel. */
  public static Axis blocks(int size, int block, boolean keep) {
    return Axis.blocks(size, block, keep || block > size);
  }

  public int at(int x, int y, int plane) {
    return bits[(plane * height + y) * width + x];
  }

  /** The pixels that a result pixel covers. */
  public IntStream under(Axis x, Axis y, Axis z, int i, int j, int plane) {
    IntStream.Builder covered = IntStream.builder();
    int slice = plane % z.result();
    for (int k = z.first(slice); k < z.end(slice); k++) {
      for (int row = y.first(j); row < y.end(j); row++) {
        for (int column = x.first(i); column < x.end(i); column++) {
          covered.add(at(column, row, plane / z.result() * depth + k));
        }
      }
    }
    return covered.build();
  }

  public Raster raster() {
    Pixels pixels = Pixels.allocate(type, MARGIN + bits.length);
    for (int i = 0; i < bits.length; i++) {
      switch (type) {
        case GRAY8 -> pixels.bytes()[MARGIN + i] = (byte) bits[i];
        case GRAY16 -> pixels.shorts()[MARGIN + i] = (short) bits[i];
        case FLOAT -> pixels.floats()[MARGIN + i] = Float.intBitsToFloat(bits[i]);
        case RGB -> pixels.ints()[MARGIN + i] = bits[i];
      }
    }
    return new ArrayRaster(
        type,
        width,
        height,
        depth,
        plane -> new Plane(pixels, MARGIN + plane * width * height, width));
  }

  /**
   * Checks whole rows and a random span, in a random order, and that nothing else is written. Any
   * NaN passes for {@link Float#NaN}; other NaNs must keep their bits.
   */
  public void assertComputedBy(String job, Raster actual, Random random) {
    assertEquals(
        job,
        List.of(type, width, height, depth),
        List.of(actual.type(), actual.width(), actual.height(), actual.depth()));
    assertSpan(job, actual, 0, width, random);
    int from = random.nextInt(width);
    assertSpan(job, actual, from, from + 1 + random.nextInt(width - from), random);
  }

  private void assertSpan(String job, Raster actual, int from, int to, Random random) {
    RowReader reader = actual.open(from, to);
    List<Integer> rows = new ArrayList<>(IntStream.range(0, bits.length / width).boxed().toList());
    Collections.shuffle(rows, random);
    for (int row : rows) {
      int[] expected = new int[to - from + 2 * MARGIN];
      System.arraycopy(bits, row * width + from, expected, MARGIN, to - from);
      Pixels pixels = Pixels.allocate(type, expected.length);
      reader.read(row / height, row % height, pixels, MARGIN);
      int[] found =
          IntStream.range(0, expected.length).map(i -> read(pixels, i, expected[i])).toArray();
      assertArrayEquals(job + ", row " + row + " from column " + from, expected, found);
    }
  }

  private int read(Pixels pixels, int i, int expected) {
    return switch (type) {
      case GRAY8 -> pixels.bytes()[i] & 0xff;
      case GRAY16 -> pixels.shorts()[i] & 0xffff;
      case FLOAT ->
          expected == Float.floatToIntBits(Float.NaN)
              ? Float.floatToIntBits(pixels.floats()[i])
              : Float.floatToRawIntBits(pixels.floats()[i]);
      case RGB -> pixels.ints()[i];
    };
  }
}
