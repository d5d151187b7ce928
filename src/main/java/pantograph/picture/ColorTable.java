package pantograph.picture;

import java.util.Arrays;
import pantograph.kernel.dither.Tones;

/** The colors in which gray values are shown: a lookup table, or a true palette. */
public final class ColorTable {
  public static final ColorTable GRAYS = grays();

  private static final int ENTRIES = 256;

  /** Neighboring entries that differ by more than this in some channel are a jump. */
  private static final int JUMP = 12;

  /** Lookup tables are ramps with a few jumps, or up to 32 bands. */
  private static final int MAX_JUMPS = 40;

  /** This many black entries at the end are what file formats fill a short palette up with. */
  private static final int PADDING = 16;

  private final int[] table;
  private final int size;

  /** From up to 256 colors as 0xRRGGBB; missing ones are black. */
  public ColorTable(int[] colors) {
    size = Math.min(ENTRIES, colors.length);
    table = Arrays.copyOf(colors, ENTRIES);
    for (int i = 0; i < ENTRIES; i++) {
      table[i] &= 0xffffff;
    }
  }

  private static ColorTable grays() {
    int[] ramp = new int[ENTRIES];
    for (int i = 0; i < ENTRIES; i++) {
      ramp[i] = i * 0x010101;
    }
    return new ColorTable(ramp);
  }

  /** A copy of all 256 entries. */
  public int[] table() {
    return table.clone();
  }

  /** The number of entries that the palette came with. */
  public int size() {
    return size;
  }

  public int brightness(int value) {
    return Tones.luma(table[value]);
  }

  public boolean isGray() {
    for (int color : table) {
      if (color != (color & 0xff) * 0x010101) {
        return false;
      }
    }
    return true;
  }

  /** Whether the entries are a list of colors, in which the mean of two indices means nothing. */
  public boolean isPalette() {
    int jumps = 0;
    int lastColored = 0;
    for (int i = 1; i < ENTRIES; i++) {
      jumps += distance(table[i - 1], table[i]) > JUMP ? 1 : 0;
      lastColored = table[i] != 0 ? i : lastColored;
    }
    boolean padded = lastColored < ENTRIES - PADDING && distance(table[lastColored], 0) > JUMP;
    return size < ENTRIES || jumps > MAX_JUMPS || padded;
  }

  /** Whether higher values are darker all the way. */
  public boolean isInverted() {
    for (int i = 1; i < ENTRIES; i++) {
      if (brightness(i) > brightness(i - 1)) {
        return false;
      }
    }
    return brightness(0) > brightness(ENTRIES - 1);
  }

  private static int distance(int a, int b) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs((a >> shift & 0xff) - (b >> shift & 0xff)));
    }
    return most;
  }
}
