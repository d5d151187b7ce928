package pantograph.kernel.rank;

import java.util.Arrays;
import java.util.List;
import pantograph.kernel.Axis;
import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.depth.DepthAccumulator;

/**
 * The lowest or highest values of blocks that are many planes deep. Each plane is reduced along X
 * and Y by itself and compared with the extremes so far, so that only one plane is read at a time.
 */
final class DeepExtremes {
  private final Axis z;
  private final boolean spreadNan;
  private final boolean[] highest;
  private final Raster[] inPlane;

  /** A row holds the sort keys of each of the extremes. */
  private final DepthAccumulator<int[][]> accumulator;

  /**
   * Finds one extreme for each element of {@code highest}, in one pass over the source. The rasters
   * {@code inPlane} are the same extremes of each source plane.
   */
  DeepExtremes(Raster source, Axis z, boolean spreadNan, boolean[] highest, Raster[] inPlane) {
    this.z = z;
    this.spreadNan = spreadNan;
    this.highest = highest;
    this.inPlane = inPlane;
    this.accumulator =
        new DepthAccumulator<>(
            source,
            z.maxCovered(),
            inPlane[0].width(),
            inPlane[0].height(),
            highest.length * Integer.BYTES);
  }

  /** One of the extremes. Where accumulating saves no memory, {@code direct} computes it. */
  Raster extreme(int index, Raster direct) {
    return new DerivedRaster(direct, direct.type()) {
      @Override
      public long bytesHeldPerReader() {
        return accumulator.bytesHeldPerReader();
      }

      @Override
      public RowReader open(int from, int to) {
        if (!accumulator.savesMemory((double) (to - from) / width())) {
          return direct.open(from, to);
        }
        DepthAccumulator<int[][]>.BandCursor keys =
            accumulator.open(
                from, to, (plane, top, bottom) -> reduce(from, to, plane, top, bottom));
        return new RowReader(type(), to - from) {
          @Override
          public void read(int plane, int y, Pixels into, int offset) {
            SortKeys.store(keys.row(plane, y)[index], length(), into, offset);
          }
        };
      }
    };
  }

  private List<int[][]> reduce(int from, int to, int plane, int top, int bottom) {
    int length = to - from;
    PixelType type = inPlane[0].type();
    MinMax comparison = type == PixelType.RGB ? MinMax.BYTES : MinMax.INTS;
    RowReader[] readers = new RowReader[inPlane.length];
    Arrays.setAll(readers, i -> inPlane[i].open(from, to));
    int[][][] kept = new int[bottom - top][readers.length][length];
    int[] other = new int[length];
    int slice = plane % z.result();
    for (int k = z.first(slice); k < z.end(slice); k++) {
      boolean first = k == z.first(slice);
      for (int y = top; y < bottom; y++) {
        for (int i = 0; i < readers.length; i++) {
          int[] keys = first ? kept[y - top][i] : other;
          SortKeys.load(readers[i].view(plane / z.result() * z.source() + k, y), length, keys);
          if (type == PixelType.FLOAT) {
            SortKeys.replaceNans(keys, length, Extreme.nanKey(highest[i], spreadNan));
          }
          if (!first) {
            comparison.keep(highest[i], kept[y - top][i], other, length);
          }
        }
      }
    }
    return Arrays.asList(kept);
  }
}
