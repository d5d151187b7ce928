package pantograph.io.imagej;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.io.read.Decimals;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.step.ScalingException;

/**
 * The lists of axes with which ImageJ2 describes a TIFF. Its lines for ImageJ say nothing of the
 * order of the planes or of the voxel size, and its resolution tags know no unit.
 */
final class ScifioAxes {
  private final List<String> names;
  private final String[] lengths;
  private final String[] scales;
  private final String[] units;

  ScifioAxes(Properties lines) {
    names = Arrays.asList(list(lines, "axes"));
    lengths = Arrays.copyOf(list(lines, "lengths"), names.size());
    scales = Arrays.copyOf(list(lines, "scales"), names.size());
    units = Arrays.copyOf(list(lines, "units"), names.size());
  }

  private static String[] list(Properties lines, String key) {
    return lines.getProperty(key, "").trim().split("\\s*,\\s*", -1);
  }

  /** Adds the order and the frame interval in ImageJ's words. */
  void translate(Properties lines) {
    List<String> stacked = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).matches("[XY]") && Decimals.parse(lengths[i], 1) > 1) {
        stacked.add(names.get(i));
      }
    }
    // One axis with no name is a plain stack.
    if (!stacked.equals(Collections.singletonList("Unknown"))
        && !stacked.stream().allMatch(name -> name.matches("Channel|Z|Time"))) {
      throw ScalingException.unsupported(
          "It has the axes "
              + String.join(", ", names)
              + ", which cannot be read. Save it again with axes from X, Y, Z, Channel and Time.");
    }
    stacked.remove("Unknown");
    lines.setProperty(
        "order",
        Stream.concat(stacked.stream(), Stream.of("Channel", "Z", "Time"))
            .distinct()
            .map(name -> name.substring(0, 1))
            .collect(Collectors.joining()));
    if (!stacked.contains("Channel")) {
      lines.remove("mode");
    }
    if (unit("Time") != null) {
      lines.setProperty("finterval", String.valueOf(scale("Time")));
      lines.setProperty("tunit", unit("Time"));
    }
  }

  Grid grid() {
    AxisCalibration x = axis("X", "pixel");
    AxisCalibration y = axis("Y", x.unit());
    if (x.unit().equals("pixel") && scale("X") == 1 && scale("Y") == 1 && scale("Z") == 1) {
      return Grid.UNCALIBRATED;
    }
    return unit("Z") == null && scale("Z") == 1
        ? Grid.ofPlane(x, y)
        : new Grid(x, y, axis("Z", x.unit()), true);
  }

  private AxisCalibration axis(String name, String usualUnit) {
    return new AxisCalibration(scale(name), unit(name) == null ? usualUnit : unit(name));
  }

  private double scale(String name) {
    double scale = names.contains(name) ? Decimals.parse(scales[names.indexOf(name)], 0) : 0;
    return scale == 0 ? 1 : Math.abs(scale);
  }

  /** Null where the axis has none. */
  private String unit(String name) {
    String unit = names.contains(name) ? units[names.indexOf(name)] : null;
    return unit == null || unit.matches("|null") ? null : unit.equals("um") ? "µm" : unit;
  }
}
