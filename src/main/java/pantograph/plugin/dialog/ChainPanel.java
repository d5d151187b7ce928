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
final class ChainPanel implements StepEditor {
  private final JPanel panel = new JPanel(new BorderLayout(0, Widgets.scaled(6)));
  private final JTextArea text = new JTextArea(8, 42);
  private final Color background = text.getBackground();

  ChainPanel(String start) {
    text.setName("steps");
    text.getAccessibleContext().setAccessibleName("Steps");
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize()));
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setText(start);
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
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent firstField() {
    return text;
  }

  @Override
  public String summary() {
    return "Runs steps one after another, with no image in between. Write each as its name and"
        + " keys, with | between them. Help lists them all.";
  }

  @Override
  public String help() {
    return HelpHtml.heading("Run Steps", summary()) + HelpPage.allSteps();
  }

  @Override
  public void onChange(Runnable listener) {
    Widgets.onEdit(
        text,
        () -> {
          text.setBackground(background);
          listener.run();
        });
  }

  @Override
  public String hint() {
    return "";
  }

  @Override
  public List<Step> steps() {
    return Steps.parse(text.getText());
  }

  @Override
  public String point(ScalingException refusal) {
    text.setBackground(Widgets.errorBackground());
    return refusal.getMessage();
  }
}
