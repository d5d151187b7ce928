package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.io.common.InputFile;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.imagej.ImageJDescription;
import pantograph.io.ome.OmeDocument;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.picture.Grid;

/**
 * A TIFF file. Pages that are alike make one stack, pages that differ are separate pictures, and
 * OME-XML may sort them into series.
 */
public final class TiffSource {
  private TiffSource() {}

  public static List<NamedImage> images(InputFile file, ReadContext context) throws IOException {
    TiffDirectory first = TiffDirectory.first(file);
    Vendors.check(first, context);
    PageList list = new PageList(first, context);
    String xml = OmeFiles.xmlOf(first);
    if (xml != null) {
      return OmeSeries.images(new OmeFiles(file.path(), list, xml, context), list, context);
    }
    Directories pages = new Directories(first, list.pages);
    if (PageList.areAlike(pages, false)) {
      PageSeries whole = new PageSeries(list, pages, context);
      whole.followDescription();
      return Collections.singletonList(whole.named(1, null, true));
    }
    List<NamedImage> images = new ArrayList<>();
    for (long page : list.pages) {
      // A refusal must come now, while the file can still go to Bio-Formats.
      TiffCompression.of(first.at(page).number(Tag.COMPRESSION, 1));
      PageSeries single = new PageSeries(list, new Directories(first, page), context);
      NamedImage.Levels only = level -> single.picture(null, 0);
      images.add(new NamedImage(NamedImage.Role.PAGE, images.size() + 1, null, 1, only));
    }
    return Collections.unmodifiableList(images);
  }

  /** The images that a file of OME-XML describes, in the TIFF files beside it. */
  public static List<NamedImage> ofCompanion(InputFile file, ReadContext context)
      throws IOException {
    OmeFiles files = new OmeFiles(file.path(), null, OmeFiles.xmlOf(file), context);
    return OmeSeries.images(files, null, context);
  }

  /** Whether its axes or its pixel size stand in a maker's record that is not read here. */
  public static boolean missesMakersRecord(InputFile file) throws IOException {
    TiffDirectory first = TiffDirectory.first(file);
    Grid makers = MakersPixelSize.grid(first);
    return (Vendors.hidesAxes(first) || (makers != null && !makers.isCalibrated()))
        && first.texts(Tag.DESCRIPTION).stream()
            .noneMatch(text -> OmeDocument.isOmeXml(text) || ImageJDescription.matches(text));
  }

  /** The first page's pixel size, where TIFF's tags or a maker's record that is read give one. */
  public static Grid statedGrid(InputFile file) throws IOException {
    TiffDirectory first = TiffDirectory.first(file);
    Grid makers = MakersPixelSize.grid(first);
    return makers != null ? makers : Resolution.grid(first.resolution());
  }
}
