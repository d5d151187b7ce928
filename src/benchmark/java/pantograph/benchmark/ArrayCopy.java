package pantograph.benchmark;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.function.IntSupplier;

/** The limit that memory sets: copies out a job's source bytes, and into a new result's. */
final class ArrayCopy implements Contender {
  private final byte[] row = new byte[4096];
  private byte[] result;

  @Override
  public boolean has(Job job) {
    return true;
  }

  @Override
  public IntSupplier prepare(Job job, ImagePlus source) {
    double sourceBytes = source.getSizeInBytes() / (job.isPacked() ? 8 : 1);
    double share = Math.pow(job.factor, source.getStackSize() > 1 ? 3 : 2);
    int resultBytes = (int) (source.getSizeInBytes() * share / (job == Job.RANK_PACKED ? 8 : 1));
    byte[] bytes = new byte[(int) sourceBytes];
    Arrays.fill(bytes, (byte) 1);
    int width = job.scaled(source.getWidth());
    return () -> {
      for (int i = 0; i < bytes.length; i += row.length) {
        System.arraycopy(bytes, i, row, 0, Math.min(row.length, bytes.length - i));
      }
      result = new byte[resultBytes];
      for (int i = 0; i < result.length; i += row.length) {
        System.arraycopy(row, 0, result, i, Math.min(row.length, result.length - i));
      }
      return width;
    };
  }
}
