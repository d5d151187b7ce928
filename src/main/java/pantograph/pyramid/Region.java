package pantograph.pyramid;

/** A box of pixels in one series of one level. */
final class Region {
  final int series;
  final int left;
  final int top;
  final int front;
  final int width;
  final int height;
  final int depth;

  Region(int series, int left, int top, int front, int width, int height, int depth) {
    this.series = series;
    this.left = left;
    this.top = top;
    this.front = front;
    this.width = width;
    this.height = height;
    this.depth = depth;
  }

  /** The part that begins so far into this box, and has at most this size. */
  Region part(int x, int y, int z, int maxWidth, int maxHeight, int maxDepth) {
    return new Region(
        series,
        left + x,
        top + y,
        front + z,
        Math.min(maxWidth, width - x),
        Math.min(maxHeight, height - y),
        Math.min(maxDepth, depth - z));
  }

  /** A box can be empty where a level drops its partial blocks. */
  boolean isEmpty() {
    return width <= 0 || height <= 0 || depth <= 0;
  }

  long pixels() {
    return isEmpty() ? 0 : (long) width * height * depth;
  }

  /** How many parts of a size it takes to cover a length. */
  static int parts(int length, long size) {
    return (int) ((length - 1) / size + 1);
  }
}
