package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import pantograph.io.common.Failures;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.ome.OmeDocument;
import pantograph.io.ome.OmeImage;
import pantograph.io.ome.OmePlanes;
import pantograph.io.ome.OmePlanes.FileName;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.io.tiff.read.OmeFiles.Member;
import pantograph.step.ScalingException;

/** One image of an OME-TIFF. Its pages are found at once, and a fault in them is kept for later. */
final class OmeSeries {
  private final int number;
  private final OmeImage image;

  /** Null unless the pages cannot be read. */
  private ScalingException fault;

  private PageSeries pages;
  private boolean isPreview;

  private OmeSeries(int number, OmeImage image) {
    this.number = number;
    this.image = image;
  }

  /** It fails only if no image can be read. {@code list} is null for a companion file. */
  static List<NamedImage> images(OmeFiles files, PageList list, ReadContext context)
      throws IOException {
    if (files.document.hasFurtherAxes()) {
      throw Failures.forBioFormats(
          "It is an OME-TIFF with other axes than channel, Z and time, which needs Bio-Formats.");
    }
    List<OmeSeries> all = new ArrayList<>();
    for (OmeImage image : files.document.images()) {
      OmeSeries series = new OmeSeries(all.size() + 1, image);
      all.add(series);
      try {
        series.locate(files, list, context);
      } catch (IOException | RuntimeException e) {
        series.fault = Failures.unreadable(e);
      }
    }
    List<OmeSeries> kept = kept(all, context);
    if (list != null
        && !LongStream.of(list.pages).allMatch(files.opened.mentioned::contains)
        && kept.stream().allMatch(series -> series.fault == null)) {
      context.warnings.leftOut(
          "It has pages that its OME description does not mention. They are left out.");
    }
    List<NamedImage> images = new ArrayList<>();
    for (OmeSeries series : kept) {
      images.add(series.named(kept.size() == 1));
    }
    return images;
  }

  /** All images but previews and the photographs of a slide. */
  private static List<OmeSeries> kept(List<OmeSeries> all, ReadContext context) {
    OmeSeries main =
        all.stream()
            .min(Comparator.comparing(one -> one.isPreview || one.image.isNamedAsSlidePhotograph()))
            .orElseThrow(() -> OmeDocument.refusal("whose description lists no image"));
    all.removeIf(series -> series != main && series.isPreview);
    List<OmeSeries> kept = new ArrayList<>();
    for (OmeSeries series : all) {
      if (series.image.isNamedAsSlidePhotograph() && series.image.width() < main.image.width()) {
        context.warnings.leftOut("Its " + series.image.name() + " is left out.");
      } else if (series.fault != null && Failures.isForBioFormats(series.fault)) {
        throw series.fault;
      } else {
        kept.add(series);
      }
    }
    if (kept.stream().allMatch(series -> series.fault != null)) {
      throw main.fault;
    }
    return kept;
  }

  private NamedImage named(boolean isAlone) throws IOException {
    if (fault == null) {
      return pages.named(number, image.name(), isAlone);
    }
    NamedImage.Levels failing =
        level -> {
          throw fault;
        };
    return new NamedImage(NamedImage.Role.SERIES, number, image.name(), 1, failing);
  }

  private void locate(OmeFiles files, PageList list, ReadContext context) throws IOException {
    OmePlanes planes = new OmePlanes(image);
    if (!planes.areListed() && number > 1) {
      throw OmeDocument.lacksPlanes();
    }
    List<Member> members = new ArrayList<>();
    for (FileName name : planes.files()) {
      members.add(files.find(name));
    }
    TiffDirectory model = members.get(0).first.at(members.get(0).mention(planes.firstPage()));
    isPreview = image.isOnePlane() && PageList.isMarkedAsReduced(model);
    PageFormat format = new PageFormat(model);
    long available = members.stream().distinct().mapToLong(member -> member.offsets.length).sum();
    PlaneOrder order = planes.locate(format.width, format.height, format.samples, available);
    long[] offsets = new long[order.count()];
    Arrays.setAll(offsets, plane -> members.get(planes.run(plane)).mention(planes.page(plane)));
    Directories located = new Directories(plane -> members.get(planes.run(plane)).first, offsets);
    pages = new PageSeries(list, located, context);
    pages.followOme(image, order);
  }
}
