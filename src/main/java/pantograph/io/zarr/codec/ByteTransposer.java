package pantograph.io.zarr.codec;

import pantograph.kernel.BitCopier;

/**
 * Shuffles the bytes of samples of two or four bytes, a piece at a time. It works on ints, in loops
 * that HotSpot vectorizes, which is three times as fast as moving each byte.
 */
final class ByteTransposer {
  /** The samples in a piece. */
  static final int PIECE = BitCopier.CAPACITY / Integer.BYTES;

  private static final int WORDS = PIECE / Integer.BYTES;
  private static final ThreadLocal<ByteTransposer> OF_THREAD =
      ThreadLocal.withInitial(ByteTransposer::new);

  private final BitCopier copier = BitCopier.ofThread();
  private final int[][] planes = new int[Integer.BYTES][WORDS];
  private final int[] mixed = new int[PIECE];

  private ByteTransposer() {}

  static ByteTransposer ofThread() {
    return OF_THREAD.get();
  }

  /** Byte b of the samples goes to {@code to + b * stride} and on. */
  void shuffle(byte[] samples, int from, int sampleBytes, byte[] into, int to, int stride) {
    copier.put(samples, from, PIECE * sampleBytes).get(mixed, 0, WORDS * sampleBytes);
    if (sampleBytes == Short.BYTES) {
      split(mixed, planes[0], planes[1]);
      swapShorts(planes[0], planes[1]);
    } else {
      split(mixed, planes[0], planes[1], planes[2], planes[3]);
      swapShorts(planes[0], planes[2]);
      swapShorts(planes[1], planes[3]);
      swapBytes(planes[2], planes[3]);
    }
    swapBytes(planes[0], planes[1]);
    for (int b = 0; b < sampleBytes; b++) {
      copier.put(planes[b], 0, WORDS).get(into, to + b * stride, PIECE);
    }
  }

  /** Byte b of the samples comes from {@code from + b * stride} and on. */
  void unshuffle(byte[] block, int from, int stride, int sampleBytes, byte[] into, int to) {
    for (int b = 0; b < sampleBytes; b++) {
      copier.put(block, from + b * stride, PIECE).get(planes[b], 0, WORDS);
    }
    swapBytes(planes[0], planes[1]);
    if (sampleBytes == Short.BYTES) {
      swapShorts(planes[0], planes[1]);
      join(planes[0], planes[1], mixed);
    } else {
      swapBytes(planes[2], planes[3]);
      swapShorts(planes[0], planes[2]);
      swapShorts(planes[1], planes[3]);
      join(planes[0], planes[1], planes[2], planes[3], mixed);
    }
    copier.put(mixed, 0, WORDS * sampleBytes).get(into, to, PIECE * sampleBytes);
  }

  private static void swapBytes(int[] a, int[] b) {
    swap(a, b, Byte.SIZE, 0x00ff00ff);
  }

  private static void swapShorts(int[] a, int[] b) {
    swap(a, b, Short.SIZE, 0xffff);
  }

  /** Swaps the odd lanes of one array with the even lanes of the other. */
  private static void swap(int[] a, int[] b, int laneBits, int evenLanes) {
    for (int i = 0; i < a.length; i++) {
      int first = a[i];
      int second = b[i];
      int difference = (first >>> laneBits ^ second) & evenLanes;
      a[i] = first ^ difference << laneBits;
      b[i] = second ^ difference;
    }
  }

  private static void split(int[] all, int[] a, int[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] = all[2 * i];
      b[i] = all[2 * i + 1];
    }
  }

  private static void split(int[] all, int[] a, int[] b, int[] c, int[] d) {
    for (int i = 0; i < a.length; i++) {
      a[i] = all[4 * i];
      b[i] = all[4 * i + 1];
      c[i] = all[4 * i + 2];
      d[i] = all[4 * i + 3];
    }
  }

  private static void join(int[] a, int[] b, int[] all) {
    for (int i = 0; i < a.length; i++) {
      all[2 * i] = a[i];
      all[2 * i + 1] = b[i];
    }
  }

  private static void join(int[] a, int[] b, int[] c, int[] d, int[] all) {
    for (int i = 0; i < a.length; i++) {
      all[4 * i] = a[i];
      all[4 * i + 1] = b[i];
      all[4 * i + 2] = c[i];
      all[4 * i + 3] = d[i];
    }
  }
}
