package pantograph.io.ome;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import pantograph.io.common.SampleType;
import pantograph.kernel.PixelType;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.Unit;
import pantograph.picture.Warnings;

/** Writes the element of one image of an {@link OmeXmlWriter}'s document. */
final class OmeImageWriter {
  static final String PIXEL = "pixel";

  private final OmeXmlWriter document;
  private final Xml xml;
  private final Picture picture;
  private final Warnings warnings;
  private final int index;

  /** The source's image and its elements, or null. */
  private final OmeImage origin;

  private final Element image;

  private final Element pixels;

  /** The source's planes, by channel, slice and frame. */
  private final Map<List<Integer>, Element> planes = new HashMap<>();

  /** Whether the positions of those planes are the stage's. Ours are otherwise the corner's. */
  private final boolean hasStage;

  OmeImageWriter(OmeXmlWriter document, Picture picture, int index) {
    this.document = document;
    this.xml = document.xml;
    this.picture = picture;
    this.warnings = picture.warnings();
    this.index = index;
    this.origin = picture.description().annotation(OmeImage.class);
    this.image = origin == null ? null : origin.image;
    this.pixels = origin == null ? null : origin.pixels;
    for (Element plane : Xml.within(pixels, "Plane")) {
      Stream<Integer> place =
          Stream.of("TheC", "TheZ", "TheT").map(name -> (int) OmeImage.amount(plane, name));
      planes.put(place.collect(Collectors.toList()), plane);
    }
    Predicate<Element> isPlaced =
        plane -> plane.hasAttribute("PositionX") || plane.hasAttribute("PositionZ");
    this.hasStage = planes.values().stream().anyMatch(isPlaced) && !origin.statesCorner();
  }

  /** The order of bytes is null where the pixels lie elsewhere. */
  void write(ByteOrder order, long firstPage) {
    xml.start("Image")
        .attribute("ID", "Image:" + index)
        .attribute("Name", picture.description().title());
    document.copy(image, "AcquisitionDate|ExperimenterRef");
    xml.start("Description").text(description()).end();
    document.copy(
        image,
        "ExperimentRef|ExperimenterGroupRef|InstrumentRef|ObjectiveSettings|ImagingEnvironment|StageLabel");
    Map<String, AxisCalibration> axes = axes();
    Map<String, AxisCalibration> placed = placed(axes);
    if (hasStage && !placed.isEmpty() && Xml.within(image, "StageLabel").isEmpty()) {
      stageLabel();
    }
    writePixels(axes, order, firstPage);
    writePlanes(placed);
    xml.end();
    document.copy(image, "AnnotationRef");
    xml.start("AnnotationRef").attribute("ID", OmeXmlWriter.OWN_ANNOTATIONS + "Made").end();
    if (hasStage && placed.isEmpty()) {
      document.hasStagePositions = true;
      xml.start("AnnotationRef").attribute("ID", OmeXmlWriter.STAGE_POSITIONS).end();
    }
    xml.end();
    if (!Xml.within(image, "ROIRef").isEmpty()) {
      warnings.leftOut("The regions of interest in its OME metadata are left out.");
    }
  }

  /** The Info, after what another program's description says. */
  private String description() {
    String info = picture.description().info();
    String stated = origin == null ? "" : origin.description().trim();
    return info.contains(stated) || origin.isOurs() ? info : stated + "\n" + info;
  }

  private void writePixels(Map<String, AxisCalibration> axes, ByteOrder order, long firstPage) {
    SampleType type = SampleType.of(picture);
    int samples = picture.type().channels() + (picture.alpha() == null ? 0 : 1);
    xml.start("Pixels")
        .attribute("ID", "Pixels:" + index)
        .attribute("DimensionOrder", order == null ? "XYZCT" : "XYCZT")
        .attribute(
            "Type", type == SampleType.FLOAT32 ? "float" : type.name().toLowerCase(Locale.ROOT))
        .attribute("BigEndian", String.valueOf(order == ByteOrder.BIG_ENDIAN))
        .attribute("Interleaved", String.valueOf(samples > 1))
        .number("SizeX", picture.width())
        .number("SizeY", picture.height())
        .number("SizeZ", picture.depth())
        .number("SizeC", picture.channels() * samples)
        .number("SizeT", picture.frames());
    axes.forEach((name, axis) -> length("PhysicalSize" + name, 1, axis));
    frameInterval();
    for (int c = 0; c < picture.channels(); c++) {
      channel(c, samples);
    }
    if (order == null) {
      xml.start("MetadataOnly").end();
    } else {
      xml.start("TiffData")
          .number("IFD", (double) firstPage)
          .number("PlaneCount", (double) picture.planes())
          .end();
    }
  }

  /** A crop has a position within its source, even where that states none, or no pixel size. */
  private Map<String, AxisCalibration> placed(Map<String, AxisCalibration> measured) {
    Map<String, AxisCalibration> axes = new TreeMap<>(measured);
    for (int axis = 0; axis < 3; axis++) {
      axes.putIfAbsent(
          "XYZ".substring(axis, axis + 1),
          AxisCalibration.ofImageJ(1, PIXEL, picture.grid().axis(axis).origin()));
    }
    // Readers expect a whole position, so one origin brings those of the other measured axes with
    // it.
    if (axes.values().stream().allMatch(axis -> axis.origin() == 0)) {
      axes.values().removeIf(axis -> !axis.hasPosition());
    }
    axes.keySet().removeIf(name -> !measured.containsKey(name) && axes.get(name).origin() == 0);
    return axes;
  }

  /** Where the planes state the corner, the stage's position has this place. */
  private void stageLabel() {
    Element first = planes.getOrDefault(Arrays.asList(0, 0, 0), Xml.within(pixels, "Plane").get(0));
    xml.start("StageLabel").attribute("Name", "Stage");
    for (String name : Arrays.asList("X", "XUnit", "Y", "YUnit", "Z", "ZUnit")) {
      String key = "Position" + name;
      xml.attribute(name, first.hasAttribute(key) ? first.getAttribute(key) : null);
    }
    xml.end();
  }

  /** The axes whose pixel size is a length. */
  private Map<String, AxisCalibration> axes() {
    Grid grid = picture.grid();
    Map<String, AxisCalibration> axes = new TreeMap<>();
    if (grid.isCalibrated()) {
      axes.put("X", grid.x());
      axes.put("Y", grid.y());
      if (grid.hasSliceSpacing() && (picture.depth() > 1 || grid.z().pixelSize() != 1)) {
        axes.put("Z", grid.z());
      }
    }
    for (AxisCalibration axis : axes.values()) {
      if (axis.lengthUnit() == null && !axis.unit().matches("pixels?")) {
        warnings.leftOut(
            "OME-TIFF has no unit '" + axis.unit() + "', so that pixel size is left out.");
      }
    }
    axes.values().removeIf(axis -> axis.lengthUnit() == null);
    // The schema takes a pixel size as a float above 0.
    if (axes.values()
        .removeIf(axis -> !((float) axis.pixelSize() > 0 && axis.pixelSize() <= Float.MAX_VALUE))) {
      warnings.leftOut(
          "A pixel size is not a positive number that OME-TIFF holds, so it is left out.");
    }
    return axes;
  }

  private void frameInterval() {
    double interval = picture.description().frameInterval();
    String unit = picture.description().timeUnit().trim().toLowerCase(Locale.ROOT);
    Unit known = Unit.named(unit);
    if (interval > 0 && known != null && !known.isLength()) {
      xml.number("TimeIncrement", interval).attribute("TimeIncrementUnit", known.symbol());
    } else if (interval > 0) {
      warnings.leftOut("OME-TIFF has no unit '" + unit + "', so the frame interval is left out.");
    }
  }

  private void channel(int number, int samples) {
    Channel channel = picture.description().channels().get(number);
    List<Element> stated = Xml.within(pixels, "Channel");
    Element before = stated.size() == picture.channels() ? stated.get(number) : null;
    xml.start("Channel")
        .attribute("ID", "Channel:" + index + ":" + number)
        .number("SamplesPerPixel", samples)
        .attribute("Name", channel.name());
    int color = OmeXmlWriter.colorOf(channel);
    if (color >= 0 && picture.type() != PixelType.RGB) {
      xml.number("Color", color << 8 | 0xff);
    }
    xml.copyAttributes(before, "(?!(ID|SamplesPerPixel|Name|Color)$).*");
    Xml.within(before, ".*").stream()
        .filter(part -> part.hasChildNodes() || part.hasAttributes())
        .map(Element::getLocalName)
        .distinct()
        .forEach(name -> document.copy(before, name));
    xml.end();
  }

  /**
   * A plane's position is that of its top left corner, which is the same at every level. Its times,
   * and else the stage's position, are the source's, but for those that differ from slice to slice
   * if the slices changed.
   */
  private void writePlanes(Map<String, AxisCalibration> placed) {
    boolean sameSlices = picture.grid().z().pitch() == 1 && picture.grid().z().toSource(0) == 0;
    String stage =
        !hasStage || !placed.isEmpty() ? "" : sameSlices ? "|Position.*" : "|Position[XY].*";
    String carried = (sameSlices ? "DeltaT.*|" : "") + "ExposureTime.*" + stage;
    for (int page = 0; page < picture.planes() && !(placed.isEmpty() && planes.isEmpty()); page++) {
      int c = page % picture.channels();
      int z = page / picture.channels() % picture.depth();
      int frame = page / picture.channels() / picture.depth();
      xml.start("Plane").number("TheC", c).number("TheZ", z).number("TheT", frame);
      placed.forEach(
          (name, axis) ->
              length("Position" + name, (name.equals("Z") ? z : 0) - axis.origin(), axis));
      xml.copyAttributes(planes.get(Arrays.asList(c, sameSlices ? z : 0, frame)), carried).end();
    }
  }

  private void length(String name, double inPixels, AxisCalibration axis) {
    xml.number(name, inPixels * axis.pixelSize())
        .attribute(name + "Unit", axis.lengthUnit() == null ? PIXEL : axis.lengthUnit().symbol());
  }
}
