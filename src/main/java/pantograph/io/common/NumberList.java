package pantograph.io.common;

import java.util.List;
import pantograph.step.syntax.Syntax;

/** Numbers from 1 and ranges of them, as in "1,4-6". */
public final class NumberList {
  private static final Syntax<List<List<Integer>>> RANGES =
      Syntax.list(Syntax.range(), 1, Integer.MAX_VALUE);

  private final List<List<Integer>> ranges;

  private NumberList(List<List<Integer>> ranges) {
    this.ranges = ranges;
  }

  /** Null if the text is not such a list. */
  static NumberList parse(String text) {
    List<List<Integer>> ranges = RANGES.parse(text);
    return ranges == null ? null : new NumberList(ranges);
  }

  public boolean contains(int number) {
    return ranges.stream().anyMatch(range -> range.get(0) <= number && number <= range.get(1));
  }

  /** The numbers that are written out: those by themselves, and the ends of ranges. */
  public int[] ends() {
    return ranges.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
  }

  @Override
  public String toString() {
    return RANGES.print(ranges);
  }
}
