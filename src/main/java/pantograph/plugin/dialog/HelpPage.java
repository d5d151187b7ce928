package pantograph.plugin.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pantograph.plugin.dialog.window.HelpHtml;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.family.Families;

/** The pages behind the Help button, written from the keys, so that they need no network. */
public final class HelpPage {

  private static final List<Key<?>> FOR_ALL =
      Arrays.asList(Keys.CROP, Keys.REGION, Keys.SLICES, Keys.REPLACE, Keys.TITLE, Keys.THREADS);

  private HelpPage() {}

  /** A family's page, which ends with what the other commands are for. */
  static String of(String command, Step blank) {
    StringBuilder page =
        new StringBuilder(of(command, blank.family().help(), blank.family().keys()));
    page.append("<p>In Run Steps... and on the command line, this is the step <b>")
        .append(blank.name())
        .append("</b>.</p><h2>The other methods</h2><table>");
    for (Step other : Families.all()) {
      if (!other.name().equals(blank.name())) {
        page.append(HelpHtml.row(Families.command(other), HelpHtml.escaped(other.family().help())));
      }
    }
    return page.append("</table>").toString();
  }

  static String of(String command, String summary, List<Key<?>> keys) {
    return HelpHtml.heading(command, summary)
        + "<p>Unless it is to be replaced, the source stays as it is. The dialog shows the fields that apply to the image; a macro"
        + " gives them as key=value.</p>"
        + section("Method", keys, key -> !SizeMode.covers(key) && !FOR_ALL.contains(key))
        + section("Size", keys, SizeMode::covers)
        + section("General", keys, FOR_ALL::contains);
  }

  private static String section(String name, List<Key<?>> keys, Predicate<Key<?>> belongs) {
    List<Key<?>> listed = keys.stream().filter(belongs).collect(Collectors.toList());
    return listed.isEmpty() ? "" : "<h2>" + name + "</h2>" + table(listed);
  }

  /** Every family with its own keys, and then the keys that several share. */
  public static String allSteps() {
    StringBuilder page = new StringBuilder();
    Set<Key<?>> seen = new LinkedHashSet<>();
    Set<Key<?>> shared = new LinkedHashSet<>();
    for (Step step : Families.all()) {
      step.family().keys().stream().filter(key -> !seen.add(key)).forEach(shared::add);
    }
    for (Step step : Families.all()) {
      List<Key<?>> own = new ArrayList<>(step.family().keys());
      String names = own.stream().map(Key::name).collect(Collectors.joining(", "));
      own.removeAll(shared);
      page.append(
              "<h2>" + step.name() + "</h2><p>" + HelpHtml.escaped(step.family().help()) + "</p>")
          .append("<p>Keys: <tt>" + names + "</tt></p>")
          .append(table(own));
    }
    return page.append("<h2>Shared keys</h2>").append(table(new ArrayList<>(shared))).toString();
  }

  private static String table(List<Key<?>> keys) {
    StringBuilder table = new StringBuilder("<table>");
    for (Key<?> key : keys) {
      String usage = key.name();
      if (!key.syntax().choices().isEmpty()) {
        usage += "=" + String.join("|", key.syntax().choices());
      }
      String fallback =
          key.defaultText() == null || key.syntax().isFlag()
              ? ""
              : " Default: " + key.defaultText() + ".";
      table.append(
          HelpHtml.row(
              key.label(),
              "<tt>" + usage + "</tt> &ndash; " + HelpHtml.escaped(key.help() + fallback)));
    }
    return table.append("</table>").toString();
  }
}
