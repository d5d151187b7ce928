package pantograph.step.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import pantograph.step.Area;
import pantograph.step.Auto;
import pantograph.step.BinaryRank;
import pantograph.step.Bresenham;
import pantograph.step.Kernel;
import pantograph.step.Labels;
import pantograph.step.Linear;
import pantograph.step.Rank;
import pantograph.step.Replicate;
import pantograph.step.Rotate;
import pantograph.step.Sample;
import pantograph.step.ScalingException;
import pantograph.step.Sharpen;
import pantograph.step.Smooth;
import pantograph.step.Step;
import pantograph.step.Subsample;
import pantograph.step.ToBinary;
import pantograph.step.ToGray;
import pantograph.step.syntax.Wording;

/** The list of families. A test checks that plugins.config has the same commands. */
public final class Families {
  /** In the menu's order. */
  private static final List<Entry> ENTRIES =
      Arrays.asList(
          new Entry("auto", "Scale Auto...", () -> Auto.STEP),
          new Entry("linear", "Scale Linear...", () -> Linear.STEP),
          new Entry("kernel", "Scale by Kernel...", () -> Kernel.STEP),
          new Entry("bresenham", "Scale Bresenham...", () -> Bresenham.STEP),
          new Entry("rotate", "Rotate and Scale...", () -> Rotate.STEP),
          new Entry("area", "Scale by Area...", () -> Area.STEP),
          new Entry("smooth", "Scale Smooth...", () -> Smooth.STEP),
          new Entry("rank", "Reduce by Rank...", () -> Rank.STEP),
          new Entry("labels", "Scale Labels...", () -> Labels.STEP),
          new Entry("sample", "Scale by Sampling...", () -> Sample.STEP),
          new Entry("replicate", "Expand by Replication...", () -> Replicate.STEP),
          new Entry("to-binary", "Scale to Binary...", () -> ToBinary.STEP),
          new Entry("to-gray", "Scale to Gray...", () -> ToGray.STEP),
          new Entry("binary-rank", "Reduce Binary...", () -> BinaryRank.STEP),
          new Entry("subsample", "Subsample to Gray...", () -> Subsample.STEP),
          new Entry("sharpen", "Sharpen Unsharp...", () -> Sharpen.STEP));

  /** A family's class is loaded when it is first needed, which keeps the first call short. */
  private static final class Entry {
    final String name;
    final String command;
    final Supplier<Step> blank;

    Entry(String name, String command, Supplier<Step> blank) {
      this.name = name;
      this.command = command;
      this.blank = blank;
    }
  }

  private Families() {}

  /** Every family's step with no key given, in the menu's order. */
  public static List<Step> all() {
    List<Step> steps = new ArrayList<>();
    for (Entry entry : ENTRIES) {
      steps.add(entry.blank.get());
    }
    return steps;
  }

  /** A family's step with no key given. */
  public static Step named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Entry entry = find(lower);
    if (entry == null) {
      List<String> names = new ArrayList<>();
      ENTRIES.forEach(known -> names.add(known.name));
      throw ScalingException.wrongKey(
          null,
          "There is no step '"
              + name
              + "'"
              + Wording.suggestion(lower, names)
              + "; use "
              + Wording.oneOf(names)
              + ".");
    }
    return entry.blank.get();
  }

  /** The menu command of a step's family, such as "Scale Linear...". */
  public static String command(Step step) {
    return find(step.name()).command;
  }

  static boolean exists(String name) {
    return find(name) != null;
  }

  private static Entry find(String name) {
    for (Entry entry : ENTRIES) {
      if (entry.name.equals(name)) {
        return entry;
      }
    }
    return null;
  }

  /** The names of the families that have a key of this name. */
  static List<String> taking(String keyName) {
    List<String> names = new ArrayList<>();
    for (Step step : all()) {
      if (step.family().keyNames().contains(keyName)) {
        names.add(step.name());
      }
    }
    return names;
  }
}
