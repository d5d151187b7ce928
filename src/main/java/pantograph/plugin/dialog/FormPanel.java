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
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.HelpHtml;
import pantograph.plugin.dialog.window.ResultView;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.Key;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Options;

/** The fields of a dialog, one below the other. It shows only those that apply. */
public class FormPanel {
  final String command;

  /** A sentence or two on what the command does. */
  final String summary;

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
    field.edited = field.edited.andThen(text -> changed());
    return field;
  }

  final void changed() {
    refresh();
    listener.run();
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

  /**
   * Returns what the fields hold when the user presses OK. Cancel is a CancellationException.
   *
   * @param source the line about the source, until a forecast replaces it
   * @param read reads the fields, on the event thread
   * @param check says on another thread what would come of them, or refuses them
   * @param view gives null for a dialog that shows nothing of its result
   */
  protected final <T> T ask(
      String source,
      Supplier<T> read,
      BiFunction<T, Monitor, Forecast> check,
      Supplier<ResultView> view) {
    return Widgets.onEventThread(
            () -> new ScalingDialog<>(this, source, read, check, view.get()).show())
        .answer();
  }

  /** Shows the fields anew. It is called after each check, which may find that others apply. */
  void refresh() {
    fields.values().forEach(Field::refresh);
  }

  JComponent component() {
    return panel;
  }

  /** The field in which typing starts. */
  JComponent firstField() {
    return fields.values().iterator().next().input;
  }

  /** The Help page, in HTML. */
  public String help() {
    StringBuilder page = new StringBuilder(HelpHtml.heading(command, summary));
    page.append("<h2>Fields</h2><table>");
    for (Field field : fields.values()) {
      page.append(HelpHtml.row(field.key.label(), HelpHtml.escaped(field.key.help())));
    }
    return page.append("</table>").toString();
  }

  final void onChange(Runnable newListener) {
    listener = newListener;
    refresh();
  }

  /** What the field that has the focus means; empty where its label says it all. */
  final String hint() {
    for (Field field : fields.values()) {
      Key<?> key = field.key;
      if (field.input.isFocusOwner() && !key.help().isEmpty() && !SizeMode.FACTOR.owns(key)) {
        return key.label() + ": " + key.help();
      }
    }
    return "";
  }

  /** Marks the field that a refusal is about, and returns the refusal in the dialog's words. */
  String point(ScalingException refusal) {
    Field field = fields.get(refusal.key());
    if (field == null || !field.applies()) {
      return refusal.getMessage();
    }
    field.input.setBackground(Widgets.errorBackground());
    return refusal.getMessage().replace("'" + field.key + "'", field.key.label());
  }
}
