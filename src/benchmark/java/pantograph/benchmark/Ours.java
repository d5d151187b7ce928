package pantograph.benchmark;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.function.IntSupplier;
import pantograph.PackedBinary;
import pantograph.Pantograph;
import pantograph.step.BinaryRank;

/** Pantograph, through its public facade, parsing included. */
final class Ours implements Contender {
  @Override
  public boolean has(Job job) {
    return true;
  }

  @Override
  public IntSupplier prepare(Job job, ImagePlus source) {
    if (job.isPacked()) {
      PackedBinary page = PackedBinary.pack(source.getProcessor());
      return job == Job.RANK_PACKED ? () -> rank(page).width() : () -> page.toGray(3).getWidth();
    }
    if (source.getStackSize() > 1) {
      return () -> Pantograph.apply(source, job.steps).getWidth();
    }
    ImageProcessor plane = source.getProcessor();
    return () -> Pantograph.apply(plane, job.steps).getWidth();
  }

  /** What the timed call computes. */
  static ImagePlus result(Job job, ImagePlus source) {
    if (!job.isPacked()) {
      return Pantograph.apply(source, job.steps);
    }
    PackedBinary page = PackedBinary.pack(source.getProcessor());
    return new ImagePlus("", job == Job.RANK_PACKED ? rank(page).unpack() : page.toGray(3));
  }

  private static PackedBinary rank(PackedBinary page) {
    return page.reduce(BinaryRank.Foreground.BLACK, 2);
  }
}
