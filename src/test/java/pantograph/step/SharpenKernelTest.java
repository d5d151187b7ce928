package pantograph.step;

import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.step.reference.Job;
import pantograph.step.reference.Reference;
import pantograph.step.reference.Rule;
import pantograph.testing.Images;

/** Unsharp masking, by itself and as auto's second half. */
public class SharpenKernelTest {
  private final Random random = new Random(2);

  @Test
  public void followsItsDefinition() {
    double[] amounts = {0, 0.2, 0.4, 0.4, 1, 9.5, 100};
    for (PixelType type : PixelType.values()) {
      for (int i = 0; i < 42; i++) {
        ImagePlus source = Job.random(Rule.LINEAR, random).noise(type, random);
        String keys = i % 5 == 0 && type != PixelType.RGB ? "output=32-bit" : "";
        new Reference(source, keys).checkSharpen(amounts[i % amounts.length], 1 + i % 3);
      }
      for (int radius : new int[] {7, 8, 20, 21}) {
        new Reference(Images.random(type, 45, 6, 1, random), "").checkSharpen(2, radius);
      }
    }
  }

  @Test
  public void nanStaysWhereItIsOrSpreads() {
    for (String keys : new String[] {"nan=ignore", "nan=spread"}) {
      ImagePlus source = Images.random(PixelType.FLOAT, 70, 20, 1, random);
      for (int i = 0; i < 30; i++) {
        source.getProcessor().setf(random.nextInt(70 * 20), Float.NaN);
      }
      new Reference(source, keys).checkSharpen(0.4, 2);
      new Reference(source, keys).checkSharpen(0, 2);
    }
  }

  @Test
  public void anInfinityDoesNotReachBeyondTheRadius() {
    assertPixels(
        "1 -Infinity Infinity -Infinity 1 1",
        Pantograph.apply(Images.floats("1 1 Infinity 1 1 1"), "sharpen radius=1"));
    assertPixels(
        "1 Infinity 1", Pantograph.apply(Images.floats("1 Infinity 1"), "sharpen amount=0"));
  }

  @Test
  public void autoSharpensPicturesByTheLargerFactor() {
    String light = " | sharpen amount=0.2 radius=1";
    String strong = " | sharpen amount=0.4 radius=2";
    for (PixelType type : new PixelType[] {PixelType.GRAY8, PixelType.RGB}) {
      assertAuto(type, "scale=0.01", "smooth scale=0.01");
      assertAuto(type, "scale=0.02", "area scale=0.02");
      assertAuto(type, "scale=0.2", "area scale=0.2");
      assertAuto(type, "scale=0.21", "area scale=0.21" + light);
      assertAuto(type, "scale=0.69", "area scale=0.69" + light);
      assertAuto(type, "scale=0.7", "linear scale=0.7" + strong);
      assertAuto(type, "scale=1", "sample scale=1");
      assertAuto(type, "x=0.1", "area x=0.1" + strong);
      assertAuto(type, "scale=1.39", "linear scale=1.39" + strong);
      assertAuto(type, "scale=1.4", "linear scale=1.4");
      assertAuto(type, "x=0.5 y=2", "linear x=0.5 y=2");
    }
  }

  @Test
  public void autoSharpensMeasurementsOnlyOnRequest() {
    for (PixelType type : new PixelType[] {PixelType.GRAY16, PixelType.FLOAT}) {
      assertAuto(type, "scale=0.5", "area scale=0.5");
      assertAuto(type, "scale=0.5 sharpen=1", "area scale=0.5 | sharpen amount=1 radius=1");
      assertAuto(type, "scale=1 sharpen=1 radius=3", "sharpen amount=1 radius=3");
    }
    assertAuto(PixelType.GRAY8, "scale=0.5 output=32-bit", "area scale=0.5 output=32-bit");
  }

  @Test
  public void autoSamplesOnlyIfEverySliceIsBinary() {
    var edge = Images.gray8("0 255");
    assertPixels("0 0 255 255", Pantograph.apply(edge, "auto x=2"));
    ImagePlus mixed = Images.stack(edge, Images.gray8("0 100"));
    assertPixels("0 64 191 255", Pantograph.apply(mixed, "auto x=2").getProcessor());
  }

  private void assertAuto(PixelType type, String keys, String steps) {
    ImagePlus source = Images.random(type, 100, 100, 1, random);
    assertSamePixels(
        type + " " + keys,
        Pantograph.apply(source, steps),
        Pantograph.apply(source, "auto " + keys));
  }
}
