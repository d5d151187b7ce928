package pantograph.step.rotation;

import java.util.Optional;
import pantograph.kernel.Ids;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.family.TwoTone;

/** The key {@code fill}: the pixel that stands where a turned picture shows none of its source. */
public final class Fill {
  public static final String WHITE = "white";
  public static final String BLACK = "black";
  public static final String NAN = "nan";

  private Fill() {}

  /** Whether a picture of only 0 and 255 stays one. {@code fill} is null if it is not given. */
  public static boolean keepsBinary(String fill) {
    return fill == null || isNamed(fill) || fill.equals("0") || fill.equals("255");
  }

  private static boolean isNamed(String fill) {
    return fill.equals(WHITE) || fill.equals(BLACK);
  }

  /**
   * One pixel of the result's {@code type}. Black and white are looked for in {@code source}, which
   * has the same kind of values and is not yet reduced.
   */
  public static Pixels pixel(String fill, Picture source, PixelType type) {
    if (source.values().areIds()) {
      return id(fill == null ? "0" : fill, source.values().areUnsignedIds());
    }
    if (type == PixelType.FLOAT) {
      return Pixels.of(new float[] {measurement(fill == null ? NAN : fill, source)});
    }
    int level = fill == null ? defaultLevel(source) : level(fill, source);
    switch (type) {
      case GRAY8:
        return Pixels.of(new byte[] {(byte) level});
      case GRAY16:
        return Pixels.of(new short[] {(short) level});
      default:
        return Pixels.of(new int[] {PixelType.OPAQUE | level * 0x010101});
    }
  }

  private static Pixels id(String fill, boolean unsigned) {
    long min = unsigned ? 0 : Integer.MIN_VALUE;
    long id = whole(fill, min, min + 0xffff_ffffL, " for this image of 32-bit integers");
    return Pixels.of(new float[] {Ids.toPixel((int) id, unsigned)});
  }

  private static float measurement(String fill, Picture source) {
    if (fill.equals(NAN)) {
      return Float.NaN;
    }
    if (isNamed(fill)) {
      // Floats have no fixed range, so the image's own extremes stand in.
      return source.type() == PixelType.FLOAT
          ? (float) source.survey().range()[isHighest(fill, source) ? 1 : 0]
          : level(fill, source);
    }
    float value = (float) Double.parseDouble(fill);
    if (Float.isInfinite(value)) {
      throw refusal(fill, "a number from -3.4e38 to 3.4e38 for this 32-bit image");
    }
    return value;
  }

  /** The value 0, or a palette's invisible entry. */
  private static int defaultLevel(Picture source) {
    ColorTable colors = source.colors();
    for (int i = 0; i < colors.size(); i++) {
      if (colors.alpha(i) == 0) {
        return i;
      }
    }
    return source.values().zero();
  }

  private static int level(String fill, Picture source) {
    boolean indexed = source.type() == PixelType.GRAY8 && source.colors().isPalette();
    int max = indexed ? source.colors().size() - 1 : source.type().maxValue();
    if (!isNamed(fill)) {
      int zero = source.values().zero();
      String image = " for this " + (indexed ? "palette" : source.type().toString()) + " image";
      return (int) whole(fill, -zero, max - zero, ", white or black" + image) + zero;
    }
    Optional<TwoTone> tones = TwoTone.find(source);
    if (tones.isPresent()) {
      return fill.equals(WHITE) ? tones.get().white : tones.get().black;
    }
    if (indexed) {
      return extremeEntry(source.colors(), fill.equals(WHITE) ? 1 : -1);
    }
    return isHighest(fill, source) ? max : 0;
  }

  private static boolean isHighest(String fill, Picture source) {
    boolean inverted = source.type() != PixelType.RGB && source.colors().isInverted();
    return fill.equals(WHITE) != inverted;
  }

  /** The lightest (1) or the darkest (-1) entry. */
  private static int extremeEntry(ColorTable palette, int sign) {
    int best = 0;
    for (int i = 1; i < palette.size(); i++) {
      best = sign * palette.brightness(i) > sign * palette.brightness(best) ? i : best;
    }
    return best;
  }

  private static long whole(String fill, long min, long max, String context) {
    double value = isNamed(fill) || fill.equals(NAN) ? Double.NaN : Double.parseDouble(fill);
    if (!(value >= min && value <= max && value == Math.rint(value))) {
      throw refusal(fill, "a whole number from " + min + " to " + max + context);
    }
    return (long) value;
  }

  private static ScalingException refusal(String fill, String allowed) {
    return Keys.FILL.refusal("must be " + allowed + ", not '" + fill + "'.");
  }
}
