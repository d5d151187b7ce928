package pantograph.kernel.resample.loops;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses between the plain row loops and those of the Vector API.
 *
 * <p>Until HotSpot has compiled them, and wherever the processor lacks an instruction, the vector
 * loops are many times slower. So work starts on the plain loops; once there has been enough of it,
 * a background thread races the two, and the vector loops take over if they win.
 */
public final class Acceleration {
  /** {@code off} keeps to the plain loops, and {@code on} takes the vector loops with no race. */
  private static final String PROPERTY = "pantograph.vector";

  /** Less work than this many source pixels would be over before the race is. */
  private static final long WORTH_A_RACE = 100_000_000;

  private static final AtomicLong PIXELS = new AtomicLong();
  private static final String MODE = System.getProperty(PROPERTY, "auto");
  private static volatile RowLoops chosen = MODE.equals("on") ? vectorOrPlain() : plain();

  private Acceleration() {}

  /** Whether the vector loops are in use now. */
  public static boolean isVectorised() {
    return chosen != plain();
  }

  /** The loops for the next row. */
  public static RowLoops loops() {
    return chosen;
  }

  /** Notes that rows with so many pixels in all have been loaded. */
  public static void count(long pixels) {
    if (PIXELS.get() >= WORTH_A_RACE || !MODE.equals("auto")) {
      return;
    }
    long before = PIXELS.getAndAdd(pixels);
    if (before < WORTH_A_RACE && before + pixels >= WORTH_A_RACE) {
      Thread race = new Thread(Acceleration::race, "Pantograph warm-up");
      race.setDaemon(true);
      race.start();
    }
  }

  private static void race() {
    RowLoops vector = vectorOrPlain();
    if (vector != plain() && new LoopRace(System::nanoTime).isFaster(vector, plain())) {
      chosen = vector;
    }
  }

  private static RowLoops plain() {
    return PortableLoops.INSTANCE;
  }

  /** The class is in the jar's Java 17 section, and links only where the module was added. */
  private static RowLoops vectorOrPlain() {
    try {
      return Class.forName("pantograph.kernel.resample.loops.VectorLoops")
          .asSubclass(RowLoops.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError absent) {
      return plain();
    }
  }
}
