package pantograph.kernel.resample;

import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.passes.Arithmetic;
import pantograph.kernel.resample.passes.HorizontalPass;
import pantograph.kernel.resample.passes.LineCache;
import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.passes.VerticalPass;
import pantograph.kernel.resample.weights.BoxWeights;
import pantograph.kernel.resample.weights.Filters;
import pantograph.kernel.resample.weights.SeparableWeights;

/** Unsharp masking: each pixel moves away from the mean of the square around it. */
public final class Sharpened extends DerivedRaster {
  /** Beyond these, the error of floats times the amount could pass 0.1. */
  private static final int MAX_FLOAT_RADIUS = 20;

  private static final double MAX_FLOAT_AMOUNT = 10;

  private final double amount;
  private final int radius;
  private final Treatment treatment;
  private final SeparableWeights box;

  /** Of the treatment, only the result's type and the rule for NaN apply. */
  public Sharpened(Raster source, double amount, int radius, Treatment treatment) {
    super(source, treatment.resultType(source.type()));
    this.amount = amount;
    this.radius = radius;
    this.treatment = treatment;
    this.box =
        new SeparableWeights(
            new BoxWeights(width(), radius),
            new BoxWeights(height(), radius),
            Filters.identity(depth()));
  }

  @Override
  public RowReader open(int from, int to) {
    if (type().hasByteChannels() && radius <= MAX_FLOAT_RADIUS && amount <= MAX_FLOAT_AMOUNT) {
      return Acceleration.open(
          source,
          type(),
          false,
          to - from,
          loops -> {
            FloatArithmetic floats = new FloatArithmetic(loops, type().channels(), null);
            return floats.rows(new Unsharp<>(floats, from, to), type(), to - from, true);
          });
    }
    Unsharp<double[][]> lines =
        new Unsharp<>(new DoubleArithmetic(type().channels(), null), from, to);
    if (source.type() == PixelType.FLOAT && !treatment.spreadsNan) {
      lines.means = new IgnoringNan(lines.means, box, source, from, to);
    }
    return new DoubleLineReader(lines, type(), null, to - from);
  }

  /** The mean and the pixel itself come from one cache, so that the source is read once. */
  private final class Unsharp<L> implements Lines<L> {
    private final Arithmetic<L> arithmetic;
    private final LineCache<L> rows;
    private final int margin;
    private final int length;
    private Lines<L> means;

    Unsharp(Arithmetic<L> arithmetic, int from, int to) {
      int left = box.x.first(from);
      int right = box.x.end(to - 1);
      Lines<L> loaded = arithmetic.load(source.open(left, right));
      this.arithmetic = arithmetic;
      this.rows = new LineCache<>(() -> arithmetic.newLine(right - left), loaded, box.y.maxTaps());
      this.margin = from - left;
      this.length = to - from;
      Lines<L> columns = new VerticalPass<>(arithmetic, rows, box.y, right - left);
      this.means = new HorizontalPass<>(arithmetic, columns, box.x, from, to);
    }

    @Override
    public void read(int plane, int y, L into) {
      means.read(plane, y, into);
      arithmetic.unsharp(rows.get(plane, y), margin, amount, into, length);
    }
  }
}
