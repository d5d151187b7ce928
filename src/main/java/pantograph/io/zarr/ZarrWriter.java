package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Draft;
import pantograph.io.write.ResultImage;
import pantograph.step.ScalingException;

/** Writes an OME-Zarr, which no reader takes for whole until it is. */
public final class ZarrWriter {
  private ZarrWriter() {}

  /** Whether a folder has the metadata that makes it an OME-Zarr image. */
  public static boolean isWhole(Path folder) {
    return ResultFolder.isWhole(folder);
  }

  /** Begins or continues a result. Whatever is refused, is refused before the folder is changed. */
  public static void write(ResultImage image, Path path, WriteOptions options) throws IOException {
    ZarrSink sink = new ZarrSink(image, options);
    String identity = sink.identity(options.identity == null ? Draft.unique() : options.identity);
    ResultFolder folder = new ResultFolder(path, identity, options);
    try (ResultFolder closed = folder) {
      if (folder.isUnchecked()) {
        image
            .levels()
            .get(0)
            .warnings()
            .assumed(
                "An earlier release wrote its result, which is kept without a look at the source and the keys.");
      } else {
        sink.write(closed, identity);
      }
    } catch (IOException | RuntimeException | Error e) {
      if (folder.isLost()) {
        throw Draft.takenOver();
      }
      if (options.identity == null || !mayPass(e)) {
        folder.discard();
      }
      throw e;
    }
  }

  /**
   * A run that is cancelled, meets a full disk or loses its source leaves its work for the next.
   */
  private static boolean mayPass(Throwable failure) {
    return failure instanceof IOException
        || failure instanceof CancellationException
        || (failure instanceof ScalingException
            && ((ScalingException) failure).kind() == ScalingException.Kind.OTHER);
  }
}
