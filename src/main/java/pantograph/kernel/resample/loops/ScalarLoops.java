package pantograph.kernel.resample.loops;

import pantograph.kernel.PixelType;
import pantograph.kernel.Row;

/** The row loops a pixel at a time: their definition, and what the faster ones leave over. */
class ScalarLoops implements RowLoops {

  @Override
  public void add(byte[] in, int offset, float weight, float[] line, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] += (in[offset + i] & 0xff) * weight;
    }
  }

  @Override
  public void add(short[] in, int offset, float weight, float[] line, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] += (in[offset + i] & 0xffff) * weight;
    }
  }

  @Override
  public void add(int[] in, int offset, float weight, float[][] line, int from, int to) {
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

  @Override
  public void add(float[] in, int offset, double weight, double[] line, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] += in[offset + i] * weight;
    }
  }

  @Override
  public void store(LinePair pair, byte[] out, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      out[offset + i] = (byte) level(pair.at(0, i));
    }
  }

  @Override
  public void store(LinePair pair, short[] out, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      out[offset + i] =
          (short)
              (Float.floatToRawIntBits(RowLoops.biased(pair.at(0, i), 0xffff, SHORT_BIAS))
                  >> SHORT_SHIFT);
    }
  }

  @Override
  public void store(LinePair pair, int[] out, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      out[offset + i] =
          PixelType.OPAQUE
              | level(pair.at(0, i)) << 16
              | level(pair.at(1, i)) << 8
              | level(pair.at(2, i));
    }
  }

  private static int level(float value) {
    return Float.floatToRawIntBits(RowLoops.biased(value, 0xff, BYTE_BIAS)) >> BYTE_SHIFT & 0xff;
  }

  @Override
  public void halve(Row top, Row bottom, byte[] out, int offset, int from, int to) {
    for (int i = from; i < to; i++) {
      out[offset + i] = (byte) ((pair(top, i) + pair(bottom, i) + 2) >> 2);
    }
  }

  private static int pair(Row row, int i) {
    byte[] grays = row.pixels().bytes();
    return (grays[row.offset() + 2 * i] & 0xff) + (grays[row.offset() + 2 * i + 1] & 0xff);
  }

  @Override
  public TapLoop gather(Taps taps) {
    return new ScalarGather(taps);
  }
}
