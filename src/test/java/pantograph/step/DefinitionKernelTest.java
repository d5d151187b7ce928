package pantograph.step;

import static pantograph.testing.ImageAsserts.assertRefused;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import pantograph.kernel.PixelType;
import pantograph.step.reference.Cut;
import pantograph.step.reference.Job;
import pantograph.step.reference.Reference;
import pantograph.step.reference.Rule;

/** Every weighing method against its definition. -Dpantograph.rounds=20 searches for longer. */
@RunWith(Parameterized.class)
public class DefinitionKernelTest {
  private static final int ROUNDS = Integer.getInteger("pantograph.rounds", 1);

  @Parameterized.Parameter public Rule rule;
  private Random random;

  @Parameterized.Parameters(name = "{0}")
  public static Rule[] rules() {
    return Rule.values();
  }

  @Before
  public void seed() {
    random = new Random(rule.ordinal());
  }

  @Test
  public void noiseOfEveryType() {
    for (PixelType type : PixelType.values()) {
      repeat(40, i -> check(Job.random(rule, random), type, ""));
    }
  }

  @Test
  public void blackAndWhiteNoiseNeitherWrapsNorLeaksBetweenLanes() {
    for (PixelType type : new PixelType[] {PixelType.GRAY8, PixelType.GRAY16, PixelType.RGB}) {
      repeat(
          12,
          i -> {
            Job job = Job.random(rule, random);
            ImagePlus source = job.noise(type, random);
            // 254 keeps the image from being binary, which auto would sample.
            int white = type == PixelType.GRAY8 ? 254 : -1;
            replace(source, 0.8, (plane, at) -> plane.set(at, white));
            replace(source, 0.2, (plane, at) -> plane.set(at, at == 0 ? 7 : 0));
            new Reference(source, "").check(job);
          });
    }
  }

  @Test
  public void wholeFactorsOnBothAxes() {
    for (PixelType type : PixelType.values()) {
      for (int factor : new int[] {2, 3, 4, 8}) {
        int width = 60 + random.nextInt(12);
        check(Job.resized(rule, width * factor, 3 * factor, width, 3), type, "");
        check(Job.resized(rule, width, 3, width * factor, 3 * factor), type, "");
      }
    }
  }

  @Test
  public void extremeFactors() {
    int[][] sizes = {
      {1, 1, 300, 7},
      {5000, 1, 1, 1},
      {1, 5000, 1, 2},
      {2, 3, 1000, 1},
      {3001, 2, 7, 50},
      {310, 290, 1, 1},
      {300, 300, 5, 4},
      {1000, 1, 999, 1},
      {999, 1, 1000, 1}
    };
    for (PixelType type : PixelType.values()) {
      for (int[] size : sizes) {
        check(Job.resized(rule, size[0], size[1], size[2], size[3]), type, "");
      }
    }
  }

  @Test
  public void everySmallPairOfSizes() {
    for (int from = 1; from <= 21; from++) {
      for (int to = 1; to <= 21; to++) {
        Job job = new Job(rule, Cut.resized(from, to), Cut.unchanged(1), Cut.unchanged(1));
        ImagePlus source = job.noise(PixelType.FLOAT, random);
        // It must reach exactly the results in which it has a weight.
        source.getProcessor().setf(random.nextInt(from), Float.POSITIVE_INFINITY);
        new Reference(source, "").check(job);
      }
    }
  }

  @Test
  public void unroundedOutput() {
    if (rule == Rule.SAMPLE) {
      assertRefused(
          () -> check(Job.random(rule, random), PixelType.GRAY8, "output=32-bit"), "'output'");
      return;
    }
    for (PixelType type : new PixelType[] {PixelType.GRAY8, PixelType.GRAY16}) {
      repeat(12, i -> check(Job.random(rule, random), type, "output=32-bit"));
    }
  }

  @Test
  public void light() {
    if (rule == Rule.SAMPLE || rule == Rule.SUM) {
      assertRefused(
          () -> check(Job.random(rule, random), PixelType.GRAY8, "light=srgb"), "'light'");
      return;
    }
    for (String light : new String[] {"light=srgb", "light=gamma2.2"}) {
      for (PixelType type : new PixelType[] {PixelType.GRAY8, PixelType.RGB}) {
        repeat(5, i -> check(Job.random(rule, random), type, light));
        check(Job.resized(rule, 134, 6, 67, 3), type, light);
      }
      if (!rule.overshoots()) {
        check(Job.random(rule, random), PixelType.GRAY8, light + " output=32-bit");
      }
    }
  }

  @Test
  public void nanIsIgnoredOrSpreads() {
    repeat(
        45,
        i -> {
          Job job = Job.random(rule, random);
          ImagePlus source = job.noise(PixelType.FLOAT, random);
          replace(source, i % 3 * 0.4 + 0.02, (plane, at) -> plane.setf(at, Float.NaN));
          new Reference(source, i % 4 > 0 || rule == Rule.SAMPLE ? "" : "nan=spread").check(job);
        });
  }

  @Test
  public void infinitiesAndHugeValuesTouchOnlyTheirNeighbors() {
    float[] odd = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 1e30f, -1e30f};
    repeat(
        20,
        i -> {
          Job job = Job.random(rule, random);
          ImagePlus source = job.noise(PixelType.FLOAT, random);
          replace(source, 0.02, (plane, at) -> plane.setf(at, odd[random.nextInt(odd.length)]));
          new Reference(source, "").check(job);
        });
  }

  private void check(Job job, PixelType type, String keys) {
    ImagePlus source = job.noise(type, random);
    if (rule == Rule.AUTO && type == PixelType.GRAY8) {
      source.getProcessor().set(0, 7);
    }
    new Reference(source, keys).check(job);
  }

  private static void repeat(int times, IntConsumer test) {
    for (int i = 0; i < times * ROUNDS; i++) {
      test.accept(i);
    }
  }

  private void replace(ImagePlus image, double share, ObjIntConsumer<ImageProcessor> change) {
    for (int n = 1; n <= image.getStackSize(); n++) {
      ImageProcessor plane = image.getStack().getProcessor(n);
      for (int at = 0; at < plane.getPixelCount(); at++) {
        if (random.nextDouble() < share) {
          change.accept(plane, at);
        }
      }
    }
  }
}
