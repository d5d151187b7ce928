package pantograph.kernel.resample.weights;

import pantograph.kernel.Axis;

/**
 * A spline's kernel, cut at a radius. The image is mirrored about its edges (c b a | a b c), so a
 * pixel also gets the weights of its mirror images, of which a short axis has many.
 */
final class SplineWeights extends KernelWeights {
  private final Spline spline;
  private final boolean absolute;

  SplineWeights(Axis axis, Spline spline, int radius, boolean absolute) {
    super(axis, radius);
    this.spline = spline;
    this.absolute = absolute;
  }

  @Override
  public double weight(int i, int k) {
    double weight = spline.at(distance(i, k));
    if (first(i) == 0 || end(i) == source()) {
      weight += mirrorImages(i, k, -1) + mirrorImages(i, k, 1);
    }
    return absolute ? Math.abs(weight) : weight;
  }

  /** The weight of the images of pixel k before (-1) or after (1) the source. */
  private double mirrorImages(int i, int k, int direction) {
    double weight = 0;
    for (long copy = direction; ; copy += direction) {
      double distance = distance(i, copy * source() + (copy % 2 == 0 ? k : source() - 1 - k));
      if (distance >= radius) {
        return weight;
      }
      weight += spline.at(distance);
    }
  }

  @Override
  Weights absolute() {
    return new SplineWeights(axis, spline, radius, true);
  }

  @Override
  public boolean overshoots() {
    return !absolute;
  }
}
