package pantograph.kernel.resample;

import java.util.Arrays;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.light.LightLoops;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.resample.loops.Acceleration;
import pantograph.kernel.resample.loops.RowLoops;
import pantograph.kernel.resample.loops.Taps;
import pantograph.kernel.resample.weights.Weights;

/** Single precision: the fast arithmetic, for whole-number pixels and a moderate number of taps. */
final class FloatArithmetic implements Arithmetic<float[][]> {
  private final int channels;
  private final Transfer transfer;

  FloatArithmetic(int channels, Transfer transfer) {
    this.channels = channels;
    this.transfer = transfer;
  }

  @Override
  public float[][] newLine(int length) {
    return new float[channels][length + RowLoops.PADDING];
  }

  @Override
  public Lines<float[][]> load(RowReader rows) {
    return new Lines<float[][]>() {
      @Override
      public void read(int plane, int y, float[][] into) {
        Row row = rows.view(plane, y);
        load(row.pixels(), row.offset(), into, rows.length());
        Acceleration.count(rows.length());
      }
    };
  }

  private void load(Pixels pixels, int offset, float[][] into, int length) {
    RowLoops loops = Acceleration.loops();
    if (transfer != null) {
      LightLoops.load(transfer, pixels, offset, into, length);
    } else if (pixels.type() == PixelType.GRAY8) {
      loops.load(pixels.bytes(), offset, into[0], 0, length);
    } else if (pixels.type() == PixelType.GRAY16) {
      loops.load(pixels.shorts(), offset, into[0], 0, length);
    } else {
      loops.load(pixels.ints(), offset, into, 0, length);
    }
  }

  @Override
  public boolean addsRowsOf(PixelType type) {
    return transfer == null;
  }

  @Override
  public void clear(float[][] line) {
    for (float[] channel : line) {
      Arrays.fill(channel, 0);
    }
  }

  @Override
  public void addRow(Row row, double weight, float[][] into, int length) {
    RowLoops loops = Acceleration.loops();
    Pixels pixels = row.pixels();
    if (pixels.type() == PixelType.GRAY8) {
      loops.add(pixels.bytes(), row.offset(), (float) weight, into[0], 0, length);
    } else if (pixels.type() == PixelType.GRAY16) {
      loops.add(pixels.shorts(), row.offset(), (float) weight, into[0], 0, length);
    } else {
      loops.add(pixels.ints(), row.offset(), (float) weight, into, 0, length);
    }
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
  RowReader rows(Lines<float[][]> lines, PixelType type, int length) {
    float[][] line = newLine(length);
    Pixels stored = Pixels.allocate(type, length);
    return new RowReader(type, length) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        lines.read(plane, y, line);
        store(line, stored, 0, length);
        // A plain copy writes to memory that is not in the cache fastest.
        stored.copyTo(0, into, offset, length);
      }
    };
  }

  private void store(float[][] line, Pixels into, int offset, int length) {
    RowLoops loops = Acceleration.loops();
    if (transfer != null) {
      LightLoops.store(transfer, line, into, offset, length);
    } else if (into.type() == PixelType.GRAY8) {
      loops.store(line, into.bytes(), offset, 0, length);
    } else if (into.type() == PixelType.GRAY16) {
      loops.store(line, into.shorts(), offset, 0, length);
    } else {
      loops.store(line, into.ints(), offset, 0, length);
    }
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
    Taps taps = new Taps(weights, from, to);
    return new Gather<float[][]>() {
      private RowLoops madeBy;
      private RowLoops.TapLoop gather;

      @Override
      public void apply(float[][] line, float[][] into) {
        if (madeBy != Acceleration.loops()) {
          madeBy = Acceleration.loops();
          gather = madeBy.gather(taps);
        }
        for (int c = 0; c < channels; c++) {
          gather.apply(line[c], into[c]);
        }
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
