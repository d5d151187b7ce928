package pantograph.step.family;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
  /** By the names of the families, in the menu's order. */
  private static final Map<String, Supplier<Step>> BLANKS = new LinkedHashMap<>();

  private static final Map<String, String> COMMANDS = new HashMap<>();

  static {
    add("auto", "Scale Auto...", () -> Auto.STEP);
    add("linear", "Scale Linear...", () -> Linear.STEP);
    add("kernel", "Scale by Kernel...", () -> Kernel.STEP);
    add("bresenham", "Scale Bresenham...", () -> Bresenham.STEP);
    add("rotate", "Rotate and Scale...", () -> Rotate.STEP);
    add("area", "Scale by Area...", () -> Area.STEP);
    add("smooth", "Scale Smooth...", () -> Smooth.STEP);
    add("rank", "Reduce by Rank...", () -> Rank.STEP);
    add("labels", "Scale Labels...", () -> Labels.STEP);
    add("sample", "Scale by Sampling...", () -> Sample.STEP);
    add("replicate", "Expand by Replication...", () -> Replicate.STEP);
    add("to-binary", "Scale to Binary...", () -> ToBinary.STEP);
    add("to-gray", "Scale to Gray...", () -> ToGray.STEP);
    add("binary-rank", "Reduce Binary...", () -> BinaryRank.STEP);
    add("subsample", "Subsample to Gray...", () -> Subsample.STEP);
    add("sharpen", "Sharpen Unsharp...", () -> Sharpen.STEP);
  }

  private Families() {}

  /** A family's class is loaded when it is first needed, which keeps the first call short. */
  private static void add(String name, String command, Supplier<Step> blank) {
    BLANKS.put(name, blank);
    COMMANDS.put(name, command);
  }

  /** Every family's step with no key given, in the menu's order. */
  public static List<Step> all() {
    return BLANKS.values().stream().map(Supplier::get).collect(Collectors.toList());
  }

  /** A family's step with no key given. */
  public static Step named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!exists(lower)) {
      List<String> names = new ArrayList<>(BLANKS.keySet());
      String hint = Wording.suggestion(lower, names);
      throw ScalingException.wrongKey(
          null, "There is no step '" + name + "'" + hint + "; use " + Wording.oneOf(names) + ".");
    }
    return BLANKS.get(lower).get();
  }

  /** The menu command of a step's family, such as "Scale Linear...". */
  public static String command(Step step) {
    return COMMANDS.get(step.name());
  }

  static boolean exists(String name) {
    return BLANKS.containsKey(name);
  }

  /** The names of the families that have a key of this name. */
  static List<String> taking(String keyName) {
    return all().stream()
        .filter(step -> step.family().keyNames().contains(keyName))
        .map(Step::name)
        .collect(Collectors.toList());
  }
}
