package pantograph.kernel.rotate;

/** A rectangle of pixels, which may reach beyond an image. */
final class Bounds {
  final long left;
  final long top;
  final int width;
  final int height;

  Bounds(long left, long top, int width, int height) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  /** One past the last column. */
  long right() {
    return left + width;
  }

  long bottom() {
    return top + height;
  }
}
