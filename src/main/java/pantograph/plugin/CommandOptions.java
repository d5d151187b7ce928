package pantograph.plugin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Options;
import pantograph.step.syntax.Wording;

/** The macro options of a command that is not a step. No key is silently ignored. */
public final class CommandOptions {
  private final String command;

  /** A key that was given with no value has null. */
  private final Map<String, String> values = new HashMap<>();

  public CommandOptions(String command, String text, String... keys) {
    this.command = command;
    Options options = new Options(text, Commands.macroVariables());
    while (options.next()) {
      String key = options.name();
      if (!Arrays.asList(keys).contains(key)) {
        throw ScalingException.wrongKey(
            key,
            command
                + " has no key '"
                + key
                + "'; it takes "
                + Wording.oneOf(Arrays.asList(keys))
                + ".");
      }
      if (values.containsKey(key)) {
        throw ScalingException.wrongKey(key, "'" + key + "' is given twice.");
      }
      values.put(key, options.value());
    }
  }

  /** For a command that reads the values in a way of its own. */
  public static void requireKnown(String command, String text, String... keys) {
    new CommandOptions(command, text, keys);
  }

  public String required(String key) {
    if (values.get(key) == null) {
      throw ScalingException.wrongKey(key, command + " needs '" + key + "=' and a value.");
    }
    return values.get(key);
  }

  public String optional(String key, String fallback) {
    return values.containsKey(key) ? required(key) : fallback;
  }

  public boolean flag(String key) {
    if (values.get(key) != null) {
      throw ScalingException.wrongKey(
          key, "'" + key + "' takes no value: write it alone, or leave it out.");
    }
    return values.containsKey(key);
  }
}
