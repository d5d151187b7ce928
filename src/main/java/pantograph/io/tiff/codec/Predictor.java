package pantograph.io.tiff.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;

/** Stores each sample as its difference from the one to its left, which compresses better. */
public final class Predictor {
  public static final int NONE = 1;
  public static final int DIFFERENCES = 2;

  /** The bytes of a row's floats are sorted by their weight, and those are differenced. */
  public static final int FLOATING_POINT = 3;

  private final int sampleBytes;
  private final int samplesPerPixel;
  private final int rowBytes;
  private final ByteOrder order;

  public Predictor(int sampleBytes, int samplesPerPixel, int width, ByteOrder order) {
    this.sampleBytes = sampleBytes;
    this.samplesPerPixel = samplesPerPixel;
    this.rowBytes = width * samplesPerPixel * sampleBytes;
    this.order = order;
  }

  /** Turns rows of 8-bit or 16-bit samples into their differences, in place. */
  public void subtract(byte[] bytes, int rows) {
    short[] row = new short[sampleBytes == 2 ? rowBytes / 2 : 0];
    for (int start = 0; start < rows * rowBytes; start += rowBytes) {
      if (sampleBytes == 1) {
        for (int i = start + rowBytes - 1; i >= start + samplesPerPixel; i--) {
          bytes[i] -= bytes[i - samplesPerPixel];
        }
      } else {
        shorts(bytes, start).get(row);
        for (int i = row.length - 1; i >= samplesPerPixel; i--) {
          row[i] -= row[i - samplesPerPixel];
        }
        shorts(bytes, start).put(row);
      }
    }
  }

  /** Turns rows that were stored with a predictor back into samples, in place. */
  public void restore(int predictor, byte[] bytes, int offset, int rows) {
    short[] shorts = new short[predictor == DIFFERENCES && sampleBytes == 2 ? rowBytes / 2 : 0];
    for (int start = offset; start < offset + rows * rowBytes; start += rowBytes) {
      if (predictor == FLOATING_POINT) {
        addBytes(bytes, start);
        interleave(bytes, start);
      } else if (sampleBytes == 1) {
        addBytes(bytes, start);
      } else if (sampleBytes == 2) {
        shorts(bytes, start).get(shorts);
        addShorts(shorts);
        shorts(bytes, start).put(shorts);
      } else {
        addWide(ByteBuffer.wrap(bytes).order(order), start);
      }
    }
  }

  private ShortBuffer shorts(byte[] bytes, int start) {
    return ByteBuffer.wrap(bytes, start, rowBytes).order(order).asShortBuffer();
  }

  private void addBytes(byte[] bytes, int start) {
    for (int sample = 0; sample < samplesPerPixel; sample++) {
      int sum = 0;
      for (int i = start + sample; i < start + rowBytes; i += samplesPerPixel) {
        sum += bytes[i];
        bytes[i] = (byte) sum;
      }
    }
  }

  private void addShorts(short[] row) {
    for (int sample = 0; sample < samplesPerPixel; sample++) {
      int sum = 0;
      for (int i = sample; i < row.length; i += samplesPerPixel) {
        sum += row[i];
        row[i] = (short) sum;
      }
    }
  }

  private void addWide(ByteBuffer bytes, int start) {
    int step = samplesPerPixel * sampleBytes;
    for (int i = start + step; i < start + rowBytes; i += sampleBytes) {
      if (sampleBytes == Integer.BYTES) {
        bytes.putInt(i, bytes.getInt(i) + bytes.getInt(i - step));
      } else {
        bytes.putLong(i, bytes.getLong(i) + bytes.getLong(i - step));
      }
    }
  }

  /** The highest bytes come first, whatever the byte order of the file. */
  private void interleave(byte[] bytes, int start) {
    byte[] sorted = Arrays.copyOfRange(bytes, start, start + rowBytes);
    int samples = rowBytes / sampleBytes;
    for (int weight = 0; weight < sampleBytes; weight++) {
      int first = start + (order == ByteOrder.BIG_ENDIAN ? weight : sampleBytes - 1 - weight);
      for (int i = 0; i < samples; i++) {
        bytes[first + i * sampleBytes] = sorted[weight * samples + i];
      }
    }
  }
}
