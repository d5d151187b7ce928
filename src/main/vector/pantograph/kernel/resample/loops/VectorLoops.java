package pantograph.kernel.resample.loops;

import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.F2D;
import static jdk.incubator.vector.VectorOperators.I2B;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.I2S;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2I;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.resample.weights.Weights;

/**
 * The row loops on the Vector API, at the processor's preferred width. The scalar loops finish what
 * is left of a row after the last whole vector.
 */
final class VectorLoops implements RowLoops {
  /** No wider than 512 bits, which the lines' padding allows for. */
  static final VectorSpecies<Float> FLOATS =
      VectorSpecies.of(
          float.class,
          VectorShape.forBitSize(Math.min(512, FloatVector.SPECIES_PREFERRED.vectorBitSize())));

  private static final int LANES = FLOATS.length();
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final VectorSpecies<Double> DOUBLES = FLOATS.withLanes(double.class);
  private static final VectorSpecies<Float> HALF_FLOATS = narrower(float.class, 2);
  private static final VectorSpecies<Short> SHORTS = narrower(short.class, 2);

  /** At 128 bits this has more lanes than are used, as there is no vector of four bytes. */
  private static final VectorSpecies<Byte> BYTES = narrower(byte.class, 4);

  /** Newer JVMs vectorize the scalar loop from floats to doubles, and better than ours. */
  private static final boolean WIDENS_BY_ITSELF = Runtime.version().feature() >= 21;

  static <E> VectorSpecies<E> narrower(Class<E> type, int times) {
    return VectorSpecies.of(
        type, VectorShape.forBitSize(Math.max(64, FLOATS.vectorBitSize() / times)));
  }

  /** Where a loop stops whose steps each touch {@code reach} elements, none from {@code to} on. */
  static int end(int to, int reach, int step) {
    return Math.max(0, to - reach + step) / step * step;
  }

  /** A processor can have wide vectors for floats and narrow ones for ints. */
  @Override
  public int vectorBits() {
    return Math.min(FLOATS.vectorBitSize(), IntVector.SPECIES_PREFERRED.vectorBitSize());
  }

  @Override
  public void load(Row row, float[][] line, int length) {
    for (float[] channel : line) {
      Arrays.fill(channel, 0, length, 0);
    }
    add(row, 1, line, length);
  }

  @Override
  public void add(Row row, float weight, float[][] line, int length) {
    Pixels in = row.pixels();
    switch (in.type()) {
      case GRAY8 -> add(in.bytes(), row.offset(), weight, line[0], length);
      case GRAY16 -> add(in.shorts(), row.offset(), weight, line[0], length);
      default -> add(in.ints(), row.offset(), weight, line, length);
    }
  }

  @Override
  public void store(LinePair pair, Pixels out, int offset, int length) {
    switch (out.type()) {
      case GRAY8 -> store(pair, out.bytes(), offset, length);
      case GRAY16 -> store(pair, out.shorts(), offset, length);
      default -> store(pair, out.ints(), offset, length);
    }
  }

  private static void add(byte[] in, int offset, float weight, float[] line, int to) {
    int end = end(to, BYTES.length(), LANES);
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += LANES) {
          IntVector values =
              (IntVector) ByteVector.fromArray(BYTES, in, offset + i).convertShape(B2I, INTS, 0);
          ((FloatVector) values.and(0xff).convertShape(I2F, FLOATS, 0))
              .mul(weight)
              .add(FloatVector.fromArray(FLOATS, line, i))
              .intoArray(line, i);
        }
      }
    }.run();
    ScalarLoops.add(in, offset, weight, line, end, to);
  }

  private static void add(short[] in, int offset, float weight, float[] line, int to) {
    int end = end(to, SHORTS.length(), LANES);
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += LANES) {
          IntVector values =
              (IntVector) ShortVector.fromArray(SHORTS, in, offset + i).convertShape(S2I, INTS, 0);
          ((FloatVector) values.and(0xffff).convertShape(I2F, FLOATS, 0))
              .mul(weight)
              .add(FloatVector.fromArray(FLOATS, line, i))
              .intoArray(line, i);
        }
      }
    }.run();
    ScalarLoops.add(in, offset, weight, line, end, to);
  }

  private static void add(int[] in, int offset, float weight, float[][] line, int to) {
    int end = end(to, LANES, LANES);
    for (int c = 0; c < line.length; c++) {
      addChannel(in, offset, 16 - 8 * c, weight, line[c], end);
    }
    ScalarLoops.add(in, offset, weight, line, end, to);
  }

  private static void addChannel(
      int[] colors, int offset, int shift, float weight, float[] channel, int end) {
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += LANES) {
          IntVector values = IntVector.fromArray(INTS, colors, offset + i).lanewise(LSHR, shift);
          ((FloatVector) values.and(0xff).convertShape(I2F, FLOATS, 0))
              .mul(weight)
              .add(FloatVector.fromArray(FLOATS, channel, i))
              .intoArray(channel, i);
        }
      }
    }.run();
  }

  @Override
  public void add(float[] in, int offset, double weight, double[] line, int to) {
    int end = WIDENS_BY_ITSELF ? 0 : end(to, HALF_FLOATS.length(), DOUBLES.length());
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += DOUBLES.length()) {
          FloatVector values = FloatVector.fromArray(HALF_FLOATS, in, offset + i);
          ((DoubleVector) values.convertShape(F2D, DOUBLES, 0))
              .mul(weight)
              .add(DoubleVector.fromArray(DOUBLES, line, i))
              .intoArray(line, i);
        }
      }
    }.run();
    ScalarLoops.add(in, offset, weight, line, end, to);
  }

  private static void store(LinePair pair, byte[] out, int offset, int to) {
    float[] a = pair.first[0];
    float[] b = pair.second[0];
    int end = end(to, BYTES.length(), LANES);
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += LANES) {
          FloatVector v =
              FloatVector.fromArray(FLOATS, a, i)
                  .mul(pair.firstWeight)
                  .add(FloatVector.fromArray(FLOATS, b, i).mul(pair.secondWeight));
          FloatVector biased = v.abs().sub(v.sub(0xff).abs()).add(0xff + 2 * BYTE_BIAS);
          IntVector values =
              ((IntVector) biased.reinterpretShape(INTS, 0)).lanewise(LSHR, BYTE_SHIFT);
          ((ByteVector) values.convertShape(I2B, BYTES, 0)).intoArray(out, offset + i);
        }
      }
    }.run();
    ScalarLoops.store(pair, out, offset, end, to);
  }

  private static void store(LinePair pair, short[] out, int offset, int to) {
    float[] a = pair.first[0];
    float[] b = pair.second[0];
    int end = end(to, SHORTS.length(), LANES);
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += LANES) {
          FloatVector v =
              FloatVector.fromArray(FLOATS, a, i)
                  .mul(pair.firstWeight)
                  .add(FloatVector.fromArray(FLOATS, b, i).mul(pair.secondWeight));
          FloatVector biased = v.abs().sub(v.sub(0xffff).abs()).add(0xffff + 2 * SHORT_BIAS);
          IntVector values =
              ((IntVector) biased.reinterpretShape(INTS, 0)).lanewise(LSHR, SHORT_SHIFT);
          ((ShortVector) values.convertShape(I2S, SHORTS, 0)).intoArray(out, offset + i);
        }
      }
    }.run();
    ScalarLoops.store(pair, out, offset, end, to);
  }

  private static void store(LinePair pair, int[] out, int offset, int to) {
    int end = end(to, LANES, LANES);
    for (int c = 0; c < pair.first.length; c++) {
      shiftIn(pair, c, out, offset, end);
    }
    ScalarLoops.store(pair, out, offset, end, to);
  }

  /** After three channels, nothing is left of what the colors held before. */
  private static void shiftIn(LinePair pair, int channel, int[] colors, int offset, int end) {
    float[] a = pair.first[channel];
    float[] b = pair.second[channel];
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += LANES) {
          FloatVector v =
              FloatVector.fromArray(FLOATS, a, i)
                  .mul(pair.firstWeight)
                  .add(FloatVector.fromArray(FLOATS, b, i).mul(pair.secondWeight));
          FloatVector biased = v.abs().sub(v.sub(0xff).abs()).add(0xff + 2 * BYTE_BIAS);
          IntVector.fromArray(INTS, colors, offset + i)
              .lanewise(LSHL, 8)
              .or(
                  ((IntVector) biased.reinterpretShape(INTS, 0))
                      .lanewise(LSHR, BYTE_SHIFT)
                      .and(0xff))
              .or(PixelType.OPAQUE)
              .intoArray(colors, offset + i);
        }
      }
    }.run();
  }

  @Override
  public void halve(Row top, Row bottom, Pixels out, int offset, int length) {
    VectorBlockLoops.halve(top, bottom, out, offset, length);
  }

  @Override
  public void addToLanes(Row row, int length, boolean first, long[] even, long[] odd) {
    VectorBlockLoops.addToLanes(row, length, first, even, odd);
  }

  @Override
  public TapLoop gather(Weights weights, int from, int to) {
    if (weights.maxTaps() > 4) {
      return PortableLoops.INSTANCE.gather(weights, from, to);
    }
    Taps taps = new Taps(weights, from, to);
    VectorGather gather = new VectorGather(taps);
    return gather.isWorthwhile() ? gather : new ScalarGather(taps);
  }
}
