package pantograph.io.ome;

import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import pantograph.io.common.SampleType;
import pantograph.kernel.PixelType;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.Unit;

/** Writes OME-XML of the 2016-06 schema, for pages in ImageJ's order. */
public final class OmeXmlWriter {
  static final String CREATOR = "Pantograph";
  static final String PIXEL = "pixel";

  private static final String SCHEMA = "http://www.openmicroscopy.org/Schemas/OME/2016-06";

  private static final String[] ENTITIES = {"&lt;", "&gt;", "&amp;", "&quot;"};

  private final StringBuilder xml = new StringBuilder();
  private final Picture picture;

  private OmeXmlWriter(Picture picture) {
    this.picture = picture;
  }

  /** Each page holds one plane, with {@code samples} samples a pixel. */
  public static String describe(Picture picture, int samples, ByteOrder order) {
    OmeXmlWriter writer = new OmeXmlWriter(picture);
    writer.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?><OME");
    writer.attribute("xmlns", SCHEMA);
    writer.attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance");
    writer.attribute("xsi:schemaLocation", SCHEMA + " " + SCHEMA + "/ome.xsd");
    writer.attribute("Creator", CREATOR);
    writer.xml.append("><Image ID=\"Image:0\"");
    writer.attribute("Name", picture.description().title());
    writer.xml.append("><Description>");
    writer.text(picture.description().info());
    writer.xml.append("</Description>");
    writer.pixels(samples, order);
    return writer.xml.append("</Image></OME>").toString();
  }

  /** The one color in which a channel is shown, or -1 if its table is not a ramp from black. */
  public static int colorOf(Channel channel) {
    int color = channel.colors().color(255);
    return !channel.colors().isPalette() && channel.colors().hasColorsOf(ColorTable.rampTo(color))
        ? color
        : -1;
  }

  private void pixels(int samples, ByteOrder order) {
    SampleType type = SampleType.of(picture);
    xml.append("<Pixels ID=\"Pixels:0\" DimensionOrder=\"XYCZT\"");
    attribute("Type", type == SampleType.FLOAT32 ? "float" : type.name().toLowerCase(Locale.ROOT));
    attribute("BigEndian", String.valueOf(order == ByteOrder.BIG_ENDIAN));
    attribute("Interleaved", String.valueOf(samples > 1));
    number("SizeX", picture.width());
    number("SizeY", picture.height());
    number("SizeZ", picture.depth());
    number("SizeC", picture.channels() * samples);
    number("SizeT", picture.frames());
    Map<String, AxisCalibration> axes = axes();
    axes.forEach((name, axis) -> length("PhysicalSize" + name, axis.pixelSize(), axis));
    frameInterval();
    xml.append('>');
    for (int c = 0; c < picture.channels(); c++) {
      channel(c, samples);
    }
    xml.append("<TiffData IFD=\"0\"");
    number("PlaneCount", (double) picture.planes());
    xml.append("/>");
    // A crop has a position within its source, even where that states none, or no pixel size.
    for (int axis = 0; axis < 3; axis++) {
      axes.putIfAbsent(
          "XYZ".substring(axis, axis + 1),
          AxisCalibration.ofImageJ(1, PIXEL, picture.grid().axis(axis).origin()));
    }
    axes.values().removeIf(axis -> !axis.hasPosition() && axis.origin() == 0);
    if (!axes.isEmpty()) {
      positions(axes);
    }
    xml.append("</Pixels>");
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
        picture
            .warnings()
            .leftOut("OME-TIFF has no unit '" + axis.unit() + "', so that pixel size is left out.");
      }
    }
    axes.values().removeIf(axis -> axis.lengthUnit() == null);
    // The schema takes a pixel size as a float above 0.
    if (axes.values()
        .removeIf(axis -> !((float) axis.pixelSize() > 0 && axis.pixelSize() <= Float.MAX_VALUE))) {
      picture
          .warnings()
          .leftOut("A pixel size is not a positive number that OME-TIFF holds, so it is left out.");
    }
    return axes;
  }

  private void frameInterval() {
    double interval = picture.description().frameInterval();
    String unit = picture.description().timeUnit().trim().toLowerCase(Locale.ROOT);
    Unit known = Unit.named(unit);
    if (interval > 0 && known != null && !known.isLength()) {
      number("TimeIncrement", interval);
      attribute("TimeIncrementUnit", known.symbol());
    } else if (interval > 0) {
      picture
          .warnings()
          .leftOut("OME-TIFF has no unit '" + unit + "', so the frame interval is left out.");
    }
  }

  private void channel(int index, int samples) {
    Channel channel = picture.description().channels().get(index);
    xml.append("<Channel");
    attribute("ID", "Channel:0:" + index);
    number("SamplesPerPixel", samples);
    if (channel.name() != null) {
      attribute("Name", channel.name());
    }
    int color = colorOf(channel);
    if (color >= 0 && picture.type() != PixelType.RGB) {
      number("Color", color << 8 | 0xff);
    }
    xml.append("/>");
  }

  /** A plane's position is that of its top left corner, which is the same at every level. */
  private void positions(Map<String, AxisCalibration> axes) {
    for (int page = 0; page < picture.planes(); page++) {
      int z = page / picture.channels() % picture.depth();
      int frame = page / picture.channels() / picture.depth();
      xml.append("<Plane");
      number("TheC", page % picture.channels());
      number("TheZ", z);
      number("TheT", frame);
      axes.forEach(
          (name, axis) ->
              length(
                  "Position" + name,
                  ((name.equals("Z") ? z : 0) - axis.origin()) * axis.pixelSize(),
                  axis));
      xml.append("/>");
    }
  }

  private void length(String name, double amount, AxisCalibration axis) {
    number(name, amount);
    attribute(name + "Unit", axis.lengthUnit() == null ? PIXEL : axis.lengthUnit().symbol());
  }

  private void number(String name, double value) {
    attribute(name, value == (int) value ? String.valueOf((int) value) : String.valueOf(value));
  }

  private void attribute(String name, String value) {
    xml.append(' ').append(name).append("=\"");
    text(value);
    xml.append('"');
  }

  /**
   * Bio-Formats spoils every numeric character reference, so there are none, and a line break in an
   * attribute reads as a space. XML cannot hold most control characters, or half of a surrogate
   * pair.
   */
  private void text(String text) {
    for (int c : text.codePoints().toArray()) {
      int entity = "<>&\"".indexOf(c);
      if (entity >= 0) {
        xml.append(ENTITIES[entity]);
      } else {
        boolean isAllowed =
            c < ' '
                ? c == '\t' || c == '\n' || c == '\r'
                : c < 0xd800 || (c >= 0xe000 && c < 0xfffe) || c > 0xffff;
        xml.appendCodePoint(isAllowed ? c : 0xfffd);
      }
    }
  }
}
