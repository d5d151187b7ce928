package pantograph.kernel.resample.loops;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2S;
import static jdk.incubator.vector.VectorOperators.L2I;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2B;
import static pantograph.kernel.resample.loops.VectorLoops.FLOATS;
import static pantograph.kernel.resample.loops.VectorLoops.end;
import static pantograph.kernel.resample.loops.VectorLoops.narrower;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;

/** The vector loops that add whole numbers, for the means of blocks. */
final class VectorBlockLoops {
  private static final VectorSpecies<Byte> BYTES = FLOATS.withLanes(byte.class);
  private static final VectorSpecies<Short> SHORTS = FLOATS.withLanes(short.class);
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final VectorSpecies<Long> LONGS = FLOATS.withLanes(long.class);
  private static final VectorSpecies<Byte> HALF_BYTES = narrower(byte.class, 2);
  private static final VectorSpecies<Short> HALF_SHORTS = narrower(short.class, 2);
  private static final VectorSpecies<Integer> HALF_INTS = narrower(int.class, 2);
  private static final long LOW_BYTES = RowLoops.lowHalves(PixelType.GRAY8);
  private static final long LOW_SHORTS = RowLoops.lowHalves(PixelType.GRAY16);

  private VectorBlockLoops() {}

  static void halve(Row top, Row bottom, Pixels out, int offset, int length) {
    int step = HALF_BYTES.length() / out.type().bytesPerPixel();
    int end = end(length, step, step);
    Pixels upper = top.pixels();
    Pixels lower = bottom.pixels();
    int a = top.offset();
    int b = bottom.offset();
    switch (out.type()) {
      case GRAY8 -> halve(upper.bytes(), a, lower.bytes(), b, out.bytes(), offset, end);
      case GRAY16 -> halve(upper.shorts(), a, lower.shorts(), b, out.shorts(), offset, end);
      default -> halve(upper.ints(), a, lower.ints(), b, out.ints(), offset, end);
    }
    if (end < length) {
      Row restOfTop = new Row().pointAt(upper, a + 2 * end);
      Row restOfBottom = new Row().pointAt(lower, b + 2 * end);
      PortableLoops.INSTANCE.halve(restOfTop, restOfBottom, out, offset + end, length - end);
    }
  }

  private static void halve(
      byte[] upper, int upperAt, byte[] lower, int lowerAt, byte[] out, int offset, int end) {
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += HALF_BYTES.length()) {
          ShortVector a =
              (ShortVector)
                  ByteVector.fromArray(BYTES, upper, upperAt + 2 * i).reinterpretShape(SHORTS, 0);
          ShortVector b =
              (ShortVector)
                  ByteVector.fromArray(BYTES, lower, lowerAt + 2 * i).reinterpretShape(SHORTS, 0);
          ShortVector left = a.and((short) 0xff).add(b.and((short) 0xff));
          ShortVector right =
              a.lanewise(ASHR, 8).and((short) 0xff).add(b.lanewise(ASHR, 8).and((short) 0xff));
          ShortVector means = left.add(right).add((short) 2).lanewise(ASHR, 2);
          ((ByteVector) means.convertShape(S2B, HALF_BYTES, 0)).intoArray(out, offset + i);
        }
      }
    }.run();
  }

  private static void halve(
      short[] upper, int upperAt, short[] lower, int lowerAt, short[] out, int offset, int end) {
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += HALF_SHORTS.length()) {
          IntVector a =
              (IntVector)
                  ShortVector.fromArray(SHORTS, upper, upperAt + 2 * i).reinterpretShape(INTS, 0);
          IntVector b =
              (IntVector)
                  ShortVector.fromArray(SHORTS, lower, lowerAt + 2 * i).reinterpretShape(INTS, 0);
          IntVector left = a.and(0xffff).add(b.and(0xffff));
          IntVector right = a.lanewise(LSHR, 16).add(b.lanewise(LSHR, 16));
          IntVector means = left.add(right).add(2).lanewise(LSHR, 2);
          ((ShortVector) means.convertShape(I2S, HALF_SHORTS, 0)).intoArray(out, offset + i);
        }
      }
    }.run();
  }

  /** A long holds two neighboring pixels, and its low half ends up as their result. */
  private static void halve(
      int[] upper, int upperAt, int[] lower, int lowerAt, int[] out, int offset, int end) {
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < end; i += HALF_INTS.length()) {
          LongVector a =
              (LongVector)
                  IntVector.fromArray(INTS, upper, upperAt + 2 * i).reinterpretShape(LONGS, 0);
          LongVector b =
              (LongVector)
                  IntVector.fromArray(INTS, lower, lowerAt + 2 * i).reinterpretShape(LONGS, 0);
          LongVector redBlue = a.and(LOW_BYTES).add(b.and(LOW_BYTES));
          LongVector green = a.and(0xff000000ff00L).add(b.and(0xff000000ff00L));
          LongVector means =
              redBlue
                  .add(redBlue.lanewise(LSHR, 32))
                  .add(0x20002L)
                  .and(0x3fc03fcL)
                  .or(green.add(green.lanewise(LSHR, 32)).add(0x200L).and(0x3fc00L))
                  .lanewise(LSHR, 2)
                  .or(PixelType.OPAQUE);
          ((IntVector) means.convertShape(L2I, HALF_INTS, 0)).intoArray(out, offset + i);
        }
      }
    }.run();
  }

  static void addToLanes(Row row, int length, boolean first, long[] even, long[] odd) {
    Pixels in = row.pixels();
    int pixelsPerWord = Long.BYTES / in.type().bytesPerPixel();
    int words = end(length / pixelsPerWord, LONGS.length(), LONGS.length());
    long keep = first ? 0 : -1;
    switch (in.type()) {
      case GRAY8 -> addToLanes(in.bytes(), row.offset(), keep, even, odd, words);
      case GRAY16 -> addToLanes(in.shorts(), row.offset(), keep, even, odd, words);
      default -> addToLanes(in.ints(), row.offset(), keep, even, odd, words);
    }
    ScalarLoops.addToLanes(row, words * pixelsPerWord, length, first, even, odd);
  }

  private static void addToLanes(
      byte[] in, int offset, long keep, long[] even, long[] odd, int words) {
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < words; i += LONGS.length()) {
          LongVector word =
              (LongVector)
                  ByteVector.fromArray(BYTES, in, offset + 8 * i).reinterpretShape(LONGS, 0);
          LongVector.fromArray(LONGS, even, i)
              .and(keep)
              .add(word.and(LOW_BYTES))
              .intoArray(even, i);
          LongVector.fromArray(LONGS, odd, i)
              .and(keep)
              .add(word.lanewise(LSHR, 8).and(LOW_BYTES))
              .intoArray(odd, i);
        }
      }
    }.run();
  }

  private static void addToLanes(
      short[] in, int offset, long keep, long[] even, long[] odd, int words) {
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < words; i += LONGS.length()) {
          LongVector word =
              (LongVector)
                  ShortVector.fromArray(SHORTS, in, offset + 4 * i).reinterpretShape(LONGS, 0);
          LongVector.fromArray(LONGS, even, i)
              .and(keep)
              .add(word.and(LOW_SHORTS))
              .intoArray(even, i);
          LongVector.fromArray(LONGS, odd, i)
              .and(keep)
              .add(word.lanewise(LSHR, 16).and(LOW_SHORTS))
              .intoArray(odd, i);
        }
      }
    }.run();
  }

  private static void addToLanes(
      int[] in, int offset, long keep, long[] even, long[] odd, int words) {
    new UninlinedLoop() {
      @Override
      void loop() {
        for (int i = 0; i < words; i += LONGS.length()) {
          LongVector word =
              (LongVector) IntVector.fromArray(INTS, in, offset + 2 * i).reinterpretShape(LONGS, 0);
          LongVector.fromArray(LONGS, even, i)
              .and(keep)
              .add(word.and(LOW_BYTES))
              .intoArray(even, i);
          LongVector.fromArray(LONGS, odd, i)
              .and(keep)
              .add(word.lanewise(LSHR, 8).and(LOW_BYTES))
              .intoArray(odd, i);
        }
      }
    }.run();
  }
}
