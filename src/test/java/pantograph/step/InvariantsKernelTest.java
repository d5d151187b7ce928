package pantograph.step;

import static org.junit.Assert.assertEquals;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.image.Scaling;
import pantograph.image.plane.Planes;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.step.reference.Job;
import pantograph.step.reference.Rule;
import pantograph.testing.Images;

/** What holds for every method, whatever its weights. */
public class InvariantsKernelTest {
  private static final List<String> STEPS =
      List.of(
          "auto scale=0.45",
          "auto scale=1.2",
          "linear scale=2",
          "linear scale=4",
          "linear x=1.5 y=0.8",
          "area factor=2",
          "area factor=3",
          "area factor=4",
          "area scale=0.37",
          "smooth scale=0.3",
          "kernel kernel=lanczos3 x=0.6 y=1.3",
          "sample scale=0.37",
          "replicate factor=2",
          "sharpen",
          "to-binary scale=2 threshold=100",
          "to-binary scale=1.5 method=ordered",
          "to-binary scale=2 method=floyd-steinberg",
          "area scale=0.6 | kernel scale=1.7 | sharpen radius=1");

  private final Random random = new Random(1);

  @Test
  public void flatStaysFlat() {
    for (Rule rule : Rule.values()) {
      for (int i = 0; i < 80 && rule != Rule.SUM; i++) {
        Job job = Job.random(rule, random);
        ImageProcessor value = Images.random(PixelType.values()[i % 4], 1, 1, random);
        if (i < 16) {
          value.set(0, i % 4 == PixelType.FLOAT.ordinal() ? 0x7f7fffff : -1);
        }
        assertFlat(value, job.x().source(), job.y().source(), job.z().source(), job.step());
        assertFlat(value, job.x().source(), 3, 1, "sharpen amount=" + i + " radius=" + (1 + i % 7));
      }
    }
  }

  @Test
  public void everyGrayComesBackFromLight() {
    for (int value = 0; value < 256; value++) {
      for (String step : List.of("area factor=2", "area scale=0.37", "kernel scale=1.5")) {
        for (String light : List.of(" light=srgb", " light=gamma2.2")) {
          assertFlat(Images.gray8("" + value), 10, 4, 1, step + light);
          assertFlat(
              Images.rgb("%02x00%02x".formatted(value, 255 - value)), 10, 4, 1, step + light);
        }
      }
    }
  }

  @Test
  public void whiteDoesNotOverflowInLargeBlocks() {
    for (ImageProcessor white :
        List.of(Images.gray8("255"), Images.gray16("65535"), Images.rgb("ffffff"))) {
      for (int block : new int[] {16, 17, 181, 182, 256, 257, 300}) {
        assertFlat(white, 2 * block, block, 1, "area factor=" + block);
      }
    }
    assertFlat(Images.gray8("255"), 4200, 4200, 1, "area width=1");
  }

  /** Coprime lengths whose product overflows an int. A ramp says where each result was taken. */
  @Test
  public void positionsHoldOnVeryLongAxes() {
    int length = 65521;
    for (boolean wide : new boolean[] {true, false}) {
      ImageProcessor ramp = Images.blank(PixelType.GRAY16, wide ? length : 1, wide ? 1 : length);
      for (int k = 0; k < length; k++) {
        ramp.set(k, k);
      }
      for (String step : List.of("sample", "linear", "area", "smooth", "kernel")) {
        for (int result : new int[] {40009, 100003}) {
          String keys = wide ? " y=1 width=" : " x=1 height=";
          ImageProcessor scaled = Pantograph.apply(ramp, step + keys + result);
          for (int i = 0; i < result; i++) {
            assertEquals(step, (i + 0.5) * length / result - 0.5, scaled.get(i), 1.1);
          }
        }
      }
    }
  }

  @Test
  public void threadsDoNotChangeThePixels() {
    for (PixelType type : PixelType.values()) {
      ImagePlus source = Images.random(type, 403, 331, 1, random);
      for (String steps : stepsFor(type)) {
        assertSamePixels(
            type + " " + steps,
            Pantograph.apply(source, steps + " threads=1"),
            Pantograph.apply(source, steps + " threads=4"));
      }
    }
  }

  @Test
  public void anySpanOfAnyRowIsThatPartOfTheWhole() {
    for (PixelType type : PixelType.values()) {
      for (String steps : stepsFor(type)) {
        ImagePlus source = Images.random(type, 150 + random.nextInt(99), 13, 2, random);
        if (type == PixelType.FLOAT) {
          source.getProcessor().setf(70, 5, Float.NaN);
        }
        assertSpans(source, steps);
      }
      for (Rule rule : Rule.values()) {
        for (int i = 0; i < 8 && (rule != Rule.SUM || type != PixelType.RGB); i++) {
          Job job = Job.random(rule, random);
          assertSpans(job.noise(type, random), job.step());
        }
      }
    }
  }

  @Test
  public void chainsEqualTheirStepsOneByOne() {
    for (PixelType type : PixelType.values()) {
      for (String second : STEPS) {
        String first = STEPS.get(random.nextInt(STEPS.size()));
        ImagePlus source = Images.random(type, 37, 19, 2, random);
        assertSamePixels(
            type + " " + first + " | " + second,
            Pantograph.apply(Pantograph.apply(source, first), second),
            Pantograph.apply(source, first + " | " + second));
      }
    }
  }

  @Test
  public void sourcesAreLeftAloneAndRgbResultsAreOpaque() {
    ImageProcessor source = Images.random(PixelType.RGB, 67, 12, random);
    ImageProcessor before = source.duplicate();
    List<String> all = stepsFor(PixelType.RGB);
    all.addAll(List.of("linear scale=1", "sample scale=1", "sharpen amount=0"));
    for (String steps : all) {
      if (Pantograph.apply(source, steps).getPixels() instanceof int[] colors) {
        for (int color : colors) {
          assertEquals(steps, 0xff, color >>> 24);
        }
      }
      assertSamePixels(steps, before, source);
    }
  }

  private static List<String> stepsFor(PixelType type) {
    List<String> steps = new ArrayList<>(STEPS);
    if (type.hasByteChannels()) {
      steps.addAll(List.of("area factor=2 light=srgb", "area scale=0.4 light=gamma2.2"));
    }
    if (type != PixelType.RGB) {
      steps.addAll(List.of("area scale=0.4 values=sum", "linear scale=1.3 output=32-bit"));
    }
    return steps;
  }

  private static void assertFlat(
      ImageProcessor pixel, int width, int height, int depth, String step) {
    ImagePlus result = Pantograph.apply(flat(pixel, width, height, depth), step);
    assertSamePixels(
        width + " x " + height + " x " + depth + ", " + step,
        flat(pixel, result.getWidth(), result.getHeight(), result.getStackSize()),
        result);
  }

  private static ImagePlus flat(ImageProcessor pixel, int width, int height, int depth) {
    ImageProcessor plane = pixel.createProcessor(width, height);
    for (int i = 0; i < width * height; i++) {
      plane.set(i, pixel.get(0));
    }
    return Images.stack(Collections.nCopies(depth, plane).toArray(ImageProcessor[]::new));
  }

  /** Reads rows in no order, into the middle of an array whose other pixels must stay. */
  private void assertSpans(ImagePlus source, String steps) {
    Scaling scaling = Scaling.of(source, Steps.parse(steps), Monitor.NONE);
    ImagePlus whole = scaling.compute();
    Raster raster = scaling.picture().raster();
    for (int span = 0; span < 4; span++) {
      int from = random.nextInt(raster.width());
      int to = from + 1 + random.nextInt(raster.width() - from);
      RowReader reader = raster.open(from, to);
      for (int row = 0; row < 6; row++) {
        int plane = random.nextInt(raster.depth());
        int y = random.nextInt(raster.height());
        int offset = random.nextInt(9);
        ImageProcessor actual = Images.random(raster.type(), to - from + 80, 1, random);
        ImageProcessor expected = actual.duplicate();
        Pixels all = Planes.pixels(whole.getStack().getPixels(plane + 1));
        all.copyTo(
            y * raster.width() + from, Planes.pixels(expected.getPixels()), offset, to - from);
        reader.read(plane, y, Planes.pixels(actual.getPixels()), offset);
        assertSamePixels(
            "%s, %s, columns %d to %d of row %d".formatted(source, steps, from, to, y),
            expected,
            actual);
      }
    }
  }
}
