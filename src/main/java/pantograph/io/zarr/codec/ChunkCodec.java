package pantograph.io.zarr.codec;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import pantograph.io.common.Failures;
import pantograph.io.common.Zlib;
import pantograph.step.ScalingException;

/** The compressions of a chunk, or of a block within Blosc. Any thread may use them. */
public enum ChunkCodec {
  NONE,
  BLOSC,
  ZLIB,
  GZIP,
  ZSTD,
  LZ4,
  /** As numcodecs stores LZ4: the length of the samples in four bytes, and then a block. */
  LENGTH_AND_LZ4,
  SNAPPY,
  BLOSCLZ;

  private static final int BUFFER = 1 << 14;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final byte WINDOW_OF_8_MB = 0x68;

  /** Returns exactly {@code length} bytes. Anything that gives more or fewer is damaged. */
  public byte[] expand(byte[] packed, int from, int count, int length) {
    if (this == NONE && from == 0 && count == length && packed.length == length) {
      return packed;
    }
    byte[] samples = new byte[length];
    expand(packed, from, count, samples, 0, length);
    return samples;
  }

  void expand(byte[] packed, int from, int count, byte[] into, int offset, int length) {
    int produced;
    try {
      produced = count == 0 ? 0 : produce(packed, from, count, into, offset, length);
    } catch (ScalingException e) {
      throw e;
    } catch (EOFException e) {
      throw cutOff();
    } catch (IOException | RuntimeException e) {
      throw corrupt();
    }
    if (produced != length) {
      throw produced < length ? cutOff() : tooLong();
    }
  }

  /** Returns how many bytes the data holds, or any number above {@code length} if it has more. */
  private int produce(byte[] packed, int from, int count, byte[] into, int offset, int length)
      throws IOException {
    switch (this) {
      case NONE:
        System.arraycopy(packed, from, into, offset, Math.min(count, length));
        return count;
      case BLOSC:
        return Blosc.expand(packed, from, count, into, offset, length);
      case LENGTH_AND_LZ4:
        int stated = ByteBuffer.wrap(packed, from, count).order(ByteOrder.LITTLE_ENDIAN).getInt();
        return stated != length
            ? stated
            : LZ4.produce(packed, from + 4, count - 4, into, offset, length);
      case BLOSCLZ:
        return BloscLz.expand(packed, from, count, into, offset, length);
      case ZLIB:
      case GZIP:
        if (this == ZLIB && Zlib.tryInflate(packed, from, count, into, offset, length)) {
          return length;
        }
        InputStream bytes = new ByteArrayInputStream(packed, from, count);
        try (InputStream stream =
            this == GZIP ? new GZIPInputStream(bytes, BUFFER) : new InflaterInputStream(bytes)) {
          return drain(stream, into, offset, length);
        }
      case ZSTD:
        byte[] frame = withSmallWindow(packed, from, count);
        return new ZstdDecompressor().decompress(frame, from, count, into, offset, length);
      default:
        Decompressor library = this == LZ4 ? new Lz4Decompressor() : new SnappyDecompressor();
        return library.decompress(packed, from, count, into, offset, length);
    }
  }

  /**
   * The library refuses a frame that asks for a window above 8 MB, as the highest levels do. The
   * whole chunk is its window anyway, so the frame's header can ask for less.
   */
  private static byte[] withSmallWindow(byte[] packed, int from, int count) {
    boolean statesWindow = count > 5 && (packed[from + 4] & SINGLE_SEGMENT) == 0;
    if (!statesWindow || (packed[from + 5] & 0xff) <= WINDOW_OF_8_MB) {
      return packed;
    }
    byte[] changed = Arrays.copyOf(packed, from + count);
    changed[from + 5] = WINDOW_OF_8_MB;
    return changed;
  }

  /** Reading past the last sample makes the stream verify its checksum. */
  private static int drain(InputStream stream, byte[] into, int offset, int length)
      throws IOException {
    for (int done = 0; done < length; ) {
      int piece = stream.read(into, offset + done, length - done);
      if (piece < 0) {
        return done;
      }
      done += piece;
    }
    return stream.read() < 0 ? length : length + 1;
  }

  static ScalingException cutOff() {
    return Failures.damaged("a chunk is cut off");
  }

  static ScalingException tooLong() {
    return Failures.damaged("a chunk inflates past its size");
  }

  static ScalingException corrupt() {
    return Failures.damaged("a chunk is corrupt, or inflates past its size");
  }
}
