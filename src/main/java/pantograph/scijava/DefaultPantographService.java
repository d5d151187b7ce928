package pantograph.scijava;

import ij.ImagePlus;
import java.util.concurrent.atomic.AtomicInteger;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import org.scijava.app.StatusService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.service.AbstractService;
import org.scijava.service.Service;
import pantograph.image.Scaling;
import pantograph.imglib.ImgScaler;
import pantograph.kernel.Monitor;
import pantograph.reference.ImageReferences;
import pantograph.step.Steps;

/** Internal: the {@link PantographService} that a context finds. */
@Plugin(type = Service.class)
public final class DefaultPantographService extends AbstractService implements PantographService {
  private static final int PERCENT = 100;

  @Parameter private StatusService status;

  @Override
  public ImagePlus apply(ImagePlus source, String steps) {
    try {
      return Scaling.of(ImageReferences.describe(source), Steps.parse(steps), progress()).result();
    } finally {
      status.clearStatus();
    }
  }

  @Override
  public <T extends NativeType<T>> Img<T> apply(RandomAccessibleInterval<T> source, String steps) {
    try {
      return scaler(steps).apply(source);
    } finally {
      status.clearStatus();
    }
  }

  @Override
  public ImgScaler scaler(String steps) {
    return ImgScaler.of(steps).withProgress(progress()::proceed);
  }

  /** Each report is an event for the user interface, so only a new percentage makes one. */
  private Monitor progress() {
    AtomicInteger shown = new AtomicInteger(-1);
    Thread caller = Thread.currentThread();
    return fraction -> {
      int percent = (int) (fraction * PERCENT);
      if (shown.getAndSet(percent) != percent) {
        status.showProgress(percent, PERCENT);
      }
      return !caller.isInterrupted();
    };
  }
}
