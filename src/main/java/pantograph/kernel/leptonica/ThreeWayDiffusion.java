package pantograph.kernel.leptonica;

import pantograph.kernel.dither.ErrorDiffusion;

/** Leptonica's error diffusion: three neighbors, small errors dropped, and every sum clipped. */
public final class ThreeWayDiffusion implements ErrorDiffusion.Diffusion {
  private static final int MAX_DROPPED_ERROR = 10;

  /** The signed error of each pixel of the row above. Clipping makes the order of sums matter. */
  private final int[] errors;

  public ThreeWayDiffusion(int width) {
    errors = new int[width];
  }

  @Override
  public void nextRow(byte[] grays, int offset, byte[] into) {
    int aboveLeft = 0;
    int left = 0;
    for (int x = 0; x < errors.length; x++) {
      int above = errors[x];
      int value = clip((grays[offset + x] & 0xff) + aboveLeft / 4);
      value = clip(clip(value + 3 * above / 8) + 3 * left / 8);
      int level = value > 127 ? 255 : 0;
      into[x] = (byte) level;
      left = Math.abs(value - level) > MAX_DROPPED_ERROR ? value - level : 0;
      errors[x] = left;
      aboveLeft = above;
    }
  }

  private static int clip(int value) {
    return Math.max(0, Math.min(255, value));
  }
}
