package pantograph.io.jpeg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Decodes one component of a baseline JPEG straight to the means of squares of pixels, which costs
 * little more than reading its codes.
 */
final class BlockMeans {
  private static final int SIDE = 8;
  private static final int SIXTEEN_ZEROS = 0xf0;

  /**
   * For each coefficient in the order of the stream, its place in the block. A damaged run may
   * point past the last.
   */
  private static final int[] PLACES =
      Arrays.copyOf(
          IntStream.range(0, SIDE * SIDE)
              .boxed()
              .sorted(
                  Comparator.<Integer>comparingInt(i -> i / SIDE + i % SIDE)
                      .thenComparingInt(i -> (i / SIDE + i % SIDE) % 2 == 0 ? -i : i))
              .mapToInt(Integer::intValue)
              .toArray(),
          SIDE * SIDE + 16);

  /** The result pixels that one block covers. */
  final int width;

  final int height;

  private final HuffmanCodes meanCodes;
  private final HuffmanCodes detailCodes;

  /**
   * For each result pixel of a block, the coefficients that bear on it, and their weights with the
   * quantization.
   */
  private final int[] used;

  private final float[] weights;
  private final int[] coefficients = new int[SIDE * SIDE];
  private final float[] sums;

  int mean;

  /** {@code steps} is the quantization table, in the order of the stream. */
  BlockMeans(int width, int height, HuffmanCodes meanCodes, HuffmanCodes detailCodes, int[] steps) {
    this.width = width;
    this.height = height;
    this.meanCodes = meanCodes;
    this.detailCodes = detailCodes;
    this.sums = new float[width * height];
    this.used =
        IntStream.range(0, SIDE * SIDE)
            .filter(
                i ->
                    IntStream.range(0, sums.length)
                        .anyMatch(pixel -> Math.abs(weight(i, pixel)) > 1e-9))
            .toArray();
    this.weights = new float[SIDE * SIDE * sums.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) (steps[i / sums.length] * weight(i / sums.length, i % sums.length));
    }
  }

  private double weight(int index, int pixel) {
    return cosine(PLACES[index] % SIDE, pixel % width, width)
        * cosine(PLACES[index] / SIDE, pixel / width, height);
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
  int read(int[] words, int start) {
    int bits = CodedBits.at(words, start);
    int entry = meanCodes.find(bits);
    int size = entry & 0xff;
    if (entry == 0 || size > ScanHeader.MAX_DIFFERENCE_BITS) {
      throw JpegCodec.corrupt();
    }
    mean += size == 0 ? 0 : CodedBits.number(bits << (entry >> 8), size);
    int[] block = coefficients;
    block[0] = mean;
    int bit = start + (entry >> 8) + size;
    for (int index = 1; index < SIDE * SIDE; index++) {
      bits = CodedBits.at(words, bit);
      entry = detailCodes.find(bits);
      size = entry & 15;
      bit += (entry >> 8) + size;
      index += entry >> 4 & 15;
      if (size != 0 && index < SIDE * SIDE) {
        block[index] = CodedBits.number(bits << (entry >> 8), size);
      } else if (entry == 0 || size != 0) {
        throw JpegCodec.corrupt();
      } else if ((entry & 0xff) != SIXTEEN_ZEROS) {
        break;
      }
    }
    return bit;
  }

  /** Stores the block that was read last, with {@code step} bytes from pixel to pixel. */
  void store(byte[] into, int first, int step, int stride) {
    float[] totals = sums;
    Arrays.fill(totals, 128.5f);
    for (int index : used) {
      float value = coefficients[index];
      if (value != 0) {
        coefficients[index] = 0;
        for (int i = 0, from = index * totals.length; i < totals.length; i++) {
          totals[i] += value * weights[from + i];
        }
      }
    }
    for (int y = 0, i = 0; y < height; y++) {
      for (int x = 0; x < width; x++, i++) {
        into[first + y * stride + x * step] = (byte) Math.max(0, Math.min(255, (int) totals[i]));
      }
    }
  }
}
