package pantograph.cli;

import java.io.IOException;
import pantograph.batch.Batch;
import pantograph.batch.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that turn files into files have in common. */
abstract class BatchCommand extends Subcommand {
  @Mixin FileFlags flags;

  @Option(names = "--recursive", description = "Mirror subfolders too.")
  boolean recursive;

  @Option(names = "--overwrite", description = "Replace existing results; never an input.")
  boolean overwrite;

  @Option(
      names = "--resume",
      description = "Do only the files that have no result yet, and continue an OME-Zarr.")
  boolean resume;

  /** The request with the command's own arguments. */
  abstract Request request();

  @Override
  public final Integer call() throws IOException {
    return new BatchRun(out(), err()).run(checked(this::batch));
  }

  private Batch batch() {
    Request request = request();
    request.optionPrefix = "--";
    request.options = flags.options();
    request.recursive = recursive;
    request.overwrite = overwrite;
    request.resume = resume;
    return new Batch(request);
  }
}
