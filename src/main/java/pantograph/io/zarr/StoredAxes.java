package pantograph.io.zarr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import pantograph.io.common.ReadContext;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrArray;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Unit;
import pantograph.step.ScalingException;

/** Which axes of an array are t, c, z, y and x, and how they are calibrated. */
final class StoredAxes {
  static final int T = 0;
  static final int C = 1;
  static final int Z = 2;
  static final int Y = 3;
  static final int X = 4;
  static final String TRANSFORMS = "coordinateTransformations";

  /** Our attribute for where the corner of a source lies that stated no position. */
  static final String CORNER = "corner";

  /** Our attribute for the origins of axes that have no pixel size, in pixels of level 0. */
  static final String ORIGIN = "origin";

  private final ZarrArray array;

  /** The array's axis for each of the five, or -1. */
  private final int[] places = {-1, -1, -1, -1, -1};

  /** Null where an axis has none. */
  private final String[] units = new String[5];

  private StoredAxes(ZarrArray array) {
    this.array = array;
  }

  /** {@code places} has the array's axis for each of the five, or -1. */
  static StoredAxes at(ZarrArray array, int[] places) {
    StoredAxes axes = new StoredAxes(array);
    System.arraycopy(places, 0, axes.places, 0, 5);
    return axes;
  }

  /** The axes of an array with no OME metadata are z, y and x, unless they have other names. */
  static StoredAxes ofBareArray(ZarrArray array, ReadContext context) {
    StoredAxes axes = new StoredAxes(array);
    int count = array.dimensions();
    List<Json> names = array.axisNames().isList() ? array.axisNames().list() : Arrays.asList();
    List<Integer> roles = new ArrayList<>();
    names.forEach(name -> roles.add(roleOf(name.textOr(""))));
    boolean named =
        roles.size() == count
            && roles.stream().filter(role -> role >= 0).distinct().count() == count
            && roles.containsAll(Arrays.asList(Y, X));
    if (!named && count > 3) {
      throw ScalingException.unsupported(
          "It is a bare array of "
              + count
              + " dimensions, and does not say what they are. Give the OME-Zarr folder that it"
              + " belongs to, or save it as OME-Zarr.");
    }
    for (int axis = 0; axis < count; axis++) {
      axes.places[named ? roles.get(axis) : 5 - count + axis] = axis;
    }
    if (!named && count == 3 && array.length(2) <= 4 && array.length(0) > 4) {
      context.warnings.assumed(
          "Its axes have no names and are read as Z, Y and X, so it is "
              + array.length(2)
              + " pixels wide. If the last axis is color, save it as OME-Zarr.");
    }
    return axes;
  }

  private static int roleOf(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.matches("[tczyx]|time|channels?")
        ? ResultArrays.AXES.indexOf(lower.charAt(0))
        : -1;
  }

  /** An axis is what its type says. Those in space go by their names, or else by their order. */
  static StoredAxes ofImage(ZarrArray array, Json stated) {
    List<Json> list = stated.list();
    // Before version 0.3 every image had all five axes, and in that version they had only names.
    if (!stated.exists() && array.dimensions() == 5) {
      return at(array, new int[] {T, C, Z, Y, X});
    }
    if (list.size() != array.dimensions()) {
      throw stated.wrong();
    }
    StoredAxes axes = new StoredAxes(array);
    List<Integer> inSpace = new ArrayList<>();
    for (int axis = 0; axis < list.size(); axis++) {
      Json name = list.get(axis).name();
      Json type = list.get(axis).get("type");
      int named = roleOf(name.text());
      int role = type.is("time") ? T : type.is("channel") ? C : type.exists() ? -1 : named;
      if (type.is("space") || role >= Z) {
        inSpace.add(axis);
      } else if (role >= 0 && axes.places[role] < 0) {
        axes.places[role] = axis;
      } else if (array.length(axis) > 1) {
        throw ScalingException.unsupported(
            "Its axis "
                + name.shown()
                + " is not one of t, c, z, y and x. Save each position along it as an image.");
      }
    }
    if (inSpace.size() < 2 || inSpace.size() > 3) {
      throw stated.wrong();
    }
    axes.placeInSpace(inSpace, list);
    for (int role = 0; role < 5; role++) {
      String unit = axes.places[role] < 0 ? "" : list.get(axes.places[role]).get("unit").textOr("");
      axes.units[role] = unit.matches("|pixels?") ? null : Unit.inImageJ(unit);
    }
    return axes;
  }

  private void placeInSpace(List<Integer> inSpace, List<Json> stated) {
    int first = 5 - inSpace.size();
    int[] named = inSpace.stream().mapToInt(i -> roleOf(stated.get(i).name().text())).toArray();
    boolean byName = IntStream.of(named).filter(n -> n >= first).distinct().count() == named.length;
    for (int i = 0; i < named.length; i++) {
      places[byName ? named[i] : first + i] = inSpace.get(i);
    }
  }

  ZarrArray array() {
    return array;
  }

  /** The array's axis for one of the five, or -1. */
  int place(int role) {
    return places[role];
  }

  long length(int role) {
    return places[role] < 0 ? 1 : array.length(places[role]);
  }

  /** The scale and then the translation along the five axes, of a level of an image. */
  private double[][] transform(Json multiscale, Json dataset) {
    List<Json> steps = dataset.get(TRANSFORMS).list();
    steps.addAll(multiscale.get(TRANSFORMS).list());
    double[][] own = transform(steps, array.dimensions());
    return new double[][] {
      Arrays.stream(places).mapToDouble(place -> place < 0 ? 1 : own[0][place]).toArray(),
      Arrays.stream(places).mapToDouble(place -> place < 0 ? 0 : own[1][place]).toArray()
    };
  }

  /** What some transformations come to: a scale and then a translation along an array's axes. */
  static double[][] transform(List<Json> steps, int dimensions) {
    double[] scale = new double[dimensions];
    double[] translation = new double[dimensions];
    Arrays.fill(scale, 1);
    for (Json step : steps) {
      Json type = step.get("type");
      if (type.is("identity")) {
        continue;
      }
      if (!type.text().matches("scale|translation") || step.get("path").exists()) {
        throw ScalingException.unsupported(
            "Its coordinate transformation "
                + type.shown()
                + " cannot be read. Save it with a scale and a translation as lists of numbers.");
      }
      double[] numbers = step.get(type.text()).numbers(dimensions);
      for (int axis = 0; axis < dimensions; axis++) {
        if (type.is("scale")) {
          scale[axis] *= numbers[axis];
          translation[axis] *= numbers[axis];
        } else {
          translation[axis] += numbers[axis];
        }
      }
    }
    return new double[][] {scale, translation};
  }

  /**
   * For X, Y and Z, the coordinate of the picture's position 0. An image that other programs left
   * at 0 states no position, and then positions count from its corner, as they do in other formats.
   */
  private static double[] corner(Json own, double[][] full) {
    if (own.get(CORNER).exists()) {
      return own.get(CORNER).numbers(3);
    }
    boolean placed = own.exists() || full[1][X] != 0 || full[1][Y] != 0 || full[1][Z] != 0;
    return IntStream.of(X, Y, Z).mapToDouble(role -> placed ? 0 : -full[0][role] / 2).toArray();
  }

  /** Adds pixel sizes, the origin and the frame interval. */
  Description calibrate(
      Description plain, ZarrNode image, Json multiscale, Json dataset, ReadContext context) {
    double[][] level = transform(multiscale, dataset);
    double[][] full = transform(multiscale, multiscale.get("datasets").list().get(0));
    Json own = image.own();
    double[] corner = corner(own, full);
    double interval = level[0][T];
    Description timed = plain;
    if (units[T] != null && interval > 0 && Double.isFinite(interval)) {
      timed = timed.withFrameInterval(interval, units[T]);
    }
    boolean[] measured = new boolean[5];
    AxisCalibration[] axes = new AxisCalibration[5];
    for (int role = Z; role <= X; role++) {
      measured[role] = units[role] != null || full[0][role] != 1 || full[1][role] != 0;
      double size = level[0][role];
      // The translation is the position of the first pixel's center.
      double origin = 0.5 - (level[1][role] - corner[X - role]) / size;
      String unit = units[role] == null ? "unit" : units[role];
      if (size > 0 && Double.isFinite(size + origin)) {
        axes[role] =
            corner[X - role] != 0 && Math.abs(origin) < 1e-9
                ? new AxisCalibration(size, unit)
                : new AxisCalibration(size, unit, origin);
      } else if (role == Z && length(Z) == 1) {
        measured[Z] = false;
      } else {
        context.warnings.assumed(
            "It states a pixel size of " + size + ", so it is read as uncalibrated.");
        return timed;
      }
    }
    Grid grid =
        measured[Z]
            ? new Grid(axes[X], axes[Y], axes[Z], true)
            : measured[Y] || measured[X] ? Grid.ofPlane(axes[X], axes[Y]) : Grid.UNCALIBRATED;
    return timed.withGrid(
        withOwnOrigin(grid, own, level[0]).shownAt(corner, !own.exists() && corner[0] == 0));
  }

  /** A part of an image with no pixel size knows where it lies, although its coordinates do not. */
  private static Grid withOwnOrigin(Grid stated, Json own, double[] scale) {
    double[] origin = own.get(ORIGIN).exists() ? own.get(ORIGIN).numbers(3) : new double[3];
    Grid grid = stated;
    for (int axis = 0; axis < origin.length; axis++) {
      grid = origin[axis] == 0 ? grid : grid.withOrigin(axis, origin[axis] / scale[X - axis]);
    }
    return grid;
  }
}
