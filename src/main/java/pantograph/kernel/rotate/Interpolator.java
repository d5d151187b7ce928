package pantograph.kernel.rotate;

import pantograph.kernel.Pixels;

/**
 * Finds the values along a walk through a window. It belongs to one reader and may keep scratch.
 */
interface Interpolator {
  /** How many pixels on each side of the one under a position its value draws on. */
  int margin();

  /** Called once after each loading of the window. */
  default void prepare(Window window) {}

  /** Writes one pixel for each step of the walk, from {@code offset} on. */
  void interpolate(Window window, SkewedLine walk, Pixels into, int offset);
}
