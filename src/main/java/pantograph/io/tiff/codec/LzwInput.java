package pantograph.io.tiff.codec;

import java.io.IOException;
import java.io.InputStream;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/** Decodes TIFF's LZW, whose codes have their highest bit first and widen one code early. */
final class LzwInput extends BlockInput {
  static final int CLEAR = 256;
  static final int END = 257;
  static final int FIRST_FREE = 258;
  static final int TABLE_SIZE = 4096;

  private final InputStream stored;
  private final byte[] buffer;
  private int position;
  private int limit;
  private int bits;
  private int bitCount;

  /** For each code: the code of its string without the last byte, shifted by 8, and that byte. */
  private final int[] links = new int[TABLE_SIZE];

  private final short[] lengths = new short[TABLE_SIZE];
  private final byte[] firstBytes = new byte[TABLE_SIZE];
  private int free = FIRST_FREE;
  private int previous = -1;
  private boolean ended;

  /** From {@code restStart} on, the part of a string that did not fit into the caller's array. */
  private final byte[] rest = new byte[TABLE_SIZE];

  private int restStart = TABLE_SIZE;

  LzwInput(InputStream stored, int bufferBytes) throws IOException {
    this.stored = stored;
    this.buffer = new byte[bufferBytes];
    for (int i = 0; i < CLEAR; i++) {
      links[i] = i;
      lengths[i] = 1;
      firstBytes[i] = (byte) i;
    }
    limit = Math.max(0, stored.read(buffer));
    if (limit >= 2 && buffer[0] == 0 && (buffer[1] & 1) != 0) {
      throw ScalingException.unsupported(
          "It is compressed with the LZW of TIFF 5, which cannot be read. Convert it with tiffcp first.");
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int done = 0;
    while (done < length) {
      if (restStart < TABLE_SIZE) {
        int count = Math.min(length - done, TABLE_SIZE - restStart);
        System.arraycopy(rest, restStart, into, offset + done, count);
        restStart += count;
        done += count;
        continue;
      }
      int code = nextString();
      if (code == END) {
        return done == 0 ? -1 : done;
      }
      if (lengths[code] <= length - done) {
        spell(code, into, offset + done);
        done += lengths[code];
      } else {
        restStart = TABLE_SIZE - lengths[code];
        spell(code, rest, restStart);
      }
    }
    return done;
  }

  private void spell(int code, byte[] into, int start) {
    for (int i = start + lengths[code] - 1, part = code; i >= start; i--) {
      int link = links[part];
      into[i] = (byte) link;
      part = link >> 8;
    }
  }

  /** Returns the next code that stands for bytes, once it is in the table, or {@link #END}. */
  private int nextString() throws IOException {
    int code = ended ? END : nextCode();
    while (code == CLEAR) {
      free = FIRST_FREE;
      previous = -1;
      code = nextCode();
    }
    if (code == END) {
      ended = true;
      return END;
    }
    if (code > free || (code == free && previous < 0)) {
      throw Failures.damaged("its LZW data has a code that was never defined");
    }
    if (previous >= 0 && free < TABLE_SIZE) {
      firstBytes[free] = firstBytes[previous];
      links[free] = previous << 8 | (firstBytes[code] & 0xff);
      lengths[free] = (short) (lengths[previous] + 1);
      free++;
    }
    previous = code;
    return code;
  }

  private int nextCode() throws IOException {
    int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(free + 1));
    while (bitCount < width) {
      if (position == limit) {
        position = 0;
        limit = Math.max(0, stored.read(buffer));
        if (limit == 0) {
          return END;
        }
      }
      bits = bits << 8 | (buffer[position++] & 0xff);
      bitCount += 8;
    }
    bitCount -= width;
    return bits >>> bitCount & ((1 << width) - 1);
  }
}
