package pantograph.kernel.resample.loops;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.Words;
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

  /** Odd, so that the loops' tails are compiled too. */
  private static final int LENGTH = 1021;

  /** A loop that allocates its vectors takes at least four bytes for each pixel. */
  private static final int MAX_BYTES_PER_CALL = LENGTH;

  /** Calls enough to have a loop queued for compiling. After them, it is only kept in the queue. */
  private static final int EAGER_CALLS = 700;

  private static final int MAX_CALLS = 6000;
  private static final int PAUSE_MILLISECONDS = 5;

  private VectorWarmUp() {}

  static boolean passes(RowLoops loops, PixelType type) throws InterruptedException {
    try {
      return loops.vectorBits() >= MIN_VECTOR_BITS && allCompile(calls(loops, type));
    } catch (LinkageError | ClassCastException | UnsupportedOperationException cannotMeasure) {
      return false;
    }
  }

  private static boolean allCompile(List<Runnable> calls) throws InterruptedException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] self = {Thread.currentThread().getId()};
    return threads.isThreadAllocatedMemoryEnabled()
        && stopAllocating(
            calls, () -> threads.getThreadAllocatedBytes(self)[0], PAUSE_MILLISECONDS);
  }

  /** Runs the calls in turn until none of them allocates, or patience ends. */
  static boolean stopAllocating(List<Runnable> calls, LongSupplier allocatedBytes, int pause)
      throws InterruptedException {
    for (Runnable call : calls) {
      for (int count = 0; allocates(call, allocatedBytes); count++) {
        if (count == MAX_CALLS) {
          return false;
        }
        Thread.sleep(count < EAGER_CALLS ? 0 : pause);
      }
    }
    return true;
  }

  private static boolean allocates(Runnable call, LongSupplier allocatedBytes) {
    long before = allocatedBytes.getAsLong();
    call.run();
    return allocatedBytes.getAsLong() - before > MAX_BYTES_PER_CALL;
  }

  /** One call of each loop that sources of this type can reach. */
  private static List<Runnable> calls(RowLoops loops, PixelType type) {
    Row row = new Row().pointAt(Pixels.allocate(type, 2 * LENGTH + 1), 1);
    List<Runnable> calls = new ArrayList<>();
    if (type == PixelType.FLOAT) {
      double[] sums = new double[LENGTH];
      calls.add(() -> loops.add(row.pixels().floats(), 1, 0.5, sums, LENGTH));
      return calls;
    }
    Pixels out = Pixels.allocate(type, LENGTH + 1);
    float[][] line = new float[type.channels()][LENGTH + RowLoops.PADDING];
    long[] words = new long[Words.longsFor(LENGTH * type.bytesPerPixel())];
    calls.add(() -> loops.add(row, 0.5f, line, LENGTH));
    calls.add(() -> loops.store(LinePair.of(line), out, 1, LENGTH));
    calls.add(() -> loops.halve(row, row, out, 1, LENGTH));
    calls.add(() -> loops.addToLanes(row, LENGTH, false, words, words));
    float[] gathered = new float[LENGTH + RowLoops.PADDING];
    for (Curve curve : new Curve[] {Curve.TRIANGLE, Curve.CUBIC}) {
      Weights weights = Filters.curve(Axis.resized(601, LENGTH), curve);
      RowLoops.TapLoop taps = loops.gather(weights, 0, LENGTH);
      calls.add(() -> taps.apply(line[0], gathered));
    }
    return calls;
  }
}
