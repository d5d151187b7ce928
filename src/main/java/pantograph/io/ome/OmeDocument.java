package pantograph.io.ome;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import pantograph.step.ScalingException;

/** Parsed OME-XML. */
public final class OmeDocument {
  private static final Pattern OWN_UUID = Pattern.compile("[<:]OME\\s[^>]*?\\bUUID=[\"']([^\"']*)");

  private final Element root;

  public OmeDocument(String xml) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      // Nodes that are made on demand could not be read by several threads.
      factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      String text = xml.substring(Math.max(0, xml.indexOf('<')), xml.lastIndexOf('>') + 1);
      root = builder.parse(new InputSource(new StringReader(text))).getDocumentElement();
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw refusal("whose description cannot be read");
    }
  }

  public static boolean isOmeXml(String description) {
    return description.contains("openmicroscopy.org")
        && description.matches("(?s)\\W*<.*(?<=[<:])OME\\s.*");
  }

  /** The UUID of the file whose description begins so, or the empty text. */
  public static String uuidIn(String beginning) {
    Matcher uuid = OWN_UUID.matcher(beginning);
    return uuid.find() ? uuid.group(1) : "";
  }

  /** {@code which} completes "It is an OME-TIFF ...". */
  public static ScalingException refusal(String which) {
    return ScalingException.unsupported(
        "It is an OME-TIFF " + which + ". Copy or export it again.");
  }

  public static ScalingException lacksPlanes() {
    return refusal("that lacks some of its planes");
  }

  /** The UUID of its own file, or the empty text. */
  public String uuid() {
    return root.getAttribute("UUID");
  }

  /** The file that describes the images, or null if this document does so itself. */
  public OmePlanes.FileName metadataFile() {
    List<Element> links = children(root, "BinaryOnly");
    return links.isEmpty()
        ? null
        : new OmePlanes.FileName(
            links.get(0).getAttribute("MetadataFile"), links.get(0).getAttribute("UUID"));
  }

  /** Whether axes such as lifetimes or angles are folded into its channels, slices or frames. */
  public boolean hasFurtherAxes() {
    return Stream.of("Z", "C", "T")
        .anyMatch(axis -> !children(root, "ModuloAlong" + axis).isEmpty());
  }

  public List<OmeImage> images() {
    return children(root, "Pixels").stream()
        .filter(pixels -> "Image".equals(pixels.getParentNode().getLocalName()))
        .map(pixels -> new OmeImage(root, pixels))
        .collect(Collectors.toList());
  }

  static int whole(Element element, String name, int fallback) {
    String text = element.getAttribute(name).trim();
    if (text.length() > 9 || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw refusal("whose description cannot be read");
    }
    return text.isEmpty() ? fallback : Integer.parseInt(text);
  }

  /** The elements of a name at any depth. */
  static List<Element> children(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0, count = nodes.getLength(); i < count; i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }
}
