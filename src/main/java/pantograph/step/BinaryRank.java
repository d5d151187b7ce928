package pantograph.step;

import java.util.List;
import pantograph.kernel.binary.Halving;
import pantograph.kernel.binary.RankCascade;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Family;
import pantograph.step.family.Halvings;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.family.TwoTone;
import pantograph.step.syntax.Syntax;

/** The step {@code binary-rank}: a cascade of 2x2 reductions that count foreground pixels. */
public final class BinaryRank extends Family {
  /** The color that is counted, as it is displayed. */
  public enum Foreground {
    BLACK,
    WHITE
  }

  public static final Key<List<Integer>> LEVELS =
      Key.optional(
          "levels",
          "Levels",
          Halvings.syntax(0),
          "For each halving, how many of 4 pixels must be foreground: 1 thickens, 4 thins, and 0"
              + " takes the top left pixel. Up to four, such as 1,4.");
  public static final Key<Foreground> FOREGROUND =
      Key.optional(
          "foreground",
          "Foreground",
          Syntax.choice(Foreground.values()),
          "The color of the objects as displayed. Required, except that Leptonica's is black.");

  public static final Step STEP = new Step(new BinaryRank());

  private BinaryRank() {
    super(
        "binary-rank",
        "Halves a binary image up to four times, keeping foreground where enough of each 2x2 block"
            + " is. The values and the LUT stay.",
        new KeyList().and(LEVELS, FOREGROUND, Keys.CONVENTION),
        Trait.DROPS_TRANSPARENCY,
        Trait.KEEPS_BINARY,
        Trait.MAKES_BINARY);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    if (!step.has(LEVELS)) {
      throw ScalingException.wrongKey(
          "levels",
          "The step binary-rank needs 'levels', one for each halving, such as levels=1,4.");
    }
    TwoTone tones = TwoTone.required("The step " + name(), source);
    if (!step.has(FOREGROUND)) {
      throw ScalingException.wrongKey(
          "foreground",
          "The step binary-rank needs 'foreground': give foreground=black for dark objects, such"
              + " as text, or foreground=white for light ones.");
    }
    int[] levels = Halvings.stages(step, LEVELS);
    for (int i = 0; step.get(FOREGROUND) == Foreground.WHITE && i < levels.length; i++) {
      levels[i] = Halving.opposite(levels[i]);
    }
    Size size = Halvings.size(levels, source);
    return source.scaled(
        new RankCascade(source.raster(), tones.black, tones.white, levels, size.x(), size.y()),
        size);
  }
}
