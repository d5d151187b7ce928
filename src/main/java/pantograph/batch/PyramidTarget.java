package pantograph.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Consumer;
import pantograph.io.Format;
import pantograph.io.common.AtomicFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.pyramid.TiledResult;
import pantograph.step.ScalingException;

/** The file into which Build Pyramid... writes an open image, under the rules of a batch. */
public final class PyramidTarget {
  private final Path path;
  private final Format format;
  private final FileOptions options;

  /** The name's ending chooses the format. */
  public PyramidTarget(Path path, FileOptions options) {
    this.path = path;
    this.format = formatOf(path);
    this.options = options;
    Format.requireApplicable(options, Collections.singleton(format));
  }

  static Format formatOf(Path result) {
    Format format = Format.ofEnding(result);
    if (format == null || !format.isTiled()) {
      throw ScalingException.wrongKey(
          "output_file",
          "A pyramid's name must end in "
              + Format.list(Format::isTiled, tiled -> "." + tiled.ending())
              + ", unlike "
              + result
              + ".");
    }
    return format;
  }

  public PyramidPlan plan(Picture source, PyramidKeys keys) {
    return PyramidPlan.forFile(source, keys, format, options);
  }

  /**
   * Refuses to replace what must stay.
   *
   * @param input the file that the image came from, or null
   */
  public void requireFree(Path input) {
    if (input != null) {
      Clashes.check(Collections.singletonList(new Job(input, path, format, null)));
    }
    if (Files.isDirectory(path) && format != Format.OME_ZARR) {
      throw ScalingException.wrongKey(
          "output_file",
          "The result cannot be " + path + ", which is a folder: choose another name.");
    }
    if (!options.get(FileKey.OVERWRITE) && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw ScalingException.wrongKey(
          "output_file", "The result " + path + " exists; choose overwrite to replace it.");
    }
  }

  /** Writes the whole file, or nothing. */
  public void write(PyramidPlan plan, int threads, Monitor monitor, Consumer<String> warnings) {
    WriteOptions writing = new WriteOptions();
    writing.chosen = options;
    writing.threads = threads;
    writing.monitor = monitor;
    writing.warnings = warnings;
    TiledResult result = new TiledResult(path, format);
    result.overwrite = options.get(FileKey.OVERWRITE);
    try {
      AtomicFile.sweep(Collections.singleton(path));
      result.write(ResultLevels.of(plan), writing);
    } catch (IOException e) {
      throw Conversion.unwritable(path, e);
    }
  }
}
