package pantograph.step.plan;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/**
 * The families, as plugins.config lists them. The step {@code to-binary} is the {@code STEP} of the
 * class {@code pantograph.step.ToBinary}, which is loaded when it is first asked for.
 */
public final class Families {
  private static final Map<String, String> COMMANDS = readMenu();
  private static final Map<String, Step> LOADED = new ConcurrentHashMap<>();

  private Families() {}

  /** Every family's step with no key given, in the menu's order. */
  public static List<Step> all() {
    List<Step> steps = new ArrayList<>();
    for (String name : COMMANDS.keySet()) {
      steps.add(named(name));
    }
    return steps;
  }

  /** A family's step with no key given. */
  public static Step named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!COMMANDS.containsKey(lower)) {
      List<String> names = new ArrayList<>(COMMANDS.keySet());
      throw new ScalingException(
          "There is no step '"
              + name
              + "'"
              + Wording.suggestion(lower, names)
              + "; use "
              + Wording.oneOf(names)
              + ".");
    }
    if (!LOADED.containsKey(lower)) {
      LOADED.put(lower, load(lower));
    }
    return LOADED.get(lower);
  }

  /** The menu command of a step's family, such as "Scale Linear...". */
  public static String command(Step step) {
    return COMMANDS.get(step.name());
  }

  static boolean exists(String name) {
    return COMMANDS.containsKey(name);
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

  private static String className(String name) {
    StringBuilder className = new StringBuilder("pantograph.step.");
    for (String word : name.split("-", -1)) {
      className.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
    }
    return className.toString();
  }

  private static Step load(String name) {
    try {
      return (Step) Class.forName(className(name)).getField("STEP").get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "plugins.config lists '" + name + "', which has no class.", e);
    }
  }

  private static Map<String, String> readMenu() {
    Map<String, String> commands = new LinkedHashMap<>();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                Families.class.getResourceAsStream("plugins.config"), StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] parts = line.split("\"", -1);
        if (!line.startsWith("#") && parts.length == 5) {
          commands.put(parts[3], parts[1]);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return commands;
  }
}
