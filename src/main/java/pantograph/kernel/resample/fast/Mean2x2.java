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
  /** Sets so many pixels to the means of the blocks of two rows. */
  interface Loop {
    void halve(Row top, Row bottom, Pixels into, int offset, int length);
  }

  private final Loop loop;
  private final int lastRow;
  private final RowReader rows;

  /** Views the upper rows of an array. Other sources get one reader, whose upper row is copied. */
  private final RowReader upperRows;

  private final Row upperCopy;

  private Mean2x2(Loop loop, Raster source, int from, int to) {
    super(source.type(), to - from);
    int right = (int) Math.min(2L * to, source.width());
    boolean inArray = source instanceof ArrayRaster;
    this.loop = loop;
    this.lastRow = source.height() - 1;
    this.rows = source.open(2 * from, right);
    this.upperRows = inArray ? source.open(2 * from, right) : null;
    this.upperCopy =
        inArray ? null : new Row().pointAt(Pixels.allocate(source.type(), rows.length()), 0);
  }

  public static RowReader ofWholeNumbers(RowLoops loops, Raster source, int from, int to) {
    return new Mean2x2(loops::halve, source, from, to);
  }

  public static RowReader ofFloats(Raster source, boolean spreadsNan, int from, int to) {
    return new Mean2x2(new FloatHalving(spreadsNan), source, from, to);
  }

  public static RowReader ofLight(Raster source, int from, int to) {
    SrgbHalving light = new SrgbHalving(to - from);
    Loop loop =
        (top, bottom, into, offset, length) -> light.halve(top, bottom, into.ints(), offset);
    return new Mean2x2(loop, source, from, to);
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
    int whole = rows.length() / 2;
    loop.halve(top, bottom, into, offset, whole);
    if (whole < length()) {
      loop.halve(lastPixelTwice(top), lastPixelTwice(bottom), into, offset + whole, 1);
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
