package pantograph.kernel.bresenham;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;

/** Keeps one even and one odd row, so two neighbors are at hand together. */
final class RowPair {
  /** Computes a row that is not kept. */
  @FunctionalInterface
  interface RowLoader {
    void load(int plane, int y, Pixels into);
  }

  private final RowLoader loader;
  private final Pixels[] rows;
  private final int[] planes = new int[2];
  private final int[] ys = {-1, -1};

  RowPair(PixelType type, int length, RowLoader loader) {
    this.loader = loader;
    this.rows = new Pixels[] {Pixels.allocate(type, length), Pixels.allocate(type, length)};
  }

  Pixels get(int plane, int y) {
    int slot = y & 1;
    if (ys[slot] != y || planes[slot] != plane) {
      loader.load(plane, y, rows[slot]);
      ys[slot] = y;
      planes[slot] = plane;
    }
    return rows[slot];
  }
}
