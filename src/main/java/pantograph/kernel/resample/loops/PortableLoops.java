package pantograph.kernel.resample.loops;

import pantograph.kernel.BitCopier;
import pantograph.kernel.PixelType;

/**
 * The portable row loops. A conversion between whole numbers and floats stays scalar, so these
 * build and take apart the floats' bits, in loops that HotSpot vectorises, a chunk at a time.
 */
final class PortableLoops extends ScalarLoops {
  static final PortableLoops INSTANCE = new PortableLoops();

  /** The bits of this float, with a small whole number in the lowest, are the sum of the two. */
  private static final float WHOLE_BIAS = 0x1p23f;

  private static final int WHOLE_BITS = Float.floatToIntBits(WHOLE_BIAS);
  private static final int CHUNK = BitCopier.CAPACITY / Float.BYTES;
  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  private static final class Scratch {
    final BitCopier copier = BitCopier.ofThread();
    final short[] shorts = new short[CHUNK / 2];
    final int[] ints = new int[CHUNK];
    final int[] channel = new int[CHUNK];

    /** Two pixels each. */
    final long[] pairs = new long[CHUNK / 2];
  }

  private PortableLoops() {}

  @Override
  public void load(byte[] in, int offset, float[] line, int from, int to) {
    Scratch s = SCRATCH.get();
    for (int i = from, n; i < to; i += n) {
      n = Math.min(CHUNK, to - i);
      int pairs = (n + 1) / 2;
      s.copier.put(in, offset + i, n).get(s.shorts, 0, pairs);
      widen(s.shorts, s.pairs, pairs);
      spread(s.pairs, Byte.SIZE, pairs);
      s.copier.put(s.pairs, 0, pairs).get(line, i, n);
      unbias(line, i, i + n);
    }
  }

  @Override
  public void load(short[] in, int offset, float[] line, int from, int to) {
    Scratch s = SCRATCH.get();
    for (int i = from, n; i < to; i += n) {
      n = Math.min(CHUNK, to - i);
      int pairs = (n + 1) / 2;
      s.copier.put(in, offset + i, n).get(s.ints, 0, pairs);
      widen(s.ints, s.pairs, pairs);
      spread(s.pairs, Short.SIZE, pairs);
      s.copier.put(s.pairs, 0, pairs).get(line, i, n);
      unbias(line, i, i + n);
    }
  }

  @Override
  public void load(int[] in, int offset, float[][] line, int from, int to) {
    Scratch s = SCRATCH.get();
    for (int i = from, n; i < to; i += n) {
      n = Math.min(CHUNK, to - i);
      System.arraycopy(in, offset + i, s.ints, 0, n);
      for (int c = 0; c < line.length; c++) {
        extract(s.ints, 16 - 8 * c, s.channel, n);
        s.copier.put(s.channel, 0, n).get(line[c], i, n);
        unbias(line[c], i, i + n);
      }
    }
  }

  @Override
  public void load(float[] in, int offset, double[] line, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] = in[offset + i];
    }
  }

  @Override
  public void store(float[][] line, byte[] out, int offset, int from, int to) {
    Scratch s = SCRATCH.get();
    for (int i = from, n; i < to; i += n) {
      n = Math.min(CHUNK, to - i);
      int pairs = (n + 1) / 2;
      bias(line[0], 0xff, BYTE_BIAS, i, i + n);
      s.copier.put(line[0], i, n).get(s.pairs, 0, pairs);
      join(s.pairs, BYTE_SHIFT, Byte.SIZE, pairs);
      narrow(s.pairs, s.shorts, pairs);
      s.copier.put(s.shorts, 0, pairs).get(out, offset + i, n);
    }
  }

  @Override
  public void store(float[][] line, short[] out, int offset, int from, int to) {
    Scratch s = SCRATCH.get();
    for (int i = from, n; i < to; i += n) {
      n = Math.min(CHUNK, to - i);
      int pairs = (n + 1) / 2;
      bias(line[0], 0xffff, SHORT_BIAS, i, i + n);
      s.copier.put(line[0], i, n).get(s.pairs, 0, pairs);
      join(s.pairs, SHORT_SHIFT, Short.SIZE, pairs);
      narrow(s.pairs, s.ints, pairs);
      s.copier.put(s.ints, 0, pairs).get(out, offset + i, n);
    }
  }

  @Override
  public void store(float[][] line, int[] out, int offset, int from, int to) {
    Scratch s = SCRATCH.get();
    for (int i = from, n; i < to; i += n) {
      n = Math.min(CHUNK, to - i);
      for (float[] channel : line) {
        bias(channel, 0xff, BYTE_BIAS, i, i + n);
        s.copier.put(channel, i, n).get(s.channel, 0, n);
        shiftIn(s.channel, s.ints, n);
      }
      System.arraycopy(s.ints, 0, out, offset + i, n);
    }
  }

  private static void bias(float[] line, float max, float bias, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] = RowLoops.biased(line[i], max, bias);
    }
  }

  private static void unbias(float[] line, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] -= WHOLE_BIAS;
    }
  }

  private static void widen(short[] in, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = in[i];
    }
  }

  private static void widen(int[] in, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = in[i];
    }
  }

  private static void narrow(long[] in, short[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = (short) in[i];
    }
  }

  private static void narrow(long[] in, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = (int) in[i];
    }
  }

  /** Two neighboring values of so many bits become two biased floats. */
  private static void spread(long[] pairs, int bits, int count) {
    long low = (1L << bits) - 1;
    long high = low << Integer.SIZE;
    int shift = Integer.SIZE - bits;
    long biases = (long) WHOLE_BITS << Integer.SIZE | WHOLE_BITS;
    for (int i = 0; i < count; i++) {
      pairs[i] = (pairs[i] & low) | (pairs[i] << shift & high) | biases;
    }
  }

  /** Two biased floats become two neighboring values, with rubbish above them. */
  private static void join(long[] pairs, int shift, int bits, int count) {
    long low = (1L << bits) - 1;
    long high = ~low;
    int highShift = Integer.SIZE + shift - bits;
    for (int i = 0; i < count; i++) {
      pairs[i] = (pairs[i] >>> shift & low) | (pairs[i] >>> highShift & high);
    }
  }

  private static void extract(int[] colors, int shift, int[] channel, int count) {
    for (int i = 0; i < count; i++) {
      channel[i] = (colors[i] >>> shift & 0xff) | WHOLE_BITS;
    }
  }

  /** After three channels, nothing is left of what the colors held before. */
  private static void shiftIn(int[] channel, int[] colors, int count) {
    for (int i = 0; i < count; i++) {
      colors[i] = colors[i] << 8 | (channel[i] >>> BYTE_SHIFT & 0xff) | PixelType.OPAQUE;
    }
  }
}
