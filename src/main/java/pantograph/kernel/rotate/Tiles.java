package pantograph.kernel.rotate;

import java.util.Arrays;
import pantograph.kernel.Affine;
import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.kernel.Raster;

/** Computes a rectangle of the result tile by tile, each from one window of the source. */
final class Tiles {
  /** About how far a tile reaches in the source, in pixels. It bounds the window. */
  private static final int MAX_REACH = 256;

  private final Raster source;
  private final Affine toSource;
  private final Interpolator interpolator;
  private final Window window;
  private final SkewedLine walk;
  private final Pixels fillRow;

  /** A power of two, so that no tile that starts at a multiple of it passes a walk's anchor. */
  private final int maxSide;

  Tiles(Raster source, Affine toSource, Interpolator interpolator, Pixels fill) {
    this.source = source;
    this.toSource = toSource;
    this.interpolator = interpolator;
    this.window = new Window(source);
    this.walk = new SkewedLine(toSource);
    double stride =
        Math.max(
            Math.hypot(toSource.dx(1, 0), toSource.dy(1, 0)),
            Math.hypot(toSource.dx(0, 1), toSource.dy(0, 1)));
    this.maxSide =
        Integer.highestOneBit(
            (int) Math.min(SkewedLine.ANCHOR_SPACING, MAX_REACH / stride + 0.5) | 1);
    this.fillRow = Pixels.allocate(fill.type(), maxSide);
    for (int i = 0; i < maxSide; i++) {
      fill.copyTo(0, fillRow, i, 1);
    }
  }

  /** The target's top left pixel is that of {@code area}. */
  void compute(int plane, Bounds area, Plane target) {
    for (long top = area.top; top < area.bottom(); top += maxSide) {
      int height = (int) Math.min(maxSide, area.bottom() - top);
      for (long left = area.left; left < area.right(); ) {
        long right = Math.min(area.right(), (left / maxSide + 1) * maxSide);
        computeTile(
            plane,
            new Bounds(left, top, (int) (right - left), height),
            target.from((int) (left - area.left), (int) (top - area.top)));
        left = right;
      }
    }
  }

  private void computeTile(int plane, Bounds tile, Plane target) {
    Bounds under = pixelsUnder(tile);
    if (under != null) {
      window.load(plane, under, interpolator.margin());
      interpolator.prepare(window);
    }
    Pixels into = target.pixels();
    for (int y = 0; y < tile.height; y++) {
      int offset = target.indexOf(0, y);
      int before = tile.width;
      int inside = 0;
      if (under != null) {
        walk.start(tile.left, tile.top + y, tile.width, window.box());
        before = walk.clipTo(under, window.box());
        inside = walk.length;
        interpolator.interpolate(window, walk, into, offset + before);
      }
      fillRow.copyTo(0, into, offset, before);
      fillRow.copyTo(0, into, offset + before + inside, tile.width - before - inside);
    }
  }

  /** Source pixels that include all those under the tile's centers, or null if there are none. */
  private Bounds pixelsUnder(Bounds tile) {
    double[] xs = new double[4];
    double[] ys = new double[4];
    for (int corner = 0; corner < 4; corner++) {
      double x = corner % 2 == 0 ? tile.left + 0.5 : tile.right() - 0.5;
      double y = corner < 2 ? tile.top + 0.5 : tile.bottom() - 0.5;
      xs[corner] = toSource.x(x, y);
      ys[corner] = toSource.y(x, y);
    }
    Arrays.sort(xs);
    Arrays.sort(ys);
    long left = (long) Math.max(0, xs[0] - SkewedLine.MAX_ERROR);
    long top = (long) Math.max(0, ys[0] - SkewedLine.MAX_ERROR);
    long right = (long) Math.min(source.width(), xs[3] + SkewedLine.MAX_ERROR + 1);
    long bottom = (long) Math.min(source.height(), ys[3] + SkewedLine.MAX_ERROR + 1);
    return left < right && top < bottom
        ? new Bounds(left, top, (int) (right - left), (int) (bottom - top))
        : null;
  }
}
