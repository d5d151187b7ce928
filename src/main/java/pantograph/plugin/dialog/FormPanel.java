package pantograph.plugin.dialog;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Needs;

/** Shows a {@link Form}: the size, the method's own fields, and those that few need. */
final class FormPanel implements StepEditor {
  private static final List<Key<?>> SELDOM =
      Arrays.asList(Keys.ENLARGE, Keys.NAN, Keys.PALETTE, Keys.CONVENTION, Keys.THREADS);

  private final Form form;
  private final String summary;
  private final String help;
  private final JPanel panel = new JPanel(new GridBagLayout());
  private final Map<Key<?>, Field> fields = new LinkedHashMap<>();
  private final JCheckBox proportional = new JCheckBox("Keep aspect ratio");
  private final JCheckBox more = new JCheckBox("More options");
  private Runnable listener = () -> {};
  private int rows;

  /** Set while fields are written by the form, which is no edit. */
  private boolean showing;

  FormPanel(Form form, String summary, String help) {
    this.form = form;
    this.summary = summary;
    this.help = help;
    addSize();
    addSection(key -> !isSeldomNeeded(key) && key != Keys.TITLE);
    addSection(key -> key == Keys.TITLE);
    if (form.keys().stream().anyMatch(FormPanel::isSeldomNeeded)) {
      more.setName("more");
      more.setSelected(
          form.keys().stream().filter(FormPanel::isSeldomNeeded).anyMatch(form::isChanged));
      more.addActionListener(event -> edit(() -> {}));
      addRow(new JLabel(), more, new JLabel());
      addFields(SELDOM::contains);
      addFields(FormPanel::isSeldomNeeded);
    }
    GridBagConstraints rest = cell(2);
    rest.weightx = 1;
    rest.weighty = 1;
    panel.add(Box.createGlue(), rest);
    showForm();
  }

  private static boolean isSeldomNeeded(Key<?> key) {
    return SELDOM.contains(key) || key.needs().contains(Needs.LEPTONICA);
  }

  private void addSize() {
    SizeFields size = form.size();
    if (size.modes().size() > 1) {
      JComboBox<SizeMode> modes = new JComboBox<>(size.modes().toArray(new SizeMode[0]));
      modes.setName("size by");
      modes.setSelectedItem(size.mode());
      modes.addActionListener(
          event -> edit(() -> size.setMode(modes.getItemAt(modes.getSelectedIndex()))));
      JLabel label = new JLabel("Size by");
      label.setLabelFor(modes);
      addRow(label, modes, new JLabel());
    }
    addFields(key -> SizeMode.covers(key) && !SizeMode.isAfterPlane(key));
    proportional.setName("proportional");
    proportional.setSelected(size.isProportional());
    proportional.addActionListener(
        event -> edit(() -> size.setProportional(proportional.isSelected())));
    addRow(new JLabel(), proportional, new JLabel());
    addFields(key -> key == Keys.FIT);
    addFields(key -> SizeMode.covers(key) || key == Keys.CROP);
  }

  private void addSection(Predicate<Key<?>> belongs) {
    if (!fields.isEmpty()
        && form.keys().stream().anyMatch(key -> belongs.test(key) && !fields.containsKey(key))) {
      GridBagConstraints line = cell(0);
      line.gridwidth = 3;
      line.insets = new Insets(Widgets.scaled(6), 0, Widgets.scaled(6), 0);
      panel.add(new JSeparator(), line);
      rows++;
    }
    addFields(belongs);
  }

  /** Adds those that have no row yet. */
  private void addFields(Predicate<Key<?>> belongs) {
    for (Key<?> key : form.keys()) {
      if (belongs.test(key) && !fields.containsKey(key)) {
        Field field = new Field(key, form.source(), text -> edit(() -> form.type(key, text)));
        fields.put(key, field);
        addRow(field.label(), field.input(), field.unit());
      }
    }
  }

  private void addRow(JLabel label, JComponent input, JLabel unit) {
    label.setHorizontalAlignment(JLabel.TRAILING);
    if (!label.getText().isEmpty()) {
      panel.add(label, cell(0));
    }
    panel.add(input, cell(1));
    if (!unit.getText().isEmpty()) {
      panel.add(unit, cell(2));
    }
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

  private void edit(Runnable change) {
    if (!showing) {
      change.run();
      form.update();
      showForm();
      listener.run();
    }
  }

  private void showForm() {
    showing = true;
    proportional.setVisible(form.size().offersProportions());
    fields.forEach(
        (key, field) ->
            field.show(form.text(key), form.shows(key) && !isFolded(key), form.objection(key)));
    showing = false;
  }

  /** Fit needs both a width and a height, so it would be gray nearly all the time. */
  private boolean isFolded(Key<?> key) {
    boolean unwanted =
        key == Keys.FIT ? form.objection(key) != null : isSeldomNeeded(key) && !more.isSelected();
    return unwanted && !form.isChanged(key);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent firstField() {
    return fields.entrySet().stream()
        .filter(row -> form.shows(row.getKey()))
        .filter(row -> !SizeMode.covers(row.getKey()) || form.size().leads(row.getKey()))
        .map(row -> row.getValue().input())
        .findFirst()
        .orElse(panel);
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public String help() {
    return help;
  }

  @Override
  public void onChange(Runnable newListener) {
    listener = newListener;
  }

  @Override
  public String hint() {
    for (Key<?> key : fields.keySet()) {
      if (fields.get(key).input().isFocusOwner() && !SizeMode.FACTOR.owns(key)) {
        return key.label() + ": " + key.help();
      }
    }
    return "";
  }

  @Override
  public List<Step> steps() {
    return Collections.singletonList(form.step());
  }

  @Override
  public String point(ScalingException refusal) {
    String sentence = Captions.inMenuWords(refusal.getMessage());
    for (Key<?> key : fields.keySet()) {
      if (key.name().equals(refusal.key()) && form.shows(key)) {
        fields.get(key).markInvalid();
        return sentence.replace("'" + key + "'", key.label());
      }
    }
    return sentence;
  }
}
