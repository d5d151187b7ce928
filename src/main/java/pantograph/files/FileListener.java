package pantograph.files;

import java.util.function.Consumer;
import pantograph.warning.Warning;

/** Hears how the work on a file goes. It is called from several threads. */
public interface FileListener {
  /** Hears nothing, and never cancels. */
  FileListener NONE = of(fraction -> true, warning -> {});

  /**
   * Takes the share of the current result that is done, from 0 to 1. Returning false ends the work
   * with a {@link java.util.concurrent.CancellationException}.
   */
  boolean proceed(double fraction);

  /** Hears each warning of the file, of its steps and of its results once. */
  void warned(Warning warning);

  /** From two lambdas or closures. */
  static FileListener of(java.util.function.DoublePredicate progress, Consumer<Warning> warnings) {
    return new FileListener() {
      @Override
      public boolean proceed(double fraction) {
        return progress.test(fraction);
      }

      @Override
      public void warned(Warning warning) {
        warnings.accept(warning);
      }
    };
  }
}
