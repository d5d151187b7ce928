package pantograph.io;

import java.nio.file.Path;

/** One input and its result. */
public final class Job {
  public final Path input;
  public final Path result;
  public final Format format;

  /** Why the input is known to fail, or null. */
  public final String obstacle;

  public Job(Path input, Path result, Format format, String obstacle) {
    this.input = input;
    this.result = result;
    this.format = format;
    this.obstacle = obstacle;
  }
}
