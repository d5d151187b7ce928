package pantograph.step;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;
import pantograph.kernel.PixelType;
import pantograph.step.reference.Cut;
import pantograph.step.reference.Job;
import pantograph.step.reference.Reference;
import pantograph.step.reference.Rule;
import pantograph.testing.Images;

/** Inputs on which too few bits would show, and which noise seldom hits. */
public class RoundingKernelTest {
  private static final int COLUMNS = 70;

  private final Random random = new Random(9);

  @Test
  public void blockMeansRoundUpFromAHalfAndDownFromJustBelow() {
    int[][] blocks = {
      {2, 1, 1},
      {2, 2, 1},
      {3, 3, 1},
      {4, 4, 1},
      {5, 2, 1},
      {6, 6, 1},
      {7, 7, 1},
      {8, 8, 1},
      {14, 3, 1},
      {16, 16, 1},
      {23, 19, 1},
      {2, 2, 2},
      {3, 3, 2},
      {1, 1, 6},
      {5, 7, 3}
    };
    for (PixelType type : new PixelType[] {PixelType.GRAY8, PixelType.GRAY16, PixelType.RGB}) {
      for (int[] block : blocks) {
        Job job =
            new Job(
                Rule.AREA,
                Cut.blocks(COLUMNS * block[0], block[0], true),
                Cut.blocks(block[1], block[1], true),
                Cut.blocks(block[2], block[2], true));
        new Reference(aroundHalves(type, block[0], block[1], block[2]), "").check(job);
      }
    }
  }

  @Test
  public void errorsDoNotPileUpOverManyBrightTaps() {
    for (int[] size : new int[][] {{20001, 12, 2, 12}, {12, 20001, 12, 2}}) {
      ImageProcessor bright = Images.blank(PixelType.GRAY16, size[0], size[1]);
      for (int i = 0; i < bright.getPixelCount(); i++) {
        bright.set(i, 60000 + random.nextInt(3));
      }
      for (Rule rule : new Rule[] {Rule.AREA, Rule.SMOOTH, Rule.TRIANGLE}) {
        new Reference(Images.stack(bright), "")
            .check(Job.resized(rule, size[0], size[1], size[2], size[3]));
      }
    }
  }

  /** In each block, half of the pixels or one fewer are higher by 1 than the others. */
  private ImagePlus aroundHalves(PixelType type, int width, int height, int depth) {
    ImageProcessor[] slices =
        Stream.generate(() -> Images.blank(type, COLUMNS * width, height))
            .limit(depth)
            .toArray(ImageProcessor[]::new);
    int count = width * height * depth;
    for (int column = 0; column < COLUMNS; column++) {
      int low = random.nextInt(type.maxValue());
      int higher = (count + 1) / 2 - column % 2;
      for (int i = 0; i < count; i++) {
        int value = (i < higher ? low + 1 : low) * (type == PixelType.RGB ? 0x010101 : 1);
        slices[i / width / height].set(column * width + i % width, i / width % height, value);
      }
    }
    return Images.stack(slices);
  }
}
