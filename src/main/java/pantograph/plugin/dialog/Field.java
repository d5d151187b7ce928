package pantograph.plugin.dialog;

import java.awt.Color;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.window.HelpHtml;
import pantograph.plugin.dialog.window.HintedField;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.BinaryRank;
import pantograph.step.Key;

/** The row of one key: a check box, a list or a text field, as its syntax asks. */
final class Field {

  private final Key<?> key;
  private final JLabel label;
  private final JLabel unit;
  private final JComponent input;
  private final Color background;
  private Consumer<String> display;

  /** {@code edited} gets the value as it is written in a step. */
  Field(Key<?> key, Picture source, Consumer<String> edited) {
    this.key = key;
    if (key.syntax().isFlag()) {
      input = checkBox(edited);
    } else if (key.syntax().choices().isEmpty()) {
      input = textField(Captions.whenEmpty(key, source), edited);
    } else {
      input = list(edited);
    }
    input.setName(key.name());

    background = input.getBackground();
    label = new JLabel(key.syntax().isFlag() ? "" : key.label());
    label.setLabelFor(input);
    unit = new JLabel();
    unit.putClientProperty("html.disable", true);
    unit.setText(Captions.unit(key, source));
  }

  private JComponent checkBox(Consumer<String> edited) {
    JCheckBox box = new JCheckBox(key.label());
    box.addActionListener(event -> edited.accept(Boolean.toString(box.isSelected())));
    display = text -> box.setSelected(Boolean.parseBoolean(text));
    return box;
  }

  private JComponent list(Consumer<String> edited) {
    List<String> choices = new ArrayList<>(key.syntax().choices());
    if (key.defaultText() == null && key != BinaryRank.FOREGROUND) {
      choices.add(0, "");
    }
    JComboBox<String> list = new JComboBox<>();
    choices.forEach(choice -> list.addItem(Captions.choice(key, choice)));
    list.addActionListener(event -> edited.accept(choices.get(list.getSelectedIndex())));
    display = text -> list.setSelectedIndex(choices.indexOf(text));
    return list;
  }

  private JComponent textField(String hint, Consumer<String> edited) {
    JTextField field = new HintedField(hint);
    Widgets.onEdit(field, () -> edited.accept(field.getText()));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            field.selectAll();
          }
        });
    display =
        text -> {
          if (!text.equals(field.getText())) {
            field.setText(text);
          }
        };
    return field;
  }

  JLabel label() {
    return label;
  }

  JComponent input() {
    return input;
  }

  JLabel unit() {
    return unit;
  }

  /** With an objection the field is grayed, and its tooltip says why. */
  void show(String text, boolean visible, String objection) {
    display.accept(text);
    String tip = objection == null ? key.help() : "Not used: " + objection + ".";
    for (JComponent part : new JComponent[] {label, input, unit}) {
      part.setVisible(visible);
      part.setEnabled(objection == null);
      part.setToolTipText(HelpHtml.tip(tip));
    }
    // A length that is typed with a unit is not in the one that stands after the field.
    unit.setVisible(visible && !(SizeMode.covers(key) && text.matches(".*\\p{L}\\s*")));
    input.setBackground(background);
  }

  void markInvalid() {
    input.setBackground(Widgets.errorBackground());
  }
}
