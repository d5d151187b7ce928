package pantograph.step;

import java.util.List;
import pantograph.kernel.Axis;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;

/** What the two cascades of 2x2 reductions share: {@code rank ranks=} and {@code binary-rank}. */
final class Cascades {
  private static final int MAX_STAGES = 4;

  private Cascades() {}

  /** One number for each stage, from {@code lowest} to the four pixels of a block. */
  static Syntax<List<Integer>> syntax(int lowest) {
    return Syntax.list(Syntax.whole(lowest, 4), 1, MAX_STAGES);
  }

  static int[] stages(Step step, Key<List<Integer>> key) {
    List<Integer> given = step.get(key);
    int[] stages = new int[given.size()];
    for (int i = 0; i < stages.length; i++) {
      stages[i] = given.get(i);
    }
    return stages;
  }

  /** Each stage halves the plane. Only Leptonica drops partial blocks. */
  static Size size(Step step, Key<List<Integer>> key, Picture source) {
    int block = 1 << step.get(key).size();
    boolean keep = !Sizes.isLeptonica(step);
    if (!keep && block > Math.min(source.width(), source.height())) {
      throw new ScalingException(
          "'"
              + key
              + "' leaves no whole block: Leptonica needs a width and a height of at least "
              + block
              + ".");
    }
    return Size.unchanged(source)
        .withPlane(
            Axis.blocks(source.width(), block, keep), Axis.blocks(source.height(), block, keep));
  }
}
