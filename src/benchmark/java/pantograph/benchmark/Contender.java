package pantograph.benchmark;

import ij.ImagePlus;
import java.util.function.IntSupplier;

/** One way to do the jobs. */
interface Contender {
  boolean has(Job job);

  /**
   * Brings the source into the contender's own form, which is not timed. The call that it returns
   * allocates and computes a result, and gives its width.
   */
  IntSupplier prepare(Job job, ImagePlus source);
}
