package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import pantograph.io.common.Failures;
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
  final int number;
  final OmeImage image;

  /** One of the two is null. */
  PageSeries pages;

  ScalingException fault;

  private boolean isPreview;

  private OmeSeries(int number, OmeImage image) {
    this.number = number;
    this.image = image;
  }

  /**
   * All images but previews and the photographs of a slide. It fails only if none can be read.
   *
   * @param mentioned hears the file and the offset of each page that the description uses
   */
  static List<OmeSeries> all(
      OmeFiles files, ObjLongConsumer<Member> mentioned, ReadContext context) {
    if (files.document.hasFurtherAxes()) {
      throw Failures.forBioFormats(
          "It is an OME-TIFF with other axes than channel, Z and time, which needs Bio-Formats.");
    }
    List<OmeSeries> all = new ArrayList<>();
    for (OmeImage image : files.document.images()) {
      OmeSeries series = new OmeSeries(all.size() + 1, image);
      all.add(series);
      try {
        series.locate(files, mentioned, context);
      } catch (IOException | RuntimeException e) {
        series.fault = Failures.unreadable(e);
      }
    }
    if (all.isEmpty()) {
      throw OmeDocument.refusal("whose description lists no image");
    }
    OmeSeries main =
        all.stream()
            .filter(one -> !one.isPreview && !one.image.isNamedAsSlidePhotograph())
            .findFirst()
            .orElse(all.get(0));
    List<OmeSeries> kept = new ArrayList<>();
    for (OmeSeries series : all) {
      if (series != main && series.isPreview) {
        continue;
      }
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

  private void locate(OmeFiles files, ObjLongConsumer<Member> mentioned, ReadContext context)
      throws IOException {
    OmePlanes planes = new OmePlanes(image);
    if (!planes.areListed() && number > 1) {
      throw lacksPlanes();
    }
    List<Member> members = new ArrayList<>();
    for (FileName name : planes.files()) {
      members.add(files.find(name));
    }
    Member start = members.get(0);
    TiffDirectory model = start.first.at(offset(start, planes.firstPage()));
    mentioned.accept(start, model.offset());
    isPreview = image.isOnePlane() && PageList.isMarkedAsReduced(model);
    PageFormat format = new PageFormat(model);
    PlaneOrder listed =
        planes.locate(
            format.width,
            format.height,
            format.samples,
            members.stream().distinct().mapToLong(member -> member.offsets.length).sum());
    TiffDirectory[] holders = new TiffDirectory[listed.count()];
    long[] offsets = new long[listed.count()];
    for (int index = 0; index < offsets.length; index++) {
      int plane = listed.page(index);
      Member member = members.get(planes.run(plane));
      holders[index] = member.first;
      offsets[index] = offset(member, planes.page(plane));
      mentioned.accept(member, offsets[index]);
    }
    pages =
        PageSeries.ofOme(
            image,
            new Directories(index -> holders[index], offsets),
            new PlaneOrder(listed.channels(), listed.depth(), listed.frames(), index -> index),
            context);
  }

  private static long offset(Member member, int page) {
    if (page < 0 || page >= member.offsets.length) {
      throw lacksPlanes();
    }
    return member.offsets[page];
  }

  private static ScalingException lacksPlanes() {
    return OmeDocument.refusal("that lacks some of its planes");
  }
}
