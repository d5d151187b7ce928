package pantograph.kernel.resample.loops;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.resample.weights.Curve;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.Weights;

/**
 * Has HotSpot compile the vector loops of a pixel type, and finds out whether they can be used.
 *
 * <p>A vector loop is fast exactly when it keeps its vectors in registers. In the interpreter,
 * under the quick compiler, and where the processor lacks an instruction, it allocates an object
 * for every vector instead. So a loop is run until it allocates next to nothing, and no clock is
 * needed.
 */
final class VectorWarmUp {
  /** With narrower vectors, the portable loops are about as fast. */
  private static final int MIN_VECTOR_BITS = 256;

  /**
   * Enough for 32 steps and a tail. Before a loop is compiled it must have taken some hundred
   * steps, or HotSpot leaves a part of the Vector API out of it.
   */
  private static final int LENGTH = 521;

  /** A loop that allocates takes at least 48 bytes at each step. */
  private static final int MAX_BYTES_PER_CALL = 1000;

  /**
   * HotSpot compiles a method after some thousand calls. Vector code is slow until then, so nearly
   * all calls are too short for a vector.
   */
  private static final int SHORT_CALLS_PER_ROUND = 400;

  /**
   * Rounds enough to have a loop queued for compiling. After them, it is only kept in the queue.
   */
  private static final int EAGER_ROUNDS = 20;

  private static final int MAX_ROUNDS = 6000;
  private static final int PAUSE_MILLISECONDS = 2;

  /** A call of one loop, on a long row or on a very short one. */
  interface Call {
    void run(boolean isLong);
  }

  private VectorWarmUp() {}

  static boolean passes(RowLoops loops, Function<RowLoops, List<Call>> calls)
      throws InterruptedException {
    try {
      return loops.vectorBits() >= MIN_VECTOR_BITS && allCompile(calls.apply(loops));
    } catch (LinkageError | ClassCastException | UnsupportedOperationException cannotMeasure) {
      return false;
    }
  }

  private static boolean allCompile(List<Call> calls) throws InterruptedException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] self = {Thread.currentThread().getId()};
    return threads.isThreadAllocatedMemoryEnabled()
        && stopAllocating(
            calls, () -> threads.getThreadAllocatedBytes(self)[0], PAUSE_MILLISECONDS);
  }

  /** Runs the calls in turn until none of them allocates, or patience ends. */
  static boolean stopAllocating(List<Call> calls, LongSupplier allocatedBytes, int pause)
      throws InterruptedException {
    List<Call> slow = new ArrayList<>(calls);
    for (int round = 0; round < MAX_ROUNDS && !slow.isEmpty(); round++) {
      Thread.sleep(round < EAGER_ROUNDS ? 0 : pause);
      slow.removeIf(call -> !allocates(call, allocatedBytes));
    }
    return slow.isEmpty();
  }

  private static boolean allocates(Call call, LongSupplier allocatedBytes) {
    for (int i = 0; i < SHORT_CALLS_PER_ROUND; i++) {
      call.run(false);
    }
    long before = allocatedBytes.getAsLong();
    call.run(true);
    return allocatedBytes.getAsLong() - before > MAX_BYTES_PER_CALL;
  }

  /** One call of each loop that filters reach, for sources of this type. */
  static List<Call> ofFilters(RowLoops loops, PixelType type) {
    Row row = new Row().pointAt(Pixels.allocate(type, LENGTH + 1), 1);
    List<Call> calls = new ArrayList<>();
    if (type == PixelType.FLOAT) {
      double[] sums = new double[LENGTH];
      calls.add(isLong -> loops.add(row.pixels().floats(), 1, 0.5, sums, length(isLong)));
      return calls;
    }
    float[][] line = new float[type.channels()][LENGTH + RowLoops.PADDING];
    LinePair pair = LinePair.of(line, true);
    calls.add(isLong -> loops.add(row, 0.5f, line, length(isLong)));
    calls.add(isLong -> loops.store(pair, row.pixels(), 1, length(isLong)));
    float[] gathered = new float[LENGTH + RowLoops.PADDING];
    for (Curve curve : new Curve[] {Curve.TRIANGLE, Curve.CUBIC}) {
      Weights weights = Filters.curve(Axis.resized(LENGTH * 3 / 5, LENGTH), curve);
      RowLoops.TapLoop taps = loops.gather(weights, 0, LENGTH);
      calls.add(isLong -> taps.apply(line[0], gathered, length(isLong)));
    }
    return calls;
  }

  /** The same for means of blocks, whose steps take a whole vector of pixels, however small. */
  static List<Call> ofBlocks(RowLoops loops, PixelType type) {
    int perInt = Integer.BYTES / type.bytesPerPixel();
    Row row = new Row().pointAt(Pixels.allocate(type, perInt * LENGTH + 1), 1);
    long[] words = new long[LENGTH];
    return Arrays.asList(
        isLong -> loops.halve(row, row, row.pixels(), 1, perInt * length(isLong) / 2),
        isLong -> loops.addToLanes(row, perInt * length(isLong), false, words, words));
  }

  private static int length(boolean isLong) {
    return isLong ? LENGTH : 0;
  }
}
