package pantograph.io;

import static pantograph.io.common.Compression.BLOSC;
import static pantograph.io.common.Compression.DEFLATE;
import static pantograph.io.common.Compression.JPEG;
import static pantograph.io.common.Compression.LZW;
import static pantograph.io.common.Compression.NONE;
import static pantograph.io.common.Compression.ZSTD;
import static pantograph.io.common.FileKey.CHUNKS_PER_SHARD;
import static pantograph.io.common.FileKey.CHUNK_DEPTH;
import static pantograph.io.common.FileKey.COMPRESS;
import static pantograph.io.common.FileKey.FORMAT;
import static pantograph.io.common.FileKey.NGFF;
import static pantograph.io.common.FileKey.QUALITY;
import static pantograph.io.common.FileKey.TILE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pantograph.io.bioformats.BioFormatsSource;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.InputFile;
import pantograph.io.common.NamedImage;
import pantograph.io.common.Pages;
import pantograph.io.common.ReadContext;
import pantograph.io.common.WriteOptions;
import pantograph.io.dicom.DicomSource;
import pantograph.io.fits.FitsSource;
import pantograph.io.imagej.DicomInfo;
import pantograph.io.imagej.ImageJSource;
import pantograph.io.jpeg.JpegSink;
import pantograph.io.jpeg.JpegSource;
import pantograph.io.tiff.read.TiffSource;
import pantograph.io.tiff.write.FaxWriter;
import pantograph.io.tiff.write.OmeTiffWriter;
import pantograph.io.tiff.write.TiffWriter;
import pantograph.io.web.BmpSource;
import pantograph.io.web.GifSource;
import pantograph.io.web.PngSink;
import pantograph.io.web.PngSource;
import pantograph.io.web.PnmSource;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.LabelList;
import pantograph.io.zarr.ZarrWriter;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/**
 * The one list of formats: those that are read, those that are written, and those that a refusal
 * only names. A file has the first format whose first bytes it has.
 *
 * <p>Readers and writers are lambdas, since a method reference would load its class at every start.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Format {
  /** Old files have no mark, and begin with an early element of group 2 or 8. */
  DICOM(
      new FormatEntry("DICOM", "dcm")
          .begins(
              ".{128}DICM|[\\x02\\x08]\\x00[\\x00-\\x16]\\x00(UL|CS|UI|OB|[\\x02-\\x40]\\x00{3}.{2,64}[\\x02\\x08]\\x00)")
          .read(
              (file, context) ->
                  NamedImage.only(
                      new DicomSource(file, context, () -> DicomInfo.of(file.path())).picture()))),
  /** Their TIFF pages are only previews, or mean nothing without their maker's record. */
  TIFF_SHELL(
      new FormatEntry("its maker's own", "")
          .begins("II[*+]\\x00|MM\\x00[*+]", "vsi", "ims", "flex")),
  TIF(
      new FormatEntry("TIFF", "tiff?|tf8|btf|stk|lsm|svs")
          .begins("II[*+]\\x00|MM\\x00[*+]")
          .read((file, context) -> TiffSource.images(file, context))
          .written("tif tiff", COMPRESS)
          .compressed(NONE, DEFLATE, LZW, ZSTD, JPEG)
          .byRows((pages, file, options) -> TiffWriter.write(pages, file, options))),
  PNG(
      new FormatEntry("PNG", "png")
          .begins("\\x89PNG")
          .read((file, context) -> NamedImage.only(new PngSource(file, context).picture()))
          .written("png")
          .byRows((pages, file, options) -> PngSink.write(pages, file, options))),
  JPG(
      new FormatEntry("JPEG", "jpe?g|jpe|jfif")
          .begins("\\xff\\xd8\\xff")
          .read((file, context) -> NamedImage.only(new JpegSource(file, context).picture()))
          .written("jpg jpeg", QUALITY)
          .byRows((pages, file, options) -> JpegSink.write(pages, file, options))),
  G4(
      new FormatEntry("Group 4 TIFF (black and white)", "")
          .written("tif tiff")
          .byRows((pages, file, options) -> FaxWriter.write(pages, file, options))),
  OME_TIF(
      new FormatEntry("OME-TIFF", "")
          .written("ome.tif ome.tiff", COMPRESS, TILE)
          .compressed(DEFLATE, NONE, LZW, ZSTD, JPEG)
          .byChunks((images, path, options) -> OmeTiffWriter.write(images, path, options))),
  /** A folder, which {@link ImageFile} knows by the files in it. */
  OME_ZARR(
      new FormatEntry("OME-Zarr", "")
          .written("ome.zarr zarr", COMPRESS, TILE, CHUNK_DEPTH, CHUNKS_PER_SHARD, NGFF)
          .compressed(BLOSC, ZSTD, DEFLATE, NONE)
          .byChunks((images, path, options) -> ZarrWriter.write(images, path, options))),
  GIF(
      new FormatEntry("GIF", "gif")
          .begins("GIF8[79]a")
          .read((file, context) -> NamedImage.only(new GifSource(file, context).picture()))),
  BMP(
      new FormatEntry("BMP", "bmp")
          .begins("BM.{12}[\\x0c\\x28\\x34\\x38\\x40\\x6c\\x7c]\\x00{3}")
          .read((file, context) -> NamedImage.only(new BmpSource(file, context).picture()))),
  PNM(
      new FormatEntry("PNM", "p[bgpn]m")
          .begins("P[1-6]\\s+(#|\\d+\\s+(\\d|#))")
          .read((file, context) -> NamedImage.only(new PnmSource(file, context).picture()))),
  FITS(
      new FormatEntry("FITS", "fits?|fts")
          .begins("SIMPLE  =")
          .read((file, context) -> NamedImage.only(FitsSource.read(file, context)))),
  /** It is unpacked, since its rows are read from the last. */
  GZIPPED_FITS(new FormatEntry("gzip", "").begins("\\x1f\\x8b", "fits.gz", "fit.gz", "fts.gz")),
  AVI(
      new FormatEntry("AVI", "avi")
          .begins("RIFF.{4}AVI ")
          .read((file, context) -> NamedImage.only(ImageJSource.avi(file)))),
  /** As ImageJ's Save As ZIP writes it: the first entry is a TIFF file, which is unpacked. */
  ZIP(new FormatEntry("ZIP", "").begins("PK\\x03\\x04.{26}[^/\\x00]*?\\.tif")),
  WEBP(new FormatEntry("WebP", "webp").begins("RIFF.{4}WEBP")),
  AVIF(new FormatEntry("AVIF", "avif").begins(".{4}ftypavi[fs]")),
  HEIC(new FormatEntry("HEIC", "heic").begins(".{4}ftyp(hei|hev|mif1|msf1)")),
  JP2(new FormatEntry("JPEG 2000", "jp2").begins(".{4}jP  |\\xff\\x4f\\xff\\x51")),
  JXL(new FormatEntry("JPEG XL", "jxl").begins(".{4}JXL |\\xff\\x0a")),
  PDF(new FormatEntry("PDF", "").begins("%PDF")),
  PSD(new FormatEntry("Photoshop", "").begins("8BPS")),
  HDF5(new FormatEntry("HDF5", "").begins("\\x89HDF")),
  CZI(new FormatEntry("Zeiss CZI", "czi").begins("ZISRAWFILE")),
  ND2(new FormatEntry("Nikon ND2", "nd2").begins("\\xda\\xce\\xbe\\x0a")),
  LIF(new FormatEntry("Leica LIF", "lif").begins("\\x70\\x00{3}.{4}\\x2a")),
  /** The OME-XML of TIFF files beside it. */
  OME_COMPANION(
      new FormatEntry("OME-XML", "")
          .begins(".{0,8}<", "companion.ome")
          .read((file, context) -> TiffSource.ofCompanion(file, context)));

  private static final int HEAD = 300;

  private final FormatEntry entry;

  Format(FormatEntry entry) {
    this.entry = entry;
  }

  /** The formats of results. None leaves out a plane, a bit or transparency. */
  public static List<Format> written() {
    return Arrays.stream(values()).filter(f -> f.ending() != null).collect(Collectors.toList());
  }

  /** Names some of the formats of results, as in "a, b or c". */
  public static String list(Predicate<Format> which, Function<Format, String> name) {
    return Wording.oneOf(
        written().stream().filter(which).map(name).distinct().collect(Collectors.toList()));
  }

  /** The format of results that has this name or ending, in any letter case. */
  public static Format named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (Format format : written()) {
      if (lower.equals(format.toString())
          || format.entry.resultEndings.contains(lower.substring(lower.startsWith(".") ? 1 : 0))) {
        return format;
      }
    }
    throw ScalingException.wrongKey(
        "format",
        "The format must be " + list(f -> true, Format::toString) + ", not '" + name + "'.");
  }

  /** The format that the options ask for, or null to go by each result's name. */
  public static Format chosen(FileOptions options) {
    String name = options.get(FORMAT);
    return name.equalsIgnoreCase(FORMAT.defaultText()) ? null : named(name);
  }

  /** The format that a result's ending asks for, or null. */
  public static Format ofEnding(Path file) {
    return OME_TIF.fits(file)
        ? OME_TIF
        : Arrays.stream(values()).filter(format -> format.fits(file)).findFirst().orElse(null);
  }

  /** The format that a file's first bytes show, or null. */
  static Format of(InputFile file) throws IOException {
    String head = file.text(0, HEAD);
    Format found = null;
    for (Format format : values()) {
      FormatEntry entry = format.entry;
      if (found == null
          && entry.start != null
          && entry.start.matcher(head).lookingAt()
          && (entry.neededEndings.isEmpty() || endsIn(file.path(), entry.neededEndings))) {
        found = format;
      }
    }
    return (found == null || !found.isRead()) && endsIn(file.path(), Arrays.asList("dcm"))
        ? DICOM
        : found;
  }

  /** The endings that promise an image, as a pattern for a whole name. */
  static Pattern imageNames() {
    return Pattern.compile("(?is).*\\.(" + endings() + ")");
  }

  /** The endings of all images, with any ".ome" before them, as a pattern for the end of a name. */
  static Pattern inputEndings() {
    return Pattern.compile(
        "(?i)(\\.ome)?\\.(" + BioFormatsSource.ENDINGS + "|" + endings() + ")\\z");
  }

  private static String endings() {
    return Arrays.stream(values())
        .map(format -> format.entry.endings)
        .filter(endings -> !endings.isEmpty())
        .collect(Collectors.joining("|"));
  }

  private static boolean endsIn(Path file, List<String> endings) {
    String name = file.toString();
    for (String ending : endings) {
      int start = name.length() - ending.length();
      if (name.startsWith(".", start - 1)
          && name.regionMatches(true, start, ending, 0, ending.length())) {
        return true;
      }
    }
    return false;
  }

  /** Refuses an option that would do nothing for any of the results, which have these formats. */
  public static void requireApplicable(FileOptions options, Set<Format> formats) {
    Compression compression = options.get(COMPRESS);
    for (Format format : formats) {
      if (compression != null
          && format.takes(COMPRESS, null)
          && !format.compressions().contains(compression)) {
        throw COMPRESS.refusal(
            "must be " + format.compressionNames() + " for the format " + format + ".");
      }
    }
    if (options.has(CHUNKS_PER_SHARD) && options.has(NGFF) && options.get(NGFF).equals("0.4")) {
      throw ScalingException.wrongKey(
          "ngff", "Shards need version 0.5 of OME-Zarr: leave out 'ngff', or 'chunks-per-shard'.");
    }
    for (FileKey<?> key : FileKey.all()) {
      if (options.has(key) && formats.stream().noneMatch(f -> f.takes(key, compression))) {
        throw key.refusal(
            "does not apply here: it is for the format "
                + list(format -> format.takes(key, null), Format::toString)
                + (key == QUALITY ? ", and for TIFF with the compression jpeg." : "."));
      }
    }
  }

  /**
   * Whether an option does anything in this format.
   *
   * @param compression the chosen one, or null for the default
   */
  public boolean takes(FileKey<?> key, Compression compression) {
    return entry.keys.contains(key)
        || (key == QUALITY && compression == JPEG && compressions().contains(JPEG))
        || isForAll(key);
  }

  /** Whether no entry names the key as its own. */
  public static boolean isForAll(FileKey<?> key) {
    return Arrays.stream(values()).noneMatch(format -> format.entry.keys.contains(key));
  }

  /** Whether a result of this format may have this name. */
  public boolean fits(Path file) {
    return endsIn(file, entry.resultEndings)
        || (this == OME_ZARR && LabelList.imageOf(file) != null);
  }

  /** Whether the format has tiles and can hold the levels of a pyramid. */
  public boolean isTiled() {
    return entry.chunkWriter != null;
  }

  /** Its name in a dialog or a message. */
  public String caption() {
    return entry.caption;
  }

  /** The ending that a result gets, or null if the format is not written. */
  public String ending() {
    return entry.resultEndings.isEmpty() ? null : entry.resultEndings.get(0);
  }

  /** The compressions that a user can choose, the default first; none if there is no choice. */
  public List<Compression> compressions() {
    return entry.compressions;
  }

  public String compressionNames() {
    return Wording.oneOf(
        compressions().stream().map(Compression::toString).collect(Collectors.toList()));
  }

  /** Whether it is one of those that we only name, and that Bio-Formats reads. */
  boolean isForBioFormats() {
    return EnumSet.of(TIFF_SHELL, JP2, PSD, HDF5, CZI, ND2, LIF).contains(this);
  }

  boolean isPacked() {
    return this == ZIP || this == GZIPPED_FITS;
  }

  boolean isRead() {
    return entry.reader != null;
  }

  List<NamedImage> open(InputFile file, ReadContext context) throws IOException {
    return entry.reader.open(file, context);
  }

  /** Computes the pages and writes them into an empty file. It is not for a tiled format. */
  public void write(Pages pages, Path file, WriteOptions options) throws IOException {
    entry.writer.write(pages, file, options);
  }

  /** Computes the images and publishes them as one result, in a tiled format. */
  public void write(List<ResultImage> images, Path path, WriteOptions options) throws IOException {
    entry.chunkWriter.write(images, path, options);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }
}
