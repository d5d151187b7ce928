package pantograph.plugin.dialog;

import ij.Prefs;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import pantograph.kernel.Monitor;
import pantograph.plugin.dialog.window.Editor;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.HelpHtml;
import pantograph.plugin.dialog.window.ResultView;
import pantograph.plugin.dialog.window.ScalingDialog;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.Key;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Options;

/** The fields of a dialog, one below the other. It shows only those that apply. */
public class FormPanel implements Editor {
  private final String command;
  private final String summary;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final JPanel grid = new JPanel(new GridBagLayout());
  private final JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
  private Runnable listener = () -> {};
  private int rows;

  protected FormPanel(String command, String summary) {
    this.command = command;
    this.summary = summary;
    panel.add(grid);
  }

  protected final Field add(Field field) {
    if (!field.label.getText().isEmpty()) {
      grid.add(field.label, cell(0));
    }
    grid.add(field.component, cell(1));
    if (!field.unit.getText().isEmpty()) {
      grid.add(field.unit, cell(2));
    }
    rows++;
    fields.put(field.key.name(), field);
    field.edited =
        field.edited.andThen(
            text -> {
              refresh();
              listener.run();
            });
    return field;
  }

  final void addSeparator() {
    if (rows > 0) {
      addWide(new JSeparator());
    }
  }

  /** Adds a row that is no field. */
  final void addWide(JComponent component) {
    GridBagConstraints line = cell(0);
    line.gridwidth = 3;
    line.insets = new Insets(Widgets.scaled(6), 0, Widgets.scaled(6), 0);
    grid.add(component, line);
    rows++;
  }

  private GridBagConstraints cell(int column) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = rows;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(Widgets.scaled(2), column == 0 ? 0 : Widgets.scaled(8), 2, 0);
    return cell;
  }

  /** Null if no field has the key's name. */
  protected final Field field(Key<?> key) {
    return fields.get(key.name());
  }

  /** Fills in the fields from the options that a preference holds, and returns those by name. */
  protected final Map<String, String> recall(String preference) {
    Map<String, String> last = new HashMap<>();
    try {
      for (Options option = new Options(Prefs.get(preference, ""), null); option.next(); ) {
        last.put(option.name(), option.value() == null ? "true" : option.value());
      }
    } catch (ScalingException e) {
      // Another version wrote it.
      last.clear();
    }
    fields.forEach((name, field) -> field.set(last.getOrDefault(name, field.text())));
    return last;
  }

  /** Shows the fields by {@link ScalingDialog#ask}. */
  protected final String ask(
      String source,
      Supplier<String> options,
      BiFunction<String, Monitor, Forecast> check,
      Supplier<ResultView> view) {
    return ScalingDialog.ask(command, source, this, options, check, view);
  }

  @Override
  public void refresh() {
    fields.values().forEach(Field::refresh);
  }

  @Override
  public final JComponent component() {
    return panel;
  }

  @Override
  public JComponent firstField() {
    return fields.values().iterator().next().input;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public String help() {
    StringBuilder page = new StringBuilder(HelpHtml.heading(command, summary));
    page.append("<h2>Fields</h2><table>");
    for (Field field : fields.values()) {
      page.append(HelpHtml.row(field.key.label(), HelpHtml.escaped(field.key.help())));
    }
    return page.append("</table>").toString();
  }

  @Override
  public final void onChange(Runnable newListener) {
    listener = newListener;
    refresh();
  }

  @Override
  public final String hint() {
    for (Field field : fields.values()) {
      Key<?> key = field.key;
      if (field.input.isFocusOwner() && !key.help().isEmpty() && !SizeMode.FACTOR.owns(key)) {
        return key.label() + ": " + key.help();
      }
    }
    return "";
  }

  @Override
  public String point(ScalingException refusal) {
    Field field = fields.get(refusal.key());
    if (field == null || !field.applies()) {
      return refusal.getMessage();
    }
    field.input.setBackground(Widgets.errorBackground());
    return refusal.getMessage().replace("'" + field.key + "'", field.key.label());
  }
}
