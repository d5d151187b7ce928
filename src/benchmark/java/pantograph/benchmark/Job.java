package pantograph.benchmark;

import static pantograph.benchmark.Input.FLOAT;
import static pantograph.benchmark.Input.FRAME;
import static pantograph.benchmark.Input.GRAY;
import static pantograph.benchmark.Input.GRAY16;
import static pantograph.benchmark.Input.PAGE;
import static pantograph.benchmark.Input.PHOTO;
import static pantograph.benchmark.Input.SMALL_FLOAT;
import static pantograph.benchmark.Input.SMALL_GRAY;
import static pantograph.benchmark.Input.SMALL_GRAY16;
import static pantograph.benchmark.Input.STACK;

/** What is timed: an input, a step, and the factor that the step scales by. */
public enum Job {
  AREA_8(GRAY, "area scale=0.37", 0.37),
  AREA_16(GRAY16, "area scale=0.37", 0.37),
  AREA_FLOAT(FLOAT, "area scale=0.37", 0.37),
  AREA_RGB(PHOTO, "area scale=0.37", 0.37),
  AREA_LIGHT(PHOTO, "area scale=0.37 light=srgb", 0.37),
  AREA_BY_2(GRAY, "area factor=2", 0.5),
  AREA_16_BY_2(GRAY16, "area factor=2", 0.5),
  AREA_BY_4(GRAY16, "area factor=4", 0.25),
  FRAME_BY_2(FRAME, "area factor=2", 0.5),
  FRAME_LIGHT(FRAME, "area factor=2 light=srgb", 0.5),
  STACK_BY_2(STACK, "area scale=0.5 z=0.5", 0.5),
  LINEAR_2(PHOTO, "linear scale=2", 2),
  LINEAR_4(SMALL_GRAY, "linear scale=4", 4),
  LINEAR_8(SMALL_GRAY, "linear scale=1.7", 1.7),
  LINEAR_16(SMALL_GRAY16, "linear scale=1.7", 1.7),
  CUBIC(SMALL_GRAY16, "kernel scale=1.7", 1.7),
  SAMPLE(GRAY, "sample scale=0.37", 0.37),
  SMOOTH(GRAY, "smooth scale=0.2", 0.2),
  AUTO(PHOTO, "auto scale=0.37", 0.37),
  BRESENHAM_DOWN(PHOTO, "bresenham scale=0.8", 0.8),
  BRESENHAM_UP(PHOTO, "bresenham scale=1.5", 1.5),
  THRESHOLD(SMALL_GRAY, "to-binary scale=4", 4),
  DITHER(SMALL_GRAY, "to-binary scale=4 method=floyd-steinberg", 4),
  GRAY_BY_3_PACKED(PAGE, "to-gray factor=3", 1 / 3.0),
  GRAY_BY_3_BYTES(PAGE, "to-gray factor=3", 1 / 3.0),
  GRAY_FRACTION(PAGE, "to-gray scale=0.37", 0.37),
  RANK_PACKED(PAGE, "binary-rank levels=2 foreground=black", 0.5),
  RANK_BYTES(PAGE, "binary-rank levels=2 foreground=black", 0.5),
  MAX_BY_4(GRAY, "rank factor=4 pick=max", 0.25),
  RANK_2X2(GRAY, "rank ranks=2", 0.5),
  ROTATE_8(GRAY, "rotate angle=" + Job.DEGREES + " canvas=same", 1),
  ROTATE_16(GRAY16, "rotate angle=" + Job.DEGREES + " canvas=same", 1),
  SPLINE_16(SMALL_GRAY16, "kernel kernel=bspline3 scale=1.7", 1.7),
  SPLINE_FLOAT(SMALL_FLOAT, "kernel kernel=bspline3 scale=1.7", 1.7);

  static final int DEGREES = 24;

  final Input input;
  final String steps;
  final double factor;

  Job(Input input, String steps, double factor) {
    this.input = input;
    this.steps = steps;
    this.factor = factor;
  }

  /** Whether our side starts from a {@code PackedBinary}, as Leptonica starts from packed bits. */
  boolean isPacked() {
    return this == GRAY_BY_3_PACKED || this == RANK_PACKED;
  }

  /** These two repeat a packed job from eight times the bytes, and count in no mean. */
  boolean isRepeat() {
    return this == GRAY_BY_3_BYTES || this == RANK_BYTES;
  }

  boolean isRotation() {
    return this == ROTATE_8 || this == ROTATE_16;
  }

  boolean isSpline() {
    return this == SPLINE_16 || this == SPLINE_FLOAT;
  }

  /** The means are about scaling, so rotations count in none either. */
  boolean countsInMeans() {
    return !isRepeat() && !isRotation();
  }

  /** A few jobs of different kinds are also timed under other conditions. */
  boolean isTypical() {
    switch (this) {
      case AREA_16:
      case AREA_RGB:
      case LINEAR_8:
      case GRAY_BY_3_BYTES:
        return true;

      default:
        return false;
    }
  }

  /** The bytes of the source and the result, in millions. */
  int megabytes() {
    double pixels = (double) input.width * input.height * input.depth;
    int bytes = input.bits > 16 ? 4 : (input.bits + 7) / 8;
    return (int) (pixels * bytes * (1 + factor * factor) / 1e6);
  }

  int scaled(int size) {
    return (int) Math.round(size * factor);
  }

  String title() {
    return "`" + steps + "`, " + input + (isPacked() ? ", packed" : isRepeat() ? ", bytes" : "");
  }
}
