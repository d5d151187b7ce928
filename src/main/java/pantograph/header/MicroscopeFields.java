package pantograph.header;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Updates the sizes that Bio-Formats, OME-XML, Micro-Manager, MetaMorph and Aperio leave in an
 * Info.
 */
final class MicroscopeFields {
  /** A name, what stands between it and its number, and the number. */
  private static final Pattern FIELD =
      Pattern.compile(
          "\\b((?:Physical)?Size[XYZ]|Image(?:Width|Length)|MPP|(?<=\")(?:Width|Height|Slices|PixelSize(?:_um|Um)|z-step_um|(?:pixel-size|spatial-calibration)-[xy]))"
              + "(\"? ?[=:] ?\"?|\" type=\"\\w+\" value=\")(-?\\d+(?:\\.\\d*)?(?:[eE][+-]?\\d{1,3})?)");

  private MicroscopeFields() {}

  /** Returns null for a line that cannot be made true. Our own step lines stay as they are. */
  static String update(String line, GridChange change) {
    if (line.startsWith("Pantograph") || !(change.changesPlane() || change.changes(2))) {
      return line;
    }
    Matcher field = FIELD.matcher(line);
    StringBuilder updated = new StringBuilder();
    int copied = 0;
    while (field.find()) {
      double value = value(field.group(1), Double.parseDouble(field.group(3)), change);
      if (!Double.isFinite(value)) {
        return null;
      }
      updated.append(line, copied, field.start(3)).append(GridChange.print(value));
      copied = field.end();
    }
    return updated.append(line, copied, line.length()).toString();
  }

  /** NaN where there is no true value. */
  private static double value(String name, double before, GridChange change) {
    int axis = name.matches(".*([Xx]|Width)") ? 0 : name.matches(".*([Yy]|Length|Height)") ? 1 : 2;
    if (name.matches("MPP|PixelSize.*")) {
      return change.pitch(0) == change.pitch(1) ? before * change.pitch(0) : Double.NaN;
    }
    if (name.matches("Physical.*|spatial.*|z-step_um")) {
      return axis < 2 && change.isTurned() ? Double.NaN : before * change.pitch(axis);
    }
    // Another number than the source's size is about something else, such as another series.
    return before == change.sourceLength(axis) ? change.length(axis) : before;
  }
}
