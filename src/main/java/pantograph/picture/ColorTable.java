package pantograph.picture;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import pantograph.kernel.PixelType;
import pantograph.kernel.dither.Tones;

/**
 * The colors in which gray values are shown. A lookup table (LUT) only colors measurements. In a
 * palette the values are indices, and the mean of two indices means nothing.
 */
public final class ColorTable {
  public static final ColorTable GRAYS = ramp(0, 0xffffff);

  /** Shows 0 as white, as ImageJ's inverting LUT does. */
  public static final ColorTable INVERTED_GRAYS = ramp(0xffffff, 0);

  private static final int ENTRIES = 256;

  /** Neighboring entries that differ by more than this in some channel are a jump. */
  private static final int JUMP = 12;

  /** Lookup tables are ramps with a few jumps, or have up to 32 bands. */
  private static final int MAX_JUMPS = 40;

  /** File formats fill a short palette up with black, so this many black entries give it away. */
  private static final int PADDING = 16;

  private enum Role {
    LUT,
    PALETTE,
    UNKNOWN
  }

  /** As 0xAARRGGBB. */
  private final int[] entries = new int[ENTRIES];

  private final int size;
  private final Role role;

  private ColorTable(int[] colors, Role role) {
    this.size = Math.min(ENTRIES, colors.length);
    this.role = role;
    for (int i = 0; i < ENTRIES; i++) {
      boolean hasAlpha = role == Role.PALETTE && i < size;
      entries[i] = (i < size ? colors[i] : 0) | (hasAlpha ? 0 : PixelType.OPAQUE);
    }
  }

  /** A table that its file declares to be a palette, from up to 256 colors as 0xAARRGGBB. */
  public static ColorTable palette(int[] colors) {
    return new ColorTable(colors, Role.PALETTE);
  }

  /**
   * A table from TIFF or ImageJ, where a LUT and a palette look alike and only the colors can tell
   * them apart. They are given as 0xRRGGBB, and missing ones are black.
   */
  public static ColorTable lutOrPalette(int[] colors) {
    return new ColorTable(colors, Role.UNKNOWN);
  }

  /** Colors as 0xRRGGBB, from the low byte of red (0), green (1) and blue (2) at each index. */
  public static int[] packed(int count, IntBinaryOperator parts) {
    int[] colors = new int[count];
    for (int i = 0; i < 3 * count; i++) {
      colors[i % count] = colors[i % count] << 8 | (parts.applyAsInt(i / count, i % count) & 0xff);
    }
    return colors;
  }

  /** The LUT of a channel that is shown in one color, given as 0xRRGGBB. */
  public static ColorTable rampTo(int color) {
    return ramp(0, color);
  }

  private static ColorTable ramp(int first, int last) {
    int[] colors = new int[ENTRIES];
    for (int i = 0; i < ENTRIES; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        int sum = (first >> shift & 0xff) * (255 - i) + (last >> shift & 0xff) * i;
        colors[i] |= (sum / 255) << shift;
      }
    }
    return new ColorTable(colors, Role.LUT);
  }

  /** The same colors in the opposite order. */
  ColorTable reversed() {
    int[] colors = new int[ENTRIES];
    Arrays.setAll(colors, i -> entries[ENTRIES - 1 - i]);
    return new ColorTable(colors, role);
  }

  /** A copy of all 256 entries, as 0xRRGGBB. */
  public int[] table() {
    return IntStream.range(0, ENTRIES).map(this::color).toArray();
  }

  /** The number of entries that the table came with. */
  public int size() {
    return size;
  }

  /** As 0xRRGGBB. */
  public int color(int value) {
    return entries[value] & 0xffffff;
  }

  /** From 0 for invisible to 255 for opaque. */
  public int alpha(int value) {
    return entries[value] >>> 24;
  }

  public int brightness(int value) {
    return Tones.luma(color(value));
  }

  public boolean hasTransparency() {
    return IntStream.range(0, size).anyMatch(i -> alpha(i) != 0xff);
  }

  /** Whether every entry is a shade of gray. */
  public boolean isGray() {
    return IntStream.range(0, size).allMatch(i -> color(i) == (color(i) & 0xff) * 0x010101);
  }

  /** Whether the table shows each value as itself, so that a file needs no table. */
  public boolean isPlain() {
    return hasColorsOf(GRAYS);
  }

  public boolean hasColorsOf(ColorTable other) {
    return Arrays.equals(entries, other.entries);
  }

  /** Whether the table's file declares it to be a palette. */
  public boolean isDeclaredPalette() {
    return role == Role.PALETTE;
  }

  /** Whether it is a palette, as declared or else as guessed from the colors. */
  public boolean isPalette() {
    if (role != Role.UNKNOWN) {
      return role == Role.PALETTE;
    }
    int jumps = 0;
    int lastColored = 0;
    for (int i = 1; i < ENTRIES; i++) {
      jumps += distance(color(i - 1), color(i)) > JUMP ? 1 : 0;
      lastColored = color(i) != 0 ? i : lastColored;
    }
    boolean padded = lastColored < ENTRIES - PADDING && distance(color(lastColored), 0) > JUMP;
    return size < ENTRIES || jumps > MAX_JUMPS || padded;
  }

  /** Whether higher values are darker all the way. */
  public boolean isInverted() {
    return brightness(0) > brightness(ENTRIES - 1)
        && IntStream.range(1, ENTRIES).allMatch(i -> brightness(i) <= brightness(i - 1));
  }

  private static int distance(int a, int b) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs((a >> shift & 0xff) - (b >> shift & 0xff)));
    }
    return most;
  }
}
