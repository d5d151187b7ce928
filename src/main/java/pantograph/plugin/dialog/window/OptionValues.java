package pantograph.plugin.dialog.window;

import ij.Prefs;
import java.util.HashMap;
import java.util.Map;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Options;

/** Writes the values of a dialog's fields as options, and reads them back. */
public final class OptionValues {
  private OptionValues() {}

  /** An option after a space, or nothing if the value is empty. */
  public static String write(String name, String value) {
    return value.isEmpty() ? "" : " " + name + "=" + Options.quote(value);
  }

  /** The values by name. An option with no value has an empty text. */
  public static Map<String, String> of(String options) {
    Map<String, String> values = new HashMap<>();
    for (Options option = new Options(options, null); option.next(); ) {
      values.put(option.name(), option.value() == null ? "" : option.value());
    }
    return values;
  }

  /** The values of the options that a preference holds. */
  public static Map<String, String> remembered(String preference) {
    try {
      return of(Prefs.get(preference, ""));
    } catch (ScalingException e) {
      // Another version wrote it.
      return new HashMap<>();
    }
  }
}
