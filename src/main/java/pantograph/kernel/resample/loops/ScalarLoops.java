package pantograph.kernel.resample.loops;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;

/**
 * The row loops written a pixel at a time, for the pixels from {@code from} to {@code to}. They
 * define the results, and finish the ends of rows that are too short for a vector.
 */
final class ScalarLoops {
  private ScalarLoops() {}

  static void add(Row row, float weight, float[][] line, int from, int to) {
    Pixels in = row.pixels();
    if (in.type() == PixelType.GRAY8) {
      add(in.bytes(), row.offset(), weight, line[0], from, to);
    } else if (in.type() == PixelType.GRAY16) {
      add(in.shorts(), row.offset(), weight, line[0], from, to);
    } else {
      add(in.ints(), row.offset(), weight, line, from, to);
    }
  }

  static void add(byte[] in, int offset, float weight, float[] line, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] += (in[offset + i] & 0xff) * weight;
    }
  }

  static void add(short[] in, int offset, float weight, float[] line, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] += (in[offset + i] & 0xffff) * weight;
    }
  }

  static void add(int[] in, int offset, float weight, float[][] line, int from, int to) {
    float[] red = line[0];
    float[] green = line[1];
    float[] blue = line[2];
    for (int i = from; i < to; i++) {
      int color = in[offset + i];
      red[i] += (color >> 16 & 0xff) * weight;
      green[i] += (color >> 8 & 0xff) * weight;
      blue[i] += (color & 0xff) * weight;
    }
  }

  static void add(float[] in, int offset, double weight, double[] line, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] += in[offset + i] * weight;
    }
  }

  static void store(LinePair pair, byte[] out, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      out[offset + i] = (byte) level(pair.at(0, i));
    }
  }

  static void store(LinePair pair, short[] out, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      out[offset + i] =
          (short)
              (Float.floatToRawIntBits(RowLoops.biased(pair.at(0, i), 0xffff, RowLoops.SHORT_BIAS))
                  >> RowLoops.SHORT_SHIFT);
    }
  }

  static void store(LinePair pair, int[] out, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      out[offset + i] =
          PixelType.OPAQUE
              | level(pair.at(0, i)) << 16
              | level(pair.at(1, i)) << 8
              | level(pair.at(2, i));
    }
  }

  private static int level(float value) {
    return Float.floatToRawIntBits(RowLoops.biased(value, 0xff, RowLoops.BYTE_BIAS))
            >> RowLoops.BYTE_SHIFT
        & 0xff;
  }

  static void halveGrays(Row top, Row bottom, Pixels out, int offset, int length) {
    for (int i = 0; i < length; i++) {
      long mean = (sumOfPair(top, i) + sumOfPair(bottom, i) + 2) >> 2;
      if (out.type() == PixelType.GRAY8) {
        out.bytes()[offset + i] = (byte) mean;
      } else {
        out.shorts()[offset + i] = (short) mean;
      }
    }
  }

  private static long sumOfPair(Row row, int pair) {
    int left = row.offset() + 2 * pair;
    return bitsOf(row.pixels(), left) + bitsOf(row.pixels(), left + 1);
  }

  /** The same as {@link RowLoops#addToLanes}, from pixel {@code from} on, which starts a long. */
  static void addToLanes(Row row, int from, int to, boolean first, long[] even, long[] odd) {
    Pixels in = row.pixels();
    int size = in.type().bytesPerPixel();
    int bits = in.type() == PixelType.GRAY16 ? 16 : 8;
    long mask = RowLoops.lowHalves(in.type());
    for (int i = from * size / Long.BYTES, x = from; x < to; i++) {
      long word = 0;
      for (int shift = 0; shift < Long.SIZE && x < to; shift += 8 * size, x++) {
        word |= bitsOf(in, row.offset() + x) << shift;
      }
      even[i] = (first ? 0 : even[i]) + (word & mask);
      odd[i] = (first ? 0 : odd[i]) + (word >>> bits & mask);
    }
  }

  private static long bitsOf(Pixels in, int i) {
    if (in.type() == PixelType.RGB) {
      return in.ints()[i] & 0xffffffffL;
    }
    return in.type() == PixelType.GRAY8 ? in.bytes()[i] & 0xff : in.shorts()[i] & 0xffff;
  }
}
