package pantograph.step.reference;

import ij.ImagePlus;
import java.util.Random;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** A method with a geometry. Blocks are on all three axes or on none. */
public record Job(Rule rule, Cut x, Cut y, Cut z) {
  /** Around the lengths of words and vectors. */
  private static final int[] LONG_SIDES = {
    1, 2, 3, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 100, 127, 128, 129, 255, 256, 257, 391
  };

  private static final double[] FACTORS = {
    0.001, 0.019, 0.125, 0.25, 1 / 3.0, 0.37, 0.5, 2 / 3.0, 0.7, 0.75, 0.99, 1, 1.01, 1.4, 1.5, 2,
    7 / 3.0, 3, 4
  };
  private static final int[] BLOCKS = {1, 2, 2, 2, 3, 3, 4, 4, 5, 6, 7, 8, 16, 17};

  public static Job resized(Rule rule, int width, int height, int newWidth, int newHeight) {
    return new Job(
        rule, Cut.resized(width, newWidth), Cut.resized(height, newHeight), Cut.unchanged(1));
  }

  /** Mostly wide and low, often with one factor for both axes, and sometimes a stack. */
  public static Job random(Rule rule, Random random) {
    boolean stack = random.nextInt(6) == 0;
    int longSide = LONG_SIDES[random.nextInt(stack ? 14 : LONG_SIDES.length)];
    int shortSide = 1 + random.nextInt(stack ? 5 : 9);
    boolean wide = random.nextInt(5) > 0;
    int[] sides = {
      wide ? longSide : shortSide, wide ? shortSide : longSide, stack ? 2 + random.nextInt(6) : 1
    };
    Cut[] cuts =
        rule.takesBlocks() && random.nextBoolean() ? blocks(sides, random) : resized(sides, random);
    return new Job(rule, cuts[0], cuts[1], cuts[2]);
  }

  private static Cut[] resized(int[] sides, Random random) {
    Cut[] cuts = new Cut[sides.length];
    double factor = 0;
    for (int i = 0; i < cuts.length; i++) {
      factor = i == 0 || random.nextBoolean() ? FACTORS[random.nextInt(FACTORS.length)] : factor;
      cuts[i] = Cut.resized(sides[i], (int) Math.max(1, Math.round(sides[i] * factor)));
    }
    cuts[2] = sides[2] == 1 ? Cut.unchanged(1) : cuts[2];
    return cuts;
  }

  private static Cut[] blocks(int[] sides, Random random) {
    Cut[] cuts = new Cut[sides.length];
    boolean keep = random.nextBoolean();
    int block = 0;
    for (int i = 0; i < cuts.length; i++) {
      block = i == 0 || random.nextInt(3) == 0 ? BLOCKS[random.nextInt(BLOCKS.length)] : block;
      cuts[i] = Cut.blocks(sides[i], keep ? block : Math.min(block, sides[i]), keep);
    }
    cuts[2] = sides[2] == 1 ? Cut.unchanged(1) : cuts[2];
    return cuts;
  }

  public ImagePlus noise(PixelType type, Random random) {
    return Images.random(type, x.source(), y.source(), z.source(), random);
  }

  public String step() {
    if (x.block() == 0) {
      String depth = z.source() > 1 ? " depth=" + z.result() : "";
      return rule.step() + " width=" + x.result() + " height=" + y.result() + depth;
    }
    String depth = z.source() > 1 ? " zfactor=" + z.block() : "";
    String edge = drops(x) || drops(y) || drops(z) ? " edge=drop" : "";
    return rule.step() + " xfactor=" + x.block() + " yfactor=" + y.block() + depth + edge;
  }

  private static boolean drops(Cut cut) {
    return cut.block() > 0 && cut.result() * cut.block() < cut.source();
  }

  /** Block means, and linear 2x and 4x, are the true answer rounded half up. */
  boolean roundsExactly() {
    boolean blocks = true;
    boolean doubles = true;
    for (Cut cut : new Cut[] {x, y, z}) {
      Rule used = rule.on(cut);
      blocks &= used == Rule.AREA && (cut.block() > 0 || cut.source() % cut.result() == 0);
      boolean whole = cut.result() == 2 * cut.source() || cut.result() == 4 * cut.source();
      doubles &= cut.isUnchanged() || (used == Rule.LINEAR && whole);
    }
    return blocks || doubles;
  }

  @Override
  public String toString() {
    return x.source() + " x " + y.source() + " x " + z.source() + ", " + step();
  }
}
