package pantograph.step.reference;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import pantograph.Pantograph;

/**
 * Checks steps against their definitions, within the promised precision. Each result pixel is one
 * plain sum in doubles over all its taps; no code is shared with the product.
 */
public final class Reference {
  /** A source pixel along one axis. Unless some {@code vital} pixel is valid, the result is NaN. */
  private record Tap(int at, double weight, boolean vital) {}

  /** An answer, and the range of the values that it draws on. */
  private record Answer(double value, double min, double max, boolean mostlyMissing) {}

  private interface Definition {
    Answer at(Volume source, int x, int y, int z);
  }

  private final ImagePlus source;
  private final String keys;

  /** {@code keys} may be light, output and nan. */
  public Reference(ImagePlus source, String keys) {
    this.source = source;
    this.keys = keys;
  }

  public void check(Job job) {
    List<List<Tap>> xs = taps(job.rule(), job.x());
    List<List<Tap>> ys = taps(job.rule(), job.y());
    List<List<Tap>> zs = taps(job.rule(), job.z());
    boolean sums = job.rule() == Rule.SUM;
    double whole = sums ? (double) job.x().unit() * job.y().unit() * job.z().unit() : 0;
    boolean exact = job.rule() == Rule.SAMPLE || (job.roundsExactly() && !keys.contains("light"));
    compare(
        job,
        job.step(),
        sums || keys.contains("32-bit") ? 32 : source.getBitDepth(),
        exact,
        (volume, x, y, z) -> mean(volume, xs.get(x), ys.get(y), zs.get(z), whole));
  }

  public void checkSharpen(double amount, int radius) {
    int width = source.getWidth();
    int height = source.getHeight();
    Job same =
        new Job(
            Rule.AREA,
            Cut.unchanged(width),
            Cut.unchanged(height),
            Cut.unchanged(source.getNSlices()));
    compare(
        same,
        "sharpen amount=" + amount + " radius=" + radius,
        keys.contains("32-bit") ? 32 : source.getBitDepth(),
        false,
        (volume, x, y, z) -> {
          List<Tap> slice = List.of(new Tap(z, 1, true));
          Answer box = mean(volume, box(x, radius, width), box(y, radius, height), slice, 0);
          double v = volume.at(x, y, z);
          return amount == 0
              ? new Answer(v, v, v, false)
              : new Answer(v + amount * (v - box.value), box.min, box.max, false);
        });
  }

  private static List<Tap> box(int center, int radius, int size) {
    List<Tap> taps = new ArrayList<>();
    for (int k = center - radius; k <= center + radius; k++) {
      taps.add(new Tap(Math.max(0, Math.min(size - 1, k)), 1, true));
    }
    return taps;
  }

  private static List<List<Tap>> taps(Rule rule, Cut cut) {
    List<List<Tap>> all = new ArrayList<>();
    for (int i = 0; i < cut.result(); i++) {
      List<Tap> taps = new ArrayList<>();
      for (int k = 0; k < cut.source(); k++) {
        double weight = rule.weight(cut, i, k);
        if (weight != 0) {
          taps.add(new Tap(k, weight, !rule.interpolates(cut) || k == cut.underCenter(i)));
        }
      }
      all.add(taps);
    }
    return all;
  }

  /** Divides by the valid pixels' weight, or by {@code whole} if that is above 0. */
  private Answer mean(Volume volume, List<Tap> xs, List<Tap> ys, List<Tap> zs, double whole) {
    boolean spreads = keys.contains("nan=spread");
    Light light = Light.named(keys);
    double sum = 0;
    double valid = 0;
    double total = 0;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    boolean exists = false;
    for (Tap z : zs) {
      for (Tap y : ys) {
        for (Tap x : xs) {
          double value = volume.at(x.at, y.at, z.at);
          double weight = x.weight * y.weight * z.weight;
          total += weight;
          if (spreads || !Double.isNaN(value)) {
            sum += weight * light.decode(value);
            valid += weight;
            min = Math.min(min, value);
            max = Math.max(max, value);
            exists |= x.vital && y.vital && z.vital;
          }
        }
      }
    }
    double value = exists ? light.encode(sum / (whole > 0 ? whole : valid)) : Double.NaN;
    return new Answer(value, min, max, exists && valid < total / 4);
  }

  private void compare(Job job, String step, int bits, boolean exact, Definition definition) {
    ImagePlus result = Pantograph.apply(source, step + " " + keys);
    String what = source + ", " + step + " " + keys;
    assertEquals(
        what,
        List.of(job.x().result(), job.y().result(), job.z().result(), bits),
        List.of(result.getWidth(), result.getHeight(), result.getNSlices(), result.getBitDepth()));
    List<Volume> inputs = Volume.of(source);
    List<Volume> outputs = Volume.of(result);
    assertEquals(what, inputs.size(), outputs.size());
    for (int c = 0; c < inputs.size(); c++) {
      for (int z = 0; z < job.z().result(); z++) {
        for (int y = 0; y < job.y().result(); y++) {
          for (int x = 0; x < job.x().result(); x++) {
            Answer answer = definition.at(inputs.get(c), x, y, z);
            double actual = outputs.get(c).at(x, y, z);
            if (!agrees(answer, actual, bits, exact) && !isFallback(job, answer, actual)) {
              fail(
                  "%s: (%d, %d, %d) of %d is %s, not %s"
                      .formatted(what, x, y, z, c, actual, answer));
            }
          }
        }
      }
    }
  }

  private static boolean agrees(Answer answer, double actual, int bits, boolean exact) {
    if (bits < 32) {
      double clipped = Math.max(0, Math.min(bits == 16 ? 0xffff : 0xff, answer.value));
      return exact ? actual == Math.floor(clipped + 0.5) : Math.abs(actual - clipped) <= 0.6;
    }
    if (!Float.isFinite((float) answer.value)) {
      return Float.compare((float) answer.value, (float) actual) == 0;
    }
    // A sum of many pixels can be no closer than its own last bit.
    double tolerance = 1e-5 * Math.max(-answer.min, answer.max) + Math.ulp((float) answer.value);
    return Math.abs(actual - answer.value) <= tolerance;
  }

  /** Where negative lobes all but cancel the valid weight, any mean of the valid taps is right. */
  private static boolean isFallback(Job job, Answer answer, double actual) {
    return job.rule().overshoots()
        && answer.mostlyMissing
        && actual >= answer.min
        && actual <= answer.max;
  }
}
