package pantograph.step.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Pieces of messages. */
public final class Wording {
  private static final int MAX_TYPOS = 2;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Wording() {}

  /** "1 file" or "2 files". */
  public static String count(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  /** "a, b and 3 more", on one line, with at most so many of the names. */
  public static String some(List<String> names, int most) {
    String named = String.join(", ", names.subList(0, Math.min(most, names.size())));
    return oneLine(named, " ")
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  /** Users' text may hold characters that would break the line or steer a terminal. */
  public static String oneLine(String text, String instead) {
    return CONTROL.matcher(text).replaceAll(instead);
  }

  /** "a, b or c". */
  public static String oneOf(List<String> words) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }

  /** " (did you mean 'b'?)" for the word that is a typo or two away, else nothing. */
  public static String suggestion(String typed, List<String> words) {
    String nearest = null;
    int fewest = Math.min(MAX_TYPOS, typed.length() / 2) + 1;
    for (String word : words) {
      int typos = typos(typed, word);
      if (typos < fewest) {
        fewest = typos;
        nearest = word;
      }
    }
    return nearest == null ? "" : " (did you mean '" + nearest + "'?)";
  }

  private static int typos(String a, String b) {
    int[] previous = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] current = new int[previous.length];
      for (int j = 0; j < current.length; j++) {
        if (i == 0 || j == 0) {
          current[j] = i + j;
        } else {
          int replaced = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          current[j] = Math.min(replaced, Math.min(previous[j], current[j - 1]) + 1);
        }
      }
      previous = current;
    }
    return previous[b.length()];
  }

  /** An amount of memory, such as "2.3 GB". */
  public static String bytes(double bytes) {
    String[] units = {"bytes", "KB", "MB", "GB", "TB"};
    double amount = bytes;
    int unit = 0;
    for (; amount >= 1024 && unit < units.length - 1; unit++) {
      amount /= 1024;
    }
    return String.format(
        Locale.ROOT, amount < 10 && unit > 0 ? "%.1f %s" : "%.0f %s", amount, units[unit]);
  }

  /** A span of time, such as "3 min". */
  public static String duration(double seconds) {
    if (seconds < 100) {
      return String.format(Locale.ROOT, seconds < 10 ? "%.1f s" : "%.0f s", seconds);
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
