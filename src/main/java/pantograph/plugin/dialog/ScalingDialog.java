package pantograph.plugin.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GUI;
import ij.gui.HTMLDialog;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.KeyboardFocusManager;
import java.beans.PropertyChangeListener;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** The window around an {@link Editor}: the preview, the result line, messages and buttons. */
final class ScalingDialog {
  private static final String PREVIEW_PREFERENCE = "pantograph.preview";

  private final ImagePlus image;
  private final Picture source;
  private final Editor editor;
  private final JDialog window;
  private final LatestTaskRunner planner = new LatestTaskRunner("Pantograph planner");
  private final LatestTaskRunner painter = new LatestTaskRunner("Pantograph preview");
  private final Preview preview;
  private final boolean showsResult;
  private final JCheckBox previewing = new JCheckBox("Preview at 100% (drag to move)");
  private final JTextArea resultLine = Widgets.paragraph("result", "");
  private final JTextArea message = Widgets.paragraph("message", "");
  private final Color plain = message.getForeground();
  private final JButton ok = new JButton("OK");
  private final int gap = Widgets.scaled(12);

  /** Null while the fields are being checked, or are not valid. */
  private ResultSummary outlook;

  private boolean acceptWhenChecked;
  private List<Step> accepted;

  /** Without {@code showsResult} the steps only stand for a size: no preview, and no advice. */
  ScalingDialog(
      String command, ImagePlus image, Picture source, Editor editor, boolean showsResult) {
    this.image = image;
    this.source = source;
    this.editor = editor;
    this.showsResult = showsResult;
    this.preview = new Preview(image, painter);
    window = new JDialog(IJ.getInstance(), command.replace("...", ""), true);
    window.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    window.getRootPane().setDefaultButton(ok);
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> window.dispose(),
            KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    layOut();
    editor.onChange(this::changed);
  }

  /** Returns when the window has closed. */
  void show() {
    changed();
    GUI.centerOnImageJScreen(window);
    editor.firstField().requestFocusInWindow();
    PropertyChangeListener focus = event -> advise();
    KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    keyboard.addPropertyChangeListener("focusOwner", focus);
    window.setVisible(true);
    keyboard.removePropertyChangeListener("focusOwner", focus);
    planner.cancel();
    painter.cancel();
  }

  /** The steps, once nothing reads the source any longer. */
  List<Step> answer() {
    planner.close();
    painter.close();
    if (accepted == null) {
      throw new CancellationException("The dialog was cancelled.");
    }
    return accepted;
  }

  private void layOut() {
    JPanel middle = new JPanel(new BorderLayout(gap, 0));
    middle.add(editor.component(), showsResult ? BorderLayout.WEST : BorderLayout.CENTER);
    if (showsResult) {
      JPanel frame = new JPanel(new BorderLayout());
      frame.setBorder(BorderFactory.createLineBorder(Color.GRAY));
      frame.add(preview.component());
      middle.add(frame, BorderLayout.CENTER);
    }
    JPanel lines = new JPanel(new BorderLayout(0, gap / 4));
    JTextArea sourceLine = Widgets.paragraph("source", "Source: " + ResultSummary.describe(source));
    lines.add(sourceLine, BorderLayout.NORTH);
    lines.add(resultLine, BorderLayout.CENTER);
    lines.add(message, BorderLayout.SOUTH);
    message.setRows(2);
    JPanel bottom = new JPanel(new BorderLayout(0, gap / 2));
    bottom.add(lines, BorderLayout.CENTER);
    bottom.add(buttons(), BorderLayout.SOUTH);
    JPanel content = new JPanel(new BorderLayout(0, gap));
    content.setBorder(BorderFactory.createEmptyBorder(gap, gap, gap, gap));
    content.add(Widgets.paragraph("summary", editor.summary()), BorderLayout.NORTH);
    content.add(middle, BorderLayout.CENTER);
    content.add(bottom, BorderLayout.SOUTH);
    window.setContentPane(content);
    Widgets.restyle(content);
    resultLine.setFont(resultLine.getFont().deriveFont(Font.BOLD));
    window.pack();
    // Wrapped text knows its height only once it has a width.
    window.setSize(Math.max(window.getWidth(), Widgets.scaled(460)), window.getHeight());
    window.validate();
    window.setSize(window.getWidth(), window.getPreferredSize().height);
  }

  private JComponent buttons() {
    JButton help = new JButton("Help");
    help.addActionListener(event -> new HTMLDialog(window, "Pantograph Help", editor.help()));
    JButton cancel = new JButton("Cancel");
    cancel.addActionListener(event -> window.dispose());
    ok.addActionListener(event -> accept());
    JPanel right = new JPanel(new GridLayout(1, 0, gap / 2, 0));
    right.add(help);
    right.add(IJ.isWindows() ? ok : cancel);
    right.add(IJ.isWindows() ? cancel : ok);
    previewing.setName("previewing");
    previewing.setVisible(showsResult);
    previewing.setSelected(showsResult && Prefs.get(PREVIEW_PREFERENCE, true));
    previewing.addActionListener(
        event -> {
          Prefs.set(PREVIEW_PREFERENCE, previewing.isSelected());
          showPreview();
        });
    JPanel row = new JPanel(new BorderLayout(gap, 0));
    row.add(previewing, BorderLayout.WEST);
    row.add(right, BorderLayout.EAST);
    return row;
  }

  private void accept() {
    acceptWhenChecked = true;
    if (outlook != null) {
      accepted = outlook.steps();
      window.dispose();
    }
  }

  private void changed() {
    outlook = null;
    acceptWhenChecked = false;
    ok.setEnabled(true);
    resultLine.setEnabled(false);
    painter.cancel();
    try {
      List<Step> steps = editor.steps();
      planner.start(
          monitor -> new ResultSummary(image, source, steps, monitor),
          this::checked,
          this::refused);
    } catch (ScalingException e) {
      planner.cancel();
      refused(e.getMessage());
    }
    makeRoom();
  }

  private void checked(ResultSummary next) {
    outlook = next;
    resultLine.setEnabled(true);
    resultLine.setText(
        (showsResult ? "Result: " : "Each result: ") + ResultSummary.describe(next.result()));
    advise();
    if (acceptWhenChecked) {
      accept();
    } else {
      showPreview();
    }
  }

  /** A warning, or else what the method does and what the current field means. */
  private void advise() {
    if (outlook != null) {
      boolean warns = showsResult && !outlook.warning().isEmpty();
      message.setForeground(warns ? Widgets.warningColor() : plain);
      message.setText(
          warns
              ? "Warning: " + outlook.warning()
              : (outlook.remark() + "\n" + editor.hint()).trim());
      makeRoom();
    }
  }

  private void refused(String refusal) {
    ok.setEnabled(false);
    resultLine.setEnabled(true);
    resultLine.setText("No result");
    message.setForeground(Widgets.errorColor());
    message.setText(editor.point(refusal));
    showPreview();
    makeRoom();
  }

  private void showPreview() {
    preview.show(previewing.isSelected() ? outlook : null);
  }

  /** The window grows with its fields and messages, and never shrinks under the user's hands. */
  private void makeRoom() {
    window.validate();
    Dimension needed = window.getPreferredSize();
    int width = editor.component().getPreferredSize().width + 3 * gap;
    width += showsResult ? preview.component().getPreferredSize().width : 0;
    if (needed.height > window.getHeight() || width > window.getWidth()) {
      window.setSize(
          Math.max(window.getWidth(), width), Math.max(window.getHeight(), needed.height));
      window.validate();
    }
  }
}
