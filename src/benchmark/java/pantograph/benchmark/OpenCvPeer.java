package pantograph.benchmark;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.function.IntSupplier;
import nu.pattern.OpenCV;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * OpenCV's {@code resize} and {@code warpAffine} on one thread, with color in its usual three bytes
 * a pixel.
 */
final class OpenCvPeer implements Contender {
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
        return Imgproc.INTER_AREA;

      case LINEAR_2:
      case LINEAR_4:
      case LINEAR_8:
      case LINEAR_16:
      case ROTATE_8:
      case ROTATE_16:
        return Imgproc.INTER_LINEAR;

      case CUBIC:
        return Imgproc.INTER_CUBIC;

      case SAMPLE:
        return Imgproc.INTER_NEAREST;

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
    OpenCV.loadLocally();
    Core.setNumThreads(1);
    Mat mat = toMat(source.getProcessor());
    Size size = new Size(job.scaled(source.getWidth()), job.scaled(source.getHeight()));
    Point center = new Point((mat.cols() - 1) / 2.0, (mat.rows() - 1) / 2.0);
    Mat turn = Imgproc.getRotationMatrix2D(center, -Job.DEGREES, 1);
    return () -> {
      Mat result = new Mat();
      if (job.isRotation()) {
        Imgproc.warpAffine(mat, result, turn, size, method(job));
      } else {
        Imgproc.resize(mat, result, size, 0, 0, method(job));
      }
      int width = result.cols();
      result.release();
      return width;
    };
  }

  private static Mat toMat(ImageProcessor plane) {
    Mat mat = new Mat();
    switch (plane.getBitDepth()) {
      case 8:
        sized(mat, plane, CvType.CV_8UC1).put(0, 0, (byte[]) plane.getPixels());
        break;

      case 16:
        sized(mat, plane, CvType.CV_16UC1).put(0, 0, (short[]) plane.getPixels());
        break;

      case 32:
        sized(mat, plane, CvType.CV_32FC1).put(0, 0, (float[]) plane.getPixels());
        break;

      default:
        byte[] channels = new byte[3 * plane.getPixelCount()];
        for (int i = 0; i < channels.length; i++) {
          channels[i] = (byte) (plane.get(i / 3) >> (8 * (i % 3)));
        }
        sized(mat, plane, CvType.CV_8UC3).put(0, 0, channels);
    }
    return mat;
  }

  private static Mat sized(Mat mat, ImageProcessor plane, int type) {
    mat.create(plane.getHeight(), plane.getWidth(), type);
    return mat;
  }
}
