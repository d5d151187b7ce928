package pantograph.kernel.resample;

/** Makes a pixel value from the exact weighted sum of whole-number weights, and their total. */
@FunctionalInterface
public interface Rounding {
  /** For 8-bit channels, and totals that are a power of two up to 256. */
  Rounding DOWN = (sum, total) -> (int) (sum / total);

  int round(long sum, long total);
}
