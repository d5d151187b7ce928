package pantograph.io.legacy;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import pantograph.step.ScalingException;

/** Which page of an OME-TIFF holds which channel, slice and frame, and how large a voxel is. */
final class OmeLayout {
  /** ImageJ's order, the fastest first. */
  private static final String AXES = "CZT";

  private final Element pixels;
  private final int[] sizes = new int[AXES.length()];

  /** The file's axes, the fastest first, as indices of {@link #AXES}. */
  private final int[] order = new int[AXES.length()];

  /** The page of each plane, in ImageJ's order. */
  private final int[] pages;

  OmeLayout(TiffFile tiff, boolean isOneImage) throws IOException {
    Element root = parse(tiff.tags(0).description());
    NodeList images = root.getElementsByTagNameNS("*", "Pixels");
    if (images.getLength() != 1) {
      throw refusal(
          images.getLength() == 0 ? "whose layout is in another file" : "of several series");
    }
    pixels = (Element) images.item(0);
    NodeList files = pixels.getElementsByTagNameNS("*", "UUID");
    for (int i = 0; i < files.getLength(); i++) {
      if (!files.item(i).getTextContent().equals(files.item(0).getTextContent())) {
        throw refusal("that is spread over several files");
      }
    }
    String dimensionOrder = pixels.getAttribute("DimensionOrder");
    if (!dimensionOrder.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)")
        || tiff.tags(0).description().contains("ModuloAlong")) {
      throw refusal("with other axes than channel, Z and time");
    }
    for (int axis = 0; axis < sizes.length; axis++) {
      sizes[axis] = whole(pixels, "Size" + AXES.charAt(axis), 1);
      order[axis] = AXES.indexOf(dimensionOrder.charAt(2 + axis));
    }
    sizes[0] = Math.max(1, sizes[0] / (int) tiff.tags(0).number(Tags.SAMPLES, 1));
    if (!isOneImage || (double) sizes[0] * sizes[1] * sizes[2] != tiff.pageCount()) {
      throw refusal("whose pages do not match its description");
    }
    pages = new int[tiff.pageCount()];
    assignPages();
  }

  static boolean isPresent(Tags tags) throws IOException {
    String description = tags.description();
    return description.contains("openmicroscopy.org") && description.matches("(?s).*[<:]OME\\s.*");
  }

  private void assignPages() {
    Arrays.fill(pages, -1);
    NodeList runs = pixels.getElementsByTagNameNS("*", "TiffData");
    if (runs.getLength() == 0) {
      assign(0, 0, pages.length);
    }
    for (int i = 0; i < runs.getLength(); i++) {
      Element run = (Element) runs.item(i);
      int first = 0;
      for (int k = order.length - 1; k >= 0; k--) {
        first = first * sizes[order[k]] + whole(run, "First" + AXES.charAt(order[k]), 0);
      }
      int count = whole(run, "PlaneCount", run.hasAttribute("IFD") ? 1 : pages.length);
      assign(first, whole(run, "IFD", 0), count);
    }
    if (Arrays.stream(pages).anyMatch(page -> page < 0 || page >= pages.length)) {
      throw refusal("that lacks some of its planes");
    }
  }

  /** {@code first} counts planes in the file's order. */
  private void assign(int first, int firstPage, int count) {
    int[] strides = {1, sizes[0], sizes[0] * sizes[1]};
    for (int i = 0; i < count && first + i < pages.length; i++) {
      int rest = first + i;
      int plane = 0;
      for (int axis : order) {
        plane += rest % sizes[axis] * strides[axis];
        rest /= sizes[axis];
      }
      pages[plane] = firstPage + i;
    }
  }

  int page(int plane) {
    return pages[plane];
  }

  void apply(ImagePlus image) {
    image.setDimensions(image.getStackSize() / sizes[1] / sizes[2], sizes[1], sizes[2]);
    image.setOpenAsHyperStack(image.getNDimensions() > 3);
    Calibration calibration = image.getCalibration();
    if (pixels.hasAttribute("PhysicalSizeX")) {
      calibration.pixelWidth = amount("PhysicalSizeX", 1);
      calibration.pixelHeight = amount("PhysicalSizeY", calibration.pixelWidth);
      calibration.pixelDepth = amount("PhysicalSizeZ", 1);
      calibration.setUnit(unit("PhysicalSizeX", "um"));
      calibration.setYUnit(unit("PhysicalSizeY", "um"));
      calibration.setZUnit(unit("PhysicalSizeZ", "um"));
    }
    calibration.frameInterval = amount("TimeIncrement", 0);
    calibration.setTimeUnit(unit("TimeIncrement", "s").replaceFirst("^s$", "sec"));
  }

  private double amount(String name, double fallback) {
    return pixels.hasAttribute(name) ? Double.parseDouble(pixels.getAttribute(name)) : fallback;
  }

  private String unit(String name, String fallback) {
    String unit = pixels.getAttribute(name + "Unit");
    return (unit.isEmpty() ? fallback : unit).replaceFirst("^um$", "µm");
  }

  private static int whole(Element element, String name, int fallback) {
    return element.hasAttribute(name) ? Integer.parseInt(element.getAttribute(name)) : fallback;
  }

  private static Element parse(String xml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(xml.trim()))).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw refusal("whose description cannot be read");
    }
  }

  private static ScalingException refusal(String which) {
    return new ScalingException(
        "It is an OME-TIFF " + which + ": export it with Bio-Formats, one series to a file.");
  }
}
