package pantograph.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pantograph.files.LazyImage;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.kernel.Monitor;
import pantograph.pyramid.PyramidKeys;
import pantograph.reference.Partners;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** What a batch is asked to do. */
public final class Request {
  final List<Step> steps;
  final List<Path> inputs;
  final Path output;
  private final Partners partners;

  /** Null unless the results are pyramids. */
  PyramidKeys pyramid;

  public FileOptions options = FileOptions.DEFAULTS;

  /** Can cancel the search for images, which is long in a large tree. */
  public Monitor listing = Monitor.NONE;

  /** What the user writes before the name of an option such as overwrite. */
  public String optionPrefix = "";

  /**
   * The inputs are files or folders. The output is a folder, or for one input file may be a file.
   */
  public Request(List<Step> steps, List<Path> inputs, Path output) {
    this.steps = steps;
    this.inputs = inputs;
    this.output = output;
    this.partners = new Partners(steps, inputs);
  }

  /** A request for pyramids in place of scaled images. */
  public static Request forPyramids(PyramidKeys keys, List<Path> inputs, Path output) {
    Request request = new Request(Collections.singletonList(keys.step()), inputs, output);
    request.pyramid = keys;
    return request;
  }

  public <T> T get(FileKey<T> key) {
    return options.get(key);
  }

  /** Null to go by each result's ending. */
  public Format format() {
    return Format.chosen(options);
  }

  /** Refuses options that contradict each other, or that do nothing without another. */
  void requireConsistent() {
    requireNotBoth(FileKey.OVERWRITE, FileKey.RESUME);
    requireNotBoth(FileKey.STACK, FileKey.RECURSIVE);
    for (FileKey<?> key :
        Arrays.asList(
            FileKey.FORMAT,
            FileKey.COMPRESS,
            FileKey.TILE,
            FileKey.CHUNK_DEPTH,
            FileKey.CHUNKS_PER_SHARD,
            FileKey.NGFF,
            FileKey.BACKGROUND,
            FileKey.LEVEL,
            FileKey.STACK,
            FileKey.VOXEL,
            FileKey.CHANNEL_NAMES)) {
      requireNotBoth(FileKey.IN_PLACE, key);
    }
    if (options.has(FileKey.JSON) && !options.has(FileKey.DRY_RUN)) {
      throw ScalingException.wrongKey("json", "--json goes with --dry-run.");
    }
  }

  private void requireNotBoth(FileKey<?> one, FileKey<?> other) {
    if (options.has(one) && options.has(other)) {
      throw new ScalingException(
          String.format(
              "Choose one of %1$s%2$s and %1$s%3$s: they contradict each other.",
              optionPrefix, one, other));
    }
  }

  LazyImage applyTo(LazyImage image, Path input) {
    return pyramid != null
        ? image.pyramid(pyramid)
        : image.apply(stepsFor(input).toArray(new Step[0]));
  }

  /** What decides the content of the results, however the work on them is done. */
  String content() {
    List<Step> plain = new ArrayList<>(steps);
    plain.replaceAll(step -> step.without(Keys.THREADS));
    return (pyramid != null ? pyramid : plain)
        + " "
        + options
            .with(FileKey.DRY_RUN, null)
            .with(FileKey.JSON, null)
            .with(FileKey.OVERWRITE, null)
            .with(FileKey.RESUME, null)
            .with(FileKey.TASK, null)
            .with(FileKey.RECURSIVE, null);
  }

  /** The steps for one of the inputs, which is paired with its partner. */
  public List<Step> stepsFor(Path input) {
    return partners.stepsFor(input);
  }
}
