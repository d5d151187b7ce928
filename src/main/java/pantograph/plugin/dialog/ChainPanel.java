package pantograph.plugin.dialog;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import pantograph.plugin.dialog.window.HelpHtml;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.family.Families;

/** Steps as text, with a list that adds one of any family. */
final class ChainPanel extends StepEditor {
  private static final String SUMMARY =
      "Runs steps one after another, with no image in between. Write each as its name and"
          + " keys, with | between them. Help lists them all.";

  private final JPanel panel = new JPanel(new BorderLayout(0, Widgets.scaled(6)));
  private final JTextArea text = new JTextArea(8, 42);
  private final Color background = text.getBackground();

  ChainPanel(String command, String start) {
    super(command, SUMMARY);
    text.setName("steps");
    text.getAccessibleContext().setAccessibleName("Steps");
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize()));
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setText(start);
    Widgets.onEdit(text, this::changed);
    // Enter is OK and Tab moves on, as in a one-line field.
    text.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "none");
    text.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    text.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    panel.add(new JScrollPane(text), BorderLayout.CENTER);
    panel.add(adder(), BorderLayout.SOUTH);
  }

  private JComponent adder() {
    List<Step> families = Families.all();
    JComboBox<String> list = new JComboBox<>(new String[] {"Add a step..."});
    list.setName("add");
    list.setMaximumRowCount(families.size() + 1);
    for (Step family : families) {
      list.addItem(family.name() + "  (" + Families.command(family).replace("...", ")"));
    }
    list.addActionListener(
        event -> {
          int chosen = list.getSelectedIndex();
          if (chosen > 0) {
            String before = text.getText().trim();
            text.setText(
                (before.isEmpty() ? "" : before + " | ") + example(families.get(chosen - 1)));
            list.setSelectedIndex(0);
            text.requestFocusInWindow();
          }
        });
    return list;
  }

  /** What the family's own dialog would start with. */
  private static Step example(Step blank) {
    return new Form(blank, blank.family().keys(), Applicability.dot()).step();
  }

  @Override
  JComponent component() {
    return panel;
  }

  @Override
  JComponent firstField() {
    return text;
  }

  @Override
  public String help() {
    return HelpHtml.heading(command, summary) + HelpPage.allSteps();
  }

  @Override
  void refresh() {
    text.setBackground(background);
  }

  @Override
  List<Step> steps() {
    return Steps.parse(text.getText());
  }

  @Override
  String point(ScalingException refusal) {
    text.setBackground(Widgets.errorBackground());
    return refusal.getMessage();
  }
}
