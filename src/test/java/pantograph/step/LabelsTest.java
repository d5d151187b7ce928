package pantograph.step;

import static org.junit.Assert.assertEquals;
import static pantograph.Pantograph.apply;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;
import static pantograph.testing.Images.floats;
import static pantograph.testing.Images.gray8;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.Test;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Renderer;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.family.Chain;
import pantograph.testing.BinaryForm;
import pantograph.testing.Images;

/** The step labels, through the facade. */
public class LabelsTest {
  private final Random random = new Random(7);

  @Test
  public void aTieGoesToTheCenterAndElseToTheLowest() {
    assertPixels("5 9 9", apply(gray8("5 5 5 9 9 9"), "labels x=0.5"));
    assertPixels("3", apply(gray8("7 7 1 3 3"), "labels factor=5"));
  }

  /** The reference only ever returns a value that it has read, so no label is invented. */
  @Test
  public void theValueThatCoversMostWinsInEveryTypeAndAlongEveryAxis() {
    for (int run = 0; run < 200; run++) {
      int side = run < 4 ? 200 : 24;
      ImagePlus source = labelled(PixelType.values()[run % 4], side);
      int width = 1 + random.nextInt(run < 4 ? 60 : side);
      int height = 1 + random.nextInt(run < 4 ? 60 : side);
      ImageProcessor[] expected = new ImageProcessor[1 + random.nextInt(6)];
      for (int z = 0; z < expected.length; z++) {
        expected[z] = source.getProcessor().createProcessor(width, height);
      }
      ImageStack winners = Images.stack(expected).getStack();
      for (int i = 0; i < width * height * expected.length; i++) {
        int[] at = {i % width, i / width % height, i / width / height};
        winners.setVoxel(at[0], at[1], at[2], winner(source.getStack(), winners, at));
      }
      String step =
          "labels width=%d height=%d depth=%d threads=%d"
              .formatted(width, height, expected.length, run < 4 ? 4 : 1);
      assertSamePixels(step, Images.stack(expected), apply(source, step));
    }
  }

  @Test
  public void aPaletteIsNeverExpanded() {
    BinaryForm form = BinaryForm.INK_ON_PAPER_PALETTE;
    ImageProcessor result = apply(form.of(gray8("0 0 255")), "labels factor=3");
    assertPixels("1", result);
    assertEquals(0xff102080, result.getColorModel().getRGB(1));
  }

  @Test
  public void nanHasNoVoteUnlessItSpreads() {
    ImageProcessor source = floats("4 NaN NaN NaN NaN NaN 2 2 NaN");
    assertPixels("4 NaN 2", apply(source, "labels factor=3"));
    assertPixels("NaN NaN NaN", apply(source, "labels factor=3 nan=spread"));
  }

  @Test
  public void rawBitsAreLabelsEvenWhereTheySpellNan() {
    for (int id : new int[] {(1 << 24) + 1, 0x7f800001, Integer.MAX_VALUE, -1, 1 << 31}) {
      float bits = Float.intBitsToFloat(id);
      Raster ids = ArrayRaster.of(Pixels.of(new float[] {0, bits, bits}), 3, 1);
      for (String step : List.of("labels factor=3", "sample factor=3")) {
        Picture result =
            Chain.plan(
                new Picture(ids, Description.PLAIN.withValues(PixelValues.ids(false))),
                Steps.parse(step));
        assertEquals(id, Float.floatToRawIntBits(Renderer.render(result.raster()).floats()[0]));
      }
    }
  }

  @Test
  public void badInputSaysWhatToDo() {
    assertRefused(() -> apply(gray8("1 2"), "labels"), "needs a size");
    assertRefused(() -> apply(gray8("1 2"), "labels z=0.5"), "'z'", "one slice");
  }

  private ImagePlus labelled(PixelType type, int side) {
    ImageProcessor ids = Images.random(type, 1 + random.nextInt(12), 1, random);
    int width = side / 24 * 20 - 19 + random.nextInt(side);
    ImagePlus image =
        Images.random(type, width, 1 + random.nextInt(side), 2 + random.nextInt(4), random);
    for (int n = 1; n <= image.getStackSize(); n++) {
      ImageProcessor slice = image.getStack().getProcessor(n);
      int id = ids.get(0);
      for (int i = 0; i < slice.getPixelCount(); i++) {
        id = random.nextInt(3) == 0 ? ids.get(random.nextInt(ids.getWidth())) : id;
        slice.set(i, type == PixelType.RGB ? id & 0xffffff : id);
      }
    }
    return image;
  }

  private static double winner(ImageStack source, ImageStack result, int[] at) {
    int[] from = {source.getWidth(), source.getHeight(), source.size()};
    int[] to = {result.getWidth(), result.getHeight(), result.size()};
    int[][] overlaps = new int[3][];
    int[] first = new int[3];
    int[] center = new int[3];
    for (int a = 0; a < 3; a++) {
      first[a] = at[a] * from[a] / to[a];
      center[a] = (2 * at[a] + 1) * from[a] / (2 * to[a]);
      overlaps[a] = new int[((at[a] + 1) * from[a] - 1) / to[a] + 1 - first[a]];
      for (int tick = at[a] * from[a]; tick < (at[a] + 1) * from[a]; tick++) {
        overlaps[a][tick / to[a] - first[a]]++;
      }
    }
    Map<Double, Integer> areas = new TreeMap<>();
    for (int z = 0; z < overlaps[2].length; z++) {
      for (int y = 0; y < overlaps[1].length; y++) {
        for (int x = 0; x < overlaps[0].length; x++) {
          double value = source.getVoxel(first[0] + x, first[1] + y, first[2] + z);
          areas.merge(value, overlaps[0][x] * overlaps[1][y] * overlaps[2][z], Integer::sum);
        }
      }
    }
    int most = Collections.max(areas.values());
    areas.values().removeIf(area -> area < most);
    double central = source.getVoxel(center[0], center[1], center[2]);
    return areas.containsKey(central) ? central : areas.keySet().iterator().next();
  }
}
