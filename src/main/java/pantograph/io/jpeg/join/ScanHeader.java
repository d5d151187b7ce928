package pantograph.io.jpeg.join;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What precedes the coded blocks of a square baseline stream, in gray or in 4:2:0 color. */
final class ScanHeader {
  static final int MAX_DIFFERENCE_BITS = 11;

  private static final int BASELINE_FRAME = 0xffc0;
  private static final int HUFFMAN_TABLES = 0xffc4;
  private static final int START_OF_IMAGE = 0xffd8;
  private static final int END_OF_IMAGE = 0xffd9;
  private static final int START_OF_SCAN = 0xffda;
  private static final int QUANTIZATION_TABLES = 0xffdb;
  private static final int COMMENT = 0xfffe;

  /** The component of each block in a unit. */
  int[] blocks;

  final HuffmanCodes[] meanCodes = new HuffmanCodes[3];
  final HuffmanCodes[] detailCodes = new HuffmanCodes[3];

  private final Map<Integer, HuffmanCodes> tables = new HashMap<>();
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final int side;
  private int sizeAt;
  private byte[] asStored;

  private ScanHeader(int side) {
    this.side = side;
    kept.write(START_OF_IMAGE >> 8);
    kept.write(START_OF_IMAGE);
  }

  /** Null for a stream of any other kind, and for a damaged one. */
  static ScanHeader of(byte[] sharedTables, byte[] stream, int side) {
    ScanHeader header = new ScanHeader(side);
    try {
      boolean fits = (sharedTables == null || header.read(sharedTables)) && header.read(stream);
      return fits && header.asStored != null ? header : null;
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      return null;
    }
  }

  private boolean read(byte[] stream) {
    ByteBuffer input = ByteBuffer.wrap(stream);
    boolean fits = asStored == null && input.getChar() == START_OF_IMAGE;
    while (fits && asStored == null) {
      int start = input.position();
      int marker = input.getChar();
      if (marker == END_OF_IMAGE) {
        break;
      }
      int length = input.getChar();
      ByteBuffer segment = ByteBuffer.wrap(stream, start + 4, length - 2).slice();
      input.position(start + 2 + length);
      if (marker >> 4 != 0xffe && marker != COMMENT) {
        fits = take(marker, segment);
        kept.write(stream, start, 2 + length);
      }
      if (marker == START_OF_SCAN) {
        asStored = Arrays.copyOf(stream, input.position());
      }
    }
    return fits;
  }

  private boolean take(int marker, ByteBuffer segment) {
    switch (marker) {
      case HUFFMAN_TABLES:
        while (segment.hasRemaining()) {
          tables.put(segment.get() & 0xff, new HuffmanCodes(segment));
        }
        return true;
      case BASELINE_FRAME:
        return takeFrame(segment);
      case START_OF_SCAN:
        return blocks != null && takeScan(segment);
      default:
        return marker == QUANTIZATION_TABLES;
    }
  }

  private boolean takeFrame(ByteBuffer frame) {
    sizeAt = kept.size() + 5;
    if (frame.get(5) == 1 && frame.get(7) == 0x11) {
      blocks = new int[] {0};
    } else if (frame.get(5) == 3
        && frame.get(7) == 0x22
        && frame.get(10) == 0x11
        && frame.get(13) == 0x11) {
      blocks = new int[] {0, 0, 0, 0, 1, 2};
    }
    return blocks != null
        && frame.get(0) == 8
        && frame.getChar(1) == side
        && frame.getChar(3) == side;
  }

  private boolean takeScan(ByteBuffer scan) {
    int components = blocks[blocks.length - 1] + 1;
    boolean fits = scan.get(0) == components;
    for (int i = 0; fits && i < components; i++) {
      int choice = scan.get(2 + 2 * i) & 0xff;
      meanCodes[i] = tables.get(choice >> 4);
      detailCodes[i] = tables.get(0x10 | (choice & 15));
      fits = meanCodes[i] != null && detailCodes[i] != null;
    }
    return fits;
  }

  /** The side, in pixels, of the unit whose blocks lie together in the scan. */
  int unitSide() {
    return blocks.length == 1 ? 8 : 16;
  }

  int scanStart() {
    return asStored.length;
  }

  /** Whether another tile has just this header. */
  boolean begins(byte[] stream) {
    return stream.length >= asStored.length
        && ByteBuffer.wrap(stream, 0, asStored.length).equals(ByteBuffer.wrap(asStored));
  }

  /** The header, with all tables, of a stream of another size. */
  byte[] withSide(int newSide) {
    ByteBuffer header = ByteBuffer.wrap(kept.toByteArray());
    return header.putChar(sizeAt, (char) newSide).putChar(sizeAt + 2, (char) newSide).array();
  }
}
