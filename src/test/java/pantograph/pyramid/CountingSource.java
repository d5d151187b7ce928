package pantograph.pyramid;

import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;

/** Random pixels, with a count of how many have been read. */
final class CountingSource extends Raster {
  final AtomicLong read = new AtomicLong();

  /** How often a row was asked for after a lower one of its plane. */
  final AtomicLong stepsBack = new AtomicLong();

  private final Pixels pixels;
  private final AtomicIntegerArray lastRows;

  /** With few {@code values} there are ties. Floats have some NaNs and infinities. */
  CountingSource(PixelType type, int[] size, int series, int values, Random random) {
    super(type, size[0], size[1], size[2]);
    lastRows = new AtomicIntegerArray(size[2] * series);
    pixels = Pixels.allocate(type, size[0] * size[1] * size[2] * series);
    int[] choices = random.ints(values).toArray();
    for (int i = 0; i < pixels.length(); i++) {
      int bits = choices[random.nextInt(values)];
      switch (type) {
        case GRAY8 -> pixels.bytes()[i] = (byte) bits;
        case GRAY16 -> pixels.shorts()[i] = (short) bits;
        case RGB -> pixels.ints()[i] = bits;
        case FLOAT ->
            pixels.floats()[i] =
                bits % 11 == 0 ? Float.NaN : bits % 997 == 0 ? Float.NEGATIVE_INFINITY : bits / 7f;
      }
    }
  }

  @Override
  public RowReader open(int from, int to) {
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        read.addAndGet(length());
        stepsBack.addAndGet(lastRows.getAndSet(plane, y) > y ? 1 : 0);
        pixels.copyTo((plane * height() + y) * width() + from, into, offset, length());
      }
    };
  }

  long size() {
    return pixels.length();
  }
}
