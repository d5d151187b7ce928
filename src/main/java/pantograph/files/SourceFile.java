package pantograph.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.io.ImageFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.step.ScalingException;

/**
 * An image file or an OME-Zarr, open for reading. Opening it reads only its metadata. Its images
 * read from it until it is closed.
 *
 * <p>Every method here and in {@link LazyImage} throws a {@link ScalingException} that names the
 * cause for a request that it refuses.
 */
public final class SourceFile implements AutoCloseable {
  private final Path path;
  private final ImageFile file;
  private final List<LazyImage> images = new ArrayList<>();

  /** Internal. */
  public SourceFile(Path path, FileOptions options, FileListener listener) {
    this.path = path;
    this.file = ImageFile.open(path, options, listener::warned);
    for (NamedImage image : file.images()) {
      images.add(new LazyImage(this, image, options, listener::proceed));
    }
  }

  public static SourceFile open(String path) {
    return open(path, "", FileListener.NONE);
  }

  /** {@code options} are the command line's flags for reading, as keys: {@code "level=2"}. */
  public static SourceFile open(String path, String options, FileListener listener) {
    return new SourceFile(
        pathOf(path), FileOptions.parse(options, FileKey.Door.OPEN_IMAGE_FILE), listener);
  }

  static Path pathOf(String name) {
    try {
      return Paths.get(name);
    } catch (InvalidPathException e) {
      throw new ScalingException("No file can have the name '" + name + "'.", e);
    }
  }

  /** Its series, pages and label images, in the file's order. */
  public List<LazyImage> images() {
    return Collections.unmodifiableList(images);
  }

  /** Its first image, which for most files is the only one. */
  public LazyImage image() {
    return images.get(0);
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
