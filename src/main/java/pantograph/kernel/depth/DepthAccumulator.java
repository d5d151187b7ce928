package pantograph.kernel.depth;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pantograph.kernel.Lazy;
import pantograph.kernel.Raster;

/**
 * Holds the running results of a reduction along Z, so that the source planes under a result slice
 * can be read one after another instead of side by side.
 *
 * <p>The results are computed for a band of rows at a time. Where the source loads whole planes,
 * the band is the whole plane, so that each plane is loaded once. For other sources a band has a
 * fixed number of bytes. The first reader that needs a band computes it, and all readers share it
 * for as long as one of them is on it.
 *
 * @param <R> one row of running results
 */
public final class DepthAccumulator<R> {
  private static final long BAND_BYTES = 16 << 20;

  /** Computes the rows of one band. */
  @FunctionalInterface
  public interface BandReduction<R> {
    /** Returns the rows from {@code top} to {@code bottom} (exclusive) of a result plane. */
    List<R> reduce(int plane, int top, int bottom);
  }

  private final Raster source;
  private final int planesPerSlice;
  private final int width;
  private final int height;
  private final int bytesPerPixel;

  /** The bands that readers are on, by their span, plane and number. */
  private final Map<List<Integer>, Reference<Lazy<List<R>>>> inUse = new HashMap<>();

  /** The width, the height and the bytes per pixel are those of the running results. */
  public DepthAccumulator(
      Raster source, int planesPerSlice, int width, int height, int bytesPerPixel) {
    this.source = source;
    this.planesPerSlice = planesPerSlice;
    this.width = width;
    this.height = height;
    this.bytesPerPixel = bytesPerPixel;
  }

  /**
   * Whether accumulating this share of the width needs less memory than a reader for each plane. If
   * not, those readers are the better way, because several threads can then work on one band.
   */
  public boolean savesMemory(double shareOfWidth) {
    if (source.isSequential() && rowsPerBand(width) < height) {
      // Every band would read its planes from the top again.
      return false;
    }
    double others = (planesPerSlice - 1.0) * source.bytesHeldPerReader();
    return source.loadsWholePlanes()
        ? others > Math.max(2.0 * BAND_BYTES, shareOfWidth * bytesOfBands())
        : others * shareOfWidth > 2.0 * BAND_BYTES;
  }

  /** What a reader of the reduction's full width holds, whichever way it takes. */
  public long bytesHeldPerReader() {
    double ofSource = (double) source.bytesHeldPerReader();
    return (long) (savesMemory(1) ? ofSource + bytesOfBands() : ofSource * planesPerSlice);
  }

  private double bytesOfBands() {
    double plane = (double) width * height * bytesPerPixel;
    return source.loadsWholePlanes() ? plane : Math.min(plane, 2.0 * BAND_BYTES);
  }

  private int rowsPerBand(int columns) {
    if (source.loadsWholePlanes()) {
      return height;
    }
    // Tile heights are powers of two, so with such a band few tiles lie in two bands.
    long rows = Long.highestOneBit(Math.max(1, BAND_BYTES / bytesPerPixel / columns));
    return (int) Math.min(height, rows);
  }

  /** A cursor for one thread. All cursors of one span must be given the same reduction. */
  public BandCursor open(int from, int to, BandReduction<R> reduction) {
    return new BandCursor(from, to, reduction);
  }

  private synchronized Lazy<List<R>> shared(List<Integer> key, Supplier<List<R>> rows) {
    Lazy<List<R>> band = inUse.containsKey(key) ? inUse.get(key).get() : null;
    if (band == null) {
      inUse.values().removeIf(reference -> reference.get() == null);
      band = new Lazy<>(rows);
      inUse.put(key, new WeakReference<>(band));
    }
    return band;
  }

  /** Holds on to two neighboring bands of one plane, because a filter may reach across both. */
  public final class BandCursor {
    private final int from;
    private final int to;
    private final BandReduction<R> reduction;
    private final int rows;
    private final Map<Integer, Lazy<List<R>>> held = new HashMap<>();
    private int heldPlane;

    private BandCursor(int from, int to, BandReduction<R> reduction) {
      this.from = from;
      this.to = to;
      this.reduction = reduction;
      this.rows = rowsPerBand(to - from);
    }

    /** The finished results of a row. They are shared, and must not be changed. */
    public R row(int plane, int y) {
      int number = y / rows;
      if (plane != heldPlane || !held.containsKey(number)) {
        held.keySet().removeIf(other -> plane != heldPlane || Math.abs(other - number) > 1);
        heldPlane = plane;
        held.put(
            number,
            shared(
                Arrays.asList(from, to, plane, number),
                band(reduction, plane, number * rows, rows)));
      }
      return held.get(number).get().get(y % rows);
    }
  }

  /** The supplier must not refer to a cursor, or each band would keep that cursor's bands alive. */
  private Supplier<List<R>> band(BandReduction<R> reduction, int plane, int top, int rows) {
    return () -> reduction.reduce(plane, top, top + Math.min(rows, height - top));
  }
}
