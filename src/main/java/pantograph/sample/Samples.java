package pantograph.sample;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import pantograph.kernel.dither.Tones;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** The sample images. Each call draws a new one, whose title is its name. */
public final class Samples {
  private static final Map<String, Supplier<ImagePlus>> BY_NAME = new LinkedHashMap<>();

  static {
    BY_NAME.put("photo", Samples::photo);
    BY_NAME.put("gray", Samples::gray);
    BY_NAME.put("zone-plate", Samples::zonePlate);
    BY_NAME.put("text", Samples::text);
    BY_NAME.put("labels", Samples::labels);
    BY_NAME.put("ramp", Samples::ramp);
    BY_NAME.put("nuclei", Samples::nuclei);
  }

  private Samples() {}

  /** The samples' names, the default first. */
  public static List<String> names() {
    return Collections.unmodifiableList(new ArrayList<>(BY_NAME.keySet()));
  }

  /** The sample with one of the {@link #names()}, in any letter case. */
  public static ImagePlus named(String name) {
    Supplier<ImagePlus> sample = BY_NAME.get(name.toLowerCase(Locale.ROOT));
    if (sample == null) {
      throw new ScalingException(
          "'sample' must be " + Wording.oneOf(names()) + ", not '" + name + "'.");
    }
    return sample.get();
  }

  /** A balloon over a mountain lake: RGB, 512x384. */
  public static ImagePlus photo() {
    return new ImagePlus("photo", Landscape.draw());
  }

  /** The photograph's luminance: 8-bit, 512x384. */
  public static ImagePlus gray() {
    int[] colors = (int[]) Landscape.draw().getPixels();
    return draw(
        "gray",
        Landscape.WIDTH,
        Landscape.HEIGHT,
        (x, y) -> Tones.luma(colors[y * Landscape.WIDTH + x]));
  }

  /** Rings that reach half a cycle a pixel at the middle of each edge: 8-bit, 512x512. */
  private static ImagePlus zonePlate() {
    int size = 512;
    return draw(
        "zone-plate",
        size,
        size,
        (x, y) -> {
          double dx = x + 0.5 - size / 2.0;
          double dy = y + 0.5 - size / 2.0;
          double phase = Math.PI * (dx * dx + dy * dy) / size;
          return (int) Math.round(127.5 + 127.5 * StrictMath.cos(phase));
        });
  }

  /** Two columns of small black (0) text on white (255): 1800x1200 at 300 dpi. */
  public static ImagePlus text() {
    ImagePlus page = new ImagePlus("text", TextPage.draw());
    Calibration calibration = page.getCalibration();
    calibration.setUnit("inch");
    calibration.pixelWidth = 1.0 / 300;
    calibration.pixelHeight = 1.0 / 300;
    return page;
  }

  /** Touching cells, each with a value of its own, on a background of 0: 8-bit, 384x384. */
  public static ImagePlus labels() {
    int across = 6;
    int pitch = 64;
    Random random = new Random(7);
    int[][] cells = new int[across * across][];
    for (int i = 0; i < cells.length; i++) {
      int x = i % across * pitch + 12 + random.nextInt(40);
      int y = i / across * pitch + 12 + random.nextInt(40);
      cells[i] = new int[] {x, y, 24 + random.nextInt(20)};
    }
    return draw("labels", across * pitch, across * pitch, (x, y) -> labelAt(cells, x, y));
  }

  /** Every gray from black to white, two columns each: 8-bit, 512x128. */
  public static ImagePlus ramp() {
    return draw("ramp", 512, 128, (x, y) -> x / 2);
  }

  /** A noisy volume of round nuclei: 16-bit, 301x203x25, in voxels of 0.2 x 0.2 x 0.7 µm. */
  public static ImagePlus nuclei() {
    Random random = new Random(11);
    double[][] spheres = new double[12][];
    for (int i = 0; i < spheres.length; i++) {
      int row = i / 4;
      spheres[i] =
          new double[] {
            6 + 15 * (i % 4) + 3 * random.nextDouble(),
            6 + 13 * row + 3 * random.nextDouble(),
            7 + 3 * random.nextDouble(),
            3.5 + 1.5 * random.nextDouble()
          };
    }
    ImagePlus volume = IJ.createImage("nuclei", 301, 203, 25, 16);
    for (int z = 0; z < volume.getNSlices(); z++) {
      ImageProcessor plane = volume.getStack().getProcessor(z + 1);
      for (int i = 0; i < plane.getPixelCount(); i++) {
        int row = i / plane.getWidth();
        double depth =
            depthIn(
                spheres, 0.2 * (i % plane.getWidth() + 0.5), 0.2 * (row + 0.5), 0.7 * (z + 0.5));
        plane.set(i, (int) (200 + 1000 * Math.min(1, depth + 0.5)) + random.nextInt(300));
      }
    }
    Calibration calibration = volume.getCalibration();
    calibration.setUnit("um");
    calibration.pixelWidth = 0.2;
    calibration.pixelHeight = 0.2;
    calibration.pixelDepth = 0.7;
    volume.setSlice(13);
    volume.setDisplayRange(200, 1500);
    return volume;
  }

  /** How far a point lies inside the nearest sphere, and at least -0.5. */
  private static double depthIn(double[][] spheres, double x, double y, double z) {
    double deepest = -0.5;
    for (double[] sphere : spheres) {
      double dx = x - sphere[0];
      double dy = y - sphere[1];
      double dz = z - sphere[2];
      deepest = Math.max(deepest, sphere[3] - Math.sqrt(dx * dx + dy * dy + dz * dz));
    }
    return deepest;
  }

  private static int labelAt(int[][] cells, int x, int y) {
    int label = 0;
    int deepest = 0;
    for (int i = 0; i < cells.length; i++) {
      int dx = x - cells[i][0];
      int dy = y - cells[i][1];
      int depth = cells[i][2] * cells[i][2] - dx * dx - dy * dy;
      if (depth > deepest) {
        deepest = depth;
        // Far-apart values for neighbors, so that an averaged label shows.
        label = 45 + 6 * (i * 13 % cells.length);
      }
    }
    return label;
  }

  private static ImagePlus draw(String title, int width, int height, IntBinaryOperator value) {
    ByteProcessor plane = new ByteProcessor(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        plane.set(x, y, value.applyAsInt(x, y));
      }
    }
    return new ImagePlus(title, plane);
  }
}
