package pantograph.kernel.resample.loops;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.F2D;
import static jdk.incubator.vector.VectorOperators.I2B;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.I2S;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2B;
import static jdk.incubator.vector.VectorOperators.S2I;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import pantograph.kernel.PixelType;
import pantograph.kernel.Row;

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

  private static final VectorSpecies<Byte> ALL_BYTES = FLOATS.withLanes(byte.class);
  private static final VectorSpecies<Byte> HALF_BYTES = narrower(byte.class, 2);

  /** Newer JVMs vectorise the scalar loop from floats to doubles, and better than ours. */
  private static final boolean WIDENS_BY_ITSELF = Runtime.version().feature() >= 21;

  private static final ScalarLoops TAILS = new ScalarLoops();

  private static <E> VectorSpecies<E> narrower(Class<E> type, int times) {
    return VectorSpecies.of(
        type, VectorShape.forBitSize(Math.max(64, FLOATS.vectorBitSize() / times)));
  }

  /** Where a loop stops whose steps each touch {@code reach} elements, none from {@code to} on. */
  private static int end(int from, int to, int reach, int step) {
    return from + Math.max(0, to - from - reach + step) / step * step;
  }

  @Override
  public void add(byte[] in, int offset, float weight, float[] line, int from, int to) {
    int end = end(from, to, BYTES.length(), LANES);
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = from; i < end; i += LANES) {
          IntVector values =
              (IntVector) ByteVector.fromArray(BYTES, in, offset + i).convertShape(B2I, INTS, 0);
          ((FloatVector) values.and(0xff).convertShape(I2F, FLOATS, 0))
              .mul(weight)
              .add(FloatVector.fromArray(FLOATS, line, i))
              .intoArray(line, i);
        }
      }
    }.run();
    TAILS.add(in, offset, weight, line, end, to);
  }

  @Override
  public void add(short[] in, int offset, float weight, float[] line, int from, int to) {
    int end = end(from, to, SHORTS.length(), LANES);
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = from; i < end; i += LANES) {
          IntVector values =
              (IntVector) ShortVector.fromArray(SHORTS, in, offset + i).convertShape(S2I, INTS, 0);
          ((FloatVector) values.and(0xffff).convertShape(I2F, FLOATS, 0))
              .mul(weight)
              .add(FloatVector.fromArray(FLOATS, line, i))
              .intoArray(line, i);
        }
      }
    }.run();
    TAILS.add(in, offset, weight, line, end, to);
  }

  @Override
  public void add(int[] in, int offset, float weight, float[][] line, int from, int to) {
    int end = end(from, to, LANES, LANES);
    for (int c = 0; c < line.length; c++) {
      addChannel(in, offset, 16 - 8 * c, weight, line[c], from, end);
    }
    TAILS.add(in, offset, weight, line, end, to);
  }

  private static void addChannel(
      int[] colors, int offset, int shift, float weight, float[] channel, int from, int end) {
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = from; i < end; i += LANES) {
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
  public void add(float[] in, int offset, double weight, double[] line, int from, int to) {
    int end = WIDENS_BY_ITSELF ? from : end(from, to, HALF_FLOATS.length(), DOUBLES.length());
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = from; i < end; i += DOUBLES.length()) {
          FloatVector values = FloatVector.fromArray(HALF_FLOATS, in, offset + i);
          ((DoubleVector) values.convertShape(F2D, DOUBLES, 0))
              .mul(weight)
              .add(DoubleVector.fromArray(DOUBLES, line, i))
              .intoArray(line, i);
        }
      }
    }.run();
    TAILS.add(in, offset, weight, line, end, to);
  }

  @Override
  public void store(LinePair pair, byte[] out, int offset, int from, int to) {
    float[] a = pair.first[0];
    float[] b = pair.second[0];
    int end = end(from, to, BYTES.length(), LANES);
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = from; i < end; i += LANES) {
          FloatVector v =
              FloatVector.fromArray(FLOATS, a, i)
                  .mul(pair.firstWeight)
                  .add(FloatVector.fromArray(FLOATS, b, i).mul(pair.secondWeight));
          FloatVector biased = v.abs().sub(v.sub(0xff).abs()).mul(0.5f).add(0xff / 2f + BYTE_BIAS);
          IntVector values = biased.reinterpretAsInts().lanewise(LSHR, BYTE_SHIFT);
          ((ByteVector) values.convertShape(I2B, BYTES, 0)).intoArray(out, offset + i);
        }
      }
    }.run();
    TAILS.store(pair, out, offset, end, to);
  }

  @Override
  public void store(LinePair pair, short[] out, int offset, int from, int to) {
    float[] a = pair.first[0];
    float[] b = pair.second[0];
    int end = end(from, to, SHORTS.length(), LANES);
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = from; i < end; i += LANES) {
          FloatVector v =
              FloatVector.fromArray(FLOATS, a, i)
                  .mul(pair.firstWeight)
                  .add(FloatVector.fromArray(FLOATS, b, i).mul(pair.secondWeight));
          FloatVector biased =
              v.abs().sub(v.sub(0xffff).abs()).mul(0.5f).add(0xffff / 2f + SHORT_BIAS);
          IntVector values = biased.reinterpretAsInts().lanewise(LSHR, SHORT_SHIFT);
          ((ShortVector) values.convertShape(I2S, SHORTS, 0)).intoArray(out, offset + i);
        }
      }
    }.run();
    TAILS.store(pair, out, offset, end, to);
  }

  @Override
  public void store(LinePair pair, int[] out, int offset, int from, int to) {
    int end = end(from, to, LANES, LANES);
    for (int c = 0; c < pair.first.length; c++) {
      shiftIn(pair, c, out, offset, from, end);
    }
    TAILS.store(pair, out, offset, end, to);
  }

  /** After three channels, nothing is left of what the colors held before. */
  private static void shiftIn(
      LinePair pair, int channel, int[] colors, int offset, int from, int end) {
    float[] a = pair.first[channel];
    float[] b = pair.second[channel];
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = from; i < end; i += LANES) {
          FloatVector v =
              FloatVector.fromArray(FLOATS, a, i)
                  .mul(pair.firstWeight)
                  .add(FloatVector.fromArray(FLOATS, b, i).mul(pair.secondWeight));
          FloatVector biased = v.abs().sub(v.sub(0xff).abs()).mul(0.5f).add(0xff / 2f + BYTE_BIAS);
          IntVector.fromArray(INTS, colors, offset + i)
              .lanewise(LSHL, 8)
              .or(biased.reinterpretAsInts().lanewise(LSHR, BYTE_SHIFT).and(0xff))
              .or(PixelType.OPAQUE)
              .intoArray(colors, offset + i);
        }
      }
    }.run();
  }

  @Override
  public void halve(Row top, Row bottom, byte[] out, int offset, int from, int to) {
    byte[] upper = top.pixels().bytes();
    byte[] lower = bottom.pixels().bytes();
    int upperAt = top.offset();
    int lowerAt = bottom.offset();
    int end = end(from, to, HALF_BYTES.length(), HALF_BYTES.length());
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = from; i < end; i += HALF_BYTES.length()) {
          ShortVector a =
              ByteVector.fromArray(ALL_BYTES, upper, upperAt + 2 * i).reinterpretAsShorts();
          ShortVector b =
              ByteVector.fromArray(ALL_BYTES, lower, lowerAt + 2 * i).reinterpretAsShorts();
          ShortVector left = a.and((short) 0xff).add(b.and((short) 0xff));
          ShortVector right =
              a.lanewise(ASHR, 8).and((short) 0xff).add(b.lanewise(ASHR, 8).and((short) 0xff));
          ShortVector means = left.add(right).add((short) 2).lanewise(ASHR, 2);
          ((ByteVector) means.convertShape(S2B, HALF_BYTES, 0)).intoArray(out, offset + i);
        }
      }
    }.run();
    TAILS.halve(top, bottom, out, offset, end, to);
  }

  @Override
  public TapLoop gather(Taps taps) {
    return PeriodicGather.of(taps).orElseGet(() -> anyGather(taps));
  }

  private static TapLoop anyGather(Taps taps) {
    VectorGather gather = new VectorGather(taps);
    return gather.isWorthwhile() ? gather : TAILS.gather(taps);
  }
}
