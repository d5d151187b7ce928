package pantograph.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pantograph.io.bioformats.BioFormatsLibrary;
import pantograph.io.bioformats.BioFormatsSource;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.InputFile;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.imagej.ImageJSource;
import pantograph.io.publish.Disk;
import pantograph.io.tiff.read.TiffSource;
import pantograph.io.zarr.ZarrSource;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.warning.Warning;

/**
 * An image file of any kind, open for reading. A damaged one gives a {@link ScalingException}, when
 * it is opened or when the damaged part is read, and never part of a picture.
 */
public final class ImageFile implements Closeable {
  private static final Pattern ENDING = Format.imageNames();

  private static final Pattern INPUT_ENDING = Format.inputEndings();

  private final Path path;
  private final ReadContext context;

  /** Null for an image that is a folder, or that Bio-Formats reads. */
  private InputFile input;

  /** The temporary file that an archive was unpacked into, or null. */
  private Path unzipped;

  private List<NamedImage> images;
  private String format = "Other";
  private String reader = "Pantograph";

  private ImageFile(Path path, ReadContext context) {
    this.path = path;
    this.context = context;
  }

  /**
   * Reads the header.
   *
   * @param warnings hears, on any thread, what is left out or in doubt
   */
  public static ImageFile open(Path path, FileOptions options, Consumer<Warning> warnings) {
    return open(path, null, options, warnings);
  }

  /**
   * With {@code parts}, those files are stacked as the options say, and the path only names them.
   */
  public static ImageFile open(
      Path path, List<Path> parts, FileOptions options, Consumer<Warning> warnings) {
    ImageFile file = new ImageFile(path, new ReadContext(options, warnings));
    boolean opened = false;
    try {
      if (parts == null) {
        file.context.uses(path);
        file.images = file.list();
      } else {
        file.format = parts.size() + " stacked files";
        file.images = new StackedFiles(parts, options, file.context).images();
      }
      file.images.forEach(file::requireLevel);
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

  private List<NamedImage> list() throws IOException {
    boolean isFile = Files.isRegularFile(path);
    if (!isFile && isImageFolder(path)) {
      this.format = Format.OME_ZARR.caption();
      return new ZarrSource(path, context).images();
    }
    if (!isFile && Files.exists(path)) {
      throw ScalingException.unsupported(
          Files.isDirectory(path)
              ? "It is a folder, and not a Zarr image."
              : "It is not an ordinary file.");
    }
    if (context.get(FileKey.BIOFORMATS) != null) {
      // A wrong path is refused even where it would not be needed.
      bioFormats();
    }
    if (path.toString().endsWith(".fake")) {
      // Bio-Formats draws a test image from the name alone.
      return byOthers(Failures.forBioFormats("It is a test image of Bio-Formats."), null);
    }
    return listFile();
  }

  private List<NamedImage> listFile() throws IOException {
    input = new InputFile(path);
    if (input.size() == 0) {
      throw new ScalingException(ScalingException.Kind.DAMAGED, null, "The file is empty.", null);
    }
    Format format = Format.of(input);
    if ((format != null && format.isPacked())
        || (path.toString().endsWith(".zip") && input.text(0, 2).equals("PK"))) {
      unzipped = Files.createTempFile(Disk.temporaryFolder(), "pantograph", ".unzipped");
      ZippedFile.unpack(input, unzipped);
      input.close();
      input = new InputFile(unzipped);
      format = Format.of(input);
    }
    this.format = format == null ? this.format : format.caption();
    if (format == null || !format.isRead()) {
      return byOthers(refusalOf(format), format);
    }
    List<NamedImage> makers = missesMakersRecord(format) ? byMakersReader() : null;
    try {
      return makers != null ? makers : format.open(input, context);
    } catch (ScalingException refusal) {
      if (!Failures.isForBioFormats(refusal)) {
        throw refusal;
      }
      return byOthers(refusal, format);
    }
  }

  private ScalingException refusalOf(Format format) {
    if (format != null) {
      String sentence = "Its format is " + format.caption();
      return format.isForBioFormats()
          ? Failures.forBioFormats(sentence + ", which needs Bio-Formats.")
          : ScalingException.unsupported(
              sentence + ", which cannot be read. Convert it to TIFF or OME-TIFF first.");
    }
    return Failures.forBioFormats(
        INPUT_ENDING.matcher(path.toString()).find() && !hasImageEnding(path)
            ? "A file of its kind needs Bio-Formats."
            : "It is not an image of a kind that can be read. Convert it to TIFF first.");
  }

  private BioFormatsLibrary bioFormats() {
    return BioFormatsLibrary.find(context, () -> ImageJSource.plugins());
  }

  private boolean missesMakersRecord(Format format) throws IOException {
    return format == Format.TIF && TiffSource.missesMakersRecord(input);
  }

  /** Null where Bio-Formats is absent, or would know no more than our reader, which then warns. */
  private List<NamedImage> byMakersReader() throws IOException {
    BioFormatsLibrary library = bioFormats();
    try {
      BioFormatsSource source =
          library == null ? null : BioFormatsSource.open(library, input.path(), true, context);
      return source == null || source.isPlainTiff() ? null : imagesOf(source, null);
    } catch (ScalingException e) {
      return null;
    }
  }

  /** Asks Bio-Formats and then, for a kind of file that we do not read, ImageJ's other plugins. */
  private List<NamedImage> byOthers(ScalingException refusal, Format format) throws IOException {
    BioFormatsLibrary library = bioFormats();
    boolean isOurKind = format != null && format.isRead();
    try {
      Path file = unzipped != null ? unzipped : path;
      // A DICOM file is an image of its own, as it is to our reader.
      BioFormatsSource source =
          library == null
              ? null
              : BioFormatsSource.open(library, file, format != Format.DICOM, context);
      if (source != null) {
        boolean isPlain = format == Format.TIF && source.isPlainTiff();
        if (isPlain && missesMakersRecord(format)) {
          context.warnings.leftOut(
              "Its maker's record of the pixel size and the axes is not read.");
        }
        // It takes a resolution with no unit as micrometers.
        return imagesOf(source, isPlain ? TiffSource.statedGrid(input) : null);
      }
    } catch (ScalingException e) {
      throw isOurKind ? new ScalingException(refusal.getMessage() + " " + e.getMessage(), e) : e;
    }
    Picture other = isOurKind || input == null ? null : ImageJSource.other(input, context);
    if (other != null) {
      reader = "ImageJ";
      return NamedImage.only(other);
    }
    String wayOut =
        library == null
            ? Failures.ADD_BIO_FORMATS
            : "This version of Bio-Formats does not know the file.";
    throw Failures.isForBioFormats(refusal)
        ? ScalingException.unsupported(refusal.getMessage() + " " + wayOut)
        : refusal;
  }

  private List<NamedImage> imagesOf(BioFormatsSource source, Grid grid) throws IOException {
    List<NamedImage> series = source.images(grid);
    format = source.format();
    reader = "Bio-Formats";
    if (input != null) {
      input.close();
      input = null;
    }
    return series;
  }

  private void requireLevel(NamedImage image) {
    int level = context.get(FileKey.LEVEL);
    int last = image.levelCount - 1;
    if (level > last && image.role != NamedImage.Role.LABELS) {
      String stored = last == 0 ? "only the full resolution" : "the levels 0 to " + last;
      throw ScalingException.wrongKey(
          "level", "It has no level " + level + ": it stores " + stored + ".");
    }
  }

  /** Whether the name promises an image, be it one that cannot be read here. */
  public static boolean hasImageEnding(Path file) {
    return ENDING.matcher(file.toString()).matches();
  }

  /** A file's name without its ending, if that is an image's. Other names may have dots too. */
  public static String withoutImageEnding(String name) {
    return INPUT_ENDING.matcher(name).replaceFirst("");
  }

  /** Whether a folder is one input, as Zarr is, and not a folder of inputs. */
  public static boolean isImageFolder(Path folder) {
    return ZarrSource.isZarr(folder);
  }

  /** Whether it is a folder of inputs. */
  public static boolean holdsInputs(Path path) {
    return Files.isDirectory(path) && !isImageFolder(path);
  }

  /** Whether the file is an image, or should be one. */
  public static boolean isImage(Path file) throws IOException {
    if (INPUT_ENDING.matcher(String.valueOf(file.getFileName())).find() || isImageFolder(file)) {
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

  /** There is at least one. TIFF pages that are alike make one stack, which counts as one. */
  public List<NamedImage> images() {
    return images;
  }

  /** The files that make up the data set, this one first, as absolute and normalized paths. */
  public Set<Path> files() {
    return context.files();
  }

  /** The name of its format. */
  public String format() {
    return format;
  }

  /** The program whose code reads it. */
  public String reader() {
    return reader;
  }

  public Picture read(int index) {
    return read(images.get(index));
  }

  /** A lazy picture of the level that the options ask for. It needs this file to stay open. */
  public Picture read(NamedImage image) {
    boolean isAlone = images.get(images.size() - 1).number == images.get(0).number;
    String kind = image.role == NamedImage.Role.PAGE ? " page " : " series ";
    String title = name() + (isAlone ? "" : kind + image.number);
    int level = context.get(FileKey.LEVEL);
    return (level == FileKey.AUTO_LEVEL ? LevelFinder.withLevels(image) : image.level(level))
        .described(before -> before.withTitle(title))
        .withWarnings(context.warnings);
  }

  /** Its name without its folder. */
  public String name() {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  /** Fails if what has been read may be wrong, because the file has changed meanwhile. */
  public void requireUnchanged() {
    context.requireUnchanged();
    if (input != null && input.hasChanged()) {
      throw new ScalingException(
          "It was changed while it was being read. Run again once it is whole.");
    }
  }

  /** The file from which the pictures are read. Null for a folder, and with Bio-Formats. */
  public InputFile input() {
    return input;
  }

  @Override
  public void close() {
    try {
      if (input != null) {
        input.close();
      }
      context.cache().close();
      if (unzipped != null) {
        Files.deleteIfExists(unzipped);
      }
    } catch (IOException e) {
      throw Failures.unreadable(e);
    }
  }
}
