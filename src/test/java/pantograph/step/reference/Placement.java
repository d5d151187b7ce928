package pantograph.step.reference;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * One axis on any grid, from its definition in doubles: result pixel i covers the source from
 * {@code start + i * pitch} on.
 */
public record Placement(int source, int result, double start, double pitch) {
  private static final double[] PITCHES = {1, 1, 2, 3, 4, 8, 0.5, 0.25, 1 / 3.0, 1.25, 60};

  /** Half have simple numbers, which take the fast paths. Some pixel always overlaps the source. */
  public static Placement random(int source, double maxPitch, Random random) {
    boolean simple = random.nextBoolean();
    double pitch =
        simple ? PITCHES[random.nextInt(PITCHES.length)] : Math.exp(random.nextDouble(-1.5, 1.7));
    double start =
        random.nextInt(3) == 0
            ? 0
            : simple
                ? random.nextInt(-6, 2 * source - 1) / 2.0
                : random.nextDouble(-3, source - 0.5);
    int least = (int) Math.max(1, Math.ceil((0.5 - start) / pitch));
    int result = least + random.nextInt((int) ((source - Math.max(0, start)) / pitch) + 3);
    Placement made = new Placement(source, Math.max(2, result), start, pitch);
    return pitch > maxPitch || made.hasSliver() ? random(source, maxPitch, random) : made;
  }

  /** So little overlap counts as rounding noise. */
  private boolean hasSliver() {
    return IntStream.range(0, result)
        .anyMatch(i -> to(i) - from(i) > 1e-9 && to(i) - from(i) < 0.002);
  }

  public static Placement unchanged(int size) {
    return new Placement(size, size, 0, 1);
  }

  /** An image of zeros on this grid, for a source with pixels of 1 µm and no origin. */
  public static ImagePlus reference(Placement x, Placement y, Placement z) {
    ImagePlus image = IJ.createImage("reference", x.result, y.result, z.result, 8);
    Calibration calibration = image.getCalibration();
    calibration.setUnit("nm");
    calibration.pixelWidth = 1000 * x.pitch;
    calibration.pixelHeight = 1000 * y.pitch;
    calibration.pixelDepth = 1000 * z.pitch;
    calibration.xOrigin = -x.start / x.pitch;
    calibration.yOrigin = -y.start / y.pitch;
    calibration.zOrigin = -z.start / z.pitch;
    return image;
  }

  private double from(int i) {
    return Math.max(0, start + i * pitch);
  }

  private double to(int i) {
    return Math.min(source, start + (i + 1) * pitch);
  }

  public boolean isOutside(int i) {
    return to(i) - from(i) < 1e-9;
  }

  /** The weight of each source pixel. They add up to 1, except for sums. */
  public double[] weights(Rule rule, int i) {
    double[] weights = new double[source];
    Arrays.setAll(weights, k -> weight(rule, i, k));
    double total = rule == Rule.SUM ? 1 : Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  private double weight(Rule rule, int i, int k) {
    double overlap = Math.max(0, Math.min(to(i), k + 1) - Math.max(from(i), k));
    double distance = Math.abs(k + 0.5 - Math.max(0, Math.min(source, start + (i + 0.5) * pitch)));
    if (pitch == 1 && start == Math.rint(start)) {
      return overlap;
    }
    return switch (rule) {
      case SAMPLE -> k == (int) ((from(i) + to(i)) / 2 + 1e-9) ? 1 : 0;
      case AREA, SUM -> overlap;
      case LINEAR, AUTO -> pitch > 1 / 0.7 ? overlap : Math.max(0, 1 - distance);
      default -> rule.curve(Math.round(distance / Math.max(1, pitch) * 1e12), 1_000_000_000_000L);
    };
  }
}
