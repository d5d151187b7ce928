package pantograph.io.ome;

import static pantograph.io.ome.OmeDocument.children;
import static pantograph.io.ome.OmeDocument.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import pantograph.io.read.Decimals;
import pantograph.kernel.PixelType;
import pantograph.picture.Annotation;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.Unit;

/**
 * What OME-XML says about one of its images, as it was before any step. The elements are shared by
 * all series of a file: they must not be changed, and are copied while holding the lock of the
 * root.
 */
public final class OmeImage implements Annotation {
  /** The names that Bio-Formats gives to the photographs of a slide. */
  private static final Pattern SLIDE_PHOTOGRAPH = Pattern.compile("(label|macro) image");

  /** The element OME, with the instruments and annotations that the image refers to. */
  public final Element root;

  public final Element image;
  final Element pixels;

  OmeImage(Element root, Element pixels) {
    this.root = root;
    this.image = (Element) pixels.getParentNode();
    this.pixels = pixels;
  }

  public boolean hasPlate() {
    synchronized (root) {
      return !Xml.within(root, "Plate").isEmpty();
    }
  }

  /** Null if it has none. */
  public String name() {
    return image.getAttribute("Name").isEmpty() ? null : image.getAttribute("Name");
  }

  public int width() {
    return whole(pixels, "SizeX", 1);
  }

  public boolean isOnePlane() {
    return whole(pixels, "SizeZ", 1) == 1 && whole(pixels, "SizeT", 1) == 1;
  }

  public boolean isNamedAsSlidePhotograph() {
    return isOnePlane() && SLIDE_PHOTOGRAPH.matcher(image.getAttribute("Name")).matches();
  }

  public boolean statesColors() {
    List<Element> channels = children(pixels, "Channel");
    return !channels.isEmpty()
        && channels.stream().allMatch(channel -> channel.hasAttribute("Color"));
  }

  /**
   * The picture with its corner at the first plane's position, along each axis on which that is a
   * length. Slices that go downward get none, since a grid counts upward.
   */
  public Picture placed(Picture picture) {
    List<Element> planes = children(pixels, "Plane");
    planes.removeIf(plane -> amount(plane, "TheC") != 0 || amount(plane, "TheT") != 0);
    planes.sort(Comparator.comparingDouble(plane -> amount(plane, "TheZ")));
    if (planes.isEmpty() || amount(planes.get(0), "TheZ") != 0 || size("X") <= 0) {
      return picture;
    }
    Element first = planes.get(0);
    Element last = planes.get(planes.size() - 1);
    boolean hasZ = size("Z") > 0 && amount(last, "PositionZ") >= amount(first, "PositionZ");
    Grid grid = picture.grid();
    for (int index = 0; index < (hasZ ? 3 : 2); index++) {
      String name = "Position" + "XYZ".charAt(index);
      Unit unit = Unit.ofLength(first.getAttribute(name + "Unit"));
      AxisCalibration axis = grid.axis(index);
      if (first.hasAttribute(name) && unit != null && axis.lengthUnit() != null) {
        double origin = 0 - unit.convert(amount(first, name), axis.lengthUnit()) / axis.pixelSize();
        grid = grid.withAxis(index, new AxisCalibration(axis.pixelSize(), axis.unit(), origin));
      }
    }
    return picture.withGrid(grid);
  }

  /** The picture with the description's pixel sizes, frame interval and channels. */
  public Picture applyTo(Picture picture) {
    Description description = withChannels(picture);
    if (size("X") > 0) {
      description = description.withGrid(grid());
    } else if (size("Z") > 0) {
      Grid plane = description.grid();
      description =
          description.withGrid(new Grid(plane.x(), plane.y(), axis("Z", size("Z")), true));
    }
    description = withFrameInterval(description);
    if (isOurs()) {
      description =
          statesCorner()
              ? description.withGrid(withPositionsInPixels(description.grid()))
              : description;
      List<Element> texts = children(image, "Description");
      description = description.withInfo(texts.isEmpty() ? "" : texts.get(0).getTextContent());
    }
    Description complete = description.with(this);
    return picture.described(ignored -> complete);
  }

  /** Many files state no increment, only the time of each plane. Then the mean interval counts. */
  private Description withFrameInterval(Description description) {
    double interval = amount(pixels, "TimeIncrement");
    String unit = pixels.getAttribute("TimeIncrementUnit");
    if (interval <= 0) {
      int last = whole(pixels, "SizeT", 1) - 1;
      Element start = timedPlane(0);
      Element end = timedPlane(last);
      if (last > 0
          && start != null
          && end != null
          && start.getAttribute("DeltaTUnit").equals(end.getAttribute("DeltaTUnit"))) {
        interval = (amount(end, "DeltaT") - amount(start, "DeltaT")) / last;
        unit = end.getAttribute("DeltaTUnit");
      }
    }
    return interval > 0
        ? description.withFrameInterval(interval, unit.matches("s?") ? "sec" : unit)
        : description;
  }

  /** The first plane of a frame, or null if its time is not stated. */
  private Element timedPlane(int frame) {
    return children(pixels, "Plane").stream()
        .filter(
            plane ->
                plane.hasAttribute("DeltaT")
                    && amount(plane, "TheT") == frame
                    && amount(plane, "TheZ") == 0
                    && amount(plane, "TheC") == 0)
        .findFirst()
        .orElse(null);
  }

  /** Whether the positions of its planes are those of their top left corners. */
  boolean statesCorner() {
    return isOurs()
        && Xml.within(image, "AnnotationRef").stream()
            .noneMatch(link -> link.getAttribute("ID").equals(OmeXmlWriter.STAGE_POSITIONS));
  }

  boolean isOurs() {
    return root.getAttribute("Creator").startsWith(OmeXmlWriter.CREATOR);
  }

  private Grid withPositionsInPixels(Grid stated) {
    List<Element> planes = children(pixels, "Plane");
    Grid grid = stated;
    for (int axis = 0; axis < 3 && !planes.isEmpty(); axis++) {
      String name = "Position" + "XYZ".charAt(axis);
      if (planes.get(0).getAttribute(name + "Unit").equals(OmeImageWriter.PIXEL)) {
        grid = grid.withOrigin(axis, -amount(planes.get(0), name));
      }
    }
    return grid;
  }

  private Grid grid() {
    AxisCalibration x = axis("X", size("X"));
    AxisCalibration y = size("Y") > 0 ? axis("Y", size("Y")) : x;
    return size("Z") > 0 ? new Grid(x, y, axis("Z", size("Z")), true) : Grid.ofPlane(x, y);
  }

  /** Other programs give the stage's position, and do not agree on the pixel that it refers to. */
  private AxisCalibration axis(String name, double size) {
    String unit = pixels.getAttribute("PhysicalSize" + name + "Unit");
    List<Element> planes = statesCorner() ? children(pixels, "Plane") : Collections.emptyList();
    String spelled = unit.matches("([uµμ]m)?") ? "µm" : unit.equals("in") ? "inch" : unit;
    if (planes.isEmpty() || !planes.get(0).hasAttribute("Position" + name)) {
      return new AxisCalibration(size, spelled);
    }
    double position = amount(planes.get(0), "Position" + name);
    return new AxisCalibration(size, spelled, position == 0 ? 0 : -position / size);
  }

  private double size(String axis) {
    return amount(pixels, "PhysicalSize" + axis);
  }

  private Description withChannels(Picture picture) {
    Description description = picture.description();
    List<Element> listed = children(pixels, "Channel");
    if (listed.size() != picture.channels()) {
      return description;
    }
    List<Channel> channels = new ArrayList<>(description.channels());
    boolean hasOwnTable =
        description.channelMode() == Description.ChannelMode.SHARED && !picture.colors().isPlain();
    for (int c = 0; c < channels.size(); c++) {
      String name = listed.get(c).getAttribute("Name");
      Channel channel = name.isEmpty() ? channels.get(c) : channels.get(c).withName(name);
      // The color is red, green, blue and alpha in a signed integer.
      int color = (int) (long) amount(listed.get(c), "Color") >>> 8;
      boolean isColored = color != 0 && picture.type() != PixelType.RGB && !hasOwnTable;
      channels.set(c, isColored ? channel.withColors(ColorTable.rampTo(color)) : channel);
    }
    return description.withChannels(channels, description.channelMode());
  }

  /** 0 if the attribute is absent or is no number. */
  private static double amount(Element element, String name) {
    return Decimals.parse(element.getAttribute(name), 0);
  }
}
