package pantograph.image;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.ImagePlus;
import ij.macro.Interpreter;
import ij.process.ByteProcessor;
import java.util.Arrays;
import java.util.List;
import pantograph.Pantograph;
import pantograph.kernel.Monitor;
import pantograph.plugin.Commands;
import pantograph.step.Steps;

/** A gigabyte of planes, for a JVM of 256 MB. Its garbage collector is kept busy throughout. */
final class SmallHeap {
  private static final int SIDE = 1024;

  private SmallHeap() {}

  private static CountingStack planes(int count) {
    return new CountingStack(
        SIDE,
        SIDE,
        count,
        n -> {
          byte[] pixels = new byte[SIDE * SIDE];
          Arrays.fill(pixels, (byte) (n / 4));
          return new ByteProcessor(SIDE, SIDE, pixels);
        });
  }

  private static int value(ImagePlus image, int slice) {
    return image.getStack().getProcessor(slice).get(5, 5);
  }

  public static void main(String[] arguments) {
    CountingStack stack = planes(1000);
    ImagePlus small = Pantograph.apply(stack.image(1, 1), "area factor=8");
    assertFalse(small.getStack().isVirtual());
    assertEquals(
        List.of(128, 1000, 250), List.of(small.getWidth(), small.getNSlices(), value(small, 1000)));
    assertEquals(List.of(1, 1000), List.of(stack.mostReads(), stack.totalReads()));

    stack = planes(400);
    assertEquals(99, value(Pantograph.apply(stack.image(1, 1), "area factor=8 zfactor=8"), 50));
    assertEquals(1, stack.mostReads());

    Interpreter.batchMode = true;
    ImagePlus large = Commands.scaleAndShow(stack.image(1, 1), Steps.parse("linear scale=2"));
    assertTrue(large.getStack().isVirtual());
    assertEquals(List.of(2048, 75), List.of(large.getWidth(), value(large, 300)));
    assertEquals(2, stack.totalReads());

    List<ImagePlus> levels =
        Scaling.results(
            ImagePlusSource.describe(stack.image(1, 1)),
            List.of(Steps.parse("sample x=1"), Steps.parse("sample factor=16")),
            Monitor.NONE);
    assertTrue(levels.get(0).getStack().isVirtual() && !levels.get(1).getStack().isVirtual());

    // By its bytes this fits, but the default collector gives each plane two regions of 1 MB.
    assertEquals(45, value(Pantograph.apply(planes(180).image(1, 1), "sample x=1"), 180));

    ImagePlus source = stack.image(1, 1);
    assertRefused(() -> Pantograph.apply(source, "labels depth=1"), "under one result slice");
    reducesAlongZ("area depth=1", 50);
    reducesAlongZ("area factor=8 zfactor=400 values=sum", 64 * 19900);
    reducesAlongZ("smooth scale=0.3 depth=1 light=srgb | rank factor=2 pick=min", 58);
    reducesAlongZ("rank factor=2 zfactor=400 pick=range", 100);
  }

  private static void reducesAlongZ(String steps, int expected) {
    CountingStack stack = planes(400);
    ImagePlus result = Pantograph.apply(stack.image(1, 1), steps);
    assertEquals(steps, expected, result.getProcessor().getf(5, 5), 0);
    assertEquals(steps, List.of(1, 400), List.of(stack.mostReads(), stack.totalReads()));
  }
}
