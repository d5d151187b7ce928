package pantograph.plugin.dialog;

import java.util.HashMap;
import java.util.Map;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.Auto;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Rotate;
import pantograph.step.Step;
import pantograph.step.ToBinary;
import pantograph.step.family.Families;

/** The words of a dialog that a key does not declare. */
final class Captions {
  /** Choices whose own name is not plain enough; any other is shown with a capital. */
  private static final Map<String, String> CHOICES = new HashMap<>();

  static {
    CHOICES.put("light=stored", "Stored values");
    CHOICES.put("light=srgb", "Light (sRGB)");
    CHOICES.put("light=gamma2.2", "Light (gamma 2.2)");
    CHOICES.put("enlarge=on", "If the size asks for it");
    CHOICES.put("enlarge=off", "Never");
    CHOICES.put("keep=edges", "The edges");
    CHOICES.put("keep=spacing", "The pixel size");
    CHOICES.put("outline=pixels", "As the pixels are");
    CHOICES.put("output=same", "Same as source");
    CHOICES.put("palette=auto", "Automatic");
    CHOICES.put("palette=expand", "Expand to colors");
    CHOICES.put("palette=values", "Keep LUT, scale values");
    CHOICES.put("kernel=cubic", "Bicubic");
    CHOICES.put("kernel=lanczos3", "Lanczos 3");
    CHOICES.put("kernel=bspline3", "Cubic B-spline");
    CHOICES.put("kernel=bspline5", "Quintic B-spline");
    CHOICES.put("kernel=omoms3", "Cubic O-MOMS");
    CHOICES.put("method=sample", "Sample (keeps values)");
    CHOICES.put("method=cubic", "Bicubic");
    CHOICES.put("method=bspline3", "Cubic B-spline");
    CHOICES.put("canvas=expand", "Expand to fit");
    CHOICES.put("canvas=same", "Same as source");
    CHOICES.put("method=floyd-steinberg", "Floyd-Steinberg dither");
    CHOICES.put("method=ordered", "Ordered halftone");
    CHOICES.put("pick=max", "Maximum");
    CHOICES.put("pick=min", "Minimum");
    CHOICES.put("compress=", "Default");
    CHOICES.put("compress=lzw", "LZW");
    CHOICES.put("compress=zstd", "Zstandard");
    CHOICES.put("compress=jpeg", "JPEG (lossy)");
    CHOICES.put("ngff=0.4", "OME-Zarr 0.4 (Zarr 2)");
    CHOICES.put("ngff=0.5", "OME-Zarr 0.5 (Zarr 3)");
    CHOICES.put("zfactor=1", "Keep them all");
    CHOICES.put("zfactor=2", "Halve at each level");
    CHOICES.put("zfactor=auto", "Halve towards cubic voxels");
    CHOICES.put("stack=", "No, each file by itself");
    CHOICES.put("stack=z", "As slices");
    CHOICES.put("stack=t", "As frames");
    CHOICES.put("stack=c", "As channels");
    CHOICES.put("existing=", "Keep, and report as failed");
    CHOICES.put("existing=resume", "Keep, and do the rest (resume)");
  }

  private Captions() {}

  static String choice(Key<?> key, String choice) {
    return CHOICES.getOrDefault(
        key + "=" + choice, choice.isEmpty() ? "Automatic" : capitalized(choice));
  }

  /** A refusal that names commands in place of steps. */
  static String inMenuWords(String refusal) {
    String text = refusal.replaceFirst("^The step \\S+", "This command");
    for (Step step : Families.all()) {
      text =
          text.replaceAll(
              "use " + step.name() + "(?= first| instead)", "use " + Families.command(step));
    }
    return text;
  }

  private static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** What an empty text field says. */
  static String whenEmpty(Key<?> key, Picture source) {
    if (key == Keys.REGION || key == Keys.SLICES) {
      return "all";
    }
    if (key == Rotate.FILL || key == Keys.FILL) {
      return source.type() == PixelType.FLOAT ? "NaN" : "0";
    }
    if (key == ToBinary.THRESHOLD) {
      return source.type() == PixelType.GRAY8 || source.type() == PixelType.RGB
          ? "128"
          : "required";
    }
    if (key == Auto.SHARPEN || key == Auto.RADIUS) {
      return "automatic";
    }
    return SizeMode.covers(key) || key == Rotate.ANGLE ? "" : "optional";
  }

  /** What stands after a field. */
  static String unit(Key<?> key, Picture source) {
    if (key == Rotate.ANGLE) {
      return "\u00b0 clockwise";
    }
    if (key == Keys.REGION) {
      return "x,y,width,height";
    }
    if (key == Rotate.FILL || key == Keys.FILL) {
      return "value, white or black";
    }
    if (key == Keys.PIXEL) {
      return source.grid().x().unit();
    }
    return key == Keys.WIDTH || key == Keys.HEIGHT || SizeMode.CHANGE.owns(key) ? "pixels" : "";
  }
}
