package pantograph.step.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as people type them, and back. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?");
  private static final int MAX_DENOMINATOR = 1000;
  private static final int LONG_DECIMAL = 12;

  private Numbers() {}

  /** A decimal with a point or a comma; NaN for anything else, and for 1,200. */
  static double parse(String text) {
    String trimmed = text.trim();
    // Adding 0 makes -0 plain 0.
    return DECIMAL.matcher(trimmed).matches() && !isAmbiguous(trimmed)
        ? Double.parseDouble(trimmed.replace(',', '.')) + 0
        : Double.NaN;
  }

  /** A decimal, a fraction or a percentage. */
  static double parseFactor(String text) {
    String trimmed = text.trim();
    int slash = trimmed.indexOf('/');
    if (slash >= 0) {
      return parse(trimmed.substring(0, slash)) / parse(trimmed.substring(slash + 1));
    }
    if (trimmed.endsWith("%")) {
      double percent = parse(trimmed.substring(0, trimmed.length() - 1));
      return Double.isFinite(percent)
          ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
          : percent;
    }
    return parse(trimmed);
  }

  /** Whether a comma could as well be separating thousands, as in 1,200. */
  static boolean isAmbiguous(String text) {
    return text.indexOf(',') >= 0 && text.trim().matches("[+-]?[1-9]\\d{0,2},\\d{3}");
  }

  /** Text that parses to the same number, whatever the locale. */
  public static String print(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Math.abs(value) > 1e-7 && Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Four significant digits. */
  public static String rounded(double value) {
    return Double.isFinite(value)
        ? print(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue())
        : Double.toString(value);
  }

  /** As {@link #print}, but 1/3 rather than sixteen digits. */
  static String printFactor(double value) {
    String decimal = print(value);
    for (int below = 3; decimal.length() > LONG_DECIMAL && below <= MAX_DENOMINATOR; below++) {
      double above = Math.rint(value * below);
      if (above / below == value && above < MAX_DENOMINATOR * below) {
        return print(above) + "/" + below;
      }
    }
    return decimal;
  }
}
