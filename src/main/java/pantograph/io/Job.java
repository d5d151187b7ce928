package pantograph.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** One input and its result. */
public final class Job {
  public final Path input;

  /**
   * Where the input has several series and this lies in a folder, it is the model for their names.
   */
  public final Path result;

  public final Format format;

  /** Why the input is known to fail, or null. */
  public final String obstacle;

  /** The files that are stacked, of which the input is only the name; or null. */
  public List<Path> parts;

  public Job(Path input, Path result, Format format, String obstacle) {
    this.input = input;
    this.result = result;
    this.format = format;
    this.obstacle = obstacle;
  }

  public List<Path> files() {
    return parts != null ? parts : Collections.singletonList(input);
  }
}
