package pantograph.kernel.resample;

/** Makes a pixel value from the exact weighted sum of whole-number weights, and their total. */
@FunctionalInterface
public interface Rounding {
  int round(long sum, long total);
}
