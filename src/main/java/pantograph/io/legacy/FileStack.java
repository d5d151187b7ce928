package pantograph.io.legacy;

import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.io.IOException;
import pantograph.io.common.Failures;

/** Planes that are read when asked for. ImageJ's own virtual stacks give black for an error. */
final class FileStack extends VirtualStack {
  /** Reads the plane of a number from 0. */
  interface Source {
    ImageProcessor read(int plane) throws IOException;
  }

  private final Source source;
  private final int size;
  private final String[] labels;
  private int latestNumber = 1;
  private ImageProcessor latest;

  /** {@code labels} may be null, or too few. */
  FileStack(ImageProcessor first, int size, String[] labels, Source source) {
    super(first.getWidth(), first.getHeight(), first.getColorModel(), null);
    this.source = source;
    this.size = size;
    this.labels = labels;
    this.latest = first;
    setBitDepth(first.getBitDepth());
  }

  @Override
  public synchronized ImageProcessor getProcessor(int n) {
    if (latest == null || n != latestNumber) {
      latest = null;
      try {
        latest = source.read(n - 1);
      } catch (IOException | RuntimeException e) {
        throw Failures.unreadable(e);
      }
      latestNumber = n;
    }
    return latest;
  }

  @Override
  public int getSize() {
    return size;
  }

  @Override
  public String getSliceLabel(int n) {
    return labels == null || n > labels.length ? null : labels[n - 1];
  }
}
