package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.header.Headers;
import pantograph.io.common.InputFile;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.imagej.ImageJMetadata;
import pantograph.io.read.Orientation;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.picture.AxisCalibration;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;

/** A TIFF file. Pages that are alike make one stack; pages that differ are separate pictures. */
public final class TiffSource {
  private final TiffDirectory first;
  private final ReadContext context;
  private final PageList list;

  /** Both are null if the pages differ. */
  private final PageSeries whole;

  private final StoredLevels levels;

  public TiffSource(InputFile file, ReadContext context) throws IOException {
    this.first = TiffDirectory.first(file);
    this.context = context;
    Vendors.check(first, context);
    this.list = new PageList(first, context);
    this.whole = PageSeries.whole(first, list, context);
    this.levels =
        whole == null ? null : new StoredLevels(first, whole.pages, list.reduced, context);
  }

  public List<NamedImage> images() {
    if (whole != null) {
      return Collections.singletonList(
          new NamedImage(
              NamedImage.Role.SERIES, null, levels.count(), level -> picture(whole, level)));
    }
    return IntStream.range(0, list.pages.length)
        .mapToObj(
            page ->
                new NamedImage(
                    NamedImage.Role.PAGE,
                    page + 1,
                    null,
                    1,
                    level ->
                        picture(PageSeries.single(first.at(list.pages[page]), list, context), 0)))
        .collect(Collectors.toList());
  }

  private Picture picture(PageSeries series, int level) throws IOException {
    TiffDirectory directory = first.at(series.pages[0]);
    Picture picture = described(pixels(series, series.pages), series, directory);
    if (level > 0) {
      long[] directories = levels.directories(level, context);
      picture =
          asLevel(
              picture,
              pixels(series, directories),
              levels.factors(level, first.at(directories[0])));
    }
    return Orientation.upright(picture, directory.number(Tag.ORIENTATION, 1));
  }

  private Picture pixels(PageSeries series, long[] directories) throws IOException {
    PagePictures pictures = new PagePictures(series.stack(directories), series.order, context);
    if (series.hasChannelLuts) {
      return pictures.valuesWithLuts();
    }
    return series.sampleAxis == 0 ? pictures.picture() : pictures.samplesAlong(series.sampleAxis);
  }

  private Picture described(Picture pixels, PageSeries series, TiffDirectory directory)
      throws IOException {
    TiffDirectory measured = directory.has(Tag.X_RESOLUTION) ? directory : first.at(list.pages[0]);
    boolean hasOwnSize = MakersPixelSize.isStated(first);
    Picture picture =
        hasOwnSize
            ? pixels.withGrid(MakersPixelSize.grid(first))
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
    boolean lacksSize = hasOwnSize && !picture.grid().isCalibrated();
    if (lacksSize) {
      context.warnings.leftOut(
          "Its maker's record of the pixel size is not read, so the result has none. Bio-Formats can convert it to OME-TIFF, which keeps it.");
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

  /** The pixels of a stored level, with the description of the full picture brought to its size. */
  private static Picture asLevel(Picture full, Picture level, double[] factors) {
    Grid grid = full.grid();
    Grid moved = grid.withPlane(grid.x().moved(0, factors[0]), grid.y().moved(0, factors[1]));
    Description updated =
        Headers.updated(full, level.described(ignored -> full.description().withGrid(moved)));
    Grid own = grid.withPlane(restarted(moved.x(), grid), restarted(moved.y(), grid));
    StoredTiles tiles = level.description().annotation(StoredTiles.class);
    return level.described(
        ignored -> (tiles == null ? updated : updated.with(tiles)).withGrid(own));
  }

  /** A level is a source of its own, and an uncalibrated one is measured in its own pixels. */
  private static AxisCalibration restarted(AxisCalibration axis, Grid full) {
    double size = full.isCalibrated() ? axis.pixelSize() : 1;
    return axis.hasPosition()
        ? new AxisCalibration(size, axis.unit(), axis.origin())
        : new AxisCalibration(size, axis.unit());
  }
}
