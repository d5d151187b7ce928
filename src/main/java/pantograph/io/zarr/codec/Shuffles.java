package pantograph.io.zarr.codec;

/**
 * Blosc's orders of the bytes of a block. A shuffle puts the same byte, or the same bit, of all
 * samples side by side. Bytes after the last whole sample stay where they are.
 */
final class Shuffles {
  private Shuffles() {}

  /** The size must be a whole number of samples. */
  static void shuffleBytes(byte[] samples, int from, int size, int sampleBytes, byte[] into) {
    if (sampleBytes == 1) {
      System.arraycopy(samples, from, into, 0, size);
      return;
    }
    int count = size / sampleBytes;
    int done = inPieces(count, sampleBytes);
    for (int i = 0; i < done; i += ByteTransposer.PIECE) {
      ByteTransposer.ofThread()
          .shuffle(samples, from + i * sampleBytes, sampleBytes, into, i, count);
    }
    for (int b = 0; b < sampleBytes; b++) {
      for (int i = done; i < count; i++) {
        into[b * count + i] = samples[from + i * sampleBytes + b];
      }
    }
  }

  private static int inPieces(int count, int sampleBytes) {
    return sampleBytes == Short.BYTES || sampleBytes == Integer.BYTES
        ? count - count % ByteTransposer.PIECE
        : 0;
  }

  static void unshuffleBytes(byte[] block, int size, int sampleBytes, byte[] into, int offset) {
    int count = size / sampleBytes;
    int done = inPieces(count, sampleBytes);
    for (int i = 0; i < done; i += ByteTransposer.PIECE) {
      ByteTransposer.ofThread()
          .unshuffle(block, i, count, sampleBytes, into, offset + i * sampleBytes);
    }
    for (int b = 0; b < sampleBytes; b++) {
      for (int i = done; i < count; i++) {
        into[offset + i * sampleBytes + b] = block[b * count + i];
      }
    }
    int whole = count * sampleBytes;
    System.arraycopy(block, whole, into, offset + whole, size - whole);
  }

  /** Blosc does not shuffle the bits of a block unless its samples are a multiple of 8. */
  static void unshuffleBits(byte[] block, int size, int sampleBytes, byte[] into, int offset) {
    int count = size / sampleBytes;
    int groups = count % 8 == 0 ? count / 8 : 0;
    for (int b = 0; b < sampleBytes; b++) {
      for (int group = 0; group < groups; group++) {
        long bits = 0;
        for (int bit = 0; bit < 8; bit++) {
          bits |= (block[(8 * b + bit) * groups + group] & 0xffL) << (8 * bit);
        }
        bits = transposed(bits);
        for (int i = 0; i < 8; i++) {
          into[offset + (8 * group + i) * sampleBytes + b] = (byte) (bits >> (8 * i));
        }
      }
    }
    int whole = 8 * groups * sampleBytes;
    System.arraycopy(block, whole, into, offset + whole, size - whole);
  }

  /** Transposes a square of 8 x 8 bits, by swapping ever larger squares across its diagonal. */
  private static long transposed(long square) {
    long bits = swapped(square, 7, 0x00aa00aa00aa00aaL);
    bits = swapped(bits, 14, 0x0000cccc0000ccccL);
    return swapped(bits, 28, 0x00000000f0f0f0f0L);
  }

  private static long swapped(long bits, int distance, long mask) {
    long difference = (bits ^ bits >>> distance) & mask;
    return bits ^ difference ^ difference << distance;
  }
}
