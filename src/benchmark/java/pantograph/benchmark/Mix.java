package pantograph.benchmark;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.kernel.resample.loops.Acceleration;

/** A day's use: every step on every type, so that no call site has seen only one. */
final class Mix {
  private static final List<String> FOR_ANY_TYPE =
      Arrays.asList(
          "auto scale=0.8",
          "linear scale=2",
          "linear scale=1.3",
          "area scale=0.41",
          "area factor=2",
          "area factor=3",
          "area scale=0.3 values=sum",
          "area scale=0.6 z=0.5",
          "smooth scale=0.15",
          "sample scale=0.6",
          "replicate factor=2",
          "bresenham scale=0.3",
          "bresenham scale=1.2",
          "kernel scale=0.7 kernel=lanczos3",
          "rotate angle=10",
          "labels factor=2",
          "rank factor=3 pick=median",
          "rank factor=2 pick=min",
          "rank ranks=3",
          "sharpen",
          "to-binary scale=2 method=floyd-steinberg | binary-rank levels=1,4 foreground=white",
          "to-binary method=ordered | to-gray scale=0.3",
          "to-binary threshold=100 | to-gray factor=4");

  private Mix() {}

  static void run() {
    for (int round = 0; round < 3; round++) {
      for (int bits : new int[] {8, 16, 32, 24}) {
        ImagePlus source = new Input(bits, 601, 403, 2).draw();
        FOR_ANY_TYPE.forEach(steps -> Pantograph.apply(source, steps));
        if (bits == 8 || bits == 24) {
          Pantograph.apply(source, "area scale=0.45 light=gamma2.2");
          Pantograph.apply(source, "subsample factor=2 threshold=100");
          Pantograph.apply(source.getProcessor(), "auto scale=0.45 convention=leptonica");
        }
      }
    }
  }

  /** Has the vector loops take over now, as they would after some work. */
  static void awaitVectors() throws InterruptedException {
    for (PixelType type : PixelType.values()) {
      if (!Acceleration.settle(type)) {
        throw new IllegalStateException("The Vector API is not chosen here for " + type + ".");
      }
    }
  }
}
