package pantograph.io.jpeg;

import java.util.ArrayList;
import java.util.List;
import pantograph.step.ScalingException;

/**
 * Joins a square of JPEG tiles into one tile by rearranging their coded blocks, which keeps every
 * coefficient and is far quicker than encoding. Any number of threads may use it.
 */
public final class JpegJoiner {
  private final ScanHeader header;
  private final int side;
  private final int across;
  private final byte[] joinedHeader;

  private JpegJoiner(ScanHeader header, int side, int across) {
    this.header = header;
    this.side = side;
    this.across = across;
    this.joinedHeader = header.withSide(side * across);
  }

  /**
   * A joiner for tiles like this one, or null unless it is plain baseline, in gray or 4:2:0 color.
   *
   * @param sharedTables a stream with the tables that the tiles leave out, or null
   * @param across how many tiles lie along each side of a result
   */
  public static JpegJoiner like(byte[] sharedTables, byte[] tile, int side, int across) {
    ScanHeader header = ScanHeader.of(sharedTables, tile, side);
    return header == null || side % header.unitSide != 0
        ? null
        : new JpegJoiner(header, side, across);
  }

  /** A stream with its own tables, or null if these tiles, given row by row, cannot be joined. */
  public byte[] join(List<byte[]> tiles) {
    try {
      return tiles.stream().allMatch(header::begins) ? joinScans(tiles) : null;
    } catch (ScalingException corrupt) {
      return null;
    }
  }

  private byte[] joinScans(List<byte[]> tiles) {
    ScanWriter output =
        new ScanWriter(joinedHeader, tiles.stream().mapToInt(tile -> tile.length).sum());
    int units = side / header.unitSide;
    int[] lastMeans = new int[3];
    for (int first = 0; first < tiles.size(); first += across) {
      List<ScanReader> sideBySide = new ArrayList<>();
      for (byte[] tile : tiles.subList(first, first + across)) {
        sideBySide.add(new ScanReader(header, tile));
      }
      for (int row = 0; row < units; row++) {
        for (ScanReader tile : sideBySide) {
          if (!tile.pass(units, lastMeans, output)) {
            return null;
          }
        }
      }
    }
    return output.finish();
  }
}
