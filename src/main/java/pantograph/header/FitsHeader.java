package pantograph.header;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of a FITS header's cards. Of two cards with one key, the later counts. */
public final class FitsHeader {
  /** A key, and perhaps a string in quotes or else what stands before the comment. */
  private static final Pattern CARD =
      Pattern.compile("([\\w -]{1,8})(?:=\\s*(?:'((?:[^']|'')*+)|([^/\\s][^/]*)))?");

  /** A card with no value has null. */
  private final Map<String, String> values = new HashMap<>();

  public FitsHeader(Iterable<String> cards) {
    for (String text : cards) {
      Matcher card = CARD.matcher(text);
      if (card.lookingAt()) {
        String value = card.group(2) == null ? card.group(3) : card.group(2).replace("''", "'");
        values.put(
            card.group(1).trim().toUpperCase(Locale.ROOT), value == null ? null : value.trim());
      }
    }
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public String text(String key, String fallback) {
    return values.get(key) == null ? fallback : values.get(key);
  }

  public boolean isTrue(String key) {
    return text(key, "").equals("T");
  }

  /** NaN if the card holds something else. */
  public double number(String key, double fallback) {
    try {
      return has(key) ? Double.parseDouble(text(key, "").replaceFirst("[dD]", "E")) : fallback;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** A length or another whole number; 0 if there is none. */
  public long whole(String key) {
    return (long) number(key, 0);
  }
}
