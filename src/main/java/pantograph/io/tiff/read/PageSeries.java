package pantograph.io.tiff.read;

import java.io.IOException;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.ReadContext;
import pantograph.io.common.SampleType;
import pantograph.io.imagej.ImageJDescription;
import pantograph.io.ome.OmeDocument;
import pantograph.io.ome.OmeImage;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;

/** The pages that make one image, and what the file's description says about their order. */
final class PageSeries {

  private final ReadContext context;

  /** The directories. There are fewer than planes where bare planes follow the first. */
  final Directories pages;

  PlaneOrder order;

  /** Each is null where the file has no such description, or where another one decides. */
  OmeImage ome;

  ImageJDescription imageJ;

  /** The axis along which the samples of a page run if they are not colors, or 0. */
  char sampleAxis;

  /** Whether the pages hold values, and their palettes are only the LUTs of their channels. */
  boolean hasChannelLuts;

  /** Pages that are the slices of a stack, as far as is known yet. */
  PageSeries(Directories pages, ReadContext context) {
    this.pages = pages;
    this.order = PlaneOrder.ofSlices(pages.count());
    this.context = context;
  }

  /** All pages of a file that is no OME-TIFF, which are alike. */
  static PageSeries whole(Directories pages, ReadContext context) throws IOException {
    PageSeries series = new PageSeries(pages, context);
    series.findImageJ(pages.get(0));
    if (series.imageJ != null) {
      series.followImageJ(pages.get(0));
    } else {
      series.followArrayShape(pages.get(0));
    }
    return series;
  }

  void findImageJ(TiffDirectory first) throws IOException {
    for (String text : first.texts(Tag.DESCRIPTION)) {
      imageJ = ImageJDescription.matches(text) ? new ImageJDescription(text) : imageJ;
    }
  }

  static PageSeries ofOme(OmeImage image, Directories pages, PlaneOrder order, ReadContext context)
      throws IOException {
    PageSeries series = new PageSeries(pages, context);
    series.ome = image;
    series.order = order;
    PageFormat format = new PageFormat(pages.get(0));
    // Bio-Formats writes the LUT of each channel as a palette, whatever the pixel type.
    series.hasChannelLuts =
        !PageList.areAlike(pages, false)
            || (format.photometric == Photometric.PALETTE
                && format.samples == 1
                && (format.bits > 8 || format.type == SampleType.INT8));
    if (series.hasChannelLuts && !PageList.areAlike(pages, true)) {
      throw OmeDocument.refusal("whose pages do not match its description");
    }
    return series;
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
      sampleAxis = shape.hasPlanesAsSamples(format) ? shape.sampleAxis() : 0;
      order = shape.order(context);
    } else if (shape.pages() > 1) {
      context.warnings.assumed(
          "Its description is of an array of "
              + shape.pages()
              + " pages, and it has "
              + pages.count()
              + ". All its pages are taken as slices.");
    }
  }

  /** Opens the pages, or the same planes of a level. */
  PageStack stack(Directories directories) throws IOException {
    if (!PageList.areAlike(directories, hasChannelLuts)) {
      throw Failures.damaged("the planes of a level differ in size or type");
    }
    return directories.count() < order.count()
        ? new PageStack(new StoredPage(directories.get(0), null), order.count())
        : new PageStack(directories, context.get(FileKey.BACKGROUND));
  }
}
