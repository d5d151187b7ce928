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
    return switch (job) {
      case AREA_8, AREA_RGB, AREA_BY_2, FRAME_BY_2 -> pix -> pixScaleAreaMap(pix, factor, factor);
      case LINEAR_2, LINEAR_4, LINEAR_8 -> pix -> pixScaleLI(pix, factor, factor);
      case SAMPLE -> pix -> pixScaleBySampling(pix, factor, factor);
      case SMOOTH -> pix -> pixScaleSmooth(pix, factor, factor);
      case AUTO -> pix -> pixScale(pix, factor, factor);
      case THRESHOLD -> pix -> pixScaleGray4xLIThresh(pix, 128);
      case DITHER -> pix -> pixScaleGray4xLIDither(pix);
      case GRAY_BY_3_PACKED, GRAY_BY_3_BYTES -> pix -> pixScaleToGray3(pix);
      case GRAY_FRACTION -> pix -> pixScaleToGray(pix, factor);
      case RANK_PACKED, RANK_BYTES -> pix -> pixReduceRankBinary2(pix, 2, (byte[]) null);
      case MAX_BY_4 -> pix -> pixScaleGrayMinMax(pix, 4, 4, L_CHOOSE_MAX);
      case RANK_2X2 -> pix -> pixScaleGrayRank2(pix, 2);
      case ROTATE_8 -> pix -> pixRotateAMGray(pix, (float) Math.toRadians(Job.DEGREES), (byte) 0);
      default -> null;
    };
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
    return job.input.bits() == 1 ? Pixes.binary(plane) : Pixes.of(plane);
  }
}
