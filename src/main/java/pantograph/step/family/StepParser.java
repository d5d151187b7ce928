package pantograph.step.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.syntax.Options;

/** Makes steps from text. */
public final class StepParser {
  private final UnaryOperator<String> variables;

  /** {@code variables} is as in {@link Options}. */
  public StepParser(UnaryOperator<String> variables) {
    this.variables = variables;
  }

  /** One or more steps, separated by {@code |}. */
  public List<Step> chain(String text) {
    List<Step> steps = new ArrayList<>();
    Options options = new Options(text, variables);
    Step step = null;
    while (options.next()) {
      if (options.name().equals("|")) {
        steps.add(required(step));
        step = null;
      } else if (step != null) {
        step = with(step, options);
      } else if (options.value() == null) {
        step = Families.named(options.name());
      } else {
        throw ScalingException.wrongKey(
            null,
            "A step begins with its name, not with '"
                + options.name()
                + "=': for example, auto scale=0.5.");
      }
    }
    steps.add(required(step));
    return Collections.unmodifiableList(steps);
  }

  /** A step with the keys of a menu command's option string. */
  public Step options(Step blank, String text) {
    Step step = blank;
    Options options = new Options(text, variables);
    while (options.next()) {
      if (options.name().equals("|")) {
        throw ScalingException.wrongKey(
            null, "This command takes one step; Run Steps... takes a chain.");
      }
      step = with(step, options);
    }
    return step;
  }

  private static Step required(Step step) {
    if (step == null) {
      throw ScalingException.wrongKey(
          null,
          "A step is missing: write one, such as auto scale=0.5, or several with | between them.");
    }
    return step;
  }

  /**
   * A word that is not a key usually means a missing bar or bracket, so that is suggested before a
   * misspelling.
   */
  private static void explainStrayWord(Step step, String word) {
    if (Families.exists(word)) {
      throw ScalingException.wrongKey(
          null, "'" + word + "' is a step: chain steps with | between them.");
    }
    if (step.has(Keys.TITLE)) {
      throw ScalingException.wrongKey(
          null,
          "'" + word + "' is not a key. A title with spaces needs brackets: title=[two words].");
    }
  }

  private static Step with(Step step, Options option) {
    if (option.value() == null && !step.family().keyNames().contains(option.name())) {
      explainStrayWord(step, option.name());
    }
    Key<?> key = step.family().key(option.name());
    if (option.value() == null && !key.syntax().isFlag()) {
      throw key.refusal(
          "needs = and a value, with no space between: " + key.syntax().allowed() + ".");
    }
    Step changed = step.withText(key, option.value() == null ? "true" : option.value());
    if (step.has(key) && !changed.equals(step)) {
      throw key.refusal("is given twice, with different values.");
    }
    return changed;
  }
}
