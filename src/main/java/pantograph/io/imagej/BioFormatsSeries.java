package pantograph.io.imagej;

import ij.IJ;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;

/**
 * Asks Bio-Formats, where Fiji has it, how many images a file holds. It is no dependency of ours.
 */
final class BioFormatsSeries {
  /** Bio-Formats is not installed, or does not know the kind of file. */
  static final int UNKNOWN = 0;

  /** It knows the kind and fails on the file. Opening it through ImageJ would end a macro. */
  static final int UNREADABLE = -1;

  private BioFormatsSeries() {}

  static int count(String path) {
    try {
      Class<? extends Closeable> type =
          Class.forName("loci.formats.ImageReader", true, IJ.getClassLoader())
              .asSubclass(Closeable.class);
      try (Closeable reader = type.getConstructor().newInstance()) {
        if (!(Boolean)
            type.getMethod("isThisType", String.class, boolean.class).invoke(reader, path, true)) {
          return UNKNOWN;
        }
        // Otherwise each level of a pyramid would count as a series.
        type.getMethod("setFlattenedResolutions", boolean.class).invoke(reader, false);
        type.getMethod("setId", String.class).invoke(reader, path);
        return (Integer) type.getMethod("getSeriesCount").invoke(reader);
      }
    } catch (InvocationTargetException | IOException e) {
      return UNREADABLE;
    } catch (ReflectiveOperationException | LinkageError e) {
      return UNKNOWN;
    }
  }
}
