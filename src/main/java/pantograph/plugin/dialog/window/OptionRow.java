package pantograph.plugin.dialog.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** One field of an {@link OptionPanel}. Its value is the text that a macro gives for its key. */
public final class OptionRow {
  private static final int LONG_TEXT = 26;

  final String name;
  final String help;
  final JLabel label;
  final JComponent input;

  /** The input, or a panel with the input and its Browse button. */
  JComponent component;

  BooleanSupplier applies = () -> true;
  Runnable edited = () -> {};

  private final Color background;
  private Supplier<String> getter;
  private Consumer<String> setter;

  private OptionRow(String name, String caption, String help, JComponent input) {
    this.name = name;
    this.help = help;
    this.label = new JLabel(caption);
    this.input = input;
    this.component = input;
    this.background = input.getBackground();
    input.setName(name);
    input.setToolTipText(HelpHtml.tip(help));
    label.setLabelFor(input);
  }

  /** {@code whenEmpty} is shown in gray while the field is empty. */
  public static OptionRow text(String name, String caption, String whenEmpty, String help) {
    JTextField field = new HintedField(whenEmpty);
    OptionRow row = new OptionRow(name, caption, help, field);
    row.getter = field::getText;
    row.setter = field::setText;
    Widgets.onEdit(field, () -> row.edited.run());
    return row;
  }

  /** A path with a Browse button, which chooses a folder or else a file to be written. */
  public static OptionRow path(String name, String caption, boolean isFolder, String help) {
    OptionRow row = text(name, caption, "", help);
    ((JTextField) row.input).setColumns(LONG_TEXT);
    JButton browse = new JButton("Browse...");
    browse.addActionListener(event -> row.browse(isFolder));
    row.component = new JPanel(new BorderLayout(Widgets.scaled(6), 0));
    row.component.add(row.input, BorderLayout.CENTER);
    row.component.add(browse, BorderLayout.EAST);
    return row;
  }

  private void browse(boolean isFolder) {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle(label.getText());
    chooser.setFileSelectionMode(
        isFolder ? JFileChooser.DIRECTORIES_ONLY : JFileChooser.FILES_AND_DIRECTORIES);
    chooser.setDialogType(isFolder ? JFileChooser.OPEN_DIALOG : JFileChooser.SAVE_DIALOG);
    if (!value().isEmpty()) {
      chooser.setSelectedFile(new File(value()));
    }
    if (chooser.showDialog(input, "Choose") == JFileChooser.APPROVE_OPTION) {
      set(chooser.getSelectedFile().getPath());
    }
  }

  /** Each value is followed by its caption. The first value is the default. */
  public static OptionRow choice(
      String name, String caption, String help, String... valuesAndCaptions) {
    List<String> values = new ArrayList<>();
    JComboBox<String> list = new JComboBox<>();
    for (int i = 0; i < valuesAndCaptions.length; i += 2) {
      values.add(valuesAndCaptions[i]);
      list.addItem(valuesAndCaptions[i + 1]);
    }
    OptionRow row = new OptionRow(name, caption, help, list);
    row.getter = () -> values.get(list.getSelectedIndex());
    row.setter = value -> list.setSelectedIndex(Math.max(0, values.indexOf(value)));
    list.addActionListener(event -> row.edited.run());
    return row;
  }

  /** A check box, whose value is {@code whenChecked} or else empty. */
  public static OptionRow flag(String name, String caption, String whenChecked, String help) {
    JCheckBox box = new JCheckBox(caption);
    OptionRow row = new OptionRow(name, "", help, box);
    row.getter = () -> box.isSelected() ? whenChecked : "";
    row.setter = value -> box.setSelected(value.equals(whenChecked));
    box.addActionListener(event -> row.edited.run());
    return row;
  }

  /** The row is shown only while this holds. It may ask for the values of the rows above. */
  public OptionRow when(BooleanSupplier condition) {
    applies = condition;
    return this;
  }

  String value() {
    return getter.get();
  }

  void set(String value) {
    setter.accept(value);
  }

  String caption() {
    return input instanceof JCheckBox ? ((JCheckBox) input).getText() : label.getText();
  }

  void showIfApplicable() {
    boolean visible = applies.getAsBoolean();
    label.setVisible(visible);
    component.setVisible(visible);
  }

  void unmark() {
    input.setBackground(background);
  }
}
