package pantograph.io.ome;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import pantograph.io.common.ReadContext;
import pantograph.io.read.Decimals;
import pantograph.io.read.PlaneOrder;
import pantograph.kernel.PixelType;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** What OME-XML says about the one image of a file. Any layout that is not read is refused. */
public final class OmeImage {
  /** The names that Bio-Formats gives to the photographs of a slide. */
  private static final Pattern SLIDE_PHOTOGRAPH = Pattern.compile("(label|macro) image");

  private final Element root;
  private final Element pixels;
  private final int otherImages;

  /** {@code isReduced} says of a directory, by its index, whether TIFF marks it as a preview. */
  public OmeImage(String xml, IntPredicate isReduced, ReadContext context) {
    root = parse(xml);
    List<Element> images = children(root, "Pixels");
    if (images.isEmpty()) {
      throw refusal("whose layout is in another file");
    }
    if (xml.contains("ModuloAlong")) {
      throw refusal("with other axes than channel, Z and time");
    }
    Predicate<Element> isPreview = image -> isOnePlane(image) && isReduced.test(firstPage(image));
    pixels =
        images.stream()
            .filter(image -> !isPreview.test(image) && !isSlidePhotograph(image))
            .findFirst()
            .orElse(images.get(0));
    images.remove(pixels);
    otherImages = images.size();
    images.removeIf(isPreview);
    for (Element other : images) {
      if (!isSlidePhotograph(other) || whole(other, "SizeX", 1) >= whole(pixels, "SizeX", 1)) {
        throw refusal("of several series");
      }
      context.warnings.leftOut("Its " + nameOf(other) + " is left out.");
    }
    requireOneFile();
  }

  public static boolean isOmeXml(String description) {
    return description.contains("openmicroscopy.org")
        && description.matches("(?s)\\W*<.*(?<=[<:])OME\\s.*");
  }

  /** {@code which} completes "It is an OME-TIFF ...". */
  public static ScalingException refusal(String which) {
    return ScalingException.unsupported(
        "It is an OME-TIFF " + which + ": export it with Bio-Formats, one series to a file.");
  }

  private static boolean isOnePlane(Element pixels) {
    return whole(pixels, "SizeZ", 1) == 1 && whole(pixels, "SizeT", 1) == 1;
  }

  private static boolean isSlidePhotograph(Element pixels) {
    return isOnePlane(pixels) && SLIDE_PHOTOGRAPH.matcher(nameOf(pixels)).matches();
  }

  private static String nameOf(Element pixels) {
    return ((Element) pixels.getParentNode()).getAttribute("Name");
  }

  private void requireOneFile() {
    Set<String> files = new HashSet<>();
    children(pixels, "UUID").forEach(file -> files.add(file.getTextContent().trim()));
    if (root.hasAttribute("UUID")) {
      files.add(root.getAttribute("UUID"));
    }
    if (files.size() > 1) {
      throw refusal("that is spread over several files");
    }
  }

  /** The number of thumbnails and the like that the description lists beside the image. */
  public int otherImages() {
    return otherImages;
  }

  /** The index of one of the image's directories. */
  public int firstPage() {
    return firstPage(pixels);
  }

  private static int firstPage(Element pixels) {
    List<Element> runs = children(pixels, "TiffData");
    return runs.isEmpty() ? 0 : whole(runs.get(0), "IFD", 0);
  }

  /** Which directory holds which plane, in a file whose pages have this size and these samples. */
  public PlaneOrder order(int width, int height, int samples, int directories) {
    String axes = pixels.getAttribute("DimensionOrder");
    if (!axes.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)")) {
      throw refusal("with other axes than channel, Z and time");
    }
    int channels = Math.max(1, whole(pixels, "SizeC", 1) / samples);
    int depth = whole(pixels, "SizeZ", 1);
    int frames = whole(pixels, "SizeT", 1);
    if (whole(pixels, "SizeX", width) != width
        || whole(pixels, "SizeY", height) != height
        || depth * (double) frames == 0) {
      throw refusal("whose pages do not match its description");
    }
    if ((double) channels * depth * frames > directories) {
      throw refusal("that lacks some of its planes");
    }
    PlaneOrder listed = PlaneOrder.ofAxes(axes.substring(2), channels, depth, frames);
    int[] pages = pagesOf(listed, samples);
    if (IntStream.of(pages).anyMatch(page -> page < 0 || page >= directories)) {
      throw refusal("that lacks some of its planes");
    }
    return new PlaneOrder(channels, depth, frames, index -> pages[listed.page(index)]);
  }

  /** The directory of each plane, or -1. The planes count in the description's order. */
  private int[] pagesOf(PlaneOrder listed, int samples) {
    List<Element> runs = children(pixels, "TiffData");
    int[] pages = new int[listed.count()];
    Arrays.setAll(pages, plane -> runs.isEmpty() ? plane : -1);
    // Some programs count the first channel of a run in samples, and not in pages.
    boolean countsSamples =
        runs.stream().anyMatch(run -> whole(run, "FirstC", 0) >= listed.channels());
    for (Element run : runs) {
      int channel = whole(run, "FirstC", 0) / (countsSamples ? samples : 1);
      int z = whole(run, "FirstZ", 0);
      int frame = whole(run, "FirstT", 0);
      if (channel >= listed.channels() || z >= listed.depth() || frame >= listed.frames()) {
        throw refusal("whose pages do not match its description");
      }
      int first = listed.page(channel, z, frame);
      int count =
          whole(
              run,
              "PlaneCount",
              whole(run, "NumPlanes", run.hasAttribute("IFD") ? 1 : pages.length));
      for (int i = 0; i < Math.min(count, pages.length - first); i++) {
        pages[first + i] = whole(run, "IFD", 0) + i;
      }
    }
    return pages;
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
      description = description.withGrid(withPositionsInPixels(description.grid()));
      List<Element> texts = children(root, "Description");
      description = description.withInfo(texts.isEmpty() ? "" : texts.get(0).getTextContent());
    }
    Description complete = description;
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

  private boolean isOurs() {
    return root.getAttribute("Creator").equals(OmeXmlWriter.CREATOR);
  }

  private Grid withPositionsInPixels(Grid stated) {
    List<Element> planes = children(pixels, "Plane");
    Grid grid = stated;
    for (int axis = 0; axis < 3 && !planes.isEmpty(); axis++) {
      String name = "Position" + "XYZ".charAt(axis);
      if (planes.get(0).getAttribute(name + "Unit").equals(OmeXmlWriter.PIXEL)) {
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
    List<Element> planes = isOurs() ? children(pixels, "Plane") : Collections.emptyList();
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

  private static int whole(Element element, String name, int fallback) {
    String text = element.getAttribute(name).trim();
    if (!text.matches("\\d{0,9}")) {
      throw refusal("whose description cannot be read");
    }
    return text.isEmpty() ? fallback : Integer.parseInt(text);
  }

  private static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0, count = nodes.getLength(); i < count; i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }

  private static Element parse(String xml) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      String text = xml.substring(xml.indexOf('<'), xml.lastIndexOf('>') + 1);
      return builder.parse(new InputSource(new StringReader(text))).getDocumentElement();
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw refusal("whose description cannot be read");
    }
  }
}
