package pantograph.kernel.binary;

import java.util.Arrays;
import pantograph.kernel.Axis;

/**
 * Adds up how much of each pixel of a result row is ink, exactly, in ticks. Ink is the rarer color,
 * and a word with none costs nothing.
 *
 * <p>Edge 0 is the span's left edge, and edge i the right edge of its i-th pixel. Each edge has the
 * ink from the start of its word up to itself, so a pixel's ink is a difference of two sums.
 */
final class OverlapCounter {
  /** A half, and enough to round a true half up whatever the error of the doubles. */
  private static final double HALF = 0.5 + 1e-12;

  private final long ticksPerColumn;

  /** The edges of word k are those from {@code firstEdges[k]} to {@code firstEdges[k + 1]}. */
  private final int[] firstEdges;

  /** Shifting left by this puts the column that an edge cuts in the top bit. */
  private final int[] shifts;

  /** The ticks of that column that lie right of the edge. */
  private final long[] beyond;

  private final double[] grayPerTick;
  private final long[] inkToEdge;
  private final long[] inkInWord;
  private final byte[] grays;

  /** All ones where the paper is black. */
  private long paper;

  private long rowTicks;

  /** For result columns {@code from} to {@code to}, and bitmaps that start at the first's left. */
  OverlapCounter(Axis x, int from, int to) {
    int left = x.first(from);
    int edges = to - from + 1;
    ticksPerColumn = x.ticksPerPixel();
    inkInWord = new long[Bitmap.wordsFor(x.end(to - 1) - left)];
    firstEdges = new int[inkInWord.length + 1];
    shifts = new int[edges];
    beyond = new long[edges];
    grayPerTick = new double[edges];
    inkToEdge = new long[edges];
    grays = new byte[edges];
    for (int edge = 0; edge < edges; edge++) {
      int pixel = from + edge - 1;
      int column = edge == 0 ? left : x.end(pixel) - 1;
      long tick = edge == 0 ? x.startTick(from) : x.endTick(pixel);
      shifts[edge] = ~(column - left);
      beyond[edge] = (column + 1) * ticksPerColumn - tick;
      grayPerTick[edge] = 255.0 / (tick - x.startTick(pixel));
      firstEdges[((column - left) >>> 6) + 1] = edge + 1;
    }
    for (int k = 1; k < firstEdges.length; k++) {
      firstEdges[k] = Math.max(firstEdges[k], firstEdges[k - 1]);
    }
  }

  /** Adds a source row, of which so many ticks lie under the result row. */
  void add(Bitmap bitmap, int y, long ticks) {
    long[] words = bitmap.words;
    int row = y * bitmap.stride;
    if (rowTicks == 0) {
      paper = commonerColor(words, row);
    }
    rowTicks += ticks;
    long whole = ticks * ticksPerColumn;
    for (int k = 0; k < inkInWord.length; k++) {
      long ink = words[row + k] ^ paper;
      if (ink != 0) {
        inkInWord[k] += whole * Long.bitCount(ink);
        addToEdges(ink, whole, ticks, firstEdges[k], firstEdges[k + 1]);
      }
    }
  }

  private long commonerColor(long[] words, int row) {
    long black = 0;
    for (int k = 0; k < inkInWord.length; k++) {
      black += words[row + k] & 1;
    }
    return 2 * black > inkInWord.length ? -1 : 0;
  }

  private void addToEdges(long ink, long whole, long ticks, int first, int end) {
    for (int edge = first; edge < end; edge++) {
      long upToEdge = ink << shifts[edge];
      inkToEdge[edge] += whole * Long.bitCount(upToEdge) - ticks * (upToEdge >> 63 & beyond[edge]);
    }
  }

  /** Writes the grays of the rows that were added, and forgets those rows. */
  void finish(byte[] into, int offset) {
    Arrays.fill(grays, (byte) ~paper);
    double blank = (~paper & 0xff) + HALF;
    double perRowTick = (paper == 0 ? -1.0 : 1.0) / rowTicks;
    long sinceEdge = 0;
    for (int k = 0; k < inkInWord.length; k++) {
      if ((sinceEdge | inkInWord[k]) != 0) {
        long before = -sinceEdge;
        for (int edge = firstEdges[k], end = firstEdges[k + 1]; edge < end; edge++) {
          double ink = (double) (inkToEdge[edge] - before);
          grays[edge] = (byte) (int) (blank + ink * grayPerTick[edge] * perRowTick);
          before = inkToEdge[edge];
          inkToEdge[edge] = 0;
        }
        sinceEdge = inkInWord[k] - before;
        inkInWord[k] = 0;
      }
    }
    System.arraycopy(grays, 1, into, offset, grays.length - 1);
    rowTicks = 0;
  }
}
