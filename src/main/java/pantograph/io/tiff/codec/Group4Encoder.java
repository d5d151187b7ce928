package pantograph.io.tiff.codec;

import java.util.Arrays;

/** Compresses one page with CCITT group 4, some rows at a time. In its rows, black is 1. */
public final class Group4Encoder {
  /** For the shifts from -3 to 3: the code shifted by 4, and its length. */
  private static final int[] VERTICAL = {0x27, 0x26, 0x23, 0x11, 0x33, 0x36, 0x37};

  private static final int PASS = 0x14;
  private static final int HORIZONTAL = 0x13;
  private static final int END_OF_LINE = 0x1c;
  private static final int SENTINELS = 4;

  private final BitOutput output = new BitOutput();
  private final int width;

  /** The columns at which a row's color flips, and then some copies of the width. */
  private int[] changes;

  private int[] above;

  public Group4Encoder(int width) {
    this.width = width;
    this.changes = new int[width + SENTINELS];
    this.above = new int[width + SENTINELS];
    Arrays.fill(above, 0, SENTINELS, width);
  }

  /** Encodes the next rows, and returns the bytes that are complete. */
  public byte[] encode(byte[] rows, int count, boolean endsPage) {
    for (int y = 0; y < count; y++) {
      findChanges(rows, y * ((width + 7) / 8));
      encodeRow();
      int[] done = changes;
      changes = above;
      above = done;
    }
    if (!endsPage) {
      return output.take();
    }
    put(END_OF_LINE);
    put(END_OF_LINE);
    return output.finish();
  }

  private void findChanges(byte[] rows, int offset) {
    int count = 0;
    int before = 0;
    for (int x = 0; x < width; x += 8) {
      int eight = rows[offset + x / 8] & 0xff;
      for (int flips = eight ^ (before << 7 | eight >> 1); flips != 0; ) {
        int column = x + Integer.numberOfLeadingZeros(flips) - 24;
        if (column < width) {
          changes[count++] = column;
        }
        flips ^= Integer.highestOneBit(flips);
      }
      before = eight & 1;
    }
    Arrays.fill(changes, count, count + SENTINELS, width);
  }

  /** In the words of T.4, {@code x} is a0, {@code changes[a]} is a1 and {@code above[b]} is b1. */
  private void encodeRow() {
    int a = 0;
    int b = 0;
    for (int x = -1; x < width; ) {
      while (above[b] <= x) {
        b += 2;
      }
      if (above[b + 1] < changes[a]) {
        put(PASS);
        x = above[b + 1];
      } else if (Math.abs(changes[a] - above[b]) <= 3) {
        put(VERTICAL[changes[a] - above[b] + 3]);
        x = changes[a++];
        b = b == 0 ? 1 : b - 1;
      } else {
        put(HORIZONTAL);
        putRun(a & 1, changes[a] - Math.max(0, x));
        putRun(~a & 1, changes[a + 1] - changes[a]);
        x = changes[a + 1];
        a += 2;
      }
    }
  }

  private void putRun(int color, int run) {
    int rest = run;
    while (rest >= FaxCodes.STEP) {
      int part = Math.min(FaxCodes.MAX_RUN, rest - rest % FaxCodes.STEP);
      put(FaxCodes.CODES[color][part]);
      rest -= part;
    }
    put(FaxCodes.CODES[color][rest]);
  }

  private void put(int entry) {
    output.put(entry >> 4, entry & 0xf);
  }
}
