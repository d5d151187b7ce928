package pantograph.io.imagej;

import ij.IJ;
import java.lang.reflect.Field;
import java.util.function.Supplier;

/**
 * While a macro waits for a command, {@code IJ.error} ends that macro from any thread, even if
 * errors are redirected. So one reader's complaint would end a whole folder's job.
 */
final class WaitingMacro {
  private WaitingMacro() {}

  /** Hides the macro while a reader runs. ImageJ has no public way to do that. */
  static <T> T shieldedFrom(Supplier<T> reader) {
    Object macro = exchange(null);
    try {
      return reader.get();
    } finally {
      if (macro != null) {
        exchange(macro);
      }
    }
  }

  /** An ImageJ that lacks the field is left as it is. */
  private static Object exchange(Object macro) {
    try {
      Field field = IJ.class.getDeclaredField("macroInterpreter");
      field.setAccessible(true);
      Object before = field.get(null);
      field.set(null, macro);
      return before;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
