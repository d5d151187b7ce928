package pantograph.step;

import java.util.List;
import java.util.stream.Collectors;
import pantograph.step.family.StepParser;

/** Chains of steps as text: {@code linear scale=4 | to-binary method=floyd-steinberg}. */
public final class Steps {
  private Steps() {}

  /**
   * The one or more steps in this text.
   *
   * @throws ScalingException if a step, key or value is not understood
   */
  public static List<Step> parse(String text) {
    return new StepParser(null).chain(text);
  }

  /** Text that parses to equal steps. */
  public static String print(List<Step> steps) {
    return steps.stream().map(Step::toString).collect(Collectors.joining(" | "));
  }
}
