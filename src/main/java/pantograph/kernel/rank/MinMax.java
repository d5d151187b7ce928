package pantograph.kernel.rank;

/**
 * Compares arrays of ints element by element, without a branch. Each loop is small, and reads and
 * writes at one index, so that HotSpot vectorizes it.
 */
enum MinMax {
  /** One signed value in each int. */
  INTS {
    @Override
    void min(int[] a, int[] b, int[] into, int count) {
      for (int i = 0; i < count; i++) {
        into[i] = Math.min(a[i], b[i]);
      }
    }

    @Override
    void max(int[] a, int[] b, int[] into, int count) {
      for (int i = 0; i < count; i++) {
        into[i] = Math.max(a[i], b[i]);
      }
    }
  },
  /** Four unsigned bytes in each int: gray pixels, or the channels of a color. */
  BYTES {
    @Override
    void min(int[] a, int[] b, int[] into, int count) {
      for (int i = 0; i < count; i++) {
        into[i] = a[i] ^ swapWhereGreater(a[i], b[i]);
      }
    }

    @Override
    void max(int[] a, int[] b, int[] into, int count) {
      for (int i = 0; i < count; i++) {
        into[i] = b[i] ^ swapWhereGreater(a[i], b[i]);
      }
    }
  };

  abstract void min(int[] a, int[] b, int[] into, int count);

  abstract void max(int[] a, int[] b, int[] into, int count);

  /** Leaves the higher or the lower of each two in {@code kept}. */
  final void keep(boolean highest, int[] kept, int[] other, int count) {
    if (highest) {
      max(kept, other, kept, count);
    } else {
      min(kept, other, kept, count);
    }
  }

  /** a ^ b in the bytes where a is greater, and 0 in the others. */
  private static int swapWhereGreater(int a, int b) {
    int difference = a ^ b;
    // Half of a + 255 - b, which reaches 128 exactly where a > b.
    int greater = ((a & difference) + (~difference >>> 1 & 0x7f7f7f7f)) & 0x80808080;
    return difference & ((greater << 1) - (greater >>> 7));
  }
}
