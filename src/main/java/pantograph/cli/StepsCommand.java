package pantograph.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import pantograph.step.Key;
import pantograph.step.Step;
import pantograph.step.family.Families;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "steps", description = "Lists the steps, or the keys of one.")
final class StepsCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "STEP", description = "A step's name, such as area.")
  String name;

  @Override
  public Integer call() {
    Map<String, String> rows = new LinkedHashMap<>();
    if (name == null) {
      for (Step step : Families.all()) {
        rows.put(step.name(), step.family().help());
      }
      print(rows);
      out().println();
      out().println("Chain steps with |. 'pantograph steps STEP' lists a step's keys.");
    } else {
      Step step = checked(() -> Families.named(name));
      rows.put(step.name(), step.family().help() + " In the menu: " + Families.command(step));
      rows.put("", "");
      for (Key<?> key : step.family().keys()) {
        rows.put(key.name() + (key.syntax().isFlag() ? "" : "="), describe(key));
      }
      print(rows);
    }
    return ExitCode.OK;
  }

  private static String describe(Key<?> key) {
    if (key.syntax().isFlag()) {
      return key.help();
    }
    String fallback = key.defaultText() == null ? "" : "; default " + key.defaultText();
    return key.help() + " Takes " + key.syntax().allowed() + fallback + ".";
  }

  private void print(Map<String, String> rows) {
    // The table reads its text as a format string.
    rows.replaceAll((term, text) -> text.replace("%", "%%"));
    out().print(spec.commandLine().getHelp().createTextTable(rows));
    out().flush();
  }
}
