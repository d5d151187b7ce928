package pantograph.header;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Updates the lines in which ImageJ lists a DICOM header, such as "0028,0010 Rows: 512". */
final class DicomTags {
  private static final Pattern LINE =
      Pattern.compile("(?s)((\\p{XDigit}{4},\\p{XDigit}{4}) [^:]*: ?)(.*)");

  /**
   * Position, pixel aspect ratio, other spacings, ultrasound regions, shutters and overlay planes.
   */
  private static final Pattern IN_PLANE =
      Pattern.compile(
          "0020,0032|0028,0034|0018,2010|3002,001[12]|0018,60[12].|0018,16[012].|60[01].,....");

  /** Slice thickness, spacing, position and location, and the offsets of a dose grid's frames. */
  private static final Pattern ALONG_Z =
      Pattern.compile("0018,00(50|88)|0020,(0032|1041)|3004,000C");

  /** Bits, sign, extremes, padding, slope and intercept. */
  private static final Pattern VALUE_SCALE = Pattern.compile("0028,(01[02].|105[23])|3004,000E");

  private DicomTags() {}

  /** Returns null for a line that is no longer true. */
  static String update(String line, GridChange change) {
    Matcher parts = line.startsWith(",", 4) ? LINE.matcher(line) : null;
    if (parts == null || !parts.matches()) {
      return line;
    }
    String tag = parts.group(2).toUpperCase(Locale.ROOT);
    switch (tag) {
      case "0028,0008":
        return change.changes(2) ? parts.group(1) + change.length(2) : line;
      case "0028,0010":
        return parts.group(1) + change.length(1);
      case "0028,0011":
        return parts.group(1) + change.length(0);
      case "0028,0030":
      case "0018,1164":
        return change.changesPlane() ? spacing(parts, change) : line;
      case "0020,0037":
        return change.isTurned() ? null : line;
      default:
        boolean stale =
            (change.changesPlane() && IN_PLANE.matcher(tag).matches())
                || (change.changes(2) && ALONG_Z.matcher(tag).matches())
                || (change.changesValueScale && VALUE_SCALE.matcher(tag).matches());
        return stale ? null : line;
    }
  }

  /** The distance between rows comes first. */
  private static String spacing(Matcher line, GridChange change) {
    String[] values = line.group(3).split("\\\\", -1);
    try {
      return values.length != 2 || change.isTurned()
          ? null
          : line.group(1)
              + GridChange.print(Double.parseDouble(values[0]) * change.pitch(1))
              + "\\"
              + GridChange.print(Double.parseDouble(values[1]) * change.pitch(0));
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
