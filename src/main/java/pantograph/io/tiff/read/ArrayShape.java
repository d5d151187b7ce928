package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.directory.Tag;
import pantograph.step.ScalingException;

/** The shape and the axes of a numpy array, as tifffile writes them into the description. */
final class ArrayShape {
  private static final Pattern SHAPE =
      Pattern.compile("(?s)(?:\\{.*?\"shape\": ?\\[|shape=\\()([\\d, ]{1,200})[\\])].*");
  private static final Pattern AXES = Pattern.compile("\"axes\": ?\"([A-Za-z]+)\"");

  /** The letters with which tifffile says that it does not know an axis. */
  private static final String UNNAMED = "QI";

  private final String allAxes;

  /** The axes that are longer than 1 and run over pages, the slowest first, and their lengths. */
  private final StringBuilder axes = new StringBuilder();

  private final List<Integer> lengths = new ArrayList<>();
  private char sampleAxis = 'S';

  private ArrayShape(String[] shape, String named) {
    allAxes = named;
    for (int i = 0; i < shape.length; i++) {
      int length = (int) Math.min(Integer.MAX_VALUE, Double.parseDouble("0" + shape[i].trim()));
      if (length != 1) {
        lengths.add(length);
        axes.append(named.length() == shape.length ? named.charAt(i) : 'Q');
      }
    }
  }

  /** Null if the page has no such description, or one that does not fit its size any more. */
  static ArrayShape of(PageFormat format) throws IOException {
    for (String description : format.directory.texts(Tag.DESCRIPTION)) {
      Matcher shape = SHAPE.matcher(description);
      if (shape.matches()) {
        Matcher named = AXES.matcher(description);
        String letters = named.find() ? named.group(1).toUpperCase(Locale.ROOT) : "";
        ArrayShape array = new ArrayShape(shape.group(1).split(", ?", 0), letters);
        return array.removePageAxes(format) ? array : null;
      }
    }
    return null;
  }

  private boolean removePageAxes(PageFormat format) {
    return (format.planar || removeLast(format.samples, 'S'))
        && removeLast(format.width, 'X')
        && removeLast(format.height, 'Y')
        && (!format.planar || removeLast(format.samples, 'S'));
  }

  private boolean removeLast(int length, char expected) {
    if (length == 1) {
      return true;
    }
    int last = lengths.size() - 1;
    if (last < 0 || lengths.remove(last) != length) {
      return false;
    }
    char axis = axes.charAt(last);
    axes.setLength(last);
    if (expected == 'S') {
      sampleAxis = UNNAMED.indexOf(axis) < 0 ? axis : 'S';
    } else if (axis != expected && UNNAMED.indexOf(axis) < 0) {
      throw refusal();
    }
    return true;
  }

  int pages() {
    return Limits.planes(lengths.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b));
  }

  /**
   * The axis along which the samples of a page run, or 0 if they are colors. tifffile stores an
   * array of three or four planes as RGB, whatever its axes say.
   */
  char sampleAxis(PageFormat format) {
    if ((format.planar ? "SCZT" : "SC").indexOf(sampleAxis) < 0) {
      throw refusal();
    }
    return sampleAxis != 'S' && (format.planar || format.samples != 3) ? sampleAxis : 0;
  }

  /** An axis with no name is Z if it is the fastest such, and else time, so it is never mixed. */
  PlaneOrder order(ReadContext context) {
    String fastestFirst = "";
    int[] sizes = {1, 1, 1};
    for (int i = lengths.size() - 1; i >= 0; i--) {
      char axis = axes.charAt(i) == 'S' ? 'C' : axes.charAt(i);
      boolean unnamed = UNNAMED.indexOf(axis) >= 0;
      if (unnamed) {
        axis =
            sampleAxis != 'Z' && axes.indexOf("Z") < 0 && fastestFirst.indexOf('Z') < 0 ? 'Z' : 'T';
      }
      int index = PlaneOrder.USUAL_AXES.indexOf(axis);
      if (index < 0
          || (fastestFirst.indexOf(axis) >= 0 && !(unnamed && fastestFirst.endsWith("T")))) {
        throw refusal();
      }
      if (unnamed && axis == 'T') {
        context.warnings.assumed(
            "It does not name its axes. The one before Y is taken as Z, and those before that as time. With tifffile, metadata={'axes': 'TCZYX'} names them.");
      }
      fastestFirst += fastestFirst.indexOf(axis) < 0 ? String.valueOf(axis) : "";
      sizes[index] *= lengths.get(i);
    }
    return PlaneOrder.ofAxes(fastestFirst, sizes[0], sizes[1], sizes[2]);
  }

  private ScalingException refusal() {
    return PageFormat.refusal(
        "has the axes " + allAxes, "with axes from T, C and Z, followed by YX");
  }
}
