package pantograph.io.ome;

import static pantograph.io.ome.OmeDocument.children;
import static pantograph.io.ome.OmeDocument.whole;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    List<Element> planes = slices(0);
    if (planes.isEmpty() || amount(planes.get(0), "TheZ") != 0 || size("X") <= 0) {
      return picture;
    }
    Element first = planes.get(0);
    Element last = planes.get(planes.size() - 1);
    boolean hasZ = size("Z") > 0 && amount(last, "PositionZ") >= amount(first, "PositionZ");
    return picture.withGrid(withCorner(picture.grid(), first, hasZ ? 3 : 2));
  }

  /** The planes of a frame's first channel, in the order of Z. */
  private List<Element> slices(int frame) {
    List<Element> planes = children(pixels, "Plane");
    planes.removeIf(plane -> amount(plane, "TheC") != 0 || amount(plane, "TheT") != frame);
    planes.sort(Comparator.comparingDouble(plane -> amount(plane, "TheZ")));
    return planes;
  }

  /** The grid whose first axes begin at a plane's position. Only ours may be one in pixels. */
  private Grid withCorner(Grid measured, Element plane, int axes) {
    Grid grid = measured;
    for (int index = 0; index < axes; index++) {
      String name = "Position" + "XYZ".charAt(index);
      Unit unit = Unit.ofLength(plane.getAttribute(name + "Unit"));
      AxisCalibration axis = grid.axis(index);
      if (plane.hasAttribute(name) && unit != null && axis.lengthUnit() != null) {
        double origin = 0 - unit.convert(amount(plane, name), axis.lengthUnit()) / axis.pixelSize();
        grid = grid.withAxis(index, new AxisCalibration(axis.pixelSize(), axis.unit(), origin));
      } else if (plane.getAttribute(name + "Unit").equals(OmeImageWriter.PIXEL) && statesCorner()) {
        grid = grid.withOrigin(index, -amount(plane, name));
      }
    }
    return grid;
  }

  /** The picture with the description's pixel sizes, frame interval and channels. */
  public Picture applyTo(Picture picture) {
    Grid measured = grid(picture.description().grid());
    // Other programs give the stage's position, and do not agree on the pixel that it refers to.
    List<Element> planes = statesCorner() ? slices(0) : Collections.emptyList();
    Grid grid = planes.isEmpty() ? measured : withCorner(measured, planes.get(0), 3);
    String info = isOurs() ? description() : picture.description().info();
    return withChannels(picture)
        .described(before -> withFrameInterval(before).withGrid(grid).withInfo(info).with(this));
  }

  String description() {
    return Xml.within(image, "Description").stream()
        .map(Element::getTextContent)
        .collect(Collectors.joining());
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
    return slices(frame).stream()
        .filter(plane -> plane.hasAttribute("DeltaT") && amount(plane, "TheZ") == 0)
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

  private Grid grid(Grid plain) {
    if (size("X") <= 0) {
      return size("Z") > 0 ? new Grid(plain.x(), plain.y(), axis("Z"), true) : plain;
    }
    AxisCalibration y = axis(size("Y") > 0 ? "Y" : "X");
    return size("Z") > 0 ? new Grid(axis("X"), y, axis("Z"), true) : Grid.ofPlane(axis("X"), y);
  }

  private AxisCalibration axis(String name) {
    String unit = pixels.getAttribute("PhysicalSize" + name + "Unit");
    String spelled = unit.matches("([uµμ]m)?") ? "µm" : unit.equals("in") ? "inch" : unit;
    return new AxisCalibration(size(name), spelled);
  }

  private double size(String axis) {
    return amount(pixels, "PhysicalSize" + axis);
  }

  private Picture withChannels(Picture picture) {
    List<Element> listed = children(pixels, "Channel");
    Description.ChannelMode mode = picture.description().channelMode();
    boolean hasOwnTable = mode == Description.ChannelMode.SHARED && !picture.colors().isPlain();
    IntFunction<Channel> stated =
        c -> {
          String name = listed.get(c).getAttribute("Name");
          Channel before = picture.description().channels().get(c);
          Channel channel = name.isEmpty() ? before : before.withName(name);
          // The color is red, green, blue and alpha in a signed integer.
          int color = (int) (long) amount(listed.get(c), "Color") >>> 8;
          boolean isColored = color != 0 && picture.type() != PixelType.RGB && !hasOwnTable;
          return isColored ? channel.withColors(ColorTable.rampTo(color)) : channel;
        };
    return listed.size() == picture.channels() ? picture.withChannels(mode, stated) : picture;
  }

  /** 0 if the attribute is absent or is no number. */
  static double amount(Element element, String name) {
    return Decimals.parse(element.getAttribute(name), 0);
  }
}
