package pantograph.files;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.io.ImageFile;
import pantograph.io.Slices;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.io.common.NumberList;
import pantograph.reference.FileReferences;
import pantograph.reference.Partners;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/**
 * An image file or an OME-Zarr, open for reading. Opening it reads only its metadata. Its images
 * read from it until it is closed.
 *
 * <p>Every method here and in {@link LazyImage} throws a {@link ScalingException} that names the
 * cause for a request that it refuses.
 */
public final class SourceFile implements AutoCloseable {
  private static final int MAX_NAMED = 20;

  private final Path path;
  private final ImageFile file;
  private final int seriesCount;
  private final List<LazyImage> images = new ArrayList<>();

  /**
   * Internal. With the key {@code stack}, {@code parts} are the files, or null for those of a
   * folder.
   */
  public SourceFile(Path path, List<Path> parts, FileOptions options, FileListener listener) {
    this.path = path;
    boolean lists = parts == null && options.has(FileKey.STACK);
    try {
      List<Path> files = lists ? Slices.list(Collections.singletonList(path)) : parts;
      this.file = ImageFile.open(path, files, options, listener::warned);
    } catch (IOException e) {
      throw Failures.unreadable(e);
    }
    NumberList chosen = options.get(FileKey.SERIES);
    Set<Integer> numbers =
        file.images().stream().map(image -> image.number).collect(Collectors.toSet());
    seriesCount = numbers.size();
    for (int number : chosen == null ? new int[0] : chosen.ends()) {
      if (!numbers.contains(number)) {
        file.close();
        String all = listOf(file.images().stream());
        throw ScalingException.wrongKey(
            "series", "It has no series " + number + ". Its series are: " + all + ".");
      }
    }
    for (NamedImage image : file.images()) {
      if (chosen == null || chosen.contains(image.number)) {
        images.add(new LazyImage(this, image, options, listener::proceed));
      }
    }
  }

  /** Names the first of some series, as in "1 (left) and 2 (right)". */
  static String listOf(Stream<NamedImage> all) {
    List<String> names =
        all.filter(image -> image.role != NamedImage.Role.LABELS)
            .map(image -> image.number + (image.name == null ? "" : " (" + image.name + ")"))
            .collect(Collectors.toList());
    return Wording.some(names, MAX_NAMED);
  }

  public static SourceFile open(String path) {
    return open(path, "", FileListener.NONE);
  }

  /** {@code options} are the command line's flags for reading, as keys: {@code "level=2"}. */
  public static SourceFile open(String path, String options, FileListener listener) {
    return new SourceFile(
        pathOf(path), null, FileOptions.parse(options, FileKey.Door.OPEN_IMAGE_FILE), listener);
  }

  static Path pathOf(String name) {
    try {
      return Paths.get(name);
    } catch (InvalidPathException e) {
      throw new ScalingException("No file can have the name '" + name + "'.", e);
    }
  }

  /** Its series or pages, each followed by its label images. */
  public List<LazyImage> images() {
    return Collections.unmodifiableList(images);
  }

  /** Its first image, which for most files is the only one. */
  public LazyImage image() {
    return images.get(0);
  }

  /** Internal. Whether the file has more than one, however many were chosen. */
  public boolean hasSeveralSeries() {
    List<NamedImage> all = file.images();
    return all.get(0).role == NamedImage.Role.SERIES
        && all.get(all.size() - 1).number != all.get(0).number;
  }

  /**
   * A series is paired with its like in another file, and so is a file that is named as the result
   * of one.
   */
  FileReferences referencesFor(NamedImage image, FileOptions options) {

    Matcher suffix =
        Partners.SERIES_SUFFIX.matcher(
            ImageFile.withoutImageEnding(file.name().replaceFirst("(?i)\\.zarr$", ".tif")));
    String bioFormats = options.get(FileKey.BIOFORMATS);
    if (seriesCount > 1 || !suffix.find()) {
      return new FileReferences(image, seriesCount, bioFormats);
    }
    int number = Integer.parseInt(suffix.group(1));
    return new FileReferences(new NamedImage(image.role, number, null, 1, null), 0, bioFormats);
  }

  Path path() {
    return path;
  }

  /** Internal. */
  public ImageFile file() {
    return file;
  }

  @Override
  public void close() {
    file.close();
  }
}
