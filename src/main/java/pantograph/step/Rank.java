package pantograph.step;

import java.util.List;
import pantograph.kernel.Raster;
import pantograph.kernel.rank.Ranks;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.Halvings;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.size.Sizes;

/** The step {@code rank}: the highest, lowest or middle value of each block, or their range. */
public final class Rank extends Family {
  /** What a result pixel holds of its block. */
  public enum Pick {
    MAX,
    MIN,
    RANGE,
    MEDIAN
  }

  public static final Key<Pick> PICK =
      Key.choice(
          "pick",
          "Pick",
          Pick.MAX,
          "The highest stored value, the lowest, their difference (which has no value calibration),"
              + " or the lower median.");
  public static final Key<List<Integer>> RANKS =
      Key.optional(
          "ranks",
          "Ranks",
          Halvings.syntax(1),
          "In place of blocks: for each halving, the rank to take of a 2x2 block, from 1 (lowest)"
              + " to 4 (highest). Up to four, such as 2,3.");

  public static final Step STEP = new Step(new Rank());

  private Rank() {
    super(
        "rank",
        "Takes the highest, lowest or middle value of each block, or its range, so that thin lines"
            + " and spots survive, or outliers go. Colors are ranked channel by channel.",
        new KeyList().blocks().and(PICK, RANKS, Keys.NAN, Keys.PALETTE, Keys.CONVENTION),
        Trait.RANKS_VALUES,
        Trait.KEEPS_BINARY);
  }

  @Override
  protected String ownObjection(Key<?> key, Step step, Picture source) {
    boolean ofBlocks = key == PICK || new KeyList().blocks().toList().contains(key);
    return ofBlocks && step.has(RANKS) ? "ranks has its own blocks and picks from them" : null;
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    if (step.has(RANKS) == Sizes.hasBlocks(step) || (step.has(RANKS) && step.has(PICK))) {
      throw ScalingException.wrongKey(
          null,
          "The step rank needs either blocks and 'pick', such as factor=2 pick=max, or 'ranks'"
              + " alone, such as ranks=2,3.");
    }
    Picture values = Averaging.expandPalette(step, source);
    boolean spreadNan = step.get(Keys.NAN) == Keys.Nan.SPREAD;
    if (step.has(RANKS)) {

      int[] ranks = Halvings.stages(step, RANKS);

      return values.scaled(
          Ranks.cascade(values.raster(), ranks, spreadNan), Halvings.size(ranks, source));
    }
    Size size = Sizes.required(step, source);
    Ranks blocks = new Ranks(size.x(), size.y(), size.z(), spreadNan);
    Picture picked = values.scaled(pick(step.get(PICK), blocks, values.raster()), size);
    return step.get(PICK) == Pick.RANGE ? picked.withNewValues(picked.raster()) : picked;
  }

  private static Raster pick(Pick pick, Ranks blocks, Raster source) {
    switch (pick) {
      case MAX:
        return blocks.max(source);
      case MIN:
        return blocks.min(source);
      case RANGE:
        return blocks.range(source);
      default:
        return blocks.median(source);
    }
  }
}
