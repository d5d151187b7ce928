package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import pantograph.io.common.InputFile;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.imagej.ImageJDescription;
import pantograph.io.imagej.ImageJMetadata;
import pantograph.io.ome.OmeDocument;
import pantograph.io.read.LevelPictures;
import pantograph.io.read.Orientation;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.picture.ColorTable;
import pantograph.picture.Grid;
import pantograph.picture.Picture;

/**
 * A TIFF file. Pages that are alike make one stack, pages that differ are separate pictures, and
 * OME-XML may sort them into series.
 */
public final class TiffSource {
  private static final long[] NONE = {};

  private final ReadContext context;

  /** Both are null for the companion file of an OME-TIFF. */
  private final TiffDirectory first;

  private final PageList list;

  /** What the maker's record says in place of the resolution, or null if there is no record. */
  private final Grid makersGrid;

  public TiffSource(InputFile file, ReadContext context) throws IOException {
    this.first = TiffDirectory.first(file);
    this.context = context;
    Vendors.check(first, context);
    this.list = new PageList(first, context);
    this.makersGrid = MakersPixelSize.isStated(first) ? MakersPixelSize.grid(first) : null;
  }

  private TiffSource(ReadContext context) {
    this.context = context;
    this.first = null;
    this.list = null;
    this.makersGrid = null;
  }

  /** The images that a file of OME-XML describes, in the TIFF files beside it. */
  public static List<NamedImage> ofCompanion(InputFile file, ReadContext context)
      throws IOException {
    OmeFiles files = new OmeFiles(file.path(), null, OmeFiles.xmlOf(file), context);
    return new TiffSource(context)
        .named(OmeSeries.all(files, (member, offset) -> {}, context), NONE);
  }

  /** Whether its axes or its pixel size stand in a maker's record that is not read here. */
  public static boolean missesMakersRecord(InputFile file) throws IOException {
    TiffDirectory first = TiffDirectory.first(file);
    return (Vendors.hidesAxes(first)
            || (MakersPixelSize.isStated(first) && !MakersPixelSize.grid(first).isCalibrated()))
        && first.texts(Tag.DESCRIPTION).stream()
            .noneMatch(text -> OmeDocument.isOmeXml(text) || ImageJDescription.matches(text));
  }

  /**
   * The pixel size of its first page, where TIFF's tags or a maker's record that is read give one.
   */
  public static Grid statedGrid(InputFile file) throws IOException {
    TiffDirectory first = TiffDirectory.first(file);
    return MakersPixelSize.isStated(first)
        ? MakersPixelSize.grid(first)
        : Resolution.grid(first.resolution());
  }

  public List<NamedImage> images() throws IOException {
    String xml = OmeFiles.xmlOf(first);
    if (xml != null) {
      return seriesOf(xml);
    }
    Directories pages = new Directories(first, list.pages);
    if (PageList.areAlike(pages, false)) {
      return Collections.singletonList(
          named(1, null, PageSeries.whole(pages, context), list.reduced));
    }
    List<NamedImage> images = new ArrayList<>();
    for (long page : list.pages) {
      // A refusal must come now, while the file can still go to Bio-Formats.
      TiffCompression.of(first.at(page).number(Tag.COMPRESSION, 1));
      PageSeries single = new PageSeries(new Directories(first, page), context);
      images.add(
          new NamedImage(
              NamedImage.Role.PAGE, images.size() + 1, null, 1, level -> picture(single, null, 0)));
    }
    return Collections.unmodifiableList(images);
  }

  private List<NamedImage> seriesOf(String xml) throws IOException {
    OmeFiles.Member own = new OmeFiles.Member(first, list.all);
    Set<Long> unmentioned = LongStream.of(list.pages).boxed().collect(Collectors.toSet());
    List<OmeSeries> all =
        OmeSeries.all(
            new OmeFiles(first.file().path(), own, xml, context),
            (member, offset) -> {
              if (member == own) {
                unmentioned.remove(offset);
              }
            },
            context);
    if (!unmentioned.isEmpty() && all.stream().allMatch(series -> series.fault == null)) {
      context.warnings.leftOut(
          "It has pages that its OME description does not mention. They are left out.");
    }
    // What else the file says cannot be told apart for several series.
    PageSeries only = all.size() == 1 ? all.get(0).pages : null;
    if (only == null || only.pages.get(0).file() != first.file()) {
      return named(all, NONE);
    }
    only.findImageJ(first.at(list.pages[0]));
    return named(all, only.pages.areInOneFile() ? list.reduced : NONE);
  }

  private List<NamedImage> named(List<OmeSeries> all, long[] reduced) throws IOException {
    List<NamedImage> images = new ArrayList<>();
    for (OmeSeries series : all) {
      images.add(
          series.fault == null
              ? named(series.number, series.image.name(), series.pages, reduced)
              : new NamedImage(
                  NamedImage.Role.SERIES,
                  series.number,
                  series.image.name(),
                  1,
                  level -> {
                    throw series.fault;
                  }));
    }
    return images;
  }

  private NamedImage named(int number, String name, PageSeries series, long[] reduced)
      throws IOException {
    StoredLevels levels = new StoredLevels(series.pages, reduced, context);
    return new NamedImage(
        NamedImage.Role.SERIES,
        number,
        name,
        levels.count(),
        level -> picture(series, levels, level));
  }

  private Picture picture(PageSeries series, StoredLevels levels, int level) throws IOException {
    TiffDirectory directory = series.pages.get(0);
    Picture picture = described(pixels(series, series.pages), series, directory);
    if (level > 0) {
      Picture stored = pixels(series, levels.directories(level, context));
      StoredTiles tiles = stored.description().annotation(StoredTiles.class);
      picture =
          LevelPictures.of(picture, stored, level)
              .described(before -> tiles == null ? before : before.with(tiles));
    }
    return Orientation.upright(picture, directory.number(Tag.ORIENTATION, 1));
  }

  private Picture pixels(PageSeries series, Directories directories) throws IOException {
    PagePictures pictures = new PagePictures(series.stack(directories), series.order, context);
    if (series.hasChannelLuts) {
      return pictures.valuesWithLuts();
    }
    return series.sampleAxis == 0 ? pictures.picture() : pictures.samplesAlong(series.sampleAxis);
  }

  private Picture described(Picture pixels, PageSeries series, TiffDirectory directory)
      throws IOException {
    TiffDirectory measured =
        directory.has(Tag.X_RESOLUTION) || series.ome != null ? directory : first.at(list.pages[0]);
    Picture picture =
        makersGrid != null
            ? pixels.withGrid(makersGrid)
            : Resolution.calibrate(pixels, measured.resolution());
    byte[] profile = directory.bytes(Tag.ICC_PROFILE);
    picture = picture.described(before -> before.withProfile(profile));
    if (series.imageJ != null) {
      int[] lut =
          directory.number(Tag.PHOTOMETRIC, 1) < Photometric.RGB ? ColorMaps.read(directory) : null;
      picture =
          lut == null || lut.length != 256
              ? picture
              : ColorMaps.shown(picture, ColorTable.lutOrPalette(lut));
      picture = series.imageJ.applyTo(picture, directory);
      picture =
          ImageJMetadata.applyTo(
              picture, directory, series.ome == null ? series.order : null, series.imageJ);
    }
    picture = series.ome == null ? picture : series.ome.applyTo(picture);
    boolean lacksSize = makersGrid != null && !picture.grid().isCalibrated();
    if (lacksSize) {
      context.warnings.leftOut(
          "Its maker's record of the pixel size is not read, so the result has none. "
              + Vendors.WAY_OUT);
    }
    // A record that is not read cannot be kept true either.
    if (series.ome != null || (lacksSize && MakersPixelSize.isInDescription(first))) {
      return picture;
    }
    String text = MakersPixelSize.inUsualSpelling(directory.text(Tag.DESCRIPTION));
    // The shape of an array would be untrue after scaling.
    String info = text.replaceFirst("(?s)^\\{(.*?)\"shape\": ?\\[[\\d, ]*\\](?:, ?)?", "{$1");
    return series.imageJ != null || info.isEmpty() || info.equals("{}")
        ? picture
        : picture.described(before -> before.withInfo("ImageDescription: " + info + "\n"));
  }
}
