package pantograph.scijava;

import ij.ImagePlus;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import org.scijava.service.SciJavaService;
import pantograph.Pantograph;
import pantograph.imglib.ImgScaler;

/**
 * Scaling for scripts: {@code #@ PantographService pantograph}. Progress goes to the status
 * service, and interrupting the calling thread ends the work with a {@code CancellationException}.
 */
public interface PantographService extends SciJavaService {
  /** As {@link Pantograph#apply(ImagePlus, String)}. */
  ImagePlus apply(ImagePlus source, String steps);

  /** As {@link ImgScaler#apply(RandomAccessibleInterval)}. */
  <T extends NativeType<T>> Img<T> apply(RandomAccessibleInterval<T> source, String steps);

  /** A scaler that reports to the status service: for lazy results, other types, or another Z. */
  ImgScaler scaler(String steps);
}
