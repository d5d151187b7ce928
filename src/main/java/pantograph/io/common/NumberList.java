package pantograph.io.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers from 1 and ranges of them, as in "1,4-6". */
public final class NumberList {
  private static final Pattern PART = Pattern.compile("\\s*(\\d{1,9})\\s*(?:-\\s*(\\d{1,9})\\s*)?");

  private final List<int[]> ranges = new ArrayList<>();

  private NumberList() {}

  /** Null if the text is not such a list. */
  static NumberList parse(String text) {
    NumberList list = new NumberList();
    for (String part : text.split(",", -1)) {
      Matcher range = PART.matcher(part);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
      if (first < 1 || last < first) {
        return null;
      }
      list.ranges.add(new int[] {first, last});
    }
    return list;
  }

  public boolean contains(int number) {
    return ranges.stream().anyMatch(range -> range[0] <= number && number <= range[1]);
  }

  /** The numbers that are written out: those by themselves, and the ends of ranges. */
  public int[] ends() {
    return ranges.stream().flatMapToInt(Arrays::stream).toArray();
  }

  @Override
  public String toString() {
    return ranges.stream()
        .map(range -> range[0] + (range[1] > range[0] ? "-" + range[1] : ""))
        .collect(Collectors.joining(","));
  }
}
