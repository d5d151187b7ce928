package pantograph.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import pantograph.batch.Batch;
import pantograph.batch.BatchProgress;
import picocli.CommandLine.ExitCode;

/** Runs a batch: the results' names go to standard output, all else to standard error. */
final class BatchRun implements Batch.Listener {
  private static final long SECONDS_BETWEEN_LOG_LINES = 10;

  private final PrintWriter out;
  private final PrintWriter err;

  /** The launcher knows whether standard error is a terminal; Java only knows of the other two. */
  @SuppressWarnings("SystemConsoleNull")
  private final boolean terminal =
      Boolean.parseBoolean(
          System.getProperty("pantograph.terminal", String.valueOf(System.console() != null)));

  private long lastLogged = System.nanoTime();
  private boolean progressIsShown;

  BatchRun(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  int run(Batch batch) throws IOException {

    // ImageJ's readers log to standard output.
    PrintStream standardOutput = System.out;
    System.setOut(System.err);
    try {
      BatchProgress tally = batch.run(Runtime.getRuntime().availableProcessors(), this);
      if (tally.isSingle()) {
        clearProgress();
      } else {
        say(err, tally.summary());
      }
      return tally.failures() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
    } finally {
      System.setOut(standardOutput);
    }
  }

  @Override
  public void written(Path result) {
    say(out, result.toString());
  }

  @Override
  public void failed(Path input, String cause) {
    say(err, "pantograph: " + input + ": " + cause);
  }

  @Override
  public void warned(Path input, String doubt) {
    failed(input, "Warning: " + doubt);
  }

  @Override
  public synchronized boolean proceed(BatchProgress tally) {
    if (terminal) {
      err.print("\r" + tally.progress() + "\033[K");
      err.flush();
      progressIsShown = true;
    } else if (System.nanoTime() - lastLogged
        > TimeUnit.SECONDS.toNanos(SECONDS_BETWEEN_LOG_LINES)) {
      err.println(tally.progress());
      lastLogged = System.nanoTime();
    }
    return true;
  }

  /** A file's name may hold characters that would break the line or steer a terminal. */
  private synchronized void say(PrintWriter stream, String line) {
    clearProgress();
    stream.println(line.replaceAll("\\p{Cc}", "?"));
  }

  private synchronized void clearProgress() {
    if (progressIsShown) {
      err.print("\r\033[K");
      err.flush();
      progressIsShown = false;
    }
  }
}
