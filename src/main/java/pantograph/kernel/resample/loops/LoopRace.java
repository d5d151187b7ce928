package pantograph.kernel.resample.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import pantograph.kernel.Axis;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.resample.weights.Curve;
import pantograph.kernel.resample.weights.Filters;

/** Runs two sets of row loops against each other, which also has HotSpot compile them. */
final class LoopRace {
  /** Odd, so that the loops' tails are compiled too. */
  private static final int LENGTH = 1021;

  private static final int REPEATS = 20;

  /** Counted in rounds as well as in time, so that a busy machine gets to compile the loops. */
  private static final int MIN_ROUNDS = 100;

  /** Some loops are the same code on both sides, and must not lose by noise. */
  private static final double TOLERANCE = 1.25;

  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(5);

  private final LongSupplier nanoClock;

  LoopRace(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
  }

  /** Whether the challenger comes to keep up in every loop, and is faster on the whole. */
  boolean isFaster(RowLoops challenger, RowLoops holder) {
    return wins(heats(challenger), heats(holder));
  }

  boolean wins(List<Runnable> challengers, List<Runnable> holders) {
    double product = 1;
    for (int heat = 0; heat < holders.size(); heat++) {
      double ratio = ratio(challengers.get(heat), holders.get(heat));
      if (ratio > TOLERANCE) {
        return false;
      }
      product *= ratio;
    }
    return product < 1;
  }

  /** The challenger's best time over the holder's, as soon as that is tolerable or time is up. */
  private double ratio(Runnable challenger, Runnable holder) {
    long start = nanoClock.getAsLong();
    double challengerBest = Double.MAX_VALUE;
    double holderBest = Double.MAX_VALUE;
    for (int round = 1; ; round++) {
      challengerBest = Math.min(challengerBest, (double) time(challenger));
      holderBest = Math.min(holderBest, (double) time(holder));
      double ratio = challengerBest / holderBest;
      if (round >= MIN_ROUNDS && (ratio <= TOLERANCE || nanoClock.getAsLong() - start > PATIENCE)) {
        return ratio;
      }
    }
  }

  private long time(Runnable loop) {
    long start = nanoClock.getAsLong();
    for (int i = 0; i < REPEATS; i++) {
      loop.run();
    }
    return nanoClock.getAsLong() - start;
  }

  private static List<Runnable> heats(RowLoops loops) {
    byte[] bytes = new byte[LENGTH];
    short[] shorts = new short[LENGTH];
    int[] colors = new int[LENGTH];
    double[] doubles = new double[LENGTH];
    float[][] line = new float[3][LENGTH + RowLoops.PADDING];
    List<Runnable> heats = new ArrayList<>();
    heats.add(() -> loops.load(bytes, 0, line[0], 0, LENGTH));
    heats.add(() -> loops.load(shorts, 0, line[0], 0, LENGTH));
    heats.add(() -> loops.load(colors, 0, line, 0, LENGTH));
    heats.add(() -> loops.add(line[0], 0, 0.5, doubles, 0, LENGTH));
    heats.add(() -> loops.store(line, bytes, 0, 0, LENGTH));
    heats.add(() -> loops.store(line, shorts, 0, 0, LENGTH));
    heats.add(() -> loops.store(line, colors, 0, 0, LENGTH));
    Row row = new Row().pointAt(Pixels.of(new byte[2 * LENGTH]), 0);
    heats.add(() -> loops.halve(row, row, bytes, 0, 0, LENGTH));
    // Taps that repeat and taps that do not, two, four and more of them.
    for (Axis axis : new Axis[] {Axis.resized(400, 800), Axis.resized(401, 800)}) {
      for (Curve curve : new Curve[] {Curve.TRIANGLE, Curve.CUBIC, Curve.LANCZOS3}) {
        RowLoops.TapLoop gather =
            loops.gather(new Taps(Filters.curve(axis, curve), 0, axis.result()));
        heats.add(() -> gather.apply(line[0], line[1]));
      }
    }
    return heats;
  }
}
