package pantograph.plugin.dialog.window;

import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.atomic.AtomicLong;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.KeyStroke;
import pantograph.kernel.Monitor;
import pantograph.step.syntax.Wording;

/**
 * Shows how far a long job has come and how long it will still take, and lets the user cancel it. A
 * job that a macro started gets no window, and reports to ImageJ's status bar alone.
 */
public final class ProgressWindow implements Monitor, AutoCloseable {
  /** A job that is done sooner gets no window, which would only flash. */
  private static final long NANOS_BEFORE_WINDOW = 300_000_000;

  private static final long NANOS_BETWEEN_UPDATES = 100_000_000;
  private static final int STEPS = 1000;

  private final String title;
  private final boolean hasWindow;
  private final long start = System.nanoTime();
  private final AtomicLong updated = new AtomicLong(start);
  private volatile boolean cancelled;

  // These belong to the event thread.
  private JDialog window;
  private JLabel text;
  private JProgressBar bar;

  public ProgressWindow(String command, boolean hasWindow) {
    this.title = command.replace("...", "");
    this.hasWindow = hasWindow;
  }

  @Override
  public boolean proceed(double fraction) {
    double seconds = (System.nanoTime() - start) / 1e9;
    String left =
        fraction > 0 ? ", " + Wording.duration(seconds / fraction * (1 - fraction)) + " left" : "";
    return proceed(fraction, (int) (100 * fraction) + "%" + left);
  }

  /** Returns false once the user has pressed Cancel or Esc. */
  public boolean proceed(double fraction, String status) {
    long now = System.nanoTime();
    long last = updated.get();
    if (now - last > NANOS_BETWEEN_UPDATES && updated.compareAndSet(last, now)) {
      IJ.showProgress(fraction);
      IJ.showStatus(title + ": " + status);
      if (hasWindow && now - start > NANOS_BEFORE_WINDOW) {
        EventQueue.invokeLater(() -> show(fraction, status));
      }
    }
    return !cancelled && !IJ.escapePressed();
  }

  private void show(double fraction, String status) {
    if (window == null) {
      open();
    }
    bar.setValue((int) (STEPS * fraction));
    text.setText(cancelled ? "Cancelling..." : status);
  }

  private void open() {
    int gap = Widgets.scaled(12);
    text = new JLabel(" ");
    bar = new JProgressBar(0, STEPS);
    bar.setPreferredSize(new Dimension(Widgets.scaled(340), Widgets.scaled(18)));
    JButton cancel = new JButton("Cancel");
    cancel.addActionListener(event -> cancelled = true);
    JPanel content = new JPanel(new BorderLayout(gap, gap / 2));
    content.setBorder(BorderFactory.createEmptyBorder(gap, gap, gap, gap));
    content.add(text, BorderLayout.NORTH);
    content.add(bar, BorderLayout.CENTER);
    content.add(cancel, BorderLayout.EAST);
    Widgets.restyle(content);
    window = new JDialog(IJ.getInstance(), title, false);
    window.setContentPane(content);
    window.setDefaultCloseOperation(JDialog.DO_NOTHING_ON_CLOSE);
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> cancelled = true,
            KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            cancelled = true;
          }
        });
    window.pack();
    GUI.centerOnImageJScreen(window);
    window.setVisible(true);
  }

  /** Call it once no thread reports any longer. */
  @Override
  public void close() {
    if (hasWindow) {
      EventQueue.invokeLater(
          () -> {
            if (window != null) {
              window.dispose();
            }
          });
    }
  }
}
