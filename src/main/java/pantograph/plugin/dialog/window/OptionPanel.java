package pantograph.plugin.dialog.window;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** The fields of a command that is not a step. It shows only those that apply. */
public final class OptionPanel implements Editor {
  private final String command;
  private final String summary;
  private final Map<String, OptionRow> rows = new LinkedHashMap<>();
  private final JPanel grid = new JPanel(new GridBagLayout());
  private final JPanel panel = new JPanel(new BorderLayout());
  private Runnable listener;
  private String moreHelp = "";

  public OptionPanel(String command, String summary) {
    this.command = command;
    this.summary = summary;
    panel.add(grid, BorderLayout.NORTH);
  }

  public void add(OptionRow row) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = rows.size();
    place.anchor = GridBagConstraints.EAST;
    place.insets = new Insets(0, 0, Widgets.scaled(6), Widgets.scaled(8));
    grid.add(row.label, place);
    place.fill = GridBagConstraints.HORIZONTAL;
    place.weightx = 1;
    grid.add(row.component, place);
    rows.put(row.name, row);
    row.edited = this::changed;
  }

  /** Adds HTML to the end of the Help page. */
  public void appendHelp(String html) {
    moreHelp += html;
  }

  /** A row's value. It is empty while the row is hidden, and where there is no such row. */
  public String value(String name) {
    OptionRow row = rows.get(name);
    return row == null || !row.applies.getAsBoolean() ? "" : row.value();
  }

  /** Whether a row holds something other than its default, even if it is hidden. */
  public boolean isFilledIn(String name) {
    return !rows.get(name).value().isEmpty();
  }

  /** Fills in a row, if there is one of this name. */
  public void set(String name, String value) {
    if (rows.containsKey(name) && value != null) {
      rows.get(name).set(value);
    }
  }

  /**
   * Shows the fields beside a preview of the first picture of each forecast.
   *
   * @param options reads the fields
   * @param check says what would come of the options, or refuses them
   * @return the options that the user confirmed
   */
  public String askWithPreview(
      Supplier<String> options, BiFunction<String, Monitor, Forecast> check) {
    return ask(" ", options, check, () -> new Preview(null));
  }

  /** As {@link #askWithPreview}, beside a table that has a row for each picture of a forecast. */
  public String askWithLevels(
      Picture source, Supplier<String> options, BiFunction<String, Monitor, Forecast> check) {
    return ask("Source: " + PictureText.describe(source), options, check, LevelTable::new);
  }

  private String ask(
      String source,
      Supplier<String> options,
      BiFunction<String, Monitor, Forecast> check,
      Supplier<ResultView> view) {
    Supplier<Function<Monitor, Forecast>> checks =
        () -> {
          String typed = options.get();
          return monitor -> check.apply(typed, monitor);
        };
    ScalingDialog.ask(command, source, this, checks, view);
    return Widgets.onEventThread(options);
  }

  private void changed() {
    if (listener != null) {
      rows.values().forEach(OptionRow::showIfApplicable);
      rows.values().forEach(OptionRow::unmark);
      listener.run();
    }
  }

  @Override
  public JComponent component() {

    return panel;
  }

  @Override
  public JComponent firstField() {
    return rows.values().iterator().next().input;
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public String help() {
    StringBuilder page =
        new StringBuilder(HelpHtml.heading(command, summary)).append("<h2>Fields</h2><table>");
    rows.values()
        .forEach(row -> page.append(HelpHtml.row(row.caption(), HelpHtml.escaped(row.help))));
    return page.append("</table>").append(moreHelp).toString();
  }

  @Override
  public void onChange(Runnable newListener) {
    listener = newListener;
    rows.values().forEach(OptionRow::showIfApplicable);
  }

  @Override
  public void checked() {
    rows.values().forEach(OptionRow::showIfApplicable);
  }

  @Override
  public String hint() {
    return rows.values().stream()
        .filter(row -> row.input.isFocusOwner())
        .map(row -> row.caption() + ": " + row.help)
        .findAny()
        .orElse("");
  }

  @Override
  public String point(ScalingException refusal) {
    OptionRow row = rows.get(refusal.key());
    if (row == null) {
      return refusal.getMessage();
    }
    row.input.setBackground(Widgets.errorBackground());
    return refusal.getMessage().replace("'" + row.name + "'", row.caption());
  }
}
