package pantograph.kernel.resample.loops;

import pantograph.kernel.BitCopier;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.Words;
import pantograph.kernel.light.LightLoops;
import pantograph.kernel.resample.weights.Weights;

/**
 * The portable row loops. A conversion between whole numbers and floats stays scalar, so these
 * build and take apart the floats' bits, in loops that HotSpot vectorizes, a chunk at a time.
 */
final class PortableLoops implements RowLoops {
  static final PortableLoops INSTANCE = new PortableLoops();

  /** The bits of this float, with a small whole number in the lowest, are the sum of the two. */
  private static final float WHOLE_BIAS = 0x1p23f;

  private static final int WHOLE_BITS = Float.floatToIntBits(WHOLE_BIAS);
  private static final long REDS_AND_BLUES = 0x00ff00ff00ff00ffL;
  private static final long GREENS = 0x0000ff000000ff00L;
  private static final int CHUNK = BitCopier.CAPACITY / Float.BYTES;
  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  /** Java 8 vectorizes less, and so is faster with tables and plain loops in two places. */
  private static final boolean IS_JAVA_8 =
      "1.8".equals(System.getProperty("java.specification.version"));

  private static final float[] BYTE_VALUES = new float[256];

  static {
    for (int value = 0; value < BYTE_VALUES.length; value++) {
      BYTE_VALUES[value] = value;
    }
  }

  private static final class Scratch {
    final BitCopier copier = BitCopier.ofThread();
    final short[] shorts = new short[CHUNK / 2];
    final int[] ints = new int[CHUNK];
    final int[] channel = new int[CHUNK];

    /** Two pixels each. */
    final long[] pairs = new long[CHUNK / 2];

    final long[] lower = new long[CHUNK / 2];

    /**
     * These are as long as a row, because a loop vectorizes only if all its arrays share an index.
     */
    float[] biased = {};

    long[] words = {};
  }

  private PortableLoops() {}

  @Override
  public int vectorBits() {
    return 0;
  }

  @Override
  public void load(Row row, float[][] line, int length) {
    Pixels in = row.pixels();
    if (IS_JAVA_8 && in.type().hasByteChannels()) {
      LightLoops.load(BYTE_VALUES, in, row.offset(), line, length);
      return;
    }
    Scratch s = SCRATCH.get();
    for (int i = 0, n; i < length; i += n) {
      n = Math.min(CHUNK, length - i);
      if (in.type() == PixelType.RGB) {
        loadColors(s, in.ints(), row.offset() + i, line, i, n);
      } else {
        loadGrays(s, in, row.offset() + i, line[0], i, n);
      }
    }
  }

  private static void loadGrays(Scratch s, Pixels in, int offset, float[] line, int at, int n) {
    int pairs = (n + 1) / 2;
    if (in.type() == PixelType.GRAY8) {
      s.copier.put(in.bytes(), offset, n).get(s.shorts, 0, pairs);
      widen(s.shorts, s.pairs, pairs);
    } else {
      s.copier.put(in.shorts(), offset, n).get(s.ints, 0, pairs);
      widen(s.ints, s.pairs, pairs);
    }
    spread(s.pairs, Byte.SIZE * in.type().bytesPerPixel(), pairs);
    s.copier.put(s.pairs, 0, pairs).get(line, at, n);
    unbias(line, at, at + n);
  }

  private static void loadColors(Scratch s, int[] in, int offset, float[][] line, int at, int n) {
    System.arraycopy(in, offset, s.ints, 0, n);
    for (int c = 0; c < line.length; c++) {
      extract(s.ints, 16 - 8 * c, s.channel, n);
      s.copier.put(s.channel, 0, n).get(line[c], at, n);
      unbias(line[c], at, at + n);
    }
  }

  @Override
  public void add(Row row, float weight, float[][] line, int length) {
    ScalarLoops.add(row, weight, line, 0, length);
  }

  @Override
  public void add(float[] in, int offset, double weight, double[] line, int length) {
    ScalarLoops.add(in, offset, weight, line, 0, length);
  }

  @Override
  public void store(LinePair pair, Pixels out, int offset, int length) {
    Scratch s = SCRATCH.get();
    if (s.biased.length < length) {
      s.biased = new float[length];
    }
    for (int i = 0, n; i < length; i += n) {
      n = Math.min(CHUNK, length - i);
      if (out.type() == PixelType.RGB) {
        storeColors(s, pair, i, n, out.ints(), offset + i);
      } else {
        storeGrays(s, pair, i, n, out, offset + i);
      }
    }
  }

  private static void storeGrays(Scratch s, LinePair pair, int at, int n, Pixels out, int offset) {
    boolean bytes = out.type() == PixelType.GRAY8;
    int pairs = (n + 1) / 2;
    bias(pair, 0, out.type().maxValue(), bytes ? BYTE_BIAS : SHORT_BIAS, s.biased, at, at + n);
    s.copier.put(s.biased, at, n).get(s.pairs, 0, pairs);
    if (bytes) {
      join(s.pairs, BYTE_SHIFT, Byte.SIZE, pairs);
      narrow(s.pairs, s.shorts, pairs);
      s.copier.put(s.shorts, 0, pairs).get(out.bytes(), offset, n);
    } else {
      join(s.pairs, SHORT_SHIFT, Short.SIZE, pairs);
      narrow(s.pairs, s.ints, pairs);
      s.copier.put(s.ints, 0, pairs).get(out.shorts(), offset, n);
    }
  }

  private static void storeColors(Scratch s, LinePair pair, int at, int n, int[] out, int offset) {
    for (int c = 0; c < pair.first.length; c++) {
      bias(pair, c, 0xff, BYTE_BIAS, s.biased, at, at + n);
      s.copier.put(s.biased, at, n).get(s.channel, 0, n);
      shiftIn(s.channel, s.ints, n);
    }
    System.arraycopy(s.ints, 0, out, offset, n);
  }

  @Override
  public void halve(Row top, Row bottom, Pixels out, int offset, int length) {
    if (out.type() != PixelType.RGB) {
      ScalarLoops.halveGrays(top, bottom, out, offset, length);
      return;
    }
    Scratch s = SCRATCH.get();
    for (int i = 0, n; i < length; i += n) {
      n = Math.min(s.pairs.length, length - i);
      Words.load(top.pixels(), top.offset() + 2 * i, 2 * n, s.pairs);
      Words.load(bottom.pixels(), bottom.offset() + 2 * i, 2 * n, s.lower);
      halveColors(s.pairs, s.lower, n);
      narrow(s.pairs, s.ints, n);
      System.arraycopy(s.ints, 0, out.ints(), offset + i, n);
    }
  }

  /** A long holds two neighboring pixels. The low half of the upper one ends up as the result. */
  private static void halveColors(long[] upper, long[] lower, int count) {
    for (int i = 0; i < count; i++) {
      long a = upper[i];
      long b = lower[i];
      long redBlue = (a & REDS_AND_BLUES) + (b & REDS_AND_BLUES);
      long green = (a & GREENS) + (b & GREENS);
      redBlue = (redBlue + (redBlue >>> 32) + 0x20002) & 0x3fc03fc;
      green = (green + (green >>> 32) + 0x200) & 0x3fc00;
      upper[i] = (redBlue | green) >>> 2 | PixelType.OPAQUE;
    }
  }

  @Override
  public void addToLanes(Row row, int length, boolean first, long[] even, long[] odd) {
    Scratch s = SCRATCH.get();
    if (s.words.length < even.length) {
      s.words = new long[even.length];
    }
    PixelType type = row.pixels().type();
    int bits = type == PixelType.GRAY16 ? Short.SIZE : Byte.SIZE;
    Words.load(row.pixels(), row.offset(), length, s.words);
    if (first) {
      setLanes(s.words, bits, RowLoops.lowHalves(type), even, odd);
    } else {
      addLanes(s.words, bits, RowLoops.lowHalves(type), even, odd);
    }
  }

  @Override
  public TapLoop gather(Weights weights, int from, int to) {
    if ((IS_JAVA_8 && weights.maxTaps() <= 4) || !PhasedGather.pays(weights, from, to)) {
      return new ScalarGather(new Taps(weights, from, to));
    }
    PhasedGather<float[]> phased = new PhasedGather.OfFloats(weights, from, to);
    return (in, out, count) -> phased.apply(in, out);
  }

  private static void setLanes(long[] words, int bits, long mask, long[] even, long[] odd) {
    for (int i = 0; i < even.length; i++) {
      long word = words[i];
      even[i] = word & mask;
      odd[i] = word >>> bits & mask;
    }
  }

  private static void addLanes(long[] words, int bits, long mask, long[] even, long[] odd) {
    for (int i = 0; i < even.length; i++) {
      long word = words[i];
      even[i] += word & mask;
      odd[i] += word >>> bits & mask;
    }
  }

  private static void bias(
      LinePair pair, int channel, float max, float bias, float[] out, int from, int to) {
    float[] a = pair.first[channel];
    float[] b = pair.second[channel];
    float weightA = pair.firstWeight;
    float weightB = pair.secondWeight;
    if (pair.overshoots) {
      for (int i = from; i < to; i++) {
        out[i] = RowLoops.biased(a[i] * weightA + b[i] * weightB, max, bias);
      }
      return;
    }
    // The same without absolute values, which Java 8 does not vectorize.
    float twice = max + 2 * bias;
    for (int i = from; i < to; i++) {
      float value = a[i] * weightA + b[i] * weightB;
      out[i] = value + (value - max) + twice;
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
