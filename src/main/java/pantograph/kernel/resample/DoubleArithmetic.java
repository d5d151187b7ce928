package pantograph.kernel.resample;

import java.util.Arrays;
import pantograph.kernel.Lazy;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.loops.PhasedGather;
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.passes.Arithmetic;
import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.weights.Weights;

/** Double precision: serves every type, any number of taps, NaN and infinities. */
class DoubleArithmetic implements Arithmetic<double[][]> {
  private final RowLoops loops;
  private final int channels;

  /** What each 8-bit value is loaded as. */
  private final double[] levels = new double[256];

  DoubleArithmetic(int channels, Transfer transfer) {
    this(Acceleration.portable(), channels, transfer);
  }

  DoubleArithmetic(RowLoops loops, int channels, Transfer transfer) {
    this.loops = loops;
    this.channels = channels;
    for (int value = 0; value < levels.length; value++) {
      levels[value] = transfer == null ? value : transfer.decode(value);
    }
  }

  /** One longer, for the zero that {@link DoubleGather} reads. */
  @Override
  public final double[][] newLine(int length) {
    return new double[channels][length + 1];
  }

  @Override
  public Lines<double[][]> load(RowReader rows) {
    return (plane, y, into) -> {
      Row row = rows.view(plane, y);
      Pixels pixels = row.pixels();
      if (pixels.type() == PixelType.FLOAT) {
        load(pixels.floats(), row.offset(), into[0], rows.length());
      } else if (pixels.type() == PixelType.GRAY16) {
        load(pixels.shorts(), row.offset(), into[0], rows.length());
      } else if (pixels.type() == PixelType.GRAY8) {
        load(pixels.bytes(), row.offset(), into[0], rows.length());
      } else {
        load(pixels.ints(), row.offset(), into, rows.length());
      }
    };
  }

  @Override
  public boolean addsRowsOf(PixelType type) {
    return loops.isVectorized() && type == PixelType.FLOAT && channels == 1;
  }

  @Override
  public final void clear(double[][] line) {
    Arrays.fill(line[0], -0.0);
  }

  @Override
  public final void addRow(Row row, double weight, double[][] into, int length) {
    loops.add(row.pixels().floats(), row.offset(), weight, into[0], length);
  }

  private static void load(float[] in, int offset, double[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = in[offset + i];
    }
  }

  private static void load(short[] in, int offset, double[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = in[offset + i] & 0xffff;
    }
  }

  private void load(byte[] in, int offset, double[] out, int length) {
    for (int i = 0; i < length; i++) {
      out[i] = levels[in[offset + i] & 0xff];
    }
  }

  private void load(int[] in, int offset, double[][] out, int length) {
    for (int i = 0; i < length; i++) {
      int color = in[offset + i];
      out[0][i] = levels[color >> 16 & 0xff];
      out[1][i] = levels[color >> 8 & 0xff];
      out[2][i] = levels[color & 0xff];
    }
  }

  @Override
  public final void blend(double[][] line, double weight, boolean add, double[][] into, int n) {
    for (int c = 0; c < channels; c++) {
      double[] in = line[c];
      double[] out = into[c];
      if (add) {
        for (int i = 0; i < n; i++) {
          out[i] += in[i] * weight;
        }
      } else {
        for (int i = 0; i < n; i++) {
          out[i] = in[i] * weight;
        }
      }
    }
  }

  @Override
  public final void blend(
      double[][] a,
      double weightA,
      double[][] b,
      double weightB,
      boolean add,
      double[][] into,
      int n) {
    for (int c = 0; c < channels; c++) {
      if (add) {
        addPair(a[c], weightA, b[c], weightB, into[c], n);
      } else {
        setPair(a[c], weightA, b[c], weightB, into[c], n);
      }
    }
  }

  private static void setPair(
      double[] a, double weightA, double[] b, double weightB, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * weightA + b[i] * weightB;
    }
  }

  private static void addPair(
      double[] a, double weightA, double[] b, double weightB, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = out[i] + a[i] * weightA + b[i] * weightB;
    }
  }

  @Override
  public final Gather<double[][]> gather(Weights weights, int from, int to) {
    if (weights.maxTaps() <= 4 || !PhasedGather.pays(weights, from, to)) {
      return new DoubleGather(weights, from, to);
    }
    PhasedGather<double[]> phased = new PhasedGather.OfDoubles(weights, from, to);
    Lazy<DoubleGather> plain = new Lazy<>(() -> new DoubleGather(weights, from, to));
    return (line, into) -> {
      if (isFinite(line)) {
        for (int c = 0; c < line.length; c++) {
          phased.apply(line[c], into[c]);
        }
      } else {
        plain.get().apply(line, into);
      }
    };
  }

  private static boolean isFinite(double[][] line) {
    for (double[] channel : line) {
      for (double value : channel) {
        if (!Double.isFinite(value)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public final void unsharp(double[][] values, int offset, double amount, double[][] mean, int n) {
    for (int c = 0; c < channels; c++) {
      for (int i = 0; i < n; i++) {
        double value = values[c][offset + i];
        // Infinity minus infinity, or zero times infinity, would be NaN.
        mean[c][i] =
            amount == 0 || Double.isInfinite(value) ? value : value + amount * (value - mean[c][i]);
      }
    }
  }
}
