package pantograph.kernel.rotate;

import pantograph.kernel.Pixels;

/** Copies the pixel under each position. */
final class SampleInterpolator implements Interpolator {
  @Override
  public int margin() {
    return 0;
  }

  @Override
  public void interpolate(Window window, SkewedLine walk, Pixels into, int offset) {
    Pixels in = window.pixels();
    switch (in.type()) {
      case GRAY8:
        copy(in.bytes(), window.width(), walk, into.bytes(), offset);
        break;
      case GRAY16:
        copy(in.shorts(), window.width(), walk, into.shorts(), offset);
        break;
      case FLOAT:
        copy(in.floats(), window.width(), walk, into.floats(), offset);
        break;
      default:
        copy(in.ints(), window.width(), walk, into.ints(), offset);
    }
  }

  private static void copy(byte[] in, int width, SkewedLine walk, byte[] out, int offset) {
    long x = walk.x;
    long y = walk.y;
    long stepX = walk.stepX;
    long stepY = walk.stepY;
    for (int i = offset, end = offset + walk.length; i < end; i++, x += stepX, y += stepY) {
      out[i] = in[SkewedLine.whole(y) * width + SkewedLine.whole(x)];
    }
  }

  private static void copy(short[] in, int width, SkewedLine walk, short[] out, int offset) {
    long x = walk.x;
    long y = walk.y;
    long stepX = walk.stepX;
    long stepY = walk.stepY;
    for (int i = offset, end = offset + walk.length; i < end; i++, x += stepX, y += stepY) {
      out[i] = in[SkewedLine.whole(y) * width + SkewedLine.whole(x)];
    }
  }

  private static void copy(float[] in, int width, SkewedLine walk, float[] out, int offset) {
    long x = walk.x;
    long y = walk.y;
    long stepX = walk.stepX;
    long stepY = walk.stepY;
    for (int i = offset, end = offset + walk.length; i < end; i++, x += stepX, y += stepY) {
      out[i] = in[SkewedLine.whole(y) * width + SkewedLine.whole(x)];
    }
  }

  private static void copy(int[] in, int width, SkewedLine walk, int[] out, int offset) {
    long x = walk.x;
    long y = walk.y;
    long stepX = walk.stepX;
    long stepY = walk.stepY;
    for (int i = offset, end = offset + walk.length; i < end; i++, x += stepX, y += stepY) {
      out[i] = in[SkewedLine.whole(y) * width + SkewedLine.whole(x)];
    }
  }
}
