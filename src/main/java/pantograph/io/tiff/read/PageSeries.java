package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.regex.Pattern;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.common.SampleType;
import pantograph.io.imagej.ImageJDescription;
import pantograph.io.imagej.ImageJMetadata;
import pantograph.io.ome.OmeDocument;
import pantograph.io.ome.OmeImage;
import pantograph.io.read.LevelPictures;
import pantograph.io.read.Orientation;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.picture.ColorTable;
import pantograph.picture.Grid;
import pantograph.picture.Picture;

/** The pages that make one image, and what the file's description says about their order. */
final class PageSeries {
  private static final Pattern SHAPE =
      Pattern.compile("(?s)^\\{(.*?)\"shape\": ?\\[[\\d, ]*\\](?:, ?)?");

  /** Of the file that was opened. Null if that is the companion file of an OME-TIFF. */
  private final PageList list;

  /** The directories. There are fewer than planes where bare planes follow the first. */
  private final Directories pages;

  private final ReadContext context;
  private PlaneOrder order;

  /** Each is null where the file has no such description, or where another one decides. */
  private OmeImage ome;

  private ImageJDescription imageJ;

  /** The axis along which the samples of a page run if they are not colors, or 0. */
  private char sampleAxis;

  /** Whether the pages hold values, and their palettes are only the LUTs of their channels. */
  private boolean hasChannelLuts;

  /** Pages that are the slices of a stack, as far as is known yet. */
  PageSeries(PageList list, Directories pages, ReadContext context) {
    this.list = list;
    this.pages = pages;
    this.order = PlaneOrder.ofSlices(pages.count());
    this.context = context;
  }

  /** For all pages of a file that is no OME-TIFF, which are alike. */
  void followDescription() throws IOException {
    findImageJ();
    if (imageJ != null) {
      followImageJ(pages.get(0));
    } else {
      followArrayShape(pages.get(0));
    }
  }

  private void findImageJ() throws IOException {
    for (String text : list.first.at(list.pages[0]).texts(Tag.DESCRIPTION)) {
      imageJ = ImageJDescription.matches(text) ? new ImageJDescription(text) : imageJ;
    }
  }

  void followOme(OmeImage image, PlaneOrder listed) throws IOException {
    ome = image;
    order = listed;
    PageFormat format = new PageFormat(pages.get(0));
    // Bio-Formats writes the LUT of each channel as a palette, whatever the pixel type.
    hasChannelLuts =
        !PageList.areAlike(pages, false)
            || (format.photometric == Photometric.PALETTE
                && format.samples == 1
                && (format.bits > 8 || format.type == SampleType.INT8));
    if (hasChannelLuts && !PageList.areAlike(pages, true)) {
      throw OmeDocument.refusal("whose pages do not match its description");
    }
  }

  private void followImageJ(TiffDirectory first) throws IOException {
    int perPage = new PageFormat(first).channels();
    int count = pages.count() == 1 && perPage == 1 ? imageJ.images() : pages.count();
    if (imageJ.images() > (long) count * perPage) {
      throw PageStack.lacksPlanes(imageJ.images());
    }
    order = imageJ.order(count, perPage, context);
  }

  private void followArrayShape(TiffDirectory first) throws IOException {
    PageFormat format = new PageFormat(first);
    ArrayShape shape = ArrayShape.of(format);
    if (shape == null) {
      int claimed = Vendors.claimedPlanes(first);
      if (claimed > pages.count() && pages.count() > 1) {
        throw PageStack.lacksPlanes(claimed);
      }
      order = PlaneOrder.ofSlices(Math.max(claimed, pages.count()));
    } else if (shape.pages() == pages.count()
        || (pages.count() == 1 && first.text(Tag.DESCRIPTION).contains("\"truncated\""))) {
      sampleAxis = shape.sampleAxis(format);
      order = shape.order(context);
    } else if (shape.pages() > 1) {
      context.warnings.assumed(
          String.format(
              "Its description is of an array of %s pages, and it has %s. All its pages are taken as slices.",
              shape.pages(), pages.count()));
    }
  }

  /** What else the opened file says cannot be told apart for several series. */
  NamedImage named(int number, String name, boolean isAlone) throws IOException {
    boolean ownsFile = isAlone && list != null && pages.get(0).file == list.first.file;
    if (ownsFile && ome != null) {
      findImageJ();
    }
    StoredLevels levels =
        new StoredLevels(pages, ownsFile && pages.areInOneFile() ? list : null, context);
    return new NamedImage(
        NamedImage.Role.SERIES, number, name, levels.count(), level -> picture(levels, level));
  }

  Picture picture(StoredLevels levels, int level) throws IOException {
    TiffDirectory directory = pages.get(0);
    Picture picture = described(pixels(pages), directory);
    if (level > 0) {
      Picture stored = pixels(levels.directories(level, context));
      StoredTiles tiles = stored.description().annotation(StoredTiles.class);
      picture =
          LevelPictures.of(picture, stored, level)
              .described(before -> tiles == null ? before : before.with(tiles));
    }
    return Orientation.upright(picture, directory.number(Tag.ORIENTATION, 1));
  }

  /** Opens the pages, or the same planes of a level. */
  private Picture pixels(Directories directories) throws IOException {
    if (!PageList.areAlike(directories, hasChannelLuts)) {
      throw Failures.damaged("the planes of a level differ in size or type");
    }
    PageStack stack =
        directories.count() < order.count()
            ? new PageStack(new StoredPage(directories.get(0), null), order.count())
            : new PageStack(directories, context.get(FileKey.BACKGROUND));
    if (sampleAxis != 0) {
      return new PageSamples(stack, order, context.cache()).along(sampleAxis);
    }
    PagePictures pictures = new PagePictures(stack, order, context);
    return hasChannelLuts ? pictures.valuesWithLuts() : pictures.picture();
  }

  private Picture described(Picture pixels, TiffDirectory directory) throws IOException {
    TiffDirectory measured =
        directory.has(Tag.X_RESOLUTION) || ome != null ? directory : list.first.at(list.pages[0]);
    Grid makers = list == null ? null : list.makersGrid;
    Picture picture =
        pixels.withGrid(makers != null ? makers : Resolution.grid(measured.resolution()));
    byte[] profile = directory.bytes(Tag.ICC_PROFILE);
    picture = picture.described(before -> before.withProfile(profile));
    picture = imageJ == null ? picture : asInImageJ(picture, directory);
    picture = ome == null ? picture : ome.applyTo(picture);
    boolean lacksSize = makers != null && !picture.grid().isCalibrated();
    if (lacksSize) {
      context.warnings.leftOut(
          "Its maker's record of the pixel size is not read, so the result has none. "
              + Vendors.WAY_OUT);
    }
    // A record that is not read cannot be kept true either.
    if (ome != null || (lacksSize && MakersPixelSize.isIn(list.first.text(Tag.DESCRIPTION)))) {
      return picture;
    }
    String text = MakersPixelSize.inUsualSpelling(directory.text(Tag.DESCRIPTION));
    // The shape of an array would be untrue after scaling.
    String info = SHAPE.matcher(text).replaceFirst("{$1");
    return imageJ != null || info.isEmpty() || info.equals("{}")
        ? picture
        : picture.described(before -> before.withInfo("ImageDescription: " + info + "\n"));
  }

  private Picture asInImageJ(Picture plain, TiffDirectory directory) throws IOException {
    boolean isGray = directory.number(Tag.PHOTOMETRIC, 1) < Photometric.RGB;
    int[] lut = isGray ? ColorMaps.read(directory) : new int[0];
    Picture shown =
        lut.length != 256 ? plain : ColorMaps.shown(plain, ColorTable.lutOrPalette(lut));
    return ImageJMetadata.applyTo(
        imageJ.applyTo(shown, directory), directory, ome == null ? order : null, imageJ);
  }
}
