package pantograph.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pantograph.io.Clashes;
import pantograph.io.Format;
import pantograph.io.Job;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.Fingerprint;
import pantograph.io.common.NamedImage;
import pantograph.io.common.Pages;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Disk;
import pantograph.io.publish.Draft;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.LabelList;
import pantograph.io.zarr.ResultFolder;
import pantograph.kernel.work.Scheduler;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidPlan;
import pantograph.reference.FileReferences;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;

/** Internal. A file or an OME-Zarr that is to be written. Every door writes its results here. */
public final class ResultFile {
  private final Path path;
  private final Format format;
  private final FileOptions options;
  private final Planner planner;

  public ResultFile(Path path, Format format, FileOptions options) {
    this.path = path;
    this.format = format;
    this.options = options;
    boolean isNewZarr = format == Format.OME_ZARR && !options.get(FileKey.IN_PLACE);
    Path host = isNewZarr ? LabelList.imageOf(path) : null;
    this.planner = new Planner(format, options, host == null ? null : new HostImage(host));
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
      throw wrongEnding("pyramid", Format::isTiled, path);
    }
    if (Files.isDirectory(path) && named != Format.OME_ZARR) {
      throw wrongName("The result cannot be " + path + ", which is a folder: choose another name.");
    }
    Format format = chosen == null ? named : chosen;
    if (format == null) {
      throw wrongEnding("result", any -> true, path);
    }
    if (!format.fits(path) || (named == Format.OME_TIF && format != named)) {
      throw ScalingException.wrongKey(
          "format", "The format " + format + " does not fit the name " + path + ".");
    }
    return format;
  }

  private static ScalingException wrongEnding(String kind, Predicate<Format> allowed, Path path) {
    String endings = Format.list(allowed, format -> "." + format.ending());
    return wrongName("A " + kind + "'s name must end in " + endings + ", unlike " + path + ".");
  }

  private static ScalingException wrongName(String message) {
    return ScalingException.wrongKey("output_file", message);
  }

  /** Refuses to replace what must stay, such as the files that the image comes from. */
  public void requireFree(Collection<Path> inputs) {
    new Clashes(inputs).requireFree(new Job(null, path, format, null));
    boolean continues =
        format == Format.OME_ZARR
            && (options.get(FileKey.RESUME) || ResultFolder.isUnfinished(path));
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

  /**
   * Writes the whole result or nothing. The images come from one file, and share their steps.
   *
   * @return in a dry run, the levels of each image that the result would hold
   */
  public List<List<Picture>> write(List<LazyImage> images, WriteOptions writing) {
    LazyImage first = images.get(0);
    Map<Boolean, List<LazyImage>> attached =
        images.stream()
            .collect(Collectors.partitioningBy(each -> Planner.isAttached(each, images)));
    List<LazyImage> main = attached.get(false);
    requireRoomFor(main);
    if (format != Format.OME_ZARR && main.size() < images.size()) {
      Planner.warnOfLabels(attached.get(true), first, "");
    }
    writing.chosen = options;
    List<Step> steps = first.pyramid == null ? first.steps : Arrays.asList(first.pyramid.step());
    writing.threads = Chain.last(steps, Keys.THREADS, writing.threads);
    writing.monitor = first.monitor;
    writing.checkSource = first.file == null ? () -> {} : first.file.file()::requireUnchanged;
    try {
      for (Path reference : FileReferences.namedBy(first.steps)) {
        if (Files.exists(path) && Files.isSameFile(path, reference)) {
          throw wrongName("The result would replace " + reference + ", which 'like' names.");
        }
      }
      return format.isTiled() ? writeChunks(images, writing) : writeRows(main, writing);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private void requireRoomFor(List<LazyImage> images) {
    boolean arePages = images.get(0).stored.role == NamedImage.Role.PAGE;
    if (images.size() > 1 && arePages && format.isTiled()) {
      throw Failures.cannotHold(
          "The format " + format,
          "the " + images.size() + " unlike pages of this file",
          "choose one with --series, or save them as separate files first");
    }
    if (images.size() > 1 && !arePages && !format.isTiled()) {
      throw ScalingException.unsupported(
          "It holds "
              + images.size()
              + " series: "
              + SourceFile.listOf(images.stream().map(LazyImage::stored))
              + ". Choose one with --series, or name a folder, an OME-TIFF or an OME-Zarr as the output.");
    }
  }

  private List<List<Picture>> writeChunks(List<LazyImage> images, WriteOptions writing)
      throws IOException {
    List<ResultImage> planned = planner.levels(images);
    writing.identity =
        images.get(0).file == null || format != Format.OME_ZARR ? null : identity(images);
    untilChecked(() -> format.write(planned, path, writing));
    return planned.stream().map(ResultImage::levels).collect(Collectors.toList());
  }

  /**
   * A writer of rows opens its file before it has refused all it must, so a dry run gives it a
   * temporary one.
   */
  private List<List<Picture>> writeRows(List<LazyImage> images, WriteOptions writing)
      throws IOException {
    boolean isDry = options.get(FileKey.DRY_RUN);
    try (Draft draft =
        Draft.ofFile(isDry ? Disk.temporaryFolder().resolve(Draft.unique()) : path)) {
      if (isDry) {
        Picture[] pages = images.stream().map(planner::scaled).toArray(Picture[]::new);
        untilChecked(() -> format.write(Pages.of(pages), draft.path(), writing));
        return Arrays.stream(pages).map(Collections::singletonList).collect(Collectors.toList());
      }
      format.write(
          Pages.of(images.size(), index -> planner.scaled(images.get(index))),
          draft.path(),
          writing);
      writing.checkSource.run();
      writing.computed.run();
      draft.publish(options.get(FileKey.OVERWRITE));
      return Collections.emptyList();
    }
  }

  private void untilChecked(Scheduler.Chore<IOException> writing) throws IOException {
    try {
      writing.run();
    } catch (CancellationException e) {
      if (!options.get(FileKey.DRY_RUN)) {
        throw e;
      }
    }
  }

  /** The levels of an image that is a pyramid. */
  public PyramidPlan pyramid(LazyImage image) {
    return planner.pyramid(image);
  }

  /**
   * What must be the same for a later run to continue a result. Its format adds its own settings.
   */
  private String identity(List<LazyImage> images) throws IOException {
    LazyImage first = images.get(0);
    List<Path> files = new ArrayList<>(FileReferences.namedBy(first.steps));
    // Levels that are added in place change the files of their source.
    files.addAll(
        options.get(FileKey.IN_PLACE) ? Collections.emptySet() : first.file.file().files());
    StringBuilder text = new StringBuilder();
    images.forEach(
        image -> text.append(image.stored.number).append(Planner.provenance(image).steps));
    for (Path file : files) {
      text.append(Fingerprint.of(file));
    }
    // Where Bio-Formats lies may differ from one computer to the next.
    FileOptions reading = first.reading.forReading().with(FileKey.BIOFORMATS, null);
    return text + " " + reading + " " + options.get(FileKey.BACKGROUND);
  }

  private ScalingException unwritable(IOException cause) {
    return new ScalingException(
        "The result " + path + " could not be written: " + Failures.describe(cause), cause);
  }
}
