package pantograph.io.web;

import java.io.IOException;
import java.util.Arrays;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageIoStream;
import pantograph.io.common.InputFile;
import pantograph.kernel.PixelType;
import pantograph.picture.ColorTable;
import pantograph.step.ScalingException;

/**
 * One frame of a GIF: a rectangle of LZW-coded indices, and how it is drawn. ImageIO will not do:
 * without an error, it misreads interlaced frames of 2 to 4 rows and fills up those that end early.
 */
final class GifFrame {
  static final int TO_BACKGROUND = 2;
  static final int TO_PREVIOUS = 3;

  private static final int MAX_CODES = 4096;

  /** The first row and the step of each pass of an interlaced frame. */
  private static final int[][] PASSES = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

  final int left;
  final int top;
  final int width;
  final int height;

  /** What becomes of the rectangle before the next frame is drawn. */
  final int disposal;

  /** The index that is not drawn, or -1. */
  final int transparent;

  private final boolean interlaced;
  private final int[] table;
  private final long data;

  /** Reads the header and the color table. {@code control} is the extension before it, or null. */
  GifFrame(ImageIoStream stream, int[] globalTable, byte[] control) throws IOException {
    left = stream.readUnsignedShort();
    top = stream.readUnsignedShort();
    width = stream.readUnsignedShort();
    height = stream.readUnsignedShort();
    int flags = stream.readUnsignedByte();
    interlaced = (flags & 0x40) != 0;
    table = flags < 0x80 ? globalTable : readTable(stream, flags);
    if (table.length == 0) {
      throw ScalingException.unsupported(
          "It is a GIF without a palette, so its colors are not known: save it as PNG.");
    }
    disposal = control == null ? 0 : control[0] >> 2 & 7;
    transparent = control == null || (control[0] & 1) == 0 ? -1 : control[3] & 0xff;
    data = stream.getStreamPosition();
  }

  /** The colors that follow a header with these flags, as 0xRRGGBB. There may be none. */
  static int[] readTable(ImageIoStream stream, int flags) throws IOException {
    byte[] stored = new byte[flags < 0x80 ? 0 : 6 << (flags & 7)];
    stream.readFully(stored);
    return ColorTable.packed(stored.length / 3, (part, i) -> stored[3 * i + part]);
  }

  /**
   * The palette with its transparency. Some programs make an index beyond the table transparent.
   */
  int[] colors() {
    int[] colors = Arrays.copyOf(table, Math.max(table.length, transparent + 1));
    Arrays.setAll(colors, i -> i == transparent ? colors[i] : colors[i] | PixelType.OPAQUE);
    return colors;
  }

  /** The indices, row by row from the top. */
  byte[] decode(InputFile input) throws IOException {
    ImageIoStream stream = new ImageIoStream(input, data);
    byte[] stored = new byte[width * height];
    expand(new Codes(stream), stream.readUnsignedByte(), stored);
    if (!interlaced) {
      return stored;
    }
    byte[] rows = new byte[stored.length];
    int next = 0;
    for (int[] pass : PASSES) {
      for (int y = pass[0]; y < height; y += pass[1], next += width) {
        System.arraycopy(stored, next, rows, y * width, width);
      }
    }
    return rows;
  }

  /** Each code above the single indices stands for a piece of what has been written already. */
  private static void expand(Codes codes, int indexBits, byte[] into) throws IOException {
    if (indexBits < 1 || indexBits > 8) {
      throw corrupt();
    }
    int clear = 1 << indexBits;
    int[] starts = new int[MAX_CODES + 1];
    int[] lengths = new int[MAX_CODES + 1];
    // This is the highest code that may come next. The one after a clear must be an index.
    int newest = clear + 1;
    for (int done = 0; done < into.length; ) {
      int code = codes.next(Math.min(12, 32 - Integer.numberOfLeadingZeros(newest)));
      if (code == clear) {
        newest = clear + 1;
        continue;
      }
      if (code == clear + 1 || code > newest) {
        throw corrupt();
      }
      int length = code < clear ? 1 : Math.min(lengths[code], into.length - done);
      for (int i = 0; i < length; i++) {
        into[done + i] = code < clear ? (byte) code : into[starts[code] + i];
      }
      newest = Math.min(MAX_CODES, newest + 1);
      starts[newest] = done;
      lengths[newest] = length + 1;
      done += length;
    }
  }

  private static ScalingException corrupt() {
    return Failures.damaged("the pixels of a frame are corrupt or end too early");
  }

  /** The bits of a run of blocks, the lowest first. */
  private static final class Codes {
    private final ImageIoStream stream;
    private int leftInBlock;
    private int bits;
    private int bitCount;

    Codes(ImageIoStream stream) {
      this.stream = stream;
    }

    int next(int length) throws IOException {
      for (; bitCount < length; bitCount += 8, leftInBlock--) {
        leftInBlock = leftInBlock > 0 ? leftInBlock : stream.readUnsignedByte();
        if (leftInBlock == 0) {
          throw corrupt();
        }
        bits |= stream.readUnsignedByte() << bitCount;
      }
      int code = bits & ((1 << length) - 1);
      bits >>>= length;
      bitCount -= length;
      return code;
    }
  }
}
