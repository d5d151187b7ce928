package pantograph;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import pantograph.image.ImagePlusSource;
import pantograph.image.Scaling;
import pantograph.image.plane.Planes;
import pantograph.kernel.Monitor;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.plugin.Commands;
import pantograph.plugin.script.ScriptCall;
import pantograph.reference.ImageReferences;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.family.Chain;

/**
 * Scales images. Every method returns a new image, leaves its source alone, may be called from any
 * thread, and throws a {@link ScalingException} that names the cause for a request it refuses.
 */
public final class Pantograph {
  private Pantograph() {}

  /** Scales by steps such as {@code "linear scale=4 | to-binary"}. The LUT carries over. */
  public static ImageProcessor apply(ImageProcessor source, String steps) {
    return Planes.scale(source, Steps.parse(steps));
  }

  public static ImageProcessor apply(ImageProcessor source, Step... steps) {
    return Planes.scale(source, Arrays.asList(steps));
  }

  /**
   * Scales every plane, and carries calibration, LUTs, labels, selection and overlay over. Where
   * the source is a virtual stack and the result does not fit in memory, it is virtual too.
   */
  public static ImagePlus apply(ImagePlus source, String steps) {
    return apply(source, Steps.parse(steps));
  }

  public static ImagePlus apply(ImagePlus source, Step... steps) {
    return apply(source, Arrays.asList(steps));
  }

  private static ImagePlus apply(ImagePlus source, List<Step> steps) {
    return Scaling.of(ImageReferences.describe(source), steps, Monitor.NONE).result();
  }

  /**
   * As {@link #apply(ImagePlus, String)}, onto the grid of an image that need not have a window.
   * The key {@code like} then means that image, whatever it names, and the first step gets the key
   * if none has it: {@code applyLike(mask, original, "labels outline=smooth")}.
   */
  public static ImagePlus applyLike(ImagePlus source, ImagePlus reference, String steps) {
    Grid grid = ImagePlusSource.describe(reference).grid();
    Picture described = ImageReferences.describeBeside(source, grid);
    List<Step> matching = Chain.withLike(Steps.parse(steps), reference.getTitle());
    return Scaling.of(described, matching, Monitor.NONE).result();
  }

  /**
   * For macros: {@code call("pantograph.Pantograph.run", "linear scale=4")} scales the current
   * image and shows the result. An error stops the macro.
   *
   * @return the result's title
   */
  public static String run(String steps) {
    return Commands.call(steps);
  }

  /**
   * For scripts inside ImageJ: runs one of Pantograph's menu commands on an image, as {@code
   * IJ.run} does, and returns the result that it shows. Of several results, it returns the last.
   *
   * @param command as in the menu, such as {@code "Scale by Area..."}
   * @param options as in a macro, such as {@code "scale=0.5"}
   */
  public static ImagePlus run(ImagePlus source, String command, String options) {
    return ScriptCall.run(Commands.required(source), command, options);
  }

  /** As {@link #run(ImagePlus, String, String)}, for a command that opens an image. */
  public static ImagePlus run(String command, String options) {
    return ScriptCall.run(null, command, options);
  }
}
