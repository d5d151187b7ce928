package pantograph.io.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import pantograph.io.common.SampleType;
import pantograph.kernel.BitCopier;
import pantograph.kernel.Ids;
import pantograph.kernel.Pixels;
import pantograph.picture.PixelValues;

/** Copies a raster's pixels into a file's bytes, as {@link SampleType#of} types them. */
public final class SamplePacker {
  private SamplePacker() {}

  /**
   * Packs {@code count} pixels. An RGB pixel gives three bytes, and any other one sample.
   *
   * @param step the distance in bytes from one pixel to the next
   */
  public static void pack(
      Pixels pixels,
      int offset,
      int count,
      SampleType type,
      ByteOrder order,
      byte[] into,
      int start,
      int step) {
    switch (pixels.type()) {
      case GRAY8:
        packBytes(pixels.bytes(), offset, count, into, start, step);
        break;
      case RGB:
        packColors(pixels.ints(), offset, count, into, start, step);
        break;
      case GRAY16:
        if (type == SampleType.UINT16 && step == Short.BYTES) {
          ByteBuffer.wrap(into, start, count * step)
              .order(order)
              .asShortBuffer()
              .put(pixels.shorts(), offset, count);
        } else {
          int sign = type == SampleType.INT16 ? PixelValues.SIGNED_OFFSET : 0;
          ByteBuffer buffer = ByteBuffer.wrap(into).order(order);
          for (int i = 0; i < count; i++) {
            buffer.putShort(start + i * step, (short) (pixels.shorts()[offset + i] ^ sign));
          }
        }
        break;
      default:
        packWide(
            pixels.floats(), offset, count, type, ByteBuffer.wrap(into).order(order), start, step);
    }
  }

  private static void packBytes(
      byte[] values, int offset, int count, byte[] into, int start, int step) {
    if (step == 1) {
      System.arraycopy(values, offset, into, start, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      into[start + i * step] = values[offset + i];
    }
  }

  private static void packColors(
      int[] colors, int offset, int count, byte[] into, int start, int step) {
    // The fourth byte of each int is overwritten by the next pixel, so the last is stored apart.
    int whole = step == 3 ? Math.max(0, count - 1) : 0;
    ByteBuffer buffer = ByteBuffer.wrap(into);
    for (int i = 0, k = start; i < whole; i++, k += 3) {
      buffer.putInt(k, colors[offset + i] << 8);
    }
    for (int i = whole, k = start + whole * step; i < count; i++, k += step) {
      int color = colors[offset + i];
      into[k] = (byte) (color >> 16);
      into[k + 1] = (byte) (color >> 8);
      into[k + 2] = (byte) color;
    }
  }

  private static void packWide(
      float[] values,
      int offset,
      int count,
      SampleType type,
      ByteBuffer into,
      int start,
      int step) {
    int[] words = new int[Math.min(count, BitCopier.CAPACITY / Integer.BYTES)];
    for (int done = 0, n; done < count; done += n) {
      n = Math.min(words.length, count - done);
      BitCopier.ofThread().put(values, offset + done, n).get(words, 0, n);
      if (type != SampleType.FLOAT32) {
        Ids.fromPixelBits(words, type == SampleType.UINT32);
      }
      if (step == Integer.BYTES) {
        into.position(start + done * step);
        into.asIntBuffer().put(words, 0, n);
      } else {
        for (int i = 0; i < n; i++) {
          into.putInt(start + (done + i) * step, words[i]);
        }
      }
    }
  }
}
