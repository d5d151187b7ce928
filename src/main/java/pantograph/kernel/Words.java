package pantograph.kernel;

/**
 * Copies runs of pixels to and from ints or longs, first pixel in the lowest bits, so that loops
 * can work on several at once. A load leaves zeros in the rest of a last, partial word; a store
 * writes exactly {@code count} pixels.
 */
public final class Words {
  private Words() {}

  /** The number of ints that hold so many bytes. */
  public static int intsFor(int bytes) {
    return (bytes + 3) >>> 2;
  }

  /** The number of longs that hold so many bytes. */
  public static int longsFor(int bytes) {
    return (bytes + 7) >>> 3;
  }

  public static void load(Pixels from, int offset, int count, int[] words) {
    load(from, offset, count, words, 0);
  }

  /** Fills the words from number {@code first} on. */
  public static void load(Pixels from, int offset, int count, int[] words, int first) {
    BitCopier copier = BitCopier.ofThread();
    int size = from.type().bytesPerPixel();
    for (int done = 0, n; done < count; done += n) {
      n = Math.min(count - done, BitCopier.CAPACITY / size);
      copier
          .putPadded(from, offset + done, n)
          .get(words, first + intsFor(done * size), intsFor(n * size));
    }
  }

  public static void load(Pixels from, int offset, int count, long[] words) {
    BitCopier copier = BitCopier.ofThread();
    int size = from.type().bytesPerPixel();
    for (int done = 0, n; done < count; done += n) {
      n = Math.min(count - done, BitCopier.CAPACITY / size);
      copier
          .putPadded(from, offset + done, n)
          .get(words, longsFor(done * size), longsFor(n * size));
    }
  }

  public static void store(int[] words, Pixels into, int offset, int count) {
    BitCopier copier = BitCopier.ofThread();
    int size = into.type().bytesPerPixel();
    for (int done = 0, n; done < count; done += n) {
      n = Math.min(count - done, BitCopier.CAPACITY / size);
      copier.put(words, intsFor(done * size), intsFor(n * size)).get(into, offset + done, n);
    }
  }

  public static void store(long[] words, Pixels into, int offset, int count) {
    BitCopier copier = BitCopier.ofThread();
    int size = into.type().bytesPerPixel();
    for (int done = 0, n; done < count; done += n) {
      n = Math.min(count - done, BitCopier.CAPACITY / size);
      copier.put(words, longsFor(done * size), longsFor(n * size)).get(into, offset + done, n);
    }
  }
}
