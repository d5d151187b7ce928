package pantograph.io.ome;

import org.w3c.dom.Element;
import pantograph.picture.Annotation;

/**
 * The OME-XML that a picture was read with, as it was before any step. The elements are shared by
 * all series of a file: they must not be changed, and are copied while holding the lock of the
 * root.
 */
public final class OmeOrigin implements Annotation {
  /** The element OME, with the instruments and annotations that the image refers to. */
  public final Element root;

  public final Element image;

  OmeOrigin(Element root, Element image) {
    this.root = root;
    this.image = image;
  }

  public boolean hasPlate() {
    synchronized (root) {
      return !Xml.within(root, "Plate").isEmpty();
    }
  }
}
