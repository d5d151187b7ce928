package pantograph.step;

import static pantograph.step.family.Needs.BLOCKS;
import static pantograph.step.family.Needs.CALIBRATION;
import static pantograph.step.family.Needs.EXACT;
import static pantograph.step.family.Needs.FLOAT;
import static pantograph.step.family.Needs.GRAY;
import static pantograph.step.family.Needs.INDEXED;
import static pantograph.step.family.Needs.RESOLUTION;
import static pantograph.step.family.Needs.SELECTION;
import static pantograph.step.family.Needs.TONES;

import java.util.List;
import pantograph.step.family.Needs;
import pantograph.step.rotation.Fill;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;

/** The keys that several families share. */
public final class Keys {
  /** What becomes of a last block that is not whole. */
  public enum Edge {
    KEEP,
    DROP
  }

  /** How an image is brought to a width and a height that have another aspect ratio. */
  public enum Fit {
    STRETCH,
    INSIDE
  }

  /** Whether the width and the height may grow. */
  public enum Enlarge {
    ON,
    OFF
  }

  /** What stays exact when a factor gives no whole number of pixels. */
  public enum Keep {
    EDGES,
    SPACING
  }

  /** Whose arithmetic and sizes a step uses. */
  public enum Convention {
    EXACT,
    LEPTONICA
  }

  /** What is averaged: stored values, or the light that they encode. */
  public enum Light {
    STORED,
    SRGB,
    GAMMA_2_2
  }

  /** The result's type. */
  public enum Output {
    SAME,
    FLOAT
  }

  /** What a NaN does to the results that draw on it. */
  public enum Nan {
    IGNORE,
    SPREAD
  }

  /** Whether the values of an 8-bit image are indices of colors, or measurements. */
  public enum Palette {
    AUTO,
    EXPAND,
    VALUES
  }

  public static final Key<Double> SCALE =
      factor("scale", "Factor", "Factor for width and height, such as 0.37, 1/3 or 50%.");
  public static final Key<Double> X = factor("x", "X factor", "Factor for the width alone.");
  public static final Key<Double> Y = factor("y", "Y factor", "Factor for the height alone.");
  public static final Key<Integer> WIDTH =
      count("width", "Width", 0, "Width in pixels; omitted or 0, it follows the height.");
  public static final Key<Integer> HEIGHT =
      count("height", "Height", 0, "Height in pixels; omitted or 0, it follows the width.");
  public static final Key<Fit> FIT =
      Key.choice(
          "fit",
          "Fit",
          Fit.STRETCH,
          "With width and height: exactly that size, or the largest inside it that keeps the aspect ratio.",
          Needs.BOX);
  public static final Key<Enlarge> ENLARGE =
      Key.choice(
          "enlarge",
          "Enlarge",
          Enlarge.ON,
          "With off, neither width nor height grows, so an image that is small enough keeps its size.",
          EXACT);
  public static final Key<Integer> DW =
      count("dw", "Change in width", -Sizes.MAX_SIDE, "Pixels to add to the width.");
  public static final Key<Integer> DH =
      count("dh", "Change in height", -Sizes.MAX_SIDE, "Pixels to add to the height.");
  public static final Key<Double> DPI =
      Key.optional("dpi", "Resolution (dpi)", Syntax.positive(), "The result's resolution.");
  public static final Key<Double> ASSUME =
      new Key<>(
          "assume",
          "Assumed source dpi",
          Syntax.positive(),
          300.0,
          "With dpi: the resolution of a source that states none. A stated one wins.",
          RESOLUTION);
  public static final Key<String> PIXEL =
      Key.optional(
          "pixel",
          "Pixel size",
          Syntax.length(),
          "The result's pixel size, best with a unit, as in 0.5um. A bare number is in the image's unit.",
          CALIBRATION);

  public static final Key<Double> Z =
      factor("z", "Z factor", "Factor for the number of slices.", Needs.SLICES, EXACT);
  public static final Key<Integer> DEPTH =
      count("depth", "Slices", 1, "The number of slices.", Needs.SLICES, EXACT);
  public static final Key<Boolean> ISOTROPIC =
      flag(
          "isotropic",
          "Isotropic voxels",
          "Makes voxels as deep as the result's pixels are wide.",
          Needs.SLICES,
          CALIBRATION,
          EXACT);

  public static final Key<Keep> KEEP =
      Key.choice(
          "keep",
          "Keep exact",
          Keep.EDGES,
          "With edges the factor bends to fit a whole number of pixels. With spacing it holds exactly, and the last pixel may be partial.",
          Needs.FACTOR,
          EXACT);
  public static final Key<String> LIKE =
      Key.optional(
          "like",
          "Match image",
          Syntax.text(),
          "The title of an open image, or a file: the result gets its size, voxel size and position.",
          EXACT);
  public static final Key<String> FILL =
      fill(
          "With like, the value outside the source: a number, white or black. By default it is NaN for 32-bit and else 0.",
          Needs.LIKE);
  public static final Key<List<Integer>> REGION =
      Key.optional(
          "region",
          "Only region",
          Syntax.list(Syntax.whole(0, Integer.MAX_VALUE), 4, 4),
          "Scales only this rectangle of source pixels: x,y,width,height. A file is read only there.");
  public static final Key<List<Integer>> SLICES =
      Key.optional(
          "slices",
          "Only slices",
          Syntax.range(),
          "Scales only these slices, counted from 1, such as 5-20.",
          Needs.SLICES);

  public static final Key<Integer> FACTOR =
      count("factor", "Block size", 1, "Whole-number factor for width and height.");
  public static final Key<Integer> XFACTOR =
      count("xfactor", "Block width", 1, "Whole-number factor for the width alone.");
  public static final Key<Integer> YFACTOR =
      count("yfactor", "Block height", 1, "Whole-number factor for the height alone.");
  public static final Key<Integer> ZFACTOR =
      count(
          "zfactor", "Block depth", 1, "Whole-number factor for the slices.", Needs.SLICES, EXACT);
  public static final Key<Edge> EDGE =
      Key.choice(
          "edge",
          "Partial blocks",
          Edge.KEEP,
          "Whether a partial last block makes a pixel.",
          BLOCKS);

  public static final Key<Convention> CONVENTION =
      Key.choice(
          "convention",
          "Convention",
          Convention.EXACT,
          "With leptonica, the pixels and size that Leptonica gives, shifts included.");
  public static final Key<Light> LIGHT =
      new Key<>(
          "light",
          "Average as",
          Syntax.choice(Light.values(), "stored", "srgb", "gamma2.2"),
          Light.STORED,
          "Averages stored values, or the light that they encode.",
          TONES,
          EXACT);
  public static final Key<Output> OUTPUT =
      new Key<>(
          "output",
          "Result type",
          Syntax.choice(Output.values(), "same", "32-bit"),
          Output.SAME,
          "32-bit skips rounding and clipping.",
          GRAY,
          EXACT);
  public static final Key<Nan> NAN =
      Key.choice(
          "nan",
          "NaN pixels",
          Nan.IGNORE,
          "Uses the valid pixels, or lets a NaN spread.",
          FLOAT,
          EXACT);
  public static final Key<Palette> PALETTE =
      Key.choice(
          "palette",
          "Palette",
          Palette.AUTO,
          "Expands a palette to its colors, or scales the values and keeps the LUT.",
          INDEXED);

  public static final Key<Boolean> CROP =
      flag("crop", "Selection only", "Scales only the bounds of the selection.", SELECTION);
  public static final Key<Boolean> REPLACE =
      flag(
          "replace",
          "Replace the source",
          "In ImageJ, the result takes the place of its source, in the same window. Edit > Undo brings the source back.",
          Needs.WINDOW);
  public static final Key<String> TITLE =
      Key.optional("title", "Title", Syntax.text(), "The result's title.");
  public static final Key<Integer> THREADS =
      Key.optional(
          "threads",
          "Threads",
          Syntax.whole(1, 1024),
          "The number of threads; by default, ImageJ's setting. The pixels do not depend on it.");

  private Keys() {}

  /** A key {@code fill}, which {@link Fill} reads. */
  static Key<String> fill(String help, Needs... needs) {
    return Key.optional(
        "fill", "Fill", Syntax.numberOr(Fill.WHITE, Fill.BLACK, Fill.NAN), help, needs);
  }

  private static Key<Boolean> flag(String name, String label, String help, Needs... needs) {
    return new Key<>(name, label, Syntax.flag(), false, help, needs);
  }

  private static Key<Double> factor(String name, String label, String help, Needs... needs) {
    return Key.optional(name, label, Syntax.factor(), help, needs);
  }

  private static Key<Integer> count(
      String name, String label, int min, String help, Needs... needs) {
    return Key.optional(name, label, Syntax.whole(min, Sizes.MAX_SIDE), help, needs);
  }
}
