package pantograph.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import pantograph.io.Clashes;
import pantograph.io.Format;
import pantograph.io.Job;
import pantograph.io.common.CalibratedValues;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.Pages;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Draft;
import pantograph.kernel.alpha.CheckedOpaque;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.reference.FileReferences;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.family.Cropping;

/** Internal. A file or an OME-Zarr that is to be written. Every door writes its results here. */
public final class ResultFile {
  private final Path path;
  private final Format format;
  private final FileOptions options;

  public ResultFile(Path path, Format format, FileOptions options) {
    this.path = path;
    this.format = format;
    this.options = options;
  }

  /** For a name that the user gave, whose ending must fit any format that the options ask for. */
  public ResultFile(Path path, FileOptions options, boolean isPyramid) {
    this(path, formatOf(path, options, isPyramid), options);
    Format.requireApplicable(options, Collections.singleton(format));
  }

  public static Format formatOf(Path path, FileOptions options, boolean isPyramid) {
    Format named = Format.ofEnding(path);
    Format chosen = Format.chosen(options);
    if (isPyramid && (named == null || !named.isTiled())) {
      throw wrongName(
          "A pyramid's name must end in "
              + Format.list(Format::isTiled, tiled -> "." + tiled.ending())
              + ", unlike "
              + path
              + ".");
    }
    if (Files.isDirectory(path) && named != Format.OME_ZARR) {
      throw wrongName("The result cannot be " + path + ", which is a folder: choose another name.");
    }
    Format format = chosen == null ? named : chosen;
    if (format == null) {
      throw wrongName(
          "A result's name must end in "
              + Format.list(any -> true, any -> "." + any.ending())
              + ", unlike "
              + path
              + ".");
    }
    if (!format.fits(path) || (named == Format.OME_TIF && format != named)) {
      throw ScalingException.wrongKey(
          "format", "The format " + format + " does not fit the name " + path + ".");
    }
    return format;
  }

  private static ScalingException wrongName(String message) {
    return ScalingException.wrongKey("output_file", message);
  }

  /**
   * Refuses to replace what must stay.
   *
   * @param input the file that the image comes from, or null
   */
  public void requireFree(Path input) {
    if (input != null) {
      Clashes.check(Collections.singletonList(new Job(input, path, format, null)));
    }
    boolean continues = format == Format.OME_ZARR && options.get(FileKey.RESUME);
    if (!options.get(FileKey.OVERWRITE)
        && !continues
        && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw wrongName("The result " + path + " exists; choose overwrite to replace it.");
    }
  }

  /** As {@link #write}, for a result that is not one of a batch. */
  public void writeAlone(List<LazyImage> images, int threads) {
    try {
      Draft.sweepFiles(Collections.singleton(path));
    } catch (IOException e) {
      throw unwritable(e);
    }
    WriteOptions writing = new WriteOptions();
    writing.threads = threads;
    write(images, writing);
  }

  /** Writes the whole result or nothing. The images come from one file, and share their steps. */
  public void write(List<LazyImage> images, WriteOptions writing) {
    LazyImage first = images.get(0);
    Runnable computed = writing.computed;
    writing.chosen = options;
    writing.threads = Chain.last(stepsOf(first), Keys.THREADS, writing.threads);
    writing.monitor = first.monitor;
    writing.computed =
        () -> {
          if (first.file != null) {
            first.file.file().requireUnchanged();
          }
          computed.run();
        };
    try {
      for (Path reference : FileReferences.namedBy(first.steps)) {
        if (Files.exists(path) && Files.isSameFile(path, reference)) {
          throw wrongName("The result would replace " + reference + ", which 'like' names.");
        }
      }
      if (format.isTiled()) {
        writeChunks(images, writing);
        return;
      }
      try (Draft draft = Draft.ofFile(path)) {
        format.write(
            Pages.of(images.size(), index -> scaled(images.get(index))), draft.path(), writing);
        writing.computed.run();
        draft.publish(options.get(FileKey.OVERWRITE));
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private void writeChunks(List<LazyImage> images, WriteOptions writing) throws IOException {
    if (images.size() > 1) {
      throw Failures.cannotHold(
          "The format " + format,
          "the " + images.size() + " unlike pages of this file",
          "save them as separate files first");
    }
    LazyImage image = images.get(0);
    writing.identity = image.file == null || format != Format.OME_ZARR ? null : identity(image);
    format.write(
        image.pyramid == null
            ? ResultLevels.single(scaled(image), image.steps)
            : ResultLevels.of(pyramid(image)),
        path,
        writing);
  }

  private Picture scaled(LazyImage image) {
    Picture source = withAlphaInUse(image);
    Picture result = options.plan(source, image::plan);
    // The OME formats hold no value calibration. As in a pyramid, it is applied to the source.
    return format.isTiled() && CalibratedValues.differFromStored(result)
        ? options.plan(CalibratedValues.of(source), image::plan)
        : result;
  }

  /**
   * The levels of an image that is a pyramid. They are flattened first, so each is a step on level
   * 0.
   */
  public PyramidPlan pyramid(LazyImage image) {
    boolean flattensSource = image.steps.isEmpty() && options.has(FileKey.BACKGROUND);
    Picture source = flattensSource ? image.source() : withAlphaInUse(image);
    return PyramidPlan.forFile(
        options.plan(source, image::plan), image.pyramid, format, options.get(FileKey.TILE));
  }

  /**
   * Drops alpha that is opaque everywhere. Finding that out reads all of it, which each task of a
   * cluster job would do. So where the format must refuse transparency, it is checked on the way.
   */
  private Picture withAlphaInUse(LazyImage image) {
    Picture source = image.source();
    if (source.alpha() == null || format != Format.OME_ZARR || options.has(FileKey.BACKGROUND)) {
      return Cropping.withoutUnusedAlpha(source, image.steps);
    }
    Supplier<RuntimeException> refusal =
        () ->
            Failures.cannotHold(
                format.caption(),
                "transparency",
                "flatten it with --background, or write TIFF or PNG");
    return source
        .withAlpha(null)
        .withMoved(colors -> new CheckedOpaque(colors, source.channels(), source.alpha(), refusal));
  }

  private static List<Step> stepsOf(LazyImage image) {
    List<Step> steps = new ArrayList<>(image.steps);
    if (image.pyramid != null) {
      steps.add(image.pyramid.step());
    }
    return steps;
  }

  /**
   * What must be the same for a later run to continue a result. Its format adds its own settings.
   */
  private String identity(LazyImage image) throws IOException {
    List<Step> steps = stepsOf(image);
    steps.replaceAll(step -> step.without(Keys.THREADS));
    StringBuilder references = new StringBuilder();
    for (Path reference : FileReferences.namedBy(steps)) {
      references.append(Fingerprint.of(reference));
    }
    return steps
        + " "
        + image.reading.forReading()
        + " "
        + options.get(FileKey.BACKGROUND)
        + " "
        + Fingerprint.of(image.file.path())
        + references;
  }

  private ScalingException unwritable(IOException cause) {
    return new ScalingException(
        "The result " + path + " could not be written: " + Failures.describe(cause), cause);
  }
}
