package pantograph.step.size;

import java.util.Arrays;
import pantograph.kernel.Axis;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Numbers;

/** What the keys of a step ask of one axis. Several may ask, as long as they agree. */
final class AxisRequest {
  /**
   * A product such as 100 x 0.145 is a true half, but comes out slightly lower in binary. This
   * factor makes it round up all the same.
   */
  private static final double NUDGE = 1 + 1e-15;

  private final String noun;
  private final int source;
  private Key<?> asker;
  private Axis axis;
  private double factor = 1;
  private boolean isForbidden;

  /** {@code noun} is "width", "height" or "depth". */
  AxisRequest(String noun, int source) {
    this.noun = noun;
    this.source = source;
    this.axis = Axis.unchanged(source);
  }

  void factor(Key<?> key, double wanted) {
    resize(key, Math.max(1, Math.floor(source * wanted * NUDGE + 0.5)), wanted);
  }

  /** As {@link #factor}, but the factor holds exactly, and the last pixel may be partial. */
  void exactFactor(Key<?> key, double wanted) {
    if (!(wanted >= 1.0 / Axis.MAX_PITCH && wanted <= Axis.MAX_PITCH)) {
      throw key.refusal(
          "gives a factor of " + Numbers.rounded(wanted) + ", which cannot be kept exactly.");
    }
    double pitch = Axis.withoutNoise(1 / wanted);
    int count = checked(key, Axis.overlapping(source, 0, pitch)[1]);
    ask(key, Axis.placed(source, count, 0, pitch), wanted);
  }

  /** Takes the axis that the key {@code like} gives, which has heeded any stated factor. */
  void match(Axis matched) {
    if (asker != null && !Arrays.asList(Keys.SCALE, Keys.X, Keys.Y, Keys.Z).contains(asker)) {
      throw contradiction(Keys.LIKE);
    }
    asker = null;
    ask(Keys.LIKE, matched, 1 / matched.pitch());
  }

  void pixels(Key<?> key, double count) {
    resize(key, count, count / source);
  }

  void blocks(Key<?> key, int block, boolean keepPartial) {
    if (block > source && !keepPartial) {
      throw key.refusal(
          String.format(
              "leaves no whole block: %s is more than the %s of %s.", block, noun, source));
    }
    ask(key, Axis.blocks(source, block, keepPartial), 1.0 / block);
  }

  private void resize(Key<?> key, double count, double wanted) {
    ask(key, Axis.resized(source, checked(key, count)), wanted);
  }

  private int checked(Key<?> key, double count) {
    if (!(count >= 1 && count <= Sizes.MAX_SIDE)) {
      throw key.refusal(
          String.format(
              "gives a %s of %s, and it must be from 1 to %s.",
              noun, Numbers.print(count), Sizes.MAX_SIDE));
    }
    return (int) count;
  }

  private void ask(Key<?> key, Axis wanted, double wantedFactor) {
    if (asker == null) {
      asker = key;
      axis = wanted;
      factor = wantedFactor;
    } else if (axis.result() != wanted.result() || axis.pitch() != wanted.pitch()) {
      throw contradiction(key);
    }
  }

  private ScalingException contradiction(Key<?> key) {
    return ScalingException.wrongKey(
        key.name(),
        String.format(
            "'%s' and '%s' contradict each other about the %s: give only one of them.",
            asker, key, noun));
  }

  void forbidGrowth() {
    isForbidden = factor > 1;
    if (isForbidden) {
      axis = Axis.unchanged(source);
      factor = 1;
    }
  }

  /** Whether the axis was asked to grow, and must not. */
  boolean isForbidden() {
    return isForbidden;
  }

  boolean isAsked() {
    return asker != null;
  }

  Axis axis() {
    return axis;
  }

  /** The factor as it was asked for, before the size was rounded. */
  double askedFactor() {
    return factor;
  }
}
