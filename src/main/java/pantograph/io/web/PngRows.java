package pantograph.io.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pantograph.io.common.Failures;
import pantograph.io.read.TopDownImage;

/**
 * Decodes the rows of a PNG from the top. Each of the seven passes of an interlaced file has an
 * inflater of its own, so that memory follows the width there too.
 */
final class PngRows implements TopDownImage.RowDecoder {
  /** The first column, the first row, and the steps across and down of each pass. */
  private static final int[][] INTERLACED = {
    {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
  };

  private static final int[][] PLAIN = {{0, 0, 1, 1}};

  private final List<Pass> passes = new ArrayList<>();
  private final int height;
  private final int bits;
  private final int pixelBytes;
  private final int stride;
  private final int paletteSize;
  private int y;

  /** {@code paletteSize} is 0 if there is no palette. */
  PngRows(PngSource png, int paletteSize) {
    this.height = png.height;
    this.bits = png.bits * png.samples;
    this.pixelBytes = (bits + 7) / 8;
    this.stride = bytesOf(png.width);
    this.paletteSize = paletteSize;
    long start = 0;
    for (int[] lattice : png.interlaced ? INTERLACED : PLAIN) {
      int columns = (png.width - lattice[0] + lattice[2] - 1) / lattice[2];
      int rows = (height - lattice[1] + lattice[3] - 1) / lattice[3];
      if (columns > 0 && rows > 0) {
        passes.add(new Pass(png.data(), start, lattice, columns));
        start += (bytesOf(columns) + 1L) * rows;
      }
    }
  }

  private int bytesOf(int pixels) {
    return (int) (((long) pixels * bits + 7) / 8);
  }

  @Override
  public void decode(byte[] into, int rows) throws IOException {
    for (int i = 0; i < rows; i++, y++) {
      for (Pass pass : passes) {
        pass.addTo(into, i * stride);
      }
    }
    if (y == height) {
      passes.get(passes.size() - 1).data.checkEnd();
    }
  }

  @Override
  public void close() {
    passes.forEach(pass -> pass.data.close());
  }

  private final class Pass {
    private final PngData data;
    private final int[] lattice;
    private final int columns;
    private long toSkip;

    /** Rows begin with one pixel of zeros, which the filters see left of the picture. */
    private byte[] row;

    private byte[] above;

    Pass(PngData data, long start, int[] lattice, int columns) {
      this.data = data;
      this.toSkip = start;
      this.lattice = lattice;
      this.columns = columns;
      this.row = new byte[pixelBytes + bytesOf(columns)];
      this.above = row.clone();
    }

    /** Adds the pixels that this pass has in the current row, if any. */
    void addTo(byte[] into, int offset) throws IOException {
      if (y % lattice[3] != lattice[1]) {
        return;
      }
      advance();
      for (int i = 0; paletteSize > 0 && paletteSize < 1 << bits && i < columns; i++) {
        if (sample(i) >= paletteSize) {
          throw Failures.damaged("a pixel has a color that is not in its palette");
        }
      }
      if (lattice[2] == 1) {
        System.arraycopy(row, pixelBytes, into, offset, stride);
        return;
      }
      for (int i = 0, x = lattice[0]; i < columns; i++, x += lattice[2]) {
        if (bits < 8) {
          int k = offset + x * bits / 8;
          into[k] = (byte) (into[k] | sample(i) << (8 - bits - x * bits % 8));
        } else {
          for (int k = 0; k < pixelBytes; k++) {
            into[offset + x * pixelBytes + k] = row[(i + 1) * pixelBytes + k];
          }
        }
      }
    }

    private int sample(int index) {
      int bit = index * bits;
      return row[1 + (bit >> 3)] >> (8 - bits - (bit & 7)) & ((1 << bits) - 1);
    }

    private void advance() throws IOException {
      data.read(null, 0, toSkip);
      toSkip = 0;
      byte[] free = above;
      above = row;
      row = free;
      data.read(row, pixelBytes - 1, row.length - pixelBytes + 1);
      int filter = row[pixelBytes - 1];
      row[pixelBytes - 1] = 0;
      PngFilters.undo(filter, row, above, pixelBytes);
    }
  }
}
