package pantograph.plugin.dialog.window;

import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;

/** A progress bar with a Cancel button. Any thread may call its methods. */
public final class ProgressWindow {
  private static final int STEPS = 1000;

  private final String title;
  private volatile boolean cancelled;
  private volatile boolean closed;

  // These belong to the event thread.
  private JDialog window;
  private JLabel text;
  private JProgressBar bar;

  public ProgressWindow(String title) {
    this.title = title;
  }

  /** The first call opens the window. */
  public void show(double fraction, String status) {
    EventQueue.invokeLater(
        () -> {
          if (closed) {
            return;
          }
          if (window == null) {
            open();
          }
          bar.setValue((int) (STEPS * fraction));
          if (!cancelled) {
            text.setText(status);
          }
        });
  }

  /** Whether the user has pressed Cancel or Esc, or has closed the window. */
  public boolean isCancelled() {
    return cancelled;
  }

  private void cancel() {
    cancelled = true;
    text.setText("Cancelling...");
  }

  private void open() {
    int gap = Widgets.scaled(12);
    text = new JLabel(" ");
    bar = new JProgressBar(0, STEPS);
    bar.setPreferredSize(new Dimension(Widgets.scaled(340), Widgets.scaled(18)));

    JPanel content = new JPanel(new BorderLayout(gap, gap / 2));
    content.setBorder(BorderFactory.createEmptyBorder(gap, gap, gap, gap));
    content.add(text, BorderLayout.NORTH);
    content.add(bar, BorderLayout.CENTER);
    content.add(Widgets.button("Cancel", this::cancel), BorderLayout.EAST);
    Widgets.restyle(content);
    window = Widgets.window(title, false, this::cancel);
    window.setContentPane(content);

    window.pack();
    GUI.centerOnImageJScreen(window);
    window.setVisible(true);
  }

  public void close() {
    closed = true;
    EventQueue.invokeLater(
        () -> {
          if (window != null) {
            window.dispose();
          }
        });
  }
}
