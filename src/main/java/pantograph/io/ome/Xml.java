package pantograph.io.ome;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** XML that is being written, in a form that Bio-Formats reads right. */
final class Xml {
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
  private static final String[] ENTITIES = {"&lt;", "&gt;", "&amp;", "&quot;"};

  private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inTag;

  /** Whether anything of a source's has been copied. */
  boolean hasCopied;

  Xml start(String name) {
    text("");
    xml.append('<').append(name);
    open.push(name);
    inTag = true;
    return this;
  }

  Xml end() {
    String name = open.pop();
    xml.append(inTag ? "/>" : "</" + name + ">");
    inTag = false;
    return this;
  }

  Xml number(String name, double value) {
    return attribute(
        name, value == (int) value ? String.valueOf((int) value) : String.valueOf(value));
  }

  /** Null leaves it out. */
  Xml attribute(String name, String value) {
    if (value != null) {
      xml.append(' ').append(name).append("=\"");
      escape(value);
      xml.append('"');
    }
    return this;
  }

  Xml text(String text) {
    xml.append(inTag ? ">" : "");
    inTag = false;
    escape(text);
    return this;
  }

  /**
   * Bio-Formats spoils every numeric character reference, so there are none, and a line break in an
   * attribute reads as a space. XML cannot hold most control characters, or half of a surrogate
   * pair.
   */
  private void escape(String text) {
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

  /** Copies the attributes of an element whose names match. The element may be null. */
  Xml copyAttributes(Element element, String names) {
    NamedNodeMap attributes = element == null ? null : element.getAttributes();
    for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
      Node attribute = attributes.item(i);
      if (attribute.getNamespaceURI() == null && matches(attribute.getNodeName(), names)) {
        attribute(attribute.getNodeName(), attribute.getNodeValue());
        hasCopied = true;
      }
    }
    return this;
  }

  /** Copies an element with all within it that is wanted. Those of older schemas join today's. */
  void copy(Element element, Predicate<Element> wanted) {
    if (!wanted.test(element)) {
      return;
    }
    hasCopied = true;
    String space = Objects.toString(element.getNamespaceURI(), "");
    boolean isOme = matches(space, ".*openmicroscopy\\.org/Schemas/(OME|SA|SPW|ROI|BinaryFile)/.*");
    start(element.getLocalName())
        .attribute("xmlns", isOme ? null : space)
        .copyAttributes(element, ".*");
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element) {
        copy((Element) child, wanted);
      } else if (child instanceof Text) {
        text(child.getNodeValue());
      }
    }
    end();
  }

  /** The elements just within another whose names match. A null one has none. */
  static List<Element> within(Element parent, String names) {
    List<Element> found = new ArrayList<>();
    for (Node child = parent == null ? null : parent.getFirstChild();
        child != null;
        child = child.getNextSibling()) {
      if (child instanceof Element && matches(child.getLocalName(), names)) {
        found.add((Element) child);
      }
    }
    return found;
  }

  private static boolean matches(String text, String pattern) {
    return PATTERNS.computeIfAbsent(pattern, Pattern::compile).matcher(text).matches();
  }

  @Override
  public String toString() {
    return xml.toString();
  }
}
