package pantograph.picture;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** The labels of a source's planes, from which the planes of every result take theirs. */
public final class PlaneLabels {
  private final IntFunction<String> labels;
  private final int channels;
  private final int depth;

  /** {@code labels} takes an index as {@link Picture#pageOf} gives it, and may return null. */
  public PlaneLabels(IntFunction<String> labels, int channels, int depth) {
    this.labels = labels;
    this.channels = channels;
    this.depth = depth;
  }

  /** The same labels, each changed when it is asked for. */
  public PlaneLabels map(UnaryOperator<String> change) {
    IntFunction<String> changed =
        page -> {
          String label = labels.apply(page);
          return label == null ? null : change.apply(label);
        };
    return new PlaneLabels(changed, channels, depth);
  }

  /**
   * The label of the source plane that lies under the middle of a plane of a result, if one does.
   */
  String under(Picture result, int plane) {
    int stack = plane / result.depth() / (result.channels() / channels);
    AxisCalibration z = result.grid().z();
    int slice = plane % result.depth();
    double start = Math.max(0, z.toSource(slice));
    double end = Math.min(depth, z.toSource(slice + 1));
    if (end - start < 1e-9) {
      return null;
    }
    int sourceSlice = Math.min(depth - 1, (int) ((start + end) / 2 + 1e-9));
    return labels.apply((stack / channels * depth + sourceSlice) * channels + stack % channels);
  }
}
