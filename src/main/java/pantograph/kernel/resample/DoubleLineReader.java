package pantograph.kernel.resample;

import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.RowReader;
import pantograph.kernel.light.Transfer;
import pantograph.kernel.resample.passes.Lines;

/** Stores lines of doubles as pixels, rounded half up and clipped. */
final class DoubleLineReader extends RowReader {
  /** Lifts a true half that came out a hair low; no mean of under a million pixels is so near. */
  private static final double HALF = 0.5 + 1e-7;

  private final Lines<double[][]> lines;
  private final Transfer transfer;
  private final double[][] line;

  DoubleLineReader(Lines<double[][]> lines, PixelType type, Transfer transfer, int length) {
    super(type, length);
    this.lines = lines;
    this.transfer = transfer;
    this.line = new double[type.channels()][length];
  }

  @Override
  public void read(int plane, int y, Pixels into, int offset) {
    lines.read(plane, y, line);
    double[] values = line[0];
    switch (into.type()) {
      case FLOAT:
        storeFloats(values, into.floats(), offset);
        break;
      case GRAY16:
        for (int i = 0; i < values.length; i++) {
          into.shorts()[offset + i] = (short) rounded(values[i], 0xffff);
        }
        break;
      case GRAY8:
        for (int i = 0; i < values.length; i++) {
          into.bytes()[offset + i] = (byte) level(values[i]);
        }
        break;
      default:
        for (int i = 0; i < values.length; i++) {
          into.ints()[offset + i] =
              PixelType.OPAQUE
                  | level(values[i]) << 16
                  | level(line[1][i]) << 8
                  | level(line[2][i]);
        }
    }
  }

  private void storeFloats(double[] values, float[] out, int offset) {
    if (transfer != null) {
      for (int i = 0; i < values.length; i++) {
        values[i] = Math.copySign(transfer.encode(Math.abs(values[i])), values[i]);
      }
    }
    for (int i = 0; i < values.length; i++) {
      out[offset + i] = (float) values[i];
    }
  }

  private int level(double value) {
    return transfer == null
        ? rounded(value, 0xff)
        : transfer.nearestValue((float) Math.max(0, Math.min(value, 1)));
  }

  private static int rounded(double value, int max) {
    return Math.max(0, Math.min(max, (int) (value + HALF)));
  }
}
