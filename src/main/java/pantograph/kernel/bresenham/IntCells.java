package pantograph.kernel.bresenham;

import java.util.Arrays;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.color.Channels;

/**
 * The cells of {@link EdgeDirectedDoubling} for whole numbers, in loops that are small enough to
 * vectorize.
 *
 * <p>With corners a, b above c, d, the result next to a corner is, in sixteenths, 8 times that
 * corner, plus twice the sum of all four, plus k times the twist a + d - b - c. Cut along a-d, k is
 * 2; along b-c, -2; and in a tie, which is bilinear, -1 next to a and d, and 1 next to b and c.
 */
final class IntCells implements EdgeDirectedDoubling.CellFiller {
  private final int count;

  /** By channel. */
  private final int[][] a;

  private final int[][] b;
  private final int[][] c;
  private final int[][] d;

  /** Positive where a and d differ less than b and c, over all channels together. */
  private final int[] lean;

  private final int[] kAd;
  private final int[] kBc;
  private final int[] sums;
  private final int[] twists;

  /** The pixels next to a, b, c and d. */
  private final int[][] results;

  IntCells(int count, int channels) {
    this.count = count;
    a = new int[channels][count + 1];
    b = new int[channels][count];
    c = new int[channels][count + 1];
    d = new int[channels][count];
    lean = new int[count];
    kAd = new int[count];
    kBc = new int[count];
    sums = new int[count];
    twists = new int[count];
    results = new int[4][count];
  }

  @Override
  public void fill(Pixels top, Pixels bottom, Pixels upper, Pixels lower) {
    Channels.split(top, a);
    Channels.split(bottom, c);
    Arrays.fill(lean, 0);
    for (int n = 0; n < a.length; n++) {
      System.arraycopy(a[n], 1, b[n], 0, count);
      System.arraycopy(c[n], 1, d[n], 0, count);
      addLean(a[n], b[n], c[n], d[n], lean);
    }
    choose(lean, -1, kAd);
    choose(lean, 1, kBc);
    for (int[] pixels : results) {
      Arrays.fill(pixels, 0);
    }
    for (int n = 0; n < a.length; n++) {
      sum(a[n], b[n], c[n], d[n], sums);
      twist(a[n], b[n], c[n], d[n], twists);
      append(a[n], sums, twists, kAd, results[0]);
      append(b[n], sums, twists, kBc, results[1]);
      append(c[n], sums, twists, kBc, results[2]);
      append(d[n], sums, twists, kAd, results[3]);
    }
    interleave(results[0], results[1], upper);
    interleave(results[2], results[3], lower);
  }

  private static void addLean(int[] a, int[] b, int[] c, int[] d, int[] lean) {
    for (int i = 0; i < lean.length; i++) {
      lean[i] += Math.abs(b[i] - c[i]) - Math.abs(a[i] - d[i]);
    }
  }

  /** By masks: a photograph would mispredict a branch half the time. */
  private static void choose(int[] lean, int tie, int[] k) {
    int toAd = 2 - tie;
    int toBc = -2 - tie;
    for (int i = 0; i < k.length; i++) {
      k[i] = tie + (toAd & (-lean[i] >> 31)) + (toBc & (lean[i] >> 31));
    }
  }

  /** Twice the sum, and the half that rounds. */
  private static void sum(int[] a, int[] b, int[] c, int[] d, int[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = 2 * (a[i] + b[i] + c[i] + d[i]) + 8;
    }
  }

  private static void twist(int[] a, int[] b, int[] c, int[] d, int[] twists) {
    for (int i = 0; i < twists.length; i++) {
      twists[i] = a[i] + d[i] - b[i] - c[i];
    }
  }

  /** Moves the earlier channels up by a byte. */
  private static void append(int[] corner, int[] sums, int[] twists, int[] k, int[] pixels) {
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = pixels[i] << 8 | (8 * corner[i] + sums[i] + k[i] * twists[i]) >> 4;
    }
  }

  private static void interleave(int[] even, int[] odd, Pixels row) {
    if (row.type() == PixelType.GRAY8) {
      interleave(even, odd, row.bytes());
    } else if (row.type() == PixelType.GRAY16) {
      interleave(even, odd, row.shorts());
    } else {
      interleave(even, odd, row.ints());
    }
  }

  private static void interleave(int[] even, int[] odd, byte[] row) {
    for (int i = 0; i < even.length; i++) {
      row[2 * i] = (byte) even[i];
      row[2 * i + 1] = (byte) odd[i];
    }
  }

  private static void interleave(int[] even, int[] odd, short[] row) {
    for (int i = 0; i < even.length; i++) {
      row[2 * i] = (short) even[i];
      row[2 * i + 1] = (short) odd[i];
    }
  }

  private static void interleave(int[] even, int[] odd, int[] row) {
    for (int i = 0; i < even.length; i++) {
      row[2 * i] = even[i] | PixelType.OPAQUE;
      row[2 * i + 1] = odd[i] | PixelType.OPAQUE;
    }
  }
}
