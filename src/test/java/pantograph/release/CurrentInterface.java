package pantograph.release;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pantograph.Pantograph;
import pantograph.cli.Main;
import pantograph.step.Key;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Lists the Java members, menu commands, steps and flags of the Pantograph on the class path. */
final class CurrentInterface {
  private static final Pattern MENU_ENTRY =
      Pattern.compile("(?m)^(Plugins.*?), \"(.{2,}?)\", (?:.+StepFilter\\(\"(.+)\"\\)|.+)$");

  /** Every key is tried with these, so that a narrower range or a lost spelling shows. */
  private static final List<String> VALUES =
      List.of(
          ("-16777216 -1 0 0.01 1 4 100 255 1000 1024 16777216 1/3 50% 0.5um true false"
                  + " 0,0 1,4 0.3,0.5,0.2 1,2,3,4")
              .split(" "));

  private final Promises promises = new Promises();

  private CurrentInterface() {}

  /** Prints the baseline of a release. */
  public static void main(String[] arguments) throws Exception {
    System.out.print(list());
  }

  static Promises list() throws Exception {
    CurrentInterface current = new CurrentInterface();
    new JavaInterface(current.promises).list();
    current.listMenu();
    Method factory = Main.class.getDeclaredMethod("commandLine");
    factory.setAccessible(true);
    current.listCommand(((CommandLine) factory.invoke(null)).getCommandSpec());
    return current.promises;
  }

  private void listMenu() throws Exception {
    try (InputStream config = Pantograph.class.getResourceAsStream("/plugins.config")) {
      String text = new String(config.readAllBytes(), StandardCharsets.UTF_8);
      for (MatchResult entry : MENU_ENTRY.matcher(text).results().toList()) {
        promises.add("menu " + entry.group(2), "is in " + entry.group(1));
        if (entry.group(3) != null) {
          promises.add("menu " + entry.group(2), "runs the step " + entry.group(3));
          listStep(Steps.parse(entry.group(3)).get(0));
        }
      }
    }
  }

  private void listStep(Step step) {
    for (Key<?> key : step.family().keys()) {
      String subject = "step " + step.name() + ", key " + key.name();
      promises.add(subject, "exists");
      if (key.defaultText() != null) {
        promises.add(subject, "default " + key.defaultText());
      }
      if (key.syntax().isFlag()) {
        promises.add(subject, "stands alone");
      }
      List<String> values = new ArrayList<>(key.syntax().choices());
      values.addAll(VALUES);
      values.stream()
          .filter(value -> accepts(step, key, value))
          .forEach(value -> promises.add(subject, "=" + value));
    }
  }

  private static boolean accepts(Step step, Key<?> key, String value) {
    try {
      return Steps.parse(step.name() + " " + key.name() + "=" + value).get(0).has(key);
    } catch (ScalingException e) {
      return false;
    }
  }

  private void listCommand(CommandSpec command) {
    String subject = "command " + command.qualifiedName();
    for (var option : command.options()) {
      for (String name : option.names()) {
        listArgument(subject, name, option);
      }
    }
    for (var parameter : command.positionalParameters()) {
      listArgument(subject, "argument " + parameter.index(), parameter);
    }
    command.subcommands().values().forEach(below -> listCommand(below.getCommandSpec()));
  }

  private void listArgument(String subject, String name, ArgSpec argument) {
    promises.add(subject, name + (argument.arity().max() == 0 ? " stands alone" : " has a value"));
    if (!argument.required()) {
      promises.add(subject, name + " is optional");
    }
    if (argument.initialValue() instanceof String text && !text.isEmpty()) {
      promises.add(subject, name + " has the default " + text);
    }
  }
}
