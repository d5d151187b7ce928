package pantograph.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pantograph.io.common.Failures;
import pantograph.io.common.FileOptions;
import pantograph.io.common.ImageSource;
import pantograph.io.common.InputFile;
import pantograph.io.common.ReadContext;
import pantograph.io.imagej.ImageJSource;
import pantograph.io.zarr.ZarrSource;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/**
 * An image file of any kind, open for reading. A damaged one gives a {@link ScalingException}, when
 * it is opened or when the damaged part is read, and never part of a picture.
 */
public final class ImageFile implements Closeable {
  private static final Pattern ENDING = Format.imageNames();

  private final Path path;
  private final ReadContext context;

  /** Null for an image that is a folder. */
  private InputFile input;

  /** The temporary file that an archive was unpacked into, or null. */
  private Path unzipped;

  private ImageSource source;

  private ImageFile(Path path, ReadContext context) {
    this.path = path;
    this.context = context;
  }

  /**
   * Reads the header.
   *
   * @param warnings hears, on any thread, what is left out or in doubt
   */
  public static ImageFile open(Path path, FileOptions options, Consumer<String> warnings)
      throws IOException {
    ImageFile file = new ImageFile(path, new ReadContext(options, warnings));
    boolean opened = false;
    try {
      file.source = file.openSource();
      file.requireLevel();
      opened = true;
      return file;
    } catch (IOException | RuntimeException e) {
      throw Failures.unreadable(e);
    } finally {
      if (!opened) {
        file.close();
      }
    }
  }

  private ImageSource openSource() throws IOException {
    if (isImageFolder(path)) {
      return new ZarrSource(path, context);
    }
    if (Files.isDirectory(path)) {
      throw ScalingException.unsupported("It is a folder, and not a Zarr image.");
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw ScalingException.unsupported("It is not an ordinary file.");
    }
    input = new InputFile(path);
    if (input.size() == 0) {
      throw new ScalingException(ScalingException.Kind.DAMAGED, null, "The file is empty.", null);
    }
    Format format = Format.of(input);
    if ((format != null && format.isPacked())
        || (path.toString().endsWith(".zip") && input.text(0, 2).equals("PK"))) {
      unzipped = Files.createTempFile("pantograph", ".unzipped");
      ZippedFile.unpack(input, unzipped);
      input.close();
      input = new InputFile(unzipped);
      format = Format.of(input);
    }
    if (format != null && format.isRead()) {
      return format.open(input, context);
    }
    return ImageJSource.other(
        input,
        context,
        format == null
            ? "It is not an image of a kind that can be read. Convert it to TIFF first."
            : "Its format is "
                + format.caption()
                + ", which cannot be read. Convert it to TIFF or OME-TIFF first.");
  }

  private void requireLevel() {
    int last = source.levelCount() - 1;
    if (context.level() > last) {
      throw ScalingException.wrongKey(
          "level",
          "It has no level "
              + context.level()
              + (last == 0
                  ? ": it stores only the full resolution."
                  : ": it stores the levels 0 to " + last + "."));
    }
  }

  /** Whether the name promises an image, be it one that cannot be read here. */
  public static boolean hasImageEnding(Path file) {
    return ENDING.matcher(file.toString()).matches();
  }

  /** Whether a folder is one input, as Zarr is, and not a folder of inputs. */
  public static boolean isImageFolder(Path folder) {
    return ZarrSource.isZarr(folder);
  }

  /** Whether the file is an image, or should be one. */
  public static boolean isImage(Path file) throws IOException {
    if (hasImageEnding(file) || isImageFolder(file)) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputFile input = new InputFile(file)) {
      Format format = Format.of(input);
      return format != null && (format.isRead() || format.isPacked());
    }
  }

  /** Pages that are alike make one stack, which counts as one. */
  public int pageCount() {
    return source.pageCount();
  }

  /** The number of stored resolutions, the full one included. */
  public int levelCount() {
    return source.levelCount();
  }

  /** A lazy picture, which needs this file to stay open. */
  public Picture read(int index) {
    try {
      String title = path.getFileName() + (pageCount() == 1 ? "" : " page " + (index + 1));
      return source.page(index).described(before -> before.withTitle(title)).withoutUnusedAlpha();
    } catch (IOException | RuntimeException e) {
      throw Failures.unreadable(e);
    }
  }

  /** The file from which the pictures are read, or null if the image is a folder. */
  public InputFile input() {
    return input;
  }

  @Override
  public void close() throws IOException {
    try {
      if (source != null) {
        source.close();
      }
      context.cache().close();
    } finally {
      if (input != null) {
        input.close();
      }
      if (unzipped != null) {
        Files.deleteIfExists(unzipped);
      }
    }
  }
}
