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
    switch (job) {
      case AREA_8:
      case AREA_16:
      case AREA_FLOAT:
      case AREA_RGB:
      case AREA_BY_2:
      case AREA_16_BY_2:
      case AREA_BY_4:
      case FRAME_BY_2:
      case STACK_BY_2:
        return ImageProcessor.BILINEAR;

      case LINEAR_2:
      case LINEAR_4:
      case LINEAR_8:
      case LINEAR_16:
      case ROTATE_8:
      case ROTATE_16:
        return ImageProcessor.BILINEAR;

      case CUBIC:
        return ImageProcessor.BICUBIC;

      case SAMPLE:
        return ImageProcessor.NONE;

      default:
        return NO_SUCH_METHOD;
    }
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
