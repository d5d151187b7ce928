package pantograph.kernel.resample;

import java.util.Arrays;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.light.LightLoops;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.resample.loops.LinePair;
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.passes.Arithmetic;
import pantograph.kernel.resample.passes.Lines;
import pantograph.kernel.resample.weights.Weights;

/** Single precision: the fast arithmetic, for whole-number pixels and a moderate number of taps. */
final class FloatArithmetic implements Arithmetic<float[][]> {
  private final RowLoops loops;
  private final int channels;
  private final Transfer transfer;

  FloatArithmetic(RowLoops loops, int channels, Transfer transfer) {
    this.loops = loops;
    this.channels = channels;
    this.transfer = transfer;
  }

  @Override
  public float[][] newLine(int length) {
    return new float[channels][length + RowLoops.PADDING];
  }

  @Override
  public Lines<float[][]> load(RowReader rows) {
    return (plane, y, into) -> {
      Row row = rows.view(plane, y);
      if (transfer == null) {
        loops.load(row, into, rows.length());
      } else {
        LightLoops.load(transfer.lightTable(), row.pixels(), row.offset(), into, rows.length());
      }
    };
  }

  @Override
  public boolean addsRowsOf(PixelType type) {
    return loops.isVectorized() && transfer == null;
  }

  @Override
  public void clear(float[][] line) {
    for (float[] channel : line) {
      Arrays.fill(channel, 0);
    }
  }

  @Override
  public void addRow(Row row, double weight, float[][] into, int length) {
    loops.add(row, (float) weight, into, length);
  }

  /** Lowers lines of whole 256ths by just under a half, so that storing them rounds down. */
  static Lines<float[][]> lowered(Lines<float[][]> lines) {
    return (plane, y, into) -> {
      lines.read(plane, y, into);
      for (float[] channel : into) {
        for (int i = 0; i < channel.length; i++) {
          channel[i] -= 0.5f - 1f / 512;
        }
      }
    };
  }

  /** A reader that stores the lines. */
  RowReader rows(Lines<float[][]> lines, PixelType type, int length, boolean overshoots) {
    float[][] line = newLine(length);
    LinePair alone = LinePair.of(line, overshoots);
    return new RowReader(type, length) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        lines.read(plane, y, line);
        if (transfer == null) {
          loops.store(alone, into, offset, length);
        } else {
          LightLoops.store(transfer, line, into, offset, length);
        }
      }
    };
  }

  @Override
  public void blend(float[][] line, double weight, boolean add, float[][] into, int length) {
    blend(line, weight, line, 0, add, into, length);
  }

  @Override
  public void blend(
      float[][] a,
      double weightA,
      float[][] b,
      double weightB,
      boolean add,
      float[][] into,
      int n) {
    for (int c = 0; c < channels; c++) {
      if (add) {
        addPair(a[c], (float) weightA, b[c], (float) weightB, into[c], n);
      } else {
        setPair(a[c], (float) weightA, b[c], (float) weightB, into[c], n);
      }
    }
  }

  private static void setPair(
      float[] a, float weightA, float[] b, float weightB, float[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * weightA + b[i] * weightB;
    }
  }

  private static void addPair(
      float[] a, float weightA, float[] b, float weightB, float[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = out[i] + a[i] * weightA + b[i] * weightB;
    }
  }

  @Override
  public Gather<float[][]> gather(Weights weights, int from, int to) {
    RowLoops.TapLoop taps = loops.gather(weights, from, to);
    return (line, into) -> {
      for (int c = 0; c < channels; c++) {
        taps.apply(line[c], into[c], to - from);
      }
    };
  }

  @Override
  public void unsharp(float[][] values, int offset, double amount, float[][] mean, int length) {
    for (int c = 0; c < channels; c++) {
      unsharp(values[c], offset, (float) amount, mean[c], length);
    }
  }

  private static void unsharp(float[] values, int offset, float amount, float[] mean, int length) {
    for (int i = 0; i < length; i++) {
      mean[i] = values[offset + i] + amount * (values[offset + i] - mean[i]);
    }
  }
}
