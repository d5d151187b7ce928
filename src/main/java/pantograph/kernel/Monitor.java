package pantograph.kernel;

/** Watches long work. It is called from several threads, every few milliseconds. */
@FunctionalInterface
public interface Monitor {
  Monitor NONE = fraction -> true;

  /** Takes the share that is done, from 0 to 1, and returns false to cancel the work. */
  boolean proceed(double fraction);

  /** A monitor for the {@code index}th of {@code count} equal parts of this work. */
  default Monitor part(int index, int count) {
    return fraction -> proceed((index + fraction) / count);
  }
}
