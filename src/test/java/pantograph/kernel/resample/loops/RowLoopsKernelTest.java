package pantograph.kernel.resample.loops;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.resample.weights.Curve;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Weights;

/** The gathers of the path in use, against the one that goes a pixel at a time. */
public class RowLoopsKernelTest {
  private final Random random = new Random(5);

  @Test
  public void everyGatherGivesTheBitsOfTheScalarOne() {
    RowLoops loops = Acceleration.current(PixelType.GRAY8);
    for (int round = 0; round < 400; round++) {
      int width = round % 4 == 0 ? 1 + random.nextInt(40) : 4 * (30 + random.nextInt(300));
      double factor =
          round % 3 == 0 ? (1 + random.nextInt(8)) / 4.0 : 0.2 + 3 * random.nextDouble();
      Axis axis = Axis.resized(width, (int) Math.ceil(width * factor));
      Weights x = Filters.curve(axis, Curve.values()[random.nextInt(Curve.values().length)]);
      int from = random.nextBoolean() ? 0 : random.nextInt(axis.result());
      int to = axis.result() - (random.nextBoolean() ? 0 : random.nextInt(axis.result() - from));
      float[] line = new float[x.end(to - 1) - x.first(from) + RowLoops.PADDING];
      for (int i = 0; i < line.length; i++) {
        line[i] = 255 * random.nextFloat();
      }
      assertArrayEquals(
          gathered(new ScalarGather(new Taps(x, from, to)), line, to - from),
          gathered(loops.gather(x, from, to), line, to - from),
          0);
    }
  }

  private static float[] gathered(RowLoops.TapLoop loop, float[] line, int length) {
    float[] result = new float[length + RowLoops.PADDING];
    loop.apply(line, result, length);
    return Arrays.copyOf(result, length);
  }
}
