package pantograph.io.ome;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.w3c.dom.Element;
import pantograph.io.common.Provenance;
import pantograph.io.common.Version;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;

/**
 * Writes OME-XML of the 2016-06 schema. What a source's own says of the instrument, the people and
 * its annotations is carried, as scaling does not touch it.
 */
public final class OmeXmlWriter {
  static final String CREATOR = "Pantograph";
  static final String OWN_ANNOTATIONS = "Annotation:Pantograph:";

  /**
   * An image that refers to this has its planes' positions from the stage, and not its corner's.
   */
  static final String STAGE_POSITIONS = OWN_ANNOTATIONS + "StagePositions";

  private static final String SCHEMA = "http://www.openmicroscopy.org/Schemas/OME/2016-06";
  private static final String CARRIED =
      "Rights|Experiment|Experimenter|ExperimenterGroup|Instrument";

  final Xml xml = new Xml();
  boolean hasStagePositions;

  private final List<Picture> pictures;
  private final List<Element> annotations = new ArrayList<>();

  /** The annotations that described the source's pixels, or how we made it. */
  private final Set<String> stale = new HashSet<>(Collections.singleton(STAGE_POSITIONS));

  private OmeXmlWriter(List<Picture> pictures) {
    this.pictures = pictures;
  }

  /** For a TIFF with the pages of one picture after those of another, each in ImageJ's order. */
  public static String describe(List<Picture> pictures, ByteOrder order) {
    return new OmeXmlWriter(pictures).write(order).toString();
  }

  /** For an OME-Zarr. Null for a single picture of which there is nothing to carry. */
  public static String withoutPixels(List<Picture> pictures) {
    List<Picture> quiet = new ArrayList<>(pictures);
    // What XML has no place for, the Zarr's own metadata holds or warns of.
    quiet.replaceAll(picture -> picture.withColorsApart().warning(warning -> {}));
    Xml xml = new OmeXmlWriter(quiet).write(null);
    return xml.hasCopied || pictures.size() > 1 ? xml.toString() : null;
  }

  /** The one color in which a channel is shown, or -1 if its table is not a ramp from black. */
  public static int colorOf(Channel channel) {
    int color = channel.colors().color(255);
    return !channel.colors().isPalette() && channel.colors().hasColorsOf(ColorTable.rampTo(color))
        ? color
        : -1;
  }

  /** The order of bytes is null where the pixels lie elsewhere. */
  private Xml write(ByteOrder order) {
    OmeImage origin = pictures.get(0).description().annotation(OmeImage.class);
    Element root = origin == null ? null : origin.root;
    for (Element all : Xml.within(root, "StructuredAnnotations")) {
      annotations.addAll(Xml.within(all, ".*"));
    }
    annotations.stream()
        .filter(OmeXmlWriter::isStale)
        .forEach(each -> stale.add(each.getAttribute("ID")));
    xml.start("OME")
        .attribute("xmlns", SCHEMA)
        .attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
        .attribute("xsi:schemaLocation", SCHEMA + " " + SCHEMA + "/ome.xsd")
        .attribute("Creator", CREATOR + " " + Version.NUMBER);
    copy(root, CARRIED);
    long firstPage = 0;
    for (int index = 0; index < pictures.size(); index++) {
      new OmeImageWriter(this, pictures.get(index), index).write(order, firstPage);
      firstPage += pictures.get(index).planes();
    }
    writeAnnotations();
    return xml.end();
  }

  private static boolean isStale(Element annotation) {
    return annotation.getAttribute("ID").startsWith(OWN_ANNOTATIONS)
        || annotation.getAttribute("Namespace").matches(".*(PyramidResolution|dimension/modulo)");
  }

  /** Copies some of the elements within a source's, which may be null. */
  void copy(Element parent, String names) {
    Xml.within(parent, names).forEach(element -> xml.copy(element, this::holds));
  }

  /** Regions are drawn on the source's pixels, and so are left out with all that refers to them. */
  private boolean holds(Element element) {
    return !stale.contains(element.getAttribute("ID"))
        && !element.getLocalName().matches("ROIRef|MicrobeamManipulation");
  }

  private void writeAnnotations() {
    xml.start("StructuredAnnotations");
    annotations.forEach(annotation -> xml.copy(annotation, this::holds));
    Provenance made = pictures.get(0).description().annotation(Provenance.class);
    xml.start("MapAnnotation")
        .attribute("ID", OWN_ANNOTATIONS + "Made")
        .attribute("Namespace", CREATOR)
        .start("Value");
    xml.start("M").attribute("K", "Version").text(Version.NUMBER).end();
    if (made != null) {
      xml.start("M").attribute("K", "Steps").text(made.steps).end();
      xml.start("M").attribute("K", "Source").text(made.source).end();
    }
    xml.end().end();
    if (hasStagePositions) {
      xml.start("CommentAnnotation").attribute("ID", STAGE_POSITIONS).start("Value");
      xml.text("The planes have the positions of the stage, as the source stated them.")
          .end()
          .end();
    }
    xml.end();
  }
}
