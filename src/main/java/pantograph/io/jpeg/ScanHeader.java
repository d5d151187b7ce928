package pantograph.io.jpeg;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** What precedes the coded blocks of a square baseline stream, in gray or in 4:2:0 color. */
final class ScanHeader {

  /** The component of each block in a unit. */
  final int[] blocks;

  /** The side, in pixels, of the unit whose blocks lie together in the scan. */
  final int unitSide;

  final HuffmanCodes[] meanCodes = new HuffmanCodes[3];
  final HuffmanCodes[] detailCodes = new HuffmanCodes[3];
  private final JpegHeader header;
  private final ByteBuffer asStored;

  private ScanHeader(JpegHeader header, byte[] stream) {
    this.header = header;
    boolean gray = header.frame().get(9) == 1;
    this.blocks = gray ? new int[] {0} : new int[] {0, 0, 0, 0, 1, 2};
    this.unitSide = gray ? 8 : 16;
    int end = header.scan + 2 + ByteBuffer.wrap(stream).getChar(header.scan + 2);
    this.asStored = ByteBuffer.wrap(stream, 0, end).slice();
  }

  /** Null for a stream of any other kind, and for a damaged one. */
  static ScanHeader of(byte[] sharedTables, byte[] stream, int side) {
    try {
      ScanHeader scan = new ScanHeader(new JpegHeader(sharedTables, stream), stream);
      return scan.takeTables(side) ? scan : null;
    } catch (RuntimeException damaged) {
      return null;
    }
  }

  private boolean takeTables(int side) {
    Map<Integer, HuffmanCodes> tables = new HashMap<>();
    for (ByteBuffer segment : header.segments) {
      int marker = JpegHeader.marker(segment);
      if (marker == JpegMarkers.HUFFMAN_TABLES) {
        segment.position(4);
        HuffmanCodes.readAll(segment, tables);
      } else if (marker != JpegMarkers.QUANTIZATION_TABLES && !isPlainFrame(segment, side)) {
        return false;
      }
    }
    int components = blocks[blocks.length - 1] + 1;
    boolean fits = asStored.get(header.scan + 4) == components;
    for (int i = 0; fits && i < components; i++) {
      int choice = asStored.get(header.scan + 6 + 2 * i) & 0xff;
      meanCodes[i] = tables.get(choice >> 4);
      detailCodes[i] = tables.get(0x10 | (choice & 15));
      fits = meanCodes[i] != null && detailCodes[i] != null;
    }
    return fits;
  }

  private static boolean isPlainFrame(ByteBuffer frame, int side) {
    return JpegHeader.marker(frame) == JpegMarkers.BASELINE_FRAME
        && frame.get(4) == 8
        && frame.getChar(JpegFrame.HEIGHT_AT) == side
        && frame.getChar(JpegFrame.WIDTH_AT) == side
        && (frame.get(9) == 1
            ? frame.get(11) == 0x11
            : frame.get(9) == 3
                && frame.get(11) == 0x22
                && frame.get(14) == 0x11
                && frame.get(17) == 0x11);
  }

  int scanStart() {
    return asStored.limit();
  }

  /** Whether another tile has just this header. */
  boolean begins(byte[] stream) {
    return stream.length >= scanStart() && ByteBuffer.wrap(stream, 0, scanStart()).equals(asStored);
  }

  /** The header, with all tables, of a stream of another size. */
  byte[] withSide(int side) {
    header
        .frame()
        .putChar(JpegFrame.HEIGHT_AT, (char) side)
        .putChar(JpegFrame.WIDTH_AT, (char) side);
    byte[] tables = header.bytes();
    return ByteBuffer.allocate(2 + tables.length + scanStart() - header.scan)
        .putChar((char) (0xff00 | JpegMarkers.START))
        .put(tables)
        .put(asStored.array(), header.scan, scanStart() - header.scan)
        .array();
  }
}
