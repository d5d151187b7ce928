package pantograph.benchmark;

import ij.ImagePlus;
import ij.plugin.Scaler;
import ij.process.ImageProcessor;
import java.util.function.IntSupplier;

/**
 * ImageJ's {@code resize}, averaging when it reduces by anything but sampling, and its {@code
 * rotate}.
 */
final class ImageJPeer implements Contender {
  private static final int NO_SUCH_METHOD = -1;

  private static int method(Job job) {
    return switch (job) {
      case AREA_8,
          AREA_16,
          AREA_FLOAT,
          AREA_RGB,
          AREA_BY_2,
          AREA_16_BY_2,
          AREA_BY_4,
          FRAME_BY_2,
          STACK_BY_2 ->
          ImageProcessor.BILINEAR;
      case LINEAR_2, LINEAR_4, LINEAR_8, LINEAR_16, ROTATE_8, ROTATE_16 -> ImageProcessor.BILINEAR;
      case CUBIC -> ImageProcessor.BICUBIC;
      case SAMPLE -> ImageProcessor.NONE;
      default -> NO_SUCH_METHOD;
    };
  }

  @Override
  public boolean has(Job job) {
    return method(job) != NO_SUCH_METHOD;
  }

  @Override
  public IntSupplier prepare(Job job, ImagePlus source) {
    int width = job.scaled(source.getWidth());
    int height = job.scaled(source.getHeight());
    if (source.getStackSize() > 1) {
      int depth = job.scaled(source.getStackSize());
      return () -> Scaler.resize(source, width, height, depth, "bilinear average").getWidth();
    }
    ImageProcessor plane = source.getProcessor();
    plane.setInterpolationMethod(method(job));
    if (job.isRotation()) {
      // ImageJ copies the plane and writes over the original, so each call turns it further.
      return () -> {
        plane.rotate(Job.DEGREES);
        return plane.getWidth();
      };
    }
    return () -> plane.resize(width, height, job != Job.SAMPLE).getWidth();
  }
}
