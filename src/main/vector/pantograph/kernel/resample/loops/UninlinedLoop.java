package pantograph.kernel.resample.loops;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * A vector loop that HotSpot compiles by itself, never as a part of its caller.
 *
 * <p>Java 17 keeps vectors in registers only if it inlines the whole of the Vector API into one
 * compilation. That fails now and then where the loop is itself inlined, or passes vectors to
 * another method or from one iteration to the next; each vector is then allocated, at up to ten
 * times the cost. So loops do none of these, though lines repeat for it.
 */
abstract class UninlinedLoop {
  /** In an array, so that the compiler cannot take it for a constant and see through it. */
  private static final MethodHandle[] LOOP = {findLoop()};

  abstract void loop();

  final void run() {
    try {
      LOOP[0].invokeExact(this);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new LinkageError("A loop declares no checked exception.", checked);
    }
  }

  private static MethodHandle findLoop() {
    try {
      return MethodHandles.lookup()
          .findVirtual(UninlinedLoop.class, "loop", MethodType.methodType(void.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The loop is declared above.", e);
    }
  }
}
