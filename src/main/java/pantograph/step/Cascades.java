package pantograph.step;

import java.util.List;
import pantograph.kernel.Axis;
import pantograph.picture.Picture;
import pantograph.picture.Size;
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
    return step.get(key).stream().mapToInt(Integer::intValue).toArray();
  }

  /** Each stage halves the plane. */
  static Size size(Step step, Key<List<Integer>> key, Picture source) {
    int block = 1 << step.get(key).size();

    return Size.unchanged(source)
        .withPlane(
            Axis.blocks(source.width(), block, true), Axis.blocks(source.height(), block, true));
  }
}
