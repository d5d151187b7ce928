package pantograph.plugin.dialog;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import pantograph.plugin.dialog.window.HelpHtml;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.BinaryRank;
import pantograph.step.Key;
import pantograph.step.syntax.Options;
import pantograph.step.syntax.Syntax;

/** The row of one key in a {@link FormPanel}. Its text is the key's value as a macro gives it. */
public final class Field {
  private static final int COLUMNS = 13;

  final Key<?> key;
  final JLabel label;
  final JLabel unit = new JLabel();
  final JComponent input;

  /** The input, or a panel with the input and its Browse button. */
  JComponent component;

  /** Why other fields leave this one without effect, or null. It is then grayed. */
  Supplier<String> objection = () -> null;

  Consumer<String> edited = typed -> {};

  private final Color background;
  private BooleanSupplier applies = () -> true;
  private Supplier<List<String>> choices = Collections::emptyList;
  private Runnable display;
  private String text = "";

  /** Set while the input is written by the program, which is no edit. */
  private boolean displaying;

  private Field(Key<?> key, JComponent input) {
    this.key = key;
    this.input = input;
    component = input;
    background = input.getBackground();
    input.setName(key.name());
    label = new JLabel(key.syntax().isFlag() ? "" : key.label(), JLabel.TRAILING);
    label.setLabelFor(input);
    unit.putClientProperty("html.disable", true);
  }

  /** A key for a field of text, or of choices, that no step or file declares. */
  public static Key<String> key(String name, String label, String help) {
    return new Key<>(name, label, Syntax.text(), null, help);
  }

  /** A check box that no step or file declares. */
  public static Field flag(String name, String label, String help) {
    return of(new Key<>(name, label, Syntax.flag(), false, help), "");
  }

  /** A check box, a list, or text that says {@code whenEmpty} in gray, as the key's syntax asks. */
  public static Field of(Key<?> key, String whenEmpty) {
    if (key.syntax().isFlag()) {
      JCheckBox box = new JCheckBox(key.label());
      Field field = new Field(key, box);
      box.addActionListener(event -> field.edit(Boolean.toString(box.isSelected())));
      field.display = () -> box.setSelected(field.isChecked());
      return field;
    }
    List<String> choices = new ArrayList<>(key.syntax().choices());
    if (choices.isEmpty()) {
      return typed(key, whenEmpty);
    }
    if (key.defaultText() == null && key != BinaryRank.FOREGROUND) {
      choices.add(0, "");
    }
    return list(key, () -> choices);
  }

  /** A list of constants, whose text is the name of the chosen one. */
  static Field constants(Key<?> key, List<? extends Enum<?>> constants) {
    Map<String, String> captions = new LinkedHashMap<>();
    constants.forEach(constant -> captions.put(constant.name(), constant.toString()));
    return list(key, captions);
  }

  /** A list of fixed choices, each with its caption. */
  public static Field list(Key<?> key, Map<String, String> captions) {
    return list(key, () -> new ArrayList<>(captions.keySet()), captions::get);
  }

  /** A list whose choices have their usual captions. */
  public static Field list(Key<?> key, Supplier<List<String>> choices) {
    return list(key, choices, choice -> Captions.choice(key, choice));
  }

  /** The choices may follow other fields. A text that is not among them counts as the default. */
  public static Field list(
      Key<?> key, Supplier<List<String>> choices, UnaryOperator<String> caption) {
    JComboBox<String> list = new JComboBox<>();
    if (list.getRenderer() instanceof JComponent) {
      // A title must never be taken for HTML.
      ((JComponent) list.getRenderer()).putClientProperty("html.disable", true);
    }
    Field field = new Field(key, list);
    List<String> listed = new ArrayList<>();
    field.choices = choices;
    list.addActionListener(event -> field.edit(listed.get(list.getSelectedIndex())));
    field.display =
        () -> {
          if (!listed.equals(choices.get())) {
            listed.clear();
            listed.addAll(choices.get());
            list.setModel(
                new DefaultComboBoxModel<>(listed.stream().map(caption).toArray(String[]::new)));
          }
          list.setSelectedIndex(listed.indexOf(field.text()));
        };
    return field;
  }

  private static Field typed(Key<?> key, String whenEmpty) {
    @SuppressWarnings("serial")
    JTextField input =
        new JTextField(COLUMNS) {
          @Override
          protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (getText().isEmpty() && isEnabled()) {
              graphics.setColor(Color.GRAY);
              int baseline = getBaseline(getWidth(), getHeight());
              graphics.drawString(whenEmpty, getInsets().left + 2, baseline);
            }
          }
        };
    Field field = new Field(key, input);
    Widgets.onEdit(input, () -> field.edit(input.getText()));
    input.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            input.selectAll();
          }
        });
    field.display =
        () -> {
          if (!field.text.equals(input.getText())) {
            input.setText(field.text);
          }
        };
    return field;
  }

  /** A path with a Browse button, which chooses a folder or else a file to be written. */
  public static Field path(Key<?> key, boolean isFolder) {
    Field field = typed(key, "");
    ((JTextField) field.input).setColumns(2 * COLUMNS);
    int selects = isFolder ? JFileChooser.DIRECTORIES_ONLY : JFileChooser.FILES_AND_DIRECTORIES;
    return withBrowse(field, selects, !isFolder);
  }

  /** One of some open images, or a file that is chosen with a Browse button. */
  static Field image(Key<?> key, List<String> titles) {
    List<String> choices = new ArrayList<>(titles);
    List<String> none = Collections.singletonList("");
    Field field = list(key, () -> choices.isEmpty() ? none : choices, choice -> choice);
    field.edited =
        chosen -> {
          if (!choices.contains(chosen)) {
            choices.add(chosen);
          }
        };
    field.input.setPreferredSize(
        new Dimension(Widgets.scaled(170), field.input.getPreferredSize().height));
    return withBrowse(field, JFileChooser.FILES_AND_DIRECTORIES, false);
  }

  private static Field withBrowse(Field field, int selects, boolean saves) {
    JButton browse = Widgets.button("Browse...", () -> field.browse(selects, saves));
    field.component = new JPanel(new BorderLayout(Widgets.scaled(6), 0));
    field.component.add(field.input, BorderLayout.CENTER);
    field.component.add(browse, BorderLayout.EAST);
    return field;
  }

  private void browse(int selects, boolean saves) {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle(key.label());
    chooser.setFileSelectionMode(selects);
    chooser.setDialogType(saves ? JFileChooser.SAVE_DIALOG : JFileChooser.OPEN_DIALOG);
    if (!text.isEmpty()) {
      chooser.setSelectedFile(new File(text));
    }
    if (chooser.showDialog(input, "Choose") == JFileChooser.APPROVE_OPTION) {
      edit(chooser.getSelectedFile().getPath());
    }
  }

  private void edit(String typed) {
    if (!displaying) {
      text = typed;
      edited.accept(typed);
    }
  }

  /** The row is shown only while this holds, and every condition that was given before. */
  public Field when(BooleanSupplier condition) {
    BooleanSupplier before = applies;
    applies = () -> before.getAsBoolean() && condition.getAsBoolean();
    return this;
  }

  /** As {@link #when}, but a row that is filled in stays. */
  public void whenOrFilledIn(BooleanSupplier condition) {
    when(() -> condition.getAsBoolean() || isFilledIn());
  }

  /** It shows at the next {@link #refresh}. */
  public Field set(String value) {
    text = value;
    return this;
  }

  /** What the field holds, even while it is hidden. */
  public String text() {
    List<String> offered = choices.get();
    return offered.isEmpty() || offered.contains(text)
        ? text
        : offered.get(Math.max(0, offered.indexOf(key.defaultText())));
  }

  public boolean isChecked() {
    return Boolean.parseBoolean(text);
  }

  /** Whether the field holds something other than its default, even while it is hidden. */
  public boolean isFilledIn() {
    return !text.trim().isEmpty() && !text.equals(key.defaultText());
  }

  /** The option after a space, or nothing while the field is hidden or at its default. */
  public String option() {
    String value = text().trim();
    if (!applies() || value.isEmpty() || value.equals(key.defaultText())) {
      return "";
    }
    return " " + key + (key.syntax().isFlag() ? "" : "=" + Options.quote(value));
  }

  boolean applies() {
    return applies.getAsBoolean();
  }

  void refresh() {
    displaying = true;
    display.run();
    displaying = false;
    boolean visible = applies();
    String reason = objection.get();
    String tip = reason == null ? key.help() : "Not used: " + reason + ".";
    for (JComponent part : new JComponent[] {label, component, input, unit}) {
      part.setVisible(visible);
      part.setEnabled(reason == null);
      part.setToolTipText(tip.isEmpty() ? null : HelpHtml.tip(tip));
    }
    // A length that is typed with a unit is not in the one that stands after the field.
    unit.setVisible(visible && !(SizeMode.covers(key) && text.matches(".*\\p{L}\\s*")));
    input.setBackground(background);
  }
}
