package pantograph.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageSource;
import pantograph.io.common.InputFile;
import pantograph.io.common.ReadContext;
import pantograph.io.dicom.DicomSource;
import pantograph.io.fits.FitsSource;
import pantograph.io.imagej.DicomInfo;
import pantograph.io.imagej.ImageJSource;
import pantograph.io.jpeg.JpegSource;
import pantograph.io.tiff.read.TiffSource;
import pantograph.io.web.BmpSource;
import pantograph.io.web.GifSource;
import pantograph.io.web.PngSource;
import pantograph.io.web.PnmSource;
import pantograph.io.zarr.ZarrSource;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/**
 * An image file of any kind, open for reading. A damaged one gives a {@link ScalingException}, when
 * it is opened or when the damaged part is read, and never part of a picture.
 */
public final class ImageFile implements Closeable {
  private static final Pattern ENDING =
      Pattern.compile(
          "(?is).*\\.(tiff?|tf8|btf|stk|lsm|svs|png|jpe?g|jpe|jfif|gif|bmp|p[bgpn]m|dcm|fits?|fts|avi"
              + "|webp|heic|avif|jp2|jxl|czi|nd2|lif)");

  private final Path path;
  private final ReadContext context;

  /** Null for an image that is a folder. */
  private InputFile input;

  /** The temporary file that a ZIP archive was unpacked into, or null. */
  private Path unzipped;

  private ImageSource source;

  private ImageFile(Path path, ReadContext context) {
    this.path = path;
    this.context = context;
  }

  /**
   * Reads the header.
   *
   * @param level which stored resolution to read; 0 is the full one
   * @param warnings hears, on any thread, what is left out or in doubt
   */
  public static ImageFile open(Path path, int level, Consumer<String> warnings) throws IOException {
    ImageFile file = new ImageFile(path, new ReadContext(level, warnings));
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
    if (FileKind.of(input) == FileKind.ZIPPED_TIFF
        || (path.toString().endsWith(".zip") && input.text(0, 2).equals("PK"))) {
      unzipped = ZippedFile.unpack(path);
      input.close();
      input = new InputFile(unzipped);
    }
    switch (FileKind.of(input)) {
      case TIFF:
        return new TiffSource(input, context);

      case PNG:
        return new PngSource(input, context);

      case JPEG:
        return new JpegSource(input, context);

      case GIF:
        return new GifSource(input, context);

      case BMP:
        return new BmpSource(input, context);

      case PNM:
        return new PnmSource(input, context);

      case FITS:
        return new FitsSource(input, context);

      case GZIPPED_FITS:
        return FitsSource.gzipped(input, context);

      case DICOM:
        return new DicomSource(input, context, () -> DicomInfo.of(input.path()));

      case AVI:
        return ImageJSource.avi(input);
      default:
        return ImageJSource.other(input, context, UnreadKinds.refusal(input));
    }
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
      return FileKind.of(input) != FileKind.UNKNOWN;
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
