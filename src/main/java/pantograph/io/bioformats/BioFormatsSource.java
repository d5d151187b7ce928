package pantograph.io.bioformats;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pantograph.io.common.InputFile;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.ome.OmeDocument;
import pantograph.io.ome.OmeImage;
import pantograph.io.read.Decimals;
import pantograph.io.read.LevelPictures;
import pantograph.io.read.PlaneOrder;
import pantograph.picture.Grid;
import pantograph.picture.Picture;

/** A file, or a set of files, that Bio-Formats reads. */
public final class BioFormatsSource {
  /**
   * Further endings of images, which only Bio-Formats reads. An output with such a name is a
   * folder. Parts of a data set, such as .ids beside .ics, are not among them.
   */
  public static final String ENDINGS =
      "mrcs?|st|ali|rec|nii(?:\\.gz)?|hdr|mnc|ics|nrrd|nhdr|am|dm[234]|dv|r3d|ims|oi[bfr]|vsi|zvi|lei|lof|xlef|nd|pic"
          + "|ndpis?|vms|scn|bif|qptiff|afi|im3|sldy?|mvd2|flex|xdce|cxd|sdt|obf|msr|spe|sif|klb|ch5|ipl|dcimg"
          + "|j2k|jpx|dicom|(?:companion\\.)?ome|ome\\.xml|fake";

  private static final String PLAIN_TIFF = "Tagged Image File Format";

  /** It takes the 72 dpi that stand for no resolution as pixels of so many micrometers. */
  private static final double PLACEHOLDER = 25400.0 / 72;

  private static final String ND2_START = "ND2 FILE SIGNATURE";
  private static final String ND2_END = "ND2 CHUNK MAP SIGNATURE";

  /** Files of these kinds are never compressed. */
  private static final Pattern RAW = Pattern.compile("(?is).*\\.(mrcs?|st|ali|rec|nii|dv|r3d)");

  /** The keys under which it passes on a value calibration that it does not apply. */
  private static final Pattern RESCALING =
      Pattern.compile("(?i).*scale (slope|intercept)( #\\d+)?");

  private final Path file;
  private final ReadContext context;
  private final ReaderPool readers;
  private final List<OmeImage> described;

  private BioFormatsSource(Path file, ReadContext context, ReaderPool readers, String xml) {
    this.file = file;
    this.context = context;
    this.readers = readers;
    this.described = new OmeDocument(xml).images();
  }

  /**
   * Reads the metadata, or returns null if Bio-Formats does not know the kind of file.
   *
   * @param groupsFiles whether it may look for further files of the same data set
   */
  public static BioFormatsSource open(
      BioFormatsLibrary library, Path file, boolean groupsFiles, ReadContext context) {
    BioFormatsReader first = new BioFormatsReader(library, groupsFiles);
    ReaderPool readers =
        new ReaderPool(first, () -> new BioFormatsReader(library, groupsFiles).open(file));
    context.cache().closeLater(readers);
    return first.knows(file)
        ? new BioFormatsSource(file, context, readers, first.openDescribed(file))
        : null;
  }

  /** Whether it sees only TIFF's own tags in the file, and no maker's record. */
  public boolean isPlainTiff() {
    return format().equals(PLAIN_TIFF);
  }

  public String format() {
    return readers.with(0, 0, reader -> reader.ask(String.class, "getFormat"));
  }

  /** {@code grid} takes the place of the pixel size that it gives, unless that is null. */
  public List<NamedImage> images(Grid grid) throws IOException {
    for (String used : readers.with(0, 0, reader -> reader.ask(String[].class, "getUsedFiles"))) {
      context.watch(Paths.get(used));
    }
    if (isCutOff()) {
      throw new EOFException();
    }
    return readers.with(0, 0, reader -> list(reader, grid));
  }

  private List<NamedImage> list(BioFormatsReader reader, Grid grid) {
    List<NamedImage> images = new ArrayList<>();
    List<NamedImage> thumbnails = new ArrayList<>();
    String folder = file.toAbsolutePath().getParent() + File.separator;
    for (int series : IntStream.range(0, reader.number("getSeriesCount")).toArray()) {
      String stated = series < described.size() ? described.get(series).name() : null;
      // Some readers name a series by the file's path, and a result must not tell that.
      String name = stated == null ? null : stated.replace(folder, "");
      List<NamedImage> kind =
          reader.select(series, 0).is("isThumbnailSeries") ? thumbnails : images;
      NamedImage.Levels levels =
          level -> readers.with(series, 0, lent -> picture(lent, series, level, grid));
      kind.add(
          new NamedImage(
              NamedImage.Role.SERIES, series + 1, name, levelCount(reader, series), levels));
    }
    return images.isEmpty() ? thumbnails : images;
  }

  /** Of such a file it would give zeros, or fewer planes, and say nothing. */
  private boolean isCutOff() throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputFile input = new InputFile(file)) {
      return input.text(16, ND2_START.length()).equals(ND2_START)
          ? !input.text(Math.max(0, input.size() - 40), 40).startsWith(ND2_END)
          : RAW.matcher(file.toString()).matches()
              && readers.with(0, 0, SeriesPixels::bytes) > input.size();
    }
  }

  private int levelCount(BioFormatsReader reader, int series) {
    int stored = reader.number("getResolutionCount");
    int count = 1;
    while (count < stored
        && pixels(reader, series, count).hasPlanesLike(pixels(reader, series, 0))) {
      count++;
    }
    return count;
  }

  private SeriesPixels pixels(BioFormatsReader reader, int series, int level) {
    return new SeriesPixels(readers, series, level, reader.select(series, level));
  }

  private Picture picture(BioFormatsReader reader, int series, int level, Grid grid) {
    SeriesPixels pixels = pixels(reader, series, 0);
    Picture full = pixels.picture(context.cache());
    OmeImage image = series < described.size() ? described.get(series) : null;
    if (image != null) {
      full = image.placed(image.applyTo(full));
    }
    full = pixels.withTables(full, reader, image != null && image.statesColors(), context.warnings);
    if (grid != null || Math.abs(full.grid().x().pixelSize() - PLACEHOLDER) < 1e-3) {
      full = full.withGrid(grid != null ? grid : Grid.UNCALIBRATED);
    }
    warnOfDoubts(reader);
    return level == 0
        ? full
        : LevelPictures.of(full, pixels(reader, series, level).picture(context.cache()), level);
  }

  private void warnOfDoubts(BioFormatsReader reader) {
    String[] axes = {"channels", "slices", "frames"};
    for (int i = 0; i < axes.length; i++) {
      String folded = reader.foldedInto(PlaneOrder.USUAL_AXES.charAt(i));
      if (folded != null) {
        context.warnings.assumed(
            String.format(
                "It has a further axis (%s), whose planes count among its %s. The result does not say so.",
                folded, axes[i]));
      }
    }
    for (String getter : new String[] {"getGlobalMetadata", "getSeriesMetadata"}) {
      Map<?, ?> fields = reader.ask(Map.class, getter);
      if (fields.entrySet().stream().anyMatch(BioFormatsSource::rescales)) {
        context.warnings.assumed(
            "Its slope and intercept are not applied, so the result has the stored values.");
      }
    }
  }

  /** A slope of 0 means that there is none. */
  private static boolean rescales(Map.Entry<?, ?> field) {
    Matcher key = RESCALING.matcher(field.getKey().toString());
    double value = key.matches() ? Decimals.parse(field.getValue().toString().trim(), 0) : 0;
    return value != 0 && (value != 1 || !key.group(1).equalsIgnoreCase("slope"));
  }
}
