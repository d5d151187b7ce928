package pantograph.plugin.dialog;

import ij.IJ;
import ij.gui.GUI;
import ij.gui.HTMLDialog;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.beans.PropertyChangeListener;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import pantograph.kernel.Monitor;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.LatestTaskRunner;
import pantograph.plugin.dialog.window.ResultView;
import pantograph.plugin.dialog.window.Widgets;
import pantograph.step.ScalingException;

/** The window around a {@link FormPanel}: the preview, the result line, messages and buttons. */
final class ScalingDialog<T> {
  private final FormPanel editor;
  private final Supplier<T> fields;
  private final BiFunction<T, Monitor, Forecast> check;
  private final ResultView view;
  private final JComponent viewComponent;
  private final JDialog window;
  private final LatestTaskRunner planner = new LatestTaskRunner("Pantograph planner");
  private final JTextArea sourceLine = Widgets.paragraph("source", "");
  private final JTextArea resultLine = Widgets.paragraph("result", "");
  private final JTextArea message = Widgets.paragraph("message", "");
  private final Color plain = message.getForeground();
  private final JButton ok = Widgets.button("OK", this::accept);
  private final int gap = Widgets.scaled(12);

  /** Null while the fields are being checked, or are not valid. */
  private Forecast forecast;

  private boolean acceptWhenChecked;
  private boolean accepted;

  /** The arguments are those of {@link FormPanel#ask}. */
  ScalingDialog(
      FormPanel editor,
      String source,
      Supplier<T> fields,
      BiFunction<T, Monitor, Forecast> check,
      ResultView view) {
    this.editor = editor;
    this.fields = fields;
    this.check = check;
    this.view = view;
    this.viewComponent = view == null ? null : view.component();
    sourceLine.setText(source);
    window = Widgets.window(editor.command.replace("...", ""), true, this::close);
    window.getRootPane().setDefaultButton(ok);
    editor.onChange(this::changed);
    layOut();
  }

  /** Returns when the window has closed. */
  ScalingDialog<T> show() {
    changed();
    GUI.centerOnImageJScreen(window);
    editor.firstField().requestFocusInWindow();
    PropertyChangeListener focus = event -> advise();
    KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    keyboard.addPropertyChangeListener("focusOwner", focus);
    window.setVisible(true);
    keyboard.removePropertyChangeListener("focusOwner", focus);
    planner.cancel();
    return this;
  }

  /** Waits until nothing reads the source any longer, and throws if the dialog was cancelled. */
  T answer() {
    planner.close();
    if (view != null) {
      view.close();
    }
    if (!accepted) {
      throw new CancellationException("The dialog was cancelled.");
    }
    return Widgets.onEventThread(fields);
  }

  private void layOut() {
    JPanel middle = new JPanel(new BorderLayout(gap, 0));
    middle.add(editor.component(), view != null ? BorderLayout.WEST : BorderLayout.CENTER);
    if (view != null) {
      middle.add(viewComponent, BorderLayout.CENTER);
    }
    JPanel lines = new JPanel(new BorderLayout(0, gap / 4));

    lines.add(sourceLine, BorderLayout.NORTH);
    lines.add(resultLine, BorderLayout.CENTER);
    lines.add(message, BorderLayout.SOUTH);
    message.setRows(2);
    JPanel bottom = new JPanel(new BorderLayout(0, gap / 2));
    bottom.add(lines, BorderLayout.CENTER);
    bottom.add(buttons(), BorderLayout.SOUTH);
    JPanel content = new JPanel(new BorderLayout(0, gap));
    content.setBorder(BorderFactory.createEmptyBorder(gap, gap, gap, gap));
    content.add(Widgets.paragraph("summary", editor.summary), BorderLayout.NORTH);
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
    JButton cancel = Widgets.button("Cancel", this::close);
    JPanel right = new JPanel(new GridLayout(1, 0, gap / 2, 0));
    right.add(
        Widgets.button("Help", () -> new HTMLDialog(window, "Pantograph Help", editor.help())));
    right.add(IJ.isWindows() ? ok : cancel);
    right.add(IJ.isWindows() ? cancel : ok);

    JPanel row = new JPanel(new BorderLayout(gap, 0));
    if (view != null && view.control() != null) {
      row.add(view.control(), BorderLayout.WEST);
    }
    row.add(right, BorderLayout.EAST);
    return row;
  }

  private void accept() {
    acceptWhenChecked = true;
    if (forecast != null && forecast.missing == null) {
      accepted = true;
      close();
    }
  }

  private void close() {
    window.dispose();
  }

  private void changed() {
    forecast = null;
    acceptWhenChecked = false;
    ok.setEnabled(true);
    resultLine.setEnabled(false);

    try {
      T typed = fields.get();
      planner.start(monitor -> check.apply(typed, monitor), this::checked, this::refused);
    } catch (ScalingException e) {
      planner.cancel();
      refused(e);
    }
    makeRoom();
  }

  private void checked(Forecast next) {
    forecast = next;
    editor.refresh();
    resultLine.setEnabled(true);
    resultLine.setText(next.result);
    if (next.source != null) {
      sourceLine.setText(next.source);
    }
    advise();
    if (next.missing != null) {
      point(next.missing);
    } else if (acceptWhenChecked) {
      accept();
    } else {
      showResult();
    }
  }

  /** A warning, or else what the method does and what the current field means. */
  private void advise() {
    if (forecast != null && forecast.missing == null) {
      boolean warns = !forecast.warning.isEmpty();
      message.setForeground(warns ? Widgets.warningColor() : plain);
      message.setText(
          warns ? "Warning: " + forecast.warning : (forecast.remark + "\n" + editor.hint()).trim());
      makeRoom();
    }
  }

  private void refused(ScalingException refusal) {
    resultLine.setEnabled(true);
    resultLine.setText("No result");
    point(refusal);
  }

  private void point(ScalingException refusal) {
    ok.setEnabled(false);
    message.setForeground(Widgets.errorColor());
    message.setText(editor.point(refusal));
    showResult();
    makeRoom();
  }

  private void showResult() {
    if (view != null) {
      view.show(forecast);
    }
  }

  /** The window grows with its fields and messages, and never shrinks under the user's hands. */
  private void makeRoom() {
    window.validate();
    Dimension needed = window.getPreferredSize();
    int width = editor.component().getPreferredSize().width + 3 * gap;
    width += view != null ? viewComponent.getPreferredSize().width : 0;
    if (needed.height > window.getHeight() || width > window.getWidth()) {
      window.setSize(
          Math.max(window.getWidth(), width), Math.max(window.getHeight(), needed.height));
      keepOnScreen();
      window.validate();
    }
  }

  private void keepOnScreen() {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    int x = Math.min(window.getX(), screen.x + screen.width - window.getWidth());
    int y = Math.min(window.getY(), screen.y + screen.height - window.getHeight());
    if (x < window.getX() || y < window.getY()) {
      window.setLocation(Math.max(screen.x, x), Math.max(screen.y, y));
    }
  }
}
