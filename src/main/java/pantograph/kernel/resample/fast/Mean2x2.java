package pantograph.kernel.resample.fast;

import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.weights.SeparableWeights;

/** Means of 2x2 blocks, of the stored values or of sRGB as light. */
public final class Mean2x2 extends RowReader {
  private final RowLoops loops;
  private final int lastRow;
  private final RowReader rows;

  /** Views the upper rows of an array. Other sources get one reader, whose upper row is copied. */
  private final RowReader upperRows;

  private final Row upperCopy;

  /** Null where stored values are averaged. */
  private final SrgbHalving light;

  public Mean2x2(RowLoops loops, Raster source, boolean inLight, int from, int to) {
    super(source.type(), to - from);
    int right = (int) Math.min(2L * to, source.width());
    boolean inArray = source instanceof ArrayRaster;
    this.loops = loops;
    this.lastRow = source.height() - 1;
    this.rows = source.open(2 * from, right);
    this.upperRows = inArray ? source.open(2 * from, right) : null;
    this.upperCopy =
        inArray ? null : new Row().pointAt(Pixels.allocate(source.type(), rows.length()), 0);
    this.light = inLight ? new SrgbHalving(to - from) : null;
  }

  /** In light, the last blocks must be whole. */
  public static boolean serves(SeparableWeights weights, boolean inLight) {
    return weights.z.isIdentity()
        && (inLight
            ? weights.x.wholeBlock() == 2 && weights.y.wholeBlock() == 2
            : SeparableWeights.alignedBlock(weights.x) == 2
                && SeparableWeights.alignedBlock(weights.y) == 2);
  }

  /** A partial block repeats its edge, which leaves its mean as it is. */
  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    Row top = upperRow(plane, 2 * y);
    Row bottom = 2 * y == lastRow ? top : rows.view(plane, 2 * y + 1);
    if (light != null) {
      light.halve(top, bottom, into.ints(), offset);
      return;
    }
    int whole = rows.length() / 2;
    loops.halve(top, bottom, into, offset, whole);
    if (whole < length()) {
      loops.halve(lastPixelTwice(top), lastPixelTwice(bottom), into, offset + whole, 1);
    }
  }

  private Row upperRow(int plane, int y) {
    if (upperRows != null) {
      return upperRows.view(plane, y);
    }
    rows.read(plane, y, upperCopy.pixels(), 0);
    return upperCopy;
  }

  private Row lastPixelTwice(Row row) {
    Pixels pair = Pixels.allocate(row.pixels().type(), 2);
    row.pixels().copyTo(row.offset() + rows.length() - 1, pair, 0, 1);
    pair.copyTo(0, pair, 1, 1);
    return new Row().pointAt(pair, 0);
  }
}
