package pantograph.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import pantograph.batch.Batch;
import pantograph.batch.BatchProgress;
import pantograph.batch.ImageSummary;
import pantograph.io.zarr.array.Json;
import pantograph.step.syntax.Wording;
import pantograph.warning.Warning;
import picocli.CommandLine.ExitCode;

/** Runs a batch: the results' names go to standard output, all else to standard error. */
final class BatchRun implements Batch.Listener {
  private static final long SECONDS_BETWEEN_LOG_LINES = 10;
  private static final long SECONDS_TO_TIDY_UP = 5;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean asJson;

  /** The launcher knows whether standard error is a terminal; Java only knows of the other two. */
  @SuppressWarnings("SystemConsoleNull")
  private final boolean terminal =
      Boolean.parseBoolean(
          System.getProperty("pantograph.terminal", String.valueOf(System.console() != null)));

  private long lastLogged = System.nanoTime();
  private boolean progressIsShown;
  private boolean leavesUnfinished;
  private volatile boolean cancelled;
  private final Semaphore ended = new Semaphore(0);

  BatchRun(PrintWriter out, PrintWriter err, boolean asJson) {
    this.asJson = asJson;
    this.out = out;
    this.err = err;
  }

  int run(Batch batch) throws IOException {

    leavesUnfinished = batch.sharesOneImage();
    Runtime.getRuntime().addShutdownHook(new Thread(this::cancelAndWait));
    try {
      BatchProgress tally = batch.run(Runtime.getRuntime().availableProcessors(), this);
      if (tally.isSingle()) {
        clearProgress();
      } else {
        say(err, tally.summary());
      }
      return tally.failures() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
    } catch (CancellationException e) {
      String wayOn = " Run again with --resume, and without --overwrite, to do the rest.";
      say(err, "pantograph: Cancelled." + (batch.canResume() ? wayOn : ""));
      return ExitCode.SOFTWARE;
    } finally {

      ended.release();
    }
  }

  /** At Ctrl-C, the batch gets a moment to delete its half-written files. */
  private void cancelAndWait() {
    cancelled = true;
    try {
      if (!ended.tryAcquire(SECONDS_TO_TIDY_UP, TimeUnit.SECONDS)) {
        clearProgress();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void written(Path result) {
    if (leavesUnfinished) {
      String wayOn = "Once all are, run with --resume in place of --task.";
      say(err, "This share of " + result + " is done. " + wayOn);
    } else {
      say(out, result.toString());
    }
  }

  @Override
  public synchronized void planned(Path input, Path result, List<ImageSummary> images) {
    if (asJson) {
      say(out, json(input, images, "output", result.toString()));
    } else {
      say(out, input + " -> " + result);
      images.forEach(image -> say(out, "  " + image));
    }
  }

  /** The line for an input, with further keys and values in turn. */
  static String json(Path input, List<ImageSummary> images, Object... more) {
    Map<String, Object> line = Json.object("input", input.toString());
    line.putAll(Json.object(more));
    if (images != null) {
      line.put("images", images.stream().map(ImageSummary::toJson).toArray());
    }
    return Json.line(line);
  }

  @Override
  public void failed(Path input, String cause) {
    say(err, "pantograph: " + input + ": " + cause);
    if (asJson) {
      say(out, json(input, null, "error", cause));
    }
  }

  @Override
  public void warned(Path input, Warning warning) {
    say(err, "pantograph: " + input + ": Warning: " + warning);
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
    return !cancelled;
  }

  private synchronized void say(PrintWriter stream, String line) {
    clearProgress();
    stream.println(Wording.oneLine(line, "?"));
  }

  private synchronized void clearProgress() {
    if (progressIsShown) {
      err.print("\r\033[K");
      err.flush();
      progressIsShown = false;
    }
  }
}
