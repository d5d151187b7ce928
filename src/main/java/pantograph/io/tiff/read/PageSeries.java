package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.ReadContext;
import pantograph.io.common.SampleType;
import pantograph.io.imagej.ImageJDescription;
import pantograph.io.ome.OmeImage;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;

/** The pages that make one image, and what the file's description says about their order. */
final class PageSeries {
  private final TiffDirectory first;
  private final PageList list;
  private final ReadContext context;

  /** The directories. There are fewer than planes where bare planes follow the first. */
  long[] pages;

  PlaneOrder order;

  /** Each is null where the file has no such description, or where another one decides. */
  OmeImage ome;

  ImageJDescription imageJ;

  /** The axis along which the samples of a page run if they are not colors, or 0. */
  char sampleAxis;

  /** Whether the pages hold values, and their palettes are only the LUTs of their channels. */
  boolean hasChannelLuts;

  private PageSeries(TiffDirectory first, PageList list, long[] pages, ReadContext context) {
    this.first = first;
    this.list = list;
    this.pages = pages;
    this.order = PlaneOrder.ofSlices(pages.length);
    this.context = context;
  }

  /** One of several pages that differ. */
  static PageSeries single(TiffDirectory page, PageList list, ReadContext context) {
    return new PageSeries(page, list, new long[] {page.offset()}, context);
  }

  /** The one image of the file, or null if its pages differ. */
  static PageSeries whole(TiffDirectory any, PageList list, ReadContext context)
      throws IOException {
    TiffDirectory first = any.at(list.pages[0]);
    PageSeries series = new PageSeries(first, list, list.pages, context);
    String xml = null;
    for (String text : any.texts(Tag.DESCRIPTION)) {
      xml = OmeImage.isOmeXml(text) ? text : xml;
    }
    for (String text : first.texts(Tag.DESCRIPTION)) {
      series.imageJ = ImageJDescription.matches(text) ? new ImageJDescription(text) : series.imageJ;
    }
    if (xml != null) {
      series.followOme(xml);
    } else if (!list.areAlike(list.pages, false)) {
      return null;
    } else if (series.imageJ != null) {
      series.followImageJ();
    } else {
      series.followArrayShape();
    }
    return series;
  }

  private void followOme(String xml) throws IOException {
    long[] all = list.all;
    Set<Long> reduced = LongStream.of(list.reduced).boxed().collect(Collectors.toSet());
    ome = new OmeImage(xml, page -> page < all.length && reduced.contains(all[page]), context);
    PageFormat format = new PageFormat(first.at(all[Math.min(all.length - 1, ome.firstPage())]));
    PlaneOrder stored = ome.order(format.width, format.height, format.samples, all.length);
    pages = IntStream.range(0, stored.count()).mapToLong(i -> all[stored.page(i)]).toArray();
    order = new PlaneOrder(stored.channels(), stored.depth(), stored.frames(), index -> index);
    // Bio-Formats writes the LUT of each channel as a palette, whatever the pixel type.
    hasChannelLuts =
        !list.areAlike(pages, false)
            || (format.photometric == Photometric.PALETTE
                && format.samples == 1
                && (format.bits > 8 || format.type == SampleType.INT8));
    if (hasChannelLuts && !list.areAlike(pages, true)) {
      throw OmeImage.refusal("whose pages do not match its description");
    }
    if (list.pages.length > pages.length + ome.otherImages()) {
      context.warnings.leftOut(
          "It has pages that its OME description does not mention. They are left out.");
    }
  }

  private void followImageJ() throws IOException {
    int perPage = new PageFormat(first).channels();
    int count = pages.length == 1 && perPage == 1 ? imageJ.images() : pages.length;
    if (imageJ.images() > (long) count * perPage) {
      throw PageStack.lacksPlanes(imageJ.images());
    }
    order = imageJ.order(count, perPage, context);
  }

  private void followArrayShape() throws IOException {
    PageFormat format = new PageFormat(first);
    ArrayShape shape = ArrayShape.of(format);
    if (shape == null) {
      int claimed = Vendors.claimedPlanes(first);
      if (claimed > pages.length && pages.length > 1) {
        throw PageStack.lacksPlanes(claimed);
      }
      order = PlaneOrder.ofSlices(Math.max(claimed, pages.length));
    } else if (shape.pages() == pages.length
        || (pages.length == 1 && first.text(Tag.DESCRIPTION).contains("\"truncated\""))) {
      sampleAxis = shape.hasPlanesAsSamples(format) ? shape.sampleAxis() : 0;
      order = shape.order(context);
    } else if (shape.pages() > 1) {
      context.warnings.assumed(
          "Its description is of an array of "
              + shape.pages()
              + " pages, and it has "
              + pages.length
              + ". All its pages are taken as slices.");
    }
  }

  /** Opens the pages, or the same planes of a level. */
  PageStack stack(long[] directories) throws IOException {
    if (!list.areAlike(directories, hasChannelLuts)) {
      throw Failures.damaged("the planes of a level differ in size or type");
    }
    return directories.length < order.count()
        ? new PageStack(new StoredPage(first.at(directories[0]), null), order.count())
        : new PageStack(first, directories, context.get(FileKey.BACKGROUND));
  }
}
