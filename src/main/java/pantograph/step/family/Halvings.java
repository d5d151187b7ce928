package pantograph.step.family;

import java.util.Collections;
import java.util.List;
import pantograph.kernel.Axis;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.Key;
import pantograph.step.Step;
import pantograph.step.syntax.Syntax;

/**
 * Keys such as {@code levels} and {@code ranks}, which give the size by an entry for each halving.
 */
public final class Halvings {
  private static final int MAX_STAGES = 4;

  private Halvings() {}

  /** One number for each stage, from {@code lowest} to the four pixels of a block. */
  public static Syntax<List<Integer>> syntax(int lowest) {
    return Syntax.list(Syntax.whole(lowest, 4), 1, MAX_STAGES);
  }

  public static int[] stages(Step step, Key<List<Integer>> key) {
    return step.get(key).stream().mapToInt(Integer::intValue).toArray();
  }

  /** Each stage halves the plane. */
  public static Size size(int[] stages, Picture source) {
    int block = 1 << stages.length;
    return Size.unchanged(source)
        .withPlane(
            Axis.blocks(source.width(), block, true), Axis.blocks(source.height(), block, true));
  }

  public static boolean areGivenBy(Key<?> key) {
    return key.syntax().parse(middling(1)) instanceof List
        && key.syntax().parse(middling(2)) instanceof List;
  }

  /** A value for such a key that halves so many times and takes a middle rank each time. */
  public static String middling(int times) {
    return String.join(",", Collections.nCopies(times, "2"));
  }
}
