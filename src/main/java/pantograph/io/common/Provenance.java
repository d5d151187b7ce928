package pantograph.io.common;

import pantograph.picture.Annotation;
import pantograph.picture.Picture;
import pantograph.step.syntax.Wording;

/** How a result was made. Every format that has room for it states this. */
public final class Provenance implements Annotation {
  /** The steps, or the keys of a pyramid. */
  public final String steps;

  /** The name of the source's file without its folder, or the title of an open image. */
  public final String source;

  public Provenance(String steps, String source) {
    this.steps = steps;
    this.source = source;
  }

  /** For a format with room for one line. A picture that is not a result's has only the release. */
  public static String lineOf(Picture picture) {
    Provenance made = picture.description().annotation(Provenance.class);
    String how = made == null ? "" : ": " + made.steps + "; from " + made.source;
    return Wording.oneLine("Pantograph " + Version.NUMBER + how, " ");
  }
}
