package pantograph.step.family;

import java.util.Optional;
import pantograph.kernel.PixelType;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** The two stored values of a binary image, named as they are displayed. */
public final class TwoTone {
  /** The stored value that is displayed darker. */
  public final int black;

  public final int white;

  private TwoTone(ColorTable colors, int low, int high) {
    int lighter = colors.brightness(high) - colors.brightness(low);
    boolean lowIsBlack = lighter == 0 ? !colors.isInverted() : lighter > 0;
    black = lowIsBlack ? low : high;
    white = lowIsBlack ? high : low;
  }

  /**
   * Finds the two values. A picture is binary if it is 8-bit and holds only 0 and 255, only 0 and
   * 1, or two entries of a palette.
   */
  public static Optional<TwoTone> find(Picture picture) {
    int[] values = picture.type() == PixelType.GRAY8 ? picture.twoValues() : new int[0];
    if (values.length == 0) {
      return Optional.empty();
    }
    ColorTable colors = picture.colors();
    int low = values[0];
    int high = values[values.length - 1];
    if (colors.isPalette()) {
      int other = low == high ? contrasting(colors, low) : high;
      return Optional.of(new TwoTone(colors, Math.min(low, other), Math.max(low, other)));
    }
    if ((low == 0 || low == high) && (high <= 1 || high == 255)) {
      return Optional.of(new TwoTone(colors, 0, high == 1 ? 1 : 255));
    }
    return Optional.empty();
  }

  /** As {@link #find}, for the step or class of this name, which takes only binary pictures. */
  public static TwoTone required(String taker, Picture picture) {
    return required(taker, picture, "");
  }

  /** {@code otherRemedy} continues the refusal's last sentence. */
  public static TwoTone required(String taker, Picture picture, String otherRemedy) {

    Optional<TwoTone> tones = find(picture);
    if (!tones.isPresent()) {
      throw ScalingException.unsupported(
          String.format(
              "%s needs a binary image (8-bit with only 0 and 255, 0 and 1, or two palette colors), and"
                  + " this %s image is not: use to-binary first%s.",
              taker, picture.type(), otherRemedy));
    }
    return tones.get();
  }

  /**
   * A blank page uses one palette entry. Its other value is taken to be the entry that differs most
   * in brightness.
   */
  private static int contrasting(ColorTable colors, int used) {
    int best = used == 0 ? 1 : 0;
    for (int i = 0; i < colors.size(); i++) {
      if (Math.abs(colors.brightness(i) - colors.brightness(used))
          > Math.abs(colors.brightness(best) - colors.brightness(used))) {
        best = i;
      }
    }
    return best;
  }
}
