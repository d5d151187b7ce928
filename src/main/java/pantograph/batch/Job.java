package pantograph.batch;

import java.nio.file.Path;
import pantograph.io.Format;
import pantograph.io.common.Shard;

/** One input and its result. */
final class Job {
  final Path input;
  final Path result;
  final Format format;

  /** Why the input is known to fail, or null. */
  final String obstacle;

  /** The share of this one result that is to be done. */
  Shard share = Shard.ALL;

  Job(Path input, Path result, Format format, String obstacle) {
    this.input = input;
    this.result = result;
    this.format = format;
    this.obstacle = obstacle;
  }
}
