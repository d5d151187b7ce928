package pantograph.io.read;

import java.util.regex.Pattern;

/** Numbers in a file's text, however the program or the locale that wrote it spells them. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d+)?");

  private Decimals() {}

  /** Gives {@code fallback} unless the whole text is one finite number. It may be null. */
  public static double parse(String text, double fallback) {
    if (text == null || !NUMBER.matcher(text.trim()).matches()) {
      return fallback;
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    return Double.isFinite(value) ? value : fallback;
  }
}
