package pantograph.image.plane;

import ij.Prefs;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.IntProcessor;
import ij.process.ShortProcessor;
import java.awt.Rectangle;
import java.awt.image.ColorModel;
import java.util.List;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Plane;
import pantograph.kernel.Renderer;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.picture.Selection;
import pantograph.picture.ValueFunction;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.size.Heap;

/** Single {@link ImageProcessor}s to pictures and back, without a copy. */
public final class Planes {
  private Planes() {}

  /** Scales one plane. */
  public static ImageProcessor scale(ImageProcessor source, List<Step> steps) {
    Picture before = describe(source);
    return compute(source, before, planOne(before, steps), steps);
  }

  /** Computes a planned plane, with the source's LUT where that still holds. */
  public static ImageProcessor compute(
      ImageProcessor source, Picture before, Picture after, List<Step> steps) {
    Heap.require(after, Heap.bytes(after));
    Plane plane = Heap.guarded(after, () -> renderer(before, after, steps).render(0, Monitor.NONE));
    PixelValues values = after.values();
    ColorModel lut = values.meaning() == PixelValues.Meaning.NEW ? null : source.getColorModel();
    ImageProcessor result = processor(plane.pixels(), after.width(), after.height(), lut);
    result.setCalibrationTable(values.calibratedValues());
    if (values.meaning() == PixelValues.Meaning.STORED && after.type() != PixelType.RGB) {
      result.setMinAndMax(source.getMin(), source.getMax());
    }
    return result;
  }

  public static Picture describe(ImageProcessor source) {
    requireKnownType(source);
    ArrayRaster raster =
        ArrayRaster.of(pixels(source.getPixels()), source.getWidth(), source.getHeight());
    float[] values = hasValueTable(raster.type()) ? source.getCalibrationTable() : null;
    Description description = Description.PLAIN.withColors(Luts.tableOf(source.getColorModel()));
    if (values != null) {
      ValueFunction custom = new ValueFunction(Calibration.CUSTOM, new double[0], false);
      description = description.withValues(PixelValues.calibrated(custom, values));
    }
    Rectangle roi = source.getRoi();
    return new Picture(raster, description)
        .withSelection(new Selection(roi.getMinX(), roi.getMinY(), roi.getMaxX(), roi.getMaxY()));
  }

  /** Plans steps whose result must be one plane. */
  public static Picture planOne(Picture source, List<Step> steps) {
    Picture result = Chain.plan(source, steps);
    if (result.planes() > 1) {
      throw ScalingException.unsupported(
          "The result has "
              + result.planes()
              + " channels, so it needs an ImagePlus as its source.");
    }
    return result;
  }

  /** A renderer on as many threads as the steps say, or else ImageJ's setting. */
  public static Renderer renderer(Picture source, Picture result, List<Step> steps) {
    return new Renderer(
        result.raster(),
        source.pixelsUnderPlaneOf(result),
        source.isReadFromTop() ? 1 : Chain.last(steps, Keys.THREADS, Prefs.getThreads()));
  }

  /** Wraps the array that ImageJ's {@code getPixels} returns. */
  public static Pixels pixels(Object array) {
    if (array instanceof byte[]) {
      return Pixels.of((byte[]) array);
    }
    if (array instanceof short[]) {
      return Pixels.of((short[]) array);
    }
    if (array instanceof float[]) {
      return Pixels.of((float[]) array);
    }
    if (array instanceof int[]) {
      return Pixels.of((int[]) array);
    }
    throw new ScalingException("The image has no pixels: it was closed, or could not be read.");
  }

  /** {@code lut} may be null for plain gray, and means nothing for RGB. */
  public static ImageProcessor processor(Pixels pixels, int width, int height, ColorModel lut) {
    switch (pixels.type()) {
      case GRAY8:
        return new ByteProcessor(width, height, pixels.bytes(), lut);
      case GRAY16:
        return new ShortProcessor(width, height, pixels.shorts(), lut);
      case FLOAT:
        return new FloatProcessor(width, height, pixels.floats(), lut);
      default:
        return new ColorProcessor(width, height, pixels.ints());
    }
  }

  public static void requireKnownType(ImageProcessor source) {
    if (source == null) {
      throw new ScalingException("There is no image to scale.");
    }
    if (source instanceof IntProcessor) {
      throw ScalingException.unsupported(
          "32-bit integer images cannot be scaled here; convert to 32-bit.");
    }
    if (source.getWidth() < 1 || source.getHeight() < 1) {
      throw new ScalingException("The image has no pixels.");
    }
  }

  public static boolean hasValueTable(PixelType type) {
    return type == PixelType.GRAY8 || type == PixelType.GRAY16;
  }
}
