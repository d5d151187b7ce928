package pantograph.io.zarr;

import static pantograph.io.zarr.StoredAxes.CORNER;
import static pantograph.io.zarr.StoredAxes.ORIGIN;
import static pantograph.io.zarr.StoredAxes.TRANSFORMS;
import static pantograph.io.zarr.StoredAxes.Z;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.io.common.Failures;
import pantograph.io.common.Version;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.array.Json;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.Unit;

/**
 * The axes of a result and the place of each level, as {@code multiscales} states them. Its
 * coordinates are those of pixel centers, whereas a picture's origin counts from the corner.
 */
final class ResultPositions {

  private final ResultImage result;
  private final List<Picture> levels;
  private final Description image;
  private final ResultArrays arrays;

  ResultPositions(ResultImage result, ResultArrays arrays) {
    this.result = result;
    this.levels = result.levels();
    this.image = levels.get(0).description();
    this.arrays = arrays;
  }

  List<Map<String, Object>> axes() {
    return arrays.perAxis(this::axis);
  }

  private Map<String, Object> axis(int axis) {
    String unit = unit(axis);
    String known = unit == null ? null : Unit.inZarr(unit);
    if (unit != null && known == null && !unit.matches("pixels?|units?|frames?|\\s*")) {
      result
          .warnings()
          .leftOut("OME-Zarr has no unit '" + unit + "', so its sizes are stored without one.");
    }
    String type = axis == 0 ? "time" : axis == 1 ? "channel" : "space";
    String name = ResultArrays.AXES.substring(axis, axis + 1);
    return Json.object("name", name, "type", type, "unit", known);
  }

  private String unit(int axis) {
    if (axis < Z) {
      return axis == 0 && image.frameInterval() > 0 ? image.timeUnit() : null;
    }
    return isMeasured(axis) ? calibration(0, axis).unit() : null;
  }

  private boolean isMeasured(int axis) {
    return image.grid().isCalibrated() && (axis != Z || image.grid().hasSliceSpacing());
  }

  private AxisCalibration calibration(int level, int axis) {
    return levels.get(level).grid().axis(4 - axis);
  }

  List<Map<String, Object>> datasets() {
    return IntStream.range(0, levels.size()).mapToObj(this::dataset).collect(Collectors.toList());
  }

  private Map<String, Object> dataset(int level) {
    List<Double> scale = arrays.perAxis(axis -> scale(level, axis));
    List<Double> translation = arrays.perAxis(axis -> translation(level, axis));
    if (!Stream.concat(scale.stream(), translation.stream()).allMatch(Double::isFinite)
        || Collections.min(scale) <= 0) {
      throw Failures.cannotHold(
          "OME-Zarr", "this pixel size or origin", "give the image a positive, finite one");
    }
    return Json.object("path", Integer.toString(level), TRANSFORMS, transforms(scale, translation));
  }

  static <T> List<Object> transforms(T scale, T translation) {
    return Arrays.asList(
        Json.object("type", "scale", "scale", scale),
        Json.object("type", "translation", "translation", translation));
  }

  private double scale(int level, int axis) {
    if (axis < Z) {
      return axis == 0 && image.frameInterval() > 0 ? image.frameInterval() : 1;
    }
    return calibration(level, axis).pitch() / calibration(0, axis).pitch() * pixelSize(axis);
  }

  /** Along an axis with no calibration, the coordinates are the indices of level 0. */
  private double translation(int level, int axis) {
    if (axis < Z) {
      return 0;
    }
    AxisCalibration full = calibration(0, axis);
    double first = isMeasured(axis) ? 0.5 - full.origin() : 0;
    return (first + result.offset(level, 4 - axis)) * pixelSize(axis) + corner(axis);
  }

  /** What our own attribute says of the image, so that it can be laid on its source again. */
  Map<String, Object> notes() {
    Map<String, Object> notes = Json.object("version", Version.NUMBER);
    notes.putAll(Json.object(CORNER, unlessZero(this::corner), ORIGIN, unlessZero(this::origin)));
    return notes;
  }

  /** The values for X, Y and Z; null if all are 0. */
  private static double[] unlessZero(IntToDoubleFunction value) {
    double[] values = IntStream.of(Z + 2, Z + 1, Z).mapToDouble(value).toArray();
    return Arrays.stream(values).allMatch(each -> each == 0) ? null : values;
  }

  /** The coordinate of the picture's position 0. */
  private double corner(int axis) {
    return isMeasured(axis) ? image.grid().shiftInZarr(4 - axis) : 0;
  }

  /** The origin, if no coordinate states it. */
  private double origin(int axis) {
    return isMeasured(axis) ? 0 : calibration(0, axis).origin();
  }

  private double pixelSize(int axis) {
    return isMeasured(axis) ? calibration(0, axis).pixelSize() : 1;
  }
}
