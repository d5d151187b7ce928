package pantograph.io.zarr;

import java.util.Arrays;
import pantograph.picture.LengthUnit;

/** The names of units in OME-Zarr and in ImageJ. */
final class ZarrUnits {
  /** Each row has OME-Zarr's name, ImageJ's, and further spellings. */
  private static final String[][] UNITS = {
    {"angstrom", "Å"},
    {"picometer", "pm"},
    {"nanometer", "nm"},
    {"micrometer", "µm", "um"},
    {"millimeter", "mm"},
    {"centimeter", "cm"},
    {"decimeter", "dm"},
    {"meter", "m"},
    {"kilometer", "km"},
    {"inch", "inch"},
    {"foot", "ft", "feet"},
    {"yard", "yd"},
    {"mile", "mi"},
    {"parsec", "pc"},
    {"femtosecond", "fs"},
    {"picosecond", "ps"},
    {"nanosecond", "ns", "nsec"},
    {"microsecond", "µs", "us", "μs", "usec", "µsec"},
    {"millisecond", "ms", "msec"},
    {"second", "sec", "s"},
    {"minute", "min"},
    {"hour", "hr", "h"},
    {"day", "day", "d"}
  };

  private ZarrUnits() {}

  /** Null if OME-Zarr has no such unit. */
  static String toZarr(String unit) {
    LengthUnit length = LengthUnit.named(unit);
    String name = length == null ? unit : length.toString();
    for (String[] spellings : UNITS) {
      if (Arrays.asList(spellings).contains(name) || name.equals(spellings[0] + "s")) {
        return spellings[0];
      }
    }
    return name.matches(
            "(yocto|zepto|atto|femto|pico|centi|deci|hecto|kilo|mega|giga|tera|peta"
                + "|exa|zetta|yotta)(meter|second)")
        ? name
        : null;
  }

  /** A unit that has no short name keeps its own. */
  static String fromZarr(String unit) {
    for (String[] spellings : UNITS) {
      if (spellings[0].equals(toZarr(unit))) {
        return spellings[1];
      }
    }
    return unit;
  }
}
