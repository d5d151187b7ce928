package pantograph.step.leptonica;

import java.util.List;
import pantograph.kernel.Axis;
import pantograph.kernel.Cropped;
import pantograph.kernel.PixelType;
import pantograph.kernel.subsample.WeightedGray;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.BinaryRank;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Rank;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Subsample;
import pantograph.step.family.Averaging;
import pantograph.step.size.Sizes;

/** The steps that reduce by blocks. Leptonica computes them as we do, but drops partial blocks. */
final class LeptonicaBlocks {
  private LeptonicaBlocks() {}

  static Picture rank(Step step, Picture source) {
    if (source.type() != PixelType.GRAY8 || Averaging.isIndexed(step, source)) {
      throw LeptonicaSteps.refusal("Leptonica ranks only 8-bit gray images with no palette");
    }
    if (step.get(Rank.PICK) == Rank.Pick.MEDIAN) {
      throw ScalingException.wrongKey(
          "pick",
          "Leptonica has no 'pick=median': use ranks=2, or leave out convention=leptonica.");
    }
    if (!Sizes.hasBlocks(step)) {
      return LeptonicaSteps.exactly(step, wholeBlocks(step, Rank.RANKS, source));
    }
    Size size = Sizes.roughly(step, source);
    if (step.has(Keys.EDGE) || (size.x().block() == 2 && size.y().block() == 2)) {
      return LeptonicaSteps.exactly(droppingEdge(step), source);
    }
    return LeptonicaSteps.exactly(
        step, topLeft(source, wholeOrOnly(size.x()), wholeOrOnly(size.y())));
  }

  /** The length of the whole blocks. An axis that is shorter than its block still gives a pixel. */
  private static int wholeOrOnly(Axis blocks) {
    return blocks.source() < blocks.block()
        ? blocks.source()
        : blocks.source() - blocks.source() % blocks.block();
  }

  static Picture binaryRank(Step step, Picture source) {
    Step full =
        step.has(BinaryRank.FOREGROUND)
            ? step
            : step.with(BinaryRank.FOREGROUND, BinaryRank.Foreground.BLACK);
    return LeptonicaSteps.exactly(full, wholeBlocks(step, BinaryRank.LEVELS, source));
  }

  static Picture subsample(Step step, Picture source) {
    Size size = Sizes.required(droppingEdge(step), source);
    requireSubsampling(step, source, size);
    Picture result = LeptonicaSteps.exactly(droppingEdge(step), source);
    if (!step.has(Subsample.WEIGHTS)) {
      return result;
    }
    double[] weights =
        step.get(Subsample.WEIGHTS).stream().mapToDouble(Double::doubleValue).toArray();
    return result.with(WeightedGray.leptonica(source.raster(), size.x(), size.y(), weights));
  }

  private static void requireSubsampling(Step step, Picture source, Size size) {
    boolean color = source.type() == PixelType.RGB;
    boolean gray = source.type() == PixelType.GRAY8 && !Averaging.isIndexed(step, source);
    boolean thresholds = step.has(Subsample.THRESHOLD);
    String limit = null;
    if (size.x().block() != size.y().block()) {
      limit = "takes square blocks only";
    } else if (!color && !(gray && thresholds)) {
      limit = "takes RGB, or 8-bit gray with a 'threshold'";
    } else if (step.has(Subsample.WEIGHTS) && (size.x().block() != 2 || thresholds)) {
      limit = "has 'weights' only at factor=2, with no threshold";
    } else if (thresholds && step.get(Subsample.CHANNEL) != Subsample.Channel.GREEN) {
      limit = "has a threshold only for 'channel=green'";
    }
    if (limit != null) {
      throw LeptonicaSteps.refusal("Leptonica's subsampling " + limit);
    }
  }

  /** The step with {@code edge=drop}, which is all that Leptonica knows. */
  static Step droppingEdge(Step step) {
    if (step.has(Keys.EDGE) && step.get(Keys.EDGE) == Keys.Edge.KEEP) {
      throw ScalingException.wrongKey(
          "edge", "'edge=keep' does not apply here: Leptonica drops partial blocks.");
    }
    return step.with(Keys.EDGE, Keys.Edge.DROP);
  }

  /** The part of a picture that a cascade of halvings covers with whole blocks. */
  private static Picture wholeBlocks(Step step, Key<List<Integer>> stages, Picture source) {
    int block = step.has(stages) ? 1 << step.get(stages).size() : 1;
    if (block > Math.min(source.width(), source.height())) {
      throw stages.refusal(
          "leaves no whole block: Leptonica needs a width and a height of at least " + block + ".");
    }
    return topLeft(source, source.width() / block * block, source.height() / block * block);
  }

  private static Picture topLeft(Picture source, int width, int height) {
    return source.withMoved(raster -> new Cropped(raster, 0, 0, width, height));
  }
}
