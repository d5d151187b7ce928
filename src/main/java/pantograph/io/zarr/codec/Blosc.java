package pantograph.io.zarr.codec;

import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import pantograph.step.ScalingException;

/**
 * The container of Blosc 1. A header and a table of offsets are followed by blocks. Each block is
 * shuffled, and then compressed either whole or as one stream for each byte of a sample.
 */
final class Blosc {
  private static final int HEADER = 16;
  private static final int VERSION = 2;
  private static final int BYTE_SHUFFLE = 1;
  private static final int STORED = 2;
  private static final int BIT_SHUFFLE = 4;
  private static final int RESERVED = 8;
  private static final int UNSPLIT = 16;
  private static final int CODEC_SHIFT = 5;
  private static final int MAX_STREAMS = 16;
  private static final int MIN_STREAM_LENGTH = 128;
  private static final int SAMPLES_PER_BLOCK = 1 << 17;

  /** In the order of their numbers in the header. */
  private static final List<ChunkCodec> CODECS =
      Arrays.asList(
          ChunkCodec.BLOSCLZ, ChunkCodec.LZ4, ChunkCodec.SNAPPY, ChunkCodec.ZLIB, ChunkCodec.ZSTD);

  private Blosc() {}

  static int blockSize(int length, int sampleBytes) {
    return Math.min(length, SAMPLES_PER_BLOCK * sampleBytes);
  }

  /** The space that compressing so many bytes needs. */
  static int room(int length, int sampleBytes) {
    int blockSize = blockSize(length, sampleBytes);
    int blocks = (length - 1) / blockSize + 1;
    return HEADER
        + 4 * blocks * (1 + sampleBytes)
        + length
        + new Lz4Compressor().maxCompressedLength(blockSize)
        + new ZstdCompressor().maxCompressedLength(0);
  }

  /** Compresses with Zstandard or else LZ4 after a byte shuffle, and returns the length. */
  static int compress(
      ChunkCodec codec, byte[] samples, int total, int sampleBytes, byte[] shuffled, byte[] into) {
    int blockSize = blockSize(total, sampleBytes);
    int blocks = (total - 1) / blockSize + 1;
    boolean zstd = codec == ChunkCodec.ZSTD;
    int flags = BYTE_SHUFFLE | CODECS.indexOf(zstd ? codec : ChunkCodec.LZ4) << CODEC_SHIFT;
    Compressor compressor = zstd ? new ZstdCompressor() : new Lz4Compressor();
    int room = compressor.maxCompressedLength(blockSize);
    ByteBuffer out = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN);
    int end = HEADER + 4 * blocks;
    for (int block = 0; block < blocks; block++) {
      out.putInt(HEADER + 4 * block, end);
      int size = Math.min(blockSize, total - block * blockSize);
      Shuffles.shuffleBytes(samples, block * blockSize, size, sampleBytes, shuffled);
      int length = size / streams(flags, sampleBytes, size, blockSize);
      for (int start = 0; start < size; start += length) {
        int count = compressor.compress(shuffled, start, length, into, end + 4, room);
        if (count >= length) {
          count = length;
          System.arraycopy(shuffled, start, into, end + 4, length);
        }
        out.putInt(end, count);
        end += 4 + count;
      }
    }
    if (end >= HEADER + total) {
      flags |= STORED;
      end = HEADER + total;
      System.arraycopy(samples, 0, into, HEADER, total);
    }
    out.put((byte) VERSION).put((byte) 1).put((byte) flags).put((byte) sampleBytes);
    out.putInt(total).putInt(blockSize).putInt(end);
    return end;
  }

  /** Returns the length that the header states, and expands only if that is {@code length}. */
  static int expand(byte[] packed, int from, int count, byte[] into, int offset, int length) {
    ByteBuffer in = ByteBuffer.wrap(packed, from, count).slice().order(ByteOrder.LITTLE_ENDIAN);
    if (count < HEADER) {
      throw ChunkCodec.cutOff();
    }
    if (in.getInt(4) != length) {
      return in.getInt(4);
    }
    if (in.getInt(12) > count) {
      throw ChunkCodec.cutOff();
    }
    int flags = in.get(2) & 0xff;
    if (in.get(0) > VERSION || flags >> CODEC_SHIFT >= CODECS.size()) {
      throw ScalingException.unsupported(
          "Its chunks are in a newer form of Blosc than version 1."
              + " Save it again with the codec blosc, zstd or gzip.");
    }
    if (in.get(0) < 1 || (flags & RESERVED) != 0 || in.get(3) == 0 || in.getInt(8) <= 0) {
      throw ChunkCodec.corrupt();
    }
    if ((flags & STORED) != 0) {
      ChunkCodec.NONE.expand(packed, from + HEADER, in.getInt(12) - HEADER, into, offset, length);
    } else {
      expandBlocks(in, into, offset, length);
    }
    return length;
  }

  private static void expandBlocks(ByteBuffer in, byte[] into, int offset, int length) {
    int flags = in.get(2) & 0xff;
    int sampleBytes = in.get(3) & 0xff;
    int blockSize = in.getInt(8);
    ChunkCodec codec = CODECS.get(flags >> CODEC_SHIFT);
    boolean byBytes = (flags & BYTE_SHUFFLE) != 0 && sampleBytes > 1;
    boolean shuffled = byBytes || (flags & BIT_SHUFFLE) != 0;
    byte[] target = shuffled ? new byte[Math.min(blockSize, length)] : into;
    for (int block = 0, done = 0; done < length; block++) {
      int size = Math.min(blockSize, length - done);
      int streams = streams(flags, sampleBytes, size, blockSize);
      int streamLength = size / streams;
      int position = in.getInt(HEADER + 4 * block);
      for (int stream = 0; stream < streams; stream++) {
        int count = in.getInt(position);
        position += 4;
        if (position < HEADER || count < 0 || count > in.limit() - position || size % streams > 0) {
          throw ChunkCodec.corrupt();
        }
        int start = (shuffled ? 0 : offset + done) + stream * streamLength;
        (count == streamLength ? ChunkCodec.NONE : codec)
            .expand(in.array(), in.arrayOffset() + position, count, target, start, streamLength);
        position += count;
      }
      if (byBytes) {
        Shuffles.unshuffleBytes(target, size, sampleBytes, into, offset + done);
      } else if (shuffled) {
        Shuffles.unshuffleBits(target, size, sampleBytes, into, offset + done);
      }
      done += size;
    }
  }

  private static int streams(int flags, int sampleBytes, int size, int blockSize) {
    boolean split =
        (flags & UNSPLIT) == 0
            && size == blockSize
            && sampleBytes <= MAX_STREAMS
            && size / sampleBytes >= MIN_STREAM_LENGTH;
    return split ? sampleBytes : 1;
  }
}
