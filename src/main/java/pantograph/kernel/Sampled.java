package pantograph.kernel;

import java.util.function.IntUnaryOperator;

/** Each result pixel is a copy of one source pixel, picked along each axis by itself. */
public final class Sampled extends DerivedRaster {
  private final IntUnaryOperator column;
  private final IntUnaryOperator row;
  private final Axis z;

  private Sampled(
      Raster source, int width, int height, IntUnaryOperator column, IntUnaryOperator row, Axis z) {
    super(source, source.type(), width, height, z.result());
    this.column = column;
    this.row = row;
    this.z = z;
  }

  /** Picks within each plane, by functions from result to source index that never decrease. */
  public Sampled(
      Raster source, int width, int height, IntUnaryOperator column, IntUnaryOperator row) {
    this(source, width, height, column, row, Axis.unchanged(source.depth()));
  }

  /** Picks the pixel under each result pixel's center. */
  public static Raster atCenters(Raster source, Axis x, Axis y, Axis z) {
    return new Sampled(source, x.result(), y.result(), x::center, y::center, z);
  }

  @Override
  public RowReader open(int from, int to) {
    int left = column.applyAsInt(from);
    int[] picks = new int[to - from];
    for (int i = 0; i < picks.length; i++) {
      picks[i] = column.applyAsInt(from + i) - left;
    }
    return new SampleReader(source.open(left, left + picks[picks.length - 1] + 1), picks);
  }

  private final class SampleReader extends RowReader {
    private final RowReader rows;
    private final int[] picks;
    private final Pixels picked;
    private int pickedPlane;
    private int pickedY = -1;

    SampleReader(RowReader rows, int[] picks) {
      super(type(), picks.length);
      this.rows = rows;
      this.picks = picks;
      this.picked = Pixels.allocate(type(), picks.length);
    }

    @Override
    public void read(int plane, int y, Pixels into, int offset) {
      int sourcePlane = plane / depth() * z.source() + z.center(plane % depth());
      int sourceY = row.applyAsInt(y);
      if (sourceY != pickedY || sourcePlane != pickedPlane) {
        Row in = rows.view(sourcePlane, sourceY);
        Picks.copy(in.pixels(), in.offset(), picks, picked);
        pickedPlane = sourcePlane;
        pickedY = sourceY;
      }
      picked.copyTo(0, into, offset, picks.length);
    }
  }
}
