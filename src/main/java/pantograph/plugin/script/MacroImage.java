package pantograph.plugin.script;

import ij.IJ;
import ij.macro.Functions;
import ij.macro.Interpreter;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/**
 * A macro remembers the image that getPixel and setPixel last used. It forgets it at run(), but not
 * at call(), after which they would go on reading and writing the source.
 */
public final class MacroImage {
  private MacroImage() {}

  /** {@code macro} may be null. ImageJ has no public way to do this. */
  public static void forget(Interpreter macro) {
    if (macro == null) {
      return;
    }
    try {
      Field functions = Interpreter.class.getDeclaredField("func");
      Method reset = Functions.class.getDeclaredMethod("resetImage");
      functions.setAccessible(true);
      reset.setAccessible(true);
      reset.invoke(functions.get(macro));
    } catch (ReflectiveOperationException e) {
      IJ.log("Pantograph: in this ImageJ, select the result before using getPixel or setPixel.");
    }
  }
}
