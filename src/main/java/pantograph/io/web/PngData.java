package pantograph.io.web;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;

/** The inflated bytes of a PNG's run of IDAT chunks. */
final class PngData {
  private static final int IDAT = 0x49444154;

  private final InputFile input;
  private final Inflater inflater = new Inflater();
  private final byte[] compressed = new byte[1 << 15];

  /** Each call of the inflater has a cost, so short rows are inflated many at a time. */
  private final byte[] inflated = new byte[1 << 16];

  private int next;
  private int end;
  private long position;
  private int leftInChunk;

  PngData(InputFile input, long firstChunk) {
    this.input = input;
    this.position = firstChunk - 4;
  }

  /** Reads so many bytes, or passes over them if {@code into} is null. */
  void read(byte[] into, int offset, long count) throws IOException {
    for (long done = 0; done < count; ) {
      if (next == end && !inflate()) {
        throw Failures.damaged("its pixels end before the picture does");
      }
      int piece = (int) Math.min(count - done, end - next);
      if (into != null) {
        System.arraycopy(inflated, next, into, offset + (int) done, piece);
      }
      next += piece;
      done += piece;
    }
  }

  /** Reaches the checksum that follows the last row. */
  void checkEnd() throws IOException {
    inflate();
  }

  private boolean inflate() throws IOException {
    next = 0;
    try {
      do {
        end = inflater.inflate(inflated);
      } while (end == 0 && !inflater.finished() && inflater.needsInput() && feed());
    } catch (DataFormatException e) {
      throw Failures.damaged("its compressed pixels are corrupt");
    }
    return end > 0;
  }

  private boolean feed() throws IOException {
    while (leftInChunk == 0) {
      ByteBuffer head = input.bytes(position + 4, 8);
      if (head.getInt(4) != IDAT) {
        return false;
      }
      leftInChunk = head.getInt(0);
      position += 12;
    }
    int count = Math.min(leftInChunk, compressed.length);
    input.read(position, compressed, 0, count);
    inflater.setInput(compressed, 0, count);
    position += count;
    leftInChunk -= count;
    return true;
  }

  void close() {
    inflater.end();
  }
}
