package pantograph.benchmark;

import static org.bytedeco.leptonica.global.leptonica.L_CHOOSE_MAX;
import static org.bytedeco.leptonica.global.leptonica.pixDestroy;
import static org.bytedeco.leptonica.global.leptonica.pixGetWidth;
import static org.bytedeco.leptonica.global.leptonica.pixReduceRankBinary2;
import static org.bytedeco.leptonica.global.leptonica.pixRotateAMGray;
import static org.bytedeco.leptonica.global.leptonica.pixScale;
import static org.bytedeco.leptonica.global.leptonica.pixScaleAreaMap;
import static org.bytedeco.leptonica.global.leptonica.pixScaleBySampling;
import static org.bytedeco.leptonica.global.leptonica.pixScaleGray4xLIDither;
import static org.bytedeco.leptonica.global.leptonica.pixScaleGray4xLIThresh;
import static org.bytedeco.leptonica.global.leptonica.pixScaleGrayMinMax;
import static org.bytedeco.leptonica.global.leptonica.pixScaleGrayRank2;
import static org.bytedeco.leptonica.global.leptonica.pixScaleLI;
import static org.bytedeco.leptonica.global.leptonica.pixScaleSmooth;
import static org.bytedeco.leptonica.global.leptonica.pixScaleToGray;
import static org.bytedeco.leptonica.global.leptonica.pixScaleToGray3;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.bytedeco.leptonica.PIX;
import pantograph.leptonica.Leptonica;
import pantograph.leptonica.Pixes;

/** Leptonica, from its own pixel format, which for a page is packed bits. */
final class LeptonicaPeer implements Contender {
  private static UnaryOperator<PIX> function(Job job) {
    float factor = (float) job.factor;
    switch (job) {
      case AREA_8:
      case AREA_RGB:
      case AREA_BY_2:
      case FRAME_BY_2:
        return pix -> pixScaleAreaMap(pix, factor, factor);

      case LINEAR_2:
      case LINEAR_4:
      case LINEAR_8:
        return pix -> pixScaleLI(pix, factor, factor);

      case SAMPLE:
        return pix -> pixScaleBySampling(pix, factor, factor);

      case SMOOTH:
        return pix -> pixScaleSmooth(pix, factor, factor);

      case AUTO:
        return pix -> pixScale(pix, factor, factor);

      case THRESHOLD:
        return pix -> pixScaleGray4xLIThresh(pix, 128);

      case DITHER:
        return pix -> pixScaleGray4xLIDither(pix);

      case GRAY_BY_3_PACKED:
      case GRAY_BY_3_BYTES:
        return pix -> pixScaleToGray3(pix);

      case GRAY_FRACTION:
        return pix -> pixScaleToGray(pix, factor);

      case RANK_PACKED:
      case RANK_BYTES:
        return pix -> pixReduceRankBinary2(pix, 2, (byte[]) null);

      case MAX_BY_4:
        return pix -> pixScaleGrayMinMax(pix, 4, 4, L_CHOOSE_MAX);

      case RANK_2X2:
        return pix -> pixScaleGrayRank2(pix, 2);

      case ROTATE_8:
        return pix -> pixRotateAMGray(pix, (float) Math.toRadians(Job.DEGREES), (byte) 0);

      default:
        return null;
    }
  }

  @Override
  public boolean has(Job job) {
    return function(job) != null;
  }

  @Override
  public IntSupplier prepare(Job job, ImagePlus source) {
    PIX pix = toPix(job, source);
    UnaryOperator<PIX> function = function(job);
    return () -> {
      PIX result = function.apply(pix);
      int width = pixGetWidth(result);
      pixDestroy(result);
      return width;
    };
  }

  static ImageProcessor result(Job job, ImagePlus source) {
    return Leptonica.call(toPix(job, source), function(job)).orElseThrow();
  }

  private static PIX toPix(Job job, ImagePlus source) {
    ImageProcessor plane = source.getProcessor();
    return job.input.bits == 1 ? Pixes.binary(plane) : Pixes.of(plane);
  }
}
