package pantograph.plugin;

import ij.IJ;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import pantograph.kernel.Monitor;
import pantograph.plugin.dialog.window.ProgressWindow;
import pantograph.step.syntax.Wording;

/**
 * Shows how far a long job has come and how long it will still take, and lets the user cancel it. A
 * job that a macro started gets no window, and reports to ImageJ's status bar alone.
 */
public final class JobProgress implements Monitor, AutoCloseable {
  /** A job that is done sooner gets no window, which would only flash. */
  private static final long NANOS_BEFORE_WINDOW = 300_000_000;

  private static final long NANOS_BETWEEN_UPDATES = 100_000_000;

  private final String title;

  /** Null for a job with no window. */
  private final ProgressWindow window;

  private final long start = System.nanoTime();
  private final AtomicLong updated = new AtomicLong(start);

  public JobProgress(String command, boolean hasWindow) {
    title = command.replace("...", "");
    window = hasWindow ? new ProgressWindow(title) : null;
  }

  @Override
  public boolean proceed(double fraction) {
    return proceed(
        fraction,
        () -> {
          double seconds = (System.nanoTime() - start) / 1e9;
          String left =
              fraction > 0
                  ? ", " + Wording.duration(seconds / fraction * (1 - fraction)) + " left"
                  : "";
          return (int) (100 * fraction) + "%" + left;
        });
  }

  /** Returns false once the user has pressed Cancel or Esc. Any thread may call it. */
  public boolean proceed(double fraction, Supplier<String> status) {
    long now = System.nanoTime();
    long last = updated.get();
    if (now - last > NANOS_BETWEEN_UPDATES && updated.compareAndSet(last, now)) {
      String text = status.get();
      IJ.showProgress(fraction);
      IJ.showStatus(title + ": " + text);
      if (window != null && now - start > NANOS_BEFORE_WINDOW) {
        window.show(fraction, text);
      }
    }
    return !IJ.escapePressed() && (window == null || !window.isCancelled());
  }

  @Override
  public void close() {
    if (window != null) {
      window.close();
    }
  }
}
