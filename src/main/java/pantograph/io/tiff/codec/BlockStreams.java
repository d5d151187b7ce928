package pantograph.io.tiff.codec;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import pantograph.io.common.Limits;
import pantograph.step.ScalingException;

/** Decodes a strip or tile as a stream, so that it may be larger than memory. */
public final class BlockStreams {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Where a Zstandard frame has its flags. The size of its window follows them. */
  private static final int ZSTD_FLAGS = 4;

  private static final int ZSTD_SINGLE_SEGMENT = 0x20;

  /** The code for a window of 8 MB, the largest that the library accepts. */
  private static final int ZSTD_MAX_WINDOW = 13 << 3;

  private BlockStreams() {}

  /** For the compressions that know nothing of pixels. The stream must be closed. */
  public static InputStream decoding(
      TiffCompression compression, InputStream stored, long storedBytes, long decodedBytes)
      throws IOException {
    int buffer = (int) Math.max(1, Math.min(BUFFER_BYTES, storedBytes));
    switch (compression) {
      case LZW:
        return new LzwInput(stored, buffer);
      case PACK_BITS:
        return new PackBitsInput(new BufferedInputStream(stored, buffer));
      case DEFLATE:
        return new InflaterInputStream(stored, new Inflater(), buffer) {
          @Override
          public void close() {
            inf.end();
          }
        };
      case ZSTD:
        return zstandard(stored, decodedBytes);
      default:
        return stored;
    }
  }

  /** High levels announce a large window even for a small block, which cannot use it. */
  private static InputStream zstandard(InputStream stored, long decodedBytes) throws IOException {
    byte[] head = new byte[ZSTD_FLAGS + 2];
    new DataInputStream(stored).readFully(head);
    if ((head[ZSTD_FLAGS] & ZSTD_SINGLE_SEGMENT) == 0
        && (head[ZSTD_FLAGS + 1] & 0xff) > ZSTD_MAX_WINDOW) {
      if (decodedBytes > 8 << 20) {
        throw ScalingException.unsupported(
            "It is compressed with Zstandard at a level that needs a window above 8 MB. Save it again at level 19 or lower, or with smaller strips.");
      }
      head[ZSTD_FLAGS + 1] = ZSTD_MAX_WINDOW;
    }
    return new ZstdInputStream(new SequenceInputStream(new ByteArrayInputStream(head), stored));
  }

  /**
   * Gives each pixel of YCbCr its own Cb and Cr. They are stored in units of some pixels across and
   * down: the luma of each, and then one Cb and one Cr for all.
   */
  public static InputStream withFullColor(
      InputStream stored, int width, int rows, int across, int down) throws IOException {
    byte[] pixels =
        new byte[Limits.arrayLength("A YCbCr strip is decoded whole", 3.0 * width * rows)];
    int lumas = across * down;
    byte[] units = new byte[(width + across - 1) / across * (lumas + 2)];
    for (int y = 0, next = 0; y < rows; y++) {
      if (y % down == 0) {
        new DataInputStream(stored).readFully(units);
      }
      for (int x = 0; x < width; x++, next += 3) {
        int unit = x / across * (lumas + 2);
        pixels[next] = units[unit + y % down * across + x % across];
        System.arraycopy(units, unit + lumas, pixels, next + 1, 2);
      }
    }
    // What is left of the stream may end in a checksum.
    return new SequenceInputStream(new ByteArrayInputStream(pixels), stored);
  }

  /** For the fill order in which the lowest bit of each stored byte comes first. */
  public static InputStream reversingBits(InputStream stored) {
    return new BlockInput() {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = stored.read(into, offset, length);
        for (int i = offset; i < offset + count; i++) {
          into[i] = (byte) (Integer.reverse(into[i]) >>> 24);
        }
        return count;
      }
    };
  }
}
