package pantograph.kernel.rotate;

/** How a value between pixel centers is found. */
public enum Interpolation {
  /** The pixel under the point, bit for bit. */
  SAMPLE,
  /** Edge pixels are repeated. */
  LINEAR,
  /** Keys' cubic with a = -1/2. Taps outside the image are dropped and the rest normalized. */
  CUBIC,
  /** The cubic B-spline through the samples. The image is mirrored about its edges. */
  BSPLINE3
}
