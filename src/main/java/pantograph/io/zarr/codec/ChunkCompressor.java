package pantograph.io.zarr.codec;

import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.GZIPOutputStream;
import pantograph.io.common.Zlib;

/** Compresses one chunk after another in the same buffers, for one thread at a time. */
public final class ChunkCompressor {
  private static final int STREAM_BUFFER = 1 << 14;

  private final ChunkCodec codec;
  private final int sampleBytes;
  private final byte[] samples;
  private final ChunkCodec withinBlosc;
  private byte[] packed;
  private byte[] shuffled;

  /** For chunks of at most so many samples. Within Blosc the codec is Zstandard or else LZ4. */
  public ChunkCompressor(
      ChunkCodec codec, ChunkCodec withinBlosc, int sampleBytes, int maxSamples) {
    this.withinBlosc = withinBlosc;
    this.codec = codec;
    this.sampleBytes = sampleBytes;
    this.samples = new byte[maxSamples * sampleBytes];
  }

  /** Where the caller puts a chunk's samples. */
  public byte[] samples() {
    return samples;
  }

  /** Compresses the first bytes of the samples. The result is valid until they change. */
  public ByteBuffer compress(int length) throws IOException {
    switch (codec) {
      case NONE:
        return ByteBuffer.wrap(samples, 0, length);
      case BLOSC:
        if (packed == null) {
          packed = new byte[Blosc.room(samples.length, sampleBytes)];
          shuffled = new byte[Blosc.blockSize(samples.length, sampleBytes)];
        }
        return ByteBuffer.wrap(
            packed, 0, Blosc.compress(withinBlosc, samples, length, sampleBytes, shuffled, packed));
      case ZSTD:
        ZstdCompressor zstd = new ZstdCompressor();
        packed = packed != null ? packed : new byte[zstd.maxCompressedLength(samples.length)];
        return ByteBuffer.wrap(
            packed, 0, zstd.compress(samples, 0, length, packed, 0, packed.length));
      case LENGTH_AND_LZ4:
        Lz4Compressor lz4 = new Lz4Compressor();
        packed =
            packed != null
                ? packed
                : new byte[Integer.BYTES + lz4.maxCompressedLength(samples.length)];
        int count =
            lz4.compress(samples, 0, length, packed, Integer.BYTES, packed.length - Integer.BYTES);
        return ByteBuffer.wrap(packed, 0, Integer.BYTES + count)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(0, length);
      case ZLIB:
        return ByteBuffer.wrap(Zlib.deflate(samples, length));
      case GZIP:
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(length / 2);
        try (OutputStream stream = new GZIPOutputStream(bytes, STREAM_BUFFER)) {
          stream.write(samples, 0, length);
        }
        return ByteBuffer.wrap(bytes.toByteArray());
      default:
        throw new UnsupportedOperationException(codec.name());
    }
  }
}
