package pantograph.picture;

import java.util.Locale;
import java.util.regex.Pattern;

/** The units of length that are known, in the spellings of ImageJ and its users. */
public enum LengthUnit {
  ANGSTROM(0.1, "å|[aå]ngstr[oö]ms?"),
  NM(1, "nm|nanomet(er|re)s?"),
  UM(1e3, "[uµμ]m|microns?|micromet(er|re)s?"),
  MM(1e6, "mm|millimet(er|re)s?"),
  CM(1e7, "cm|centimet(er|re)s?"),
  INCH(25.4e6, "in|inch|inches"),
  M(1e9, "m|met(er|re)s?"),
  KM(1e12, "km|kilomet(er|re)s?");

  private final double nanometers;
  private final Pattern spellings;

  LengthUnit(double nanometers, String spellings) {
    this.nanometers = nanometers;
    this.spellings = Pattern.compile(spellings);
  }

  /** Null if the name is not that of a length. */
  public static LengthUnit named(String name) {
    for (LengthUnit unit : values()) {
      if (unit.spellings.matcher(name.toLowerCase(Locale.ROOT)).matches()) {
        return unit;
      }
    }
    return null;
  }

  /** An amount of this unit, in another. */
  public double convert(double amount, LengthUnit other) {
    return other == this ? amount : amount * nanometers / other.nanometers;
  }

  /** In ASCII, which survives any macro file and shell. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
