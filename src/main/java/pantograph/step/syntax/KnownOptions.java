package pantograph.step.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pantograph.step.ScalingException;

/** Options that are not a step's, read against a list of keys. No key is silently ignored. */
public class KnownOptions {
  private final String command;

  /** A key that was given with no value has null. */
  private final Map<String, String> values = new HashMap<>();

  /** {@code command} begins the messages. */
  public KnownOptions(String command, Options options, List<String> keys) {
    this.command = command;
    while (options.next()) {
      String key = options.name();
      if (!keys.contains(key)) {
        throw ScalingException.wrongKey(
            key, command + " has no key '" + key + "'; it takes " + Wording.oneOf(keys) + ".");
      }
      if (values.containsKey(key)) {
        throw ScalingException.wrongKey(key, "'" + key + "' is given twice.");
      }
      values.put(key, options.value());
    }
  }

  public final boolean has(String key) {
    return values.containsKey(key);
  }

  public final String required(String key) {
    if (values.get(key) == null) {
      throw ScalingException.wrongKey(key, command + " needs '" + key + "=' and a value.");
    }
    return values.get(key);
  }

  public final String optional(String key, String fallback) {
    return values.containsKey(key) ? required(key) : fallback;
  }

  public final boolean flag(String key) {
    if (values.get(key) != null) {
      throw ScalingException.wrongKey(
          key, "'" + key + "' takes no value: write it alone, or leave it out.");
    }
    return values.containsKey(key);
  }
}
