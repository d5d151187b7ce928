package pantograph.io.legacy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/**
 * An image file of any kind, open for reading. A damaged one gives a {@link ScalingException}, and
 * never part of a picture.
 */
public final class ImageFile implements Closeable {
  private static final Pattern ENDING =
      Pattern.compile(
          "(?is).*\\.(tiff?|tf8|btf|stk|lsm|png|jpe?g|jpe|jfif|gif|bmp|p[bgpn]m|dcm|fits?|fts|avi"
              + "|webp|heic|avif|jp2|jxl|czi|nd2|lif)");

  private final Path file;
  private final FileInput input;
  private final Decoder decoder;

  private ImageFile(Path file, FileInput input) throws IOException {
    this.file = file;
    this.input = input;
    this.decoder = decoder(Kind.of(input, file));
  }

  /** Reads the header. */
  public static ImageFile open(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new ScalingException("It is not an ordinary file.");
    }
    FileInput input = new FileInput(file);
    ImageFile opened = null;
    try {
      opened = new ImageFile(file, input);
      return opened;
    } catch (IOException | RuntimeException e) {
      throw Failures.unreadable(e);
    } finally {
      if (opened == null) {
        input.close();
      }
    }
  }

  /** Whether the name promises an image, be it one that cannot be read here. */
  public static boolean hasImageEnding(Path file) {
    return ENDING.matcher(file.toString()).matches();
  }

  /** Whether the file is an image, or should be one. */
  public static boolean isImage(Path file) throws IOException {
    if (hasImageEnding(file)) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (FileInput input = new FileInput(file)) {
      return Kind.of(input, file) != Kind.UNKNOWN;
    }
  }

  private Decoder decoder(Kind kind) throws IOException {
    if (input.size() == 0) {
      throw new ScalingException("The file is empty.");
    }
    switch (kind) {
      case TIFF:
        return TiffFile.decoder(file, input);
      case PNG:
        return new PngDecoder(input);
      case JPEG:
        return new JpegDecoder(input);
      case GIF:
        return GifDecoder.of(file, input);
      case BMP:
        return new BmpDecoder(input);
      case PNM:
        return new PnmDecoder(input);
      default:
        return new ImageJDecoder(file, kind, input.size());
    }
  }

  /** Pages that are alike make one stack, which counts as one. */
  public int pageCount() {
    return decoder.pageCount();
  }

  /** The memory that reading one plane takes. */
  public double planeBytes() {
    return decoder.planeBytes();
  }

  /** A stack may be virtual, and then needs this file to stay open. */
  public Page read(int index) {
    try {
      Page page = decoder.read(index);
      page.image().setTitle(file.getFileName() + (pageCount() == 1 ? "" : " page " + (index + 1)));
      return page;
    } catch (IOException | RuntimeException e) {
      throw Failures.unreadable(e);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.dispose();
    input.close();
  }
}
