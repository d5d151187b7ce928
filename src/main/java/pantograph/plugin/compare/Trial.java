package pantograph.plugin.compare;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import pantograph.image.Excerpt;
import pantograph.image.ImagePlusSource;
import pantograph.image.Scaling;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.Step;

/** One method tried on a plane: its figures, and the middle of its result as displayed. */
final class Trial {
  static final int MAX_TILE = 384;

  private static final int MAX_RUNS = 20;
  private static final long ENOUGH_NANOS = 50_000_000;

  final Step step;
  final ColorProcessor tile;
  final boolean isExcerpt;
  final double milliseconds;
  final double meanChange;
  final double shiftX;
  final double shiftY;

  /** {@code before} gives the moments of {@code source}, as displayed or not. */
  Trial(
      ImagePlus plane,
      Picture source,
      Function<Boolean, Moments> before,
      Step step,
      Monitor monitor) {
    this.step = step;
    List<Step> steps = Collections.singletonList(step);
    Scaling scaling;
    ImagePlus image;
    long fastest = Long.MAX_VALUE;
    long spent = 0;
    int runs = 0;
    // The first runs are mostly the JVM compiling.
    do {
      long start = System.nanoTime();
      scaling = Scaling.of(plane, steps, fraction -> monitor.proceed(0));
      image = scaling.compute();
      long nanos = System.nanoTime() - start;
      fastest = Math.min(fastest, nanos);
      spent += nanos;
    } while (++runs < MAX_RUNS
        && (spent < ENOUGH_NANOS || (runs < 3 && spent < 10 * ENOUGH_NANOS)));
    milliseconds = fastest / 1e6;

    Picture result = scaling.picture();
    Picture computed = ImagePlusSource.describe(image);
    boolean newScale = result.values().meaning() == PixelValues.Meaning.NEW;
    if (newScale && !source.type().hasByteChannels()) {
      meanChange = Double.NaN;
      shiftX = Double.NaN;
      shiftY = Double.NaN;
    } else {
      Moments was = before.apply(newScale);
      Moments is = new Moments(computed, newScale);
      double[] from = was.centroid(source.grid(), was.floor());
      double[] to = is.centroid(result.grid(), was.floor());
      double change = is.mean() - was.mean();
      meanChange = Math.abs(was.mean()) < 1 ? change : rounded(change);
      shiftX = rounded(to[0] - from[0]);
      shiftY = rounded(to[1] - from[1]);
    }

    Rectangle middle =
        Excerpt.around(result, result.width() / 2.0, result.height() / 2.0, MAX_TILE, MAX_TILE);
    isExcerpt = middle.width < result.width() || middle.height < result.height();
    Picture stored = result.with(computed.raster());
    tile = new ColorProcessor(Excerpt.of(plane, stored, middle, Monitor.NONE));
  }

  /** Without the noise of summation, which ImageJ would show as 2.842E-14. */
  private static double rounded(double value) {
    return Math.rint(value * 1000) / 1000 + 0;
  }
}
