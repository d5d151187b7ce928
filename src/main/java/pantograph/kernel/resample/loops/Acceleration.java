package pantograph.kernel.resample.loops;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Scheduler;

/**
 * Chooses between the portable row loops and those of the Vector API, for each pixel type. Filters
 * and means of blocks have different loops, and so each has its own choice.
 *
 * <p>Until HotSpot's optimizing compiler has compiled them, the vector loops are many times slower
 * than the portable ones, and compiling them costs more than a short job could gain. So work always
 * starts on the portable loops, and a background thread has the vector loops compiled. They take
 * over if they pass {@link VectorWarmUp}, whose verdict depends on the processor and the JVM, and
 * on no timing.
 */
public final class Acceleration {
  /** {@code off} keeps to the portable loops; {@code on} takes the vector loops from the start. */
  private static final String MODE = System.getProperty("pantograph.vector", "auto");

  /** The pixels of a type after which its loops are compiled: more than a single picture has. */
  private static volatile long enoughPixels = 1 << 25;

  private static final int ROWS_BETWEEN_COUNTS = 64;
  private static final Map<PixelType, Acceleration> FOR_FILTERS = byType(VectorWarmUp::ofFilters);
  private static final Map<PixelType, Acceleration> FOR_BLOCKS = byType(VectorWarmUp::ofBlocks);

  private final Function<RowLoops, List<VectorWarmUp.Call>> calls;
  private final AtomicLong pixels = new AtomicLong();
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile RowLoops loops = MODE.equals("on") ? vectorOrPortable() : portable();
  private volatile boolean settled = !MODE.equals("auto");

  private Acceleration(Function<RowLoops, List<VectorWarmUp.Call>> calls) {
    this.calls = calls;
  }

  private static Map<PixelType, Acceleration> byType(
      BiFunction<RowLoops, PixelType, List<VectorWarmUp.Call>> calls) {
    Map<PixelType, Acceleration> choices = new EnumMap<>(PixelType.class);
    for (PixelType type : PixelType.values()) {
      choices.put(type, new Acceleration(vector -> calls.apply(vector, type)));
    }
    return choices;
  }

  /**
   * For a program that ends with its job, and keeps all cores busy: only a long job repays the
   * compiling.
   */
  public static void waitForLongWork() {
    enoughPixels = (1L << 32) / Math.min(8, Runtime.getRuntime().availableProcessors());
  }

  public static RowLoops portable() {
    return PortableLoops.INSTANCE;
  }

  static RowLoops current(PixelType type) {
    return FOR_FILTERS.get(type).loops;
  }

  /** Whether the vector loops are in use now for filters of this type. */
  public static boolean isVectorized(PixelType type) {
    return current(type).isVectorized();
  }

  /** Makes the choices for a type now, and returns whether they fell on the vector loops. */
  public static boolean settle(PixelType type) throws InterruptedException {
    return FOR_FILTERS.get(type).choose()
        && (type == PixelType.FLOAT || FOR_BLOCKS.get(type).choose());
  }

  /**
   * The reader that {@code opener} makes with the best loops for a source. It is made again if the
   * vector loops take over. One of its rows is about {@code pixelsPerRow} pixels of work.
   */
  public static RowReader open(
      Raster source,
      PixelType resultType,
      boolean addsBlocks,
      long pixelsPerRow,
      Function<RowLoops, RowReader> opener) {
    Acceleration choice = (addsBlocks ? FOR_BLOCKS : FOR_FILTERS).get(source.type());
    return choice.settled
        ? opener.apply(choice.loops)
        : choice
        .new SwitchingReader(
            resultType, opener.apply(portable()), opener, source.isSequential(), pixelsPerRow);
  }

  private void count(long more) {
    if (pixels.addAndGet(more) >= enoughPixels && !started.getAndSet(true)) {
      Scheduler.POOL.execute(this::chooseInBackground);
    }
  }

  private void chooseInBackground() {
    try {
      choose();
    } catch (InterruptedException stopped) {
      settled = true;
    }
  }

  private synchronized boolean choose() throws InterruptedException {
    if (!settled) {
      RowLoops vector = vectorOrPortable();
      if (vector.isVectorized() && VectorWarmUp.passes(vector, calls)) {
        loops = vector;
      }
      settled = true;
    }
    return loops.isVectorized();
  }

  /** The class is in the jar's Java 17 section, and links only where the module was added. */
  private static RowLoops vectorOrPortable() {
    try {
      return Class.forName("pantograph.kernel.resample.loops.VectorLoops")
          .asSubclass(RowLoops.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError absent) {
      return portable();
    }
  }

  /**
   * Counts the work that a reader does, and replaces the reader when the vector loops are ready.
   */
  private final class SwitchingReader extends RowReader {
    private final Function<RowLoops, RowReader> opener;
    private final boolean sequential;
    private final long pixelsPerRow;
    private RowReader reader;
    private boolean switched;
    private int rows;

    SwitchingReader(
        PixelType resultType,
        RowReader first,
        Function<RowLoops, RowReader> opener,
        boolean sequential,
        long pixelsPerRow) {
      super(resultType, first.length());
      this.reader = first;
      this.opener = opener;
      this.sequential = sequential;
      this.pixelsPerRow = pixelsPerRow;
    }

    @Override
    public void read(int plane, int y, Pixels into, int offset) {
      if (!settled) {
        if (++rows % ROWS_BETWEEN_COUNTS == 0) {
          count(ROWS_BETWEEN_COUNTS * pixelsPerRow);
        }
      } else if (!switched && loops.isVectorized() && (y == 0 || !sequential)) {
        // A new reader of a sequential source would have to start again from the top.
        reader = opener.apply(loops);
        switched = true;
      }
      reader.read(plane, y, into, offset);
    }
  }
}
