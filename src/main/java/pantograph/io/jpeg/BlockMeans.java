package pantograph.io.jpeg;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Decodes one component of a baseline JPEG straight to the means of squares of pixels, which costs
 * little more than reading its codes.
 */
final class BlockMeans {
  private static final int SIDE = 8;

  private static final int ONE = 1 << 16;

  /** For each coefficient in the order of the stream, its place in the block. */
  private static final int[] PLACES =
      IntStream.range(0, SIDE * SIDE)
          .boxed()
          .sorted(
              Comparator.<Integer>comparingInt(i -> i / SIDE + i % SIDE)
                  .thenComparingInt(i -> (i / SIDE + i % SIDE) % 2 == 0 ? -i : i))
          .mapToInt(Integer::intValue)
          .toArray();

  /** The result pixels that one block covers. */
  final int width;

  final int height;

  private final HuffmanCodes meanCodes;
  private final HuffmanCodes detailCodes;

  /**
   * For each coefficient, its weights with the quantization: two result pixels to a long, in 16.16
   * fixed point.
   */
  private final long[] weights;

  private final long[] sums;

  int mean;

  /** {@code steps} is the quantization table, in the order of the stream. */
  BlockMeans(int width, int height, HuffmanCodes meanCodes, HuffmanCodes detailCodes, int[] steps) {
    this.width = width;
    this.height = height;
    this.meanCodes = meanCodes;
    this.detailCodes = detailCodes;
    this.sums = new long[Math.max(2, (width * height + 1) / 2)];
    this.weights = new long[SIDE * SIDE * sums.length];
    double[] across = cosines(width);
    double[] down = cosines(height);
    for (int index = 0; index < SIDE * SIDE; index++) {
      for (int pixel = 0; pixel < width * height; pixel++) {
        double weight =
            across[PLACES[index] % SIDE * width + pixel % width]
                * down[PLACES[index] / SIDE * height + pixel / width];
        weights[index * sums.length + pixel / 2] +=
            Math.round(steps[index] * weight * ONE) << (pixel % 2 * Integer.SIZE);
      }
    }
  }

  private static double[] cosines(int parts) {
    return IntStream.range(0, SIDE * parts)
        .mapToDouble(i -> cosine(i / parts, i % parts, parts))
        .toArray();
  }

  /** The mean of a basis function over one of so many equal parts of a block. */
  private static double cosine(int frequency, int part, int parts) {
    double sum = 0;
    for (int i = part * SIDE; i < (part + 1) * SIDE; i++) {
      int sample = i / parts;
      sum += Math.cos((2 * sample + 1) * frequency * Math.PI / (2 * SIDE));
    }
    return sum / SIDE * (frequency == 0 ? Math.sqrt(0.125) : 0.5);
  }

  /** Reads the block at a bit, and returns the bit after it. */
  int read(long[] words, int start) {
    long bits = CodedBits.at(words, start);
    int step = meanCodes.step(bits);
    mean += HuffmanCodes.coefficient(step);
    int count = sums.length;
    // The first two sums stay in registers. They are all that luma has at a quarter or an eighth.
    long first = mean * weights[0];
    long second = mean * weights[1];
    for (int i = 2; i < count; i++) {
      sums[i] = mean * weights[i];
    }
    int bit = start + HuffmanCodes.length(step);
    bits <<= HuffmanCodes.length(step);
    for (int place = 0; place < HuffmanCodes.LAST; ) {
      step = detailCodes.step(bits);
      // This load need not wait for the look-up.
      bits = CodedBits.at(words, bit) << HuffmanCodes.length(step);
      bit += HuffmanCodes.length(step);
      place += HuffmanCodes.advance(step);
      long value = HuffmanCodes.coefficient(step);
      if (place > HuffmanCodes.LAST) {
        if (value != 0) {
          throw JpegCodec.corrupt();
        }
        break;
      }
      first += value * weights[place * count];
      second += value * weights[place * count + 1];
      if (count > 2) {
        addToOthers(value, place * count);
      }
    }
    sums[0] = first;
    sums[1] = second;
    return bit;
  }

  private void addToOthers(long value, int from) {
    for (int i = 2; i < sums.length; i++) {
      sums[i] += value * weights[from + i];
    }
  }

  /** Stores the block that was read last, in 16.16 fixed point and with 0 for middle gray. */
  void store(int[][] rows, int top, int left) {
    for (int y = 0, i = 0; y < height; y++) {
      int[] row = rows[top + y];
      if (width == 1) {
        row[left] = (int) (sums[y >> 1] >> ((y & 1) * Integer.SIZE));
      }
      // What the lower half of a long borrows from the upper is below the rounding.
      for (int x = 1; x < width; x += 2, i++) {
        row[left + x - 1] = (int) sums[i];
        row[left + x] = (int) (sums[i] >> Integer.SIZE);
      }
    }
  }
}
