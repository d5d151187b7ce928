package pantograph.picture;

import java.util.Locale;
import java.util.regex.Pattern;

/** The known units of length and of time, as ImageJ, OME-XML, OME-Zarr and users spell them. */
public enum Unit {
  ANGSTROM(0.1, "Å", "[aå]ngstr[oö]ms?"),
  PICOMETER(1e-3, "pm", ""),
  NANOMETER(1, "nm", ""),
  MICROMETER(1e3, "µm", "[uμ]m|microns?"),
  MILLIMETER(1e6, "mm", ""),
  CENTIMETER(1e7, "cm", ""),
  DECIMETER(1e8, "dm", ""),
  METER(1e9, "m", ""),
  KILOMETER(1e12, "km", ""),
  INCH(25.4e6, "inch", "in|inches"),
  FOOT(304.8e6, "ft", "feet"),
  YARD(914.4e6, "yd", ""),
  MILE(1609.344e9, "mi", ""),
  PARSEC(3.085677581491367e25, "pc", ""),
  FEMTOSECOND(0, "fs", ""),
  PICOSECOND(0, "ps", ""),
  NANOSECOND(0, "ns", "nsec"),
  MICROSECOND(0, "µs", "[uµμ]s(ec)?"),
  MILLISECOND(0, "ms", "msecs?"),
  SECOND(0, "sec", "s|secs"),
  MINUTE(0, "min", "mins"),
  HOUR(0, "hr", "h|hrs"),
  DAY(0, "day", "d");

  /** Units that OME-Zarr has too, and that are only passed on. */
  private static final String RARE =
      "(yocto|zepto|atto|femto|centi|deci|hecto|kilo|mega|giga|tera|peta|exa|zetta|yotta)"
          + "(meter|second)";

  /** 0 for a unit of time. */
  private final double nanometers;

  private final String inImageJ;
  private final Pattern spellings;

  Unit(double nanometers, String inImageJ, String others) {
    String word = name().toLowerCase(Locale.ROOT).replace("meter", "met(er|re)");
    this.nanometers = nanometers;
    this.inImageJ = inImageJ;
    this.spellings =
        Pattern.compile(word + "s?|" + inImageJ.toLowerCase(Locale.ROOT) + "|" + others);
  }

  /** Null if the name is not that of a unit. */
  public static Unit named(String name) {
    String lower = name.trim().toLowerCase(Locale.ROOT);
    for (Unit unit : values()) {
      if (!lower.isEmpty() && unit.spellings.matcher(lower).matches()) {
        return unit;
      }
    }
    return null;
  }

  /** Null if the name is not that of a length. */
  public static Unit ofLength(String name) {
    Unit unit = named(name);
    return unit != null && unit.isLength() ? unit : null;
  }

  /** ImageJ's spelling. An unknown unit keeps its own. */
  public static String inImageJ(String name) {
    Unit unit = named(name);
    return unit == null ? name : unit.inImageJ;
  }

  /** OME-Zarr's spelling, or null if it has no such unit. */
  public static String inZarr(String name) {
    String rare = name.matches(RARE) ? name : null;
    return named(name) == null ? rare : named(name).name().toLowerCase(Locale.ROOT);
  }

  /** OME-XML's spelling. */
  public String symbol() {
    boolean isShorter = this == SECOND || this == HOUR || this == DAY;
    return this == INCH ? "in" : isShorter ? inImageJ.substring(0, 1) : inImageJ;
  }

  public boolean isLength() {
    return nanometers > 0;
  }

  /** An amount of this length, in another. */
  public double convert(double amount, Unit other) {
    return other == this ? amount : amount * nanometers / other.nanometers;
  }

  /** In ASCII, which survives any macro file and shell. */
  @Override
  public String toString() {
    return this == ANGSTROM ? "angstrom" : inImageJ.replace('µ', 'u');
  }
}
