package pantograph.io.write;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Supplier;
import pantograph.io.common.SampleType;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** A picture as the pages of a file: how many there are, and how the bytes of a row are made. */
public final class PageLayout {
  /** Packs rows, on one thread. */
  interface RowPacker {
    void pack(int page, int y, byte[] into, int offset);
  }

  private final Picture picture;
  private final ByteOrder order;
  private final int channelsPerPage;

  /** For one bit a pixel: the bit of each value, or 0x100 if it is neither black nor white. */
  private final int[] bits;

  private final Supplier<ScalingException> grayRefusal;

  private PageLayout(
      Picture picture,
      ByteOrder order,
      int channelsPerPage,
      int[] bits,
      Supplier<ScalingException> grayRefusal) {
    this.picture = picture;
    this.order = order;
    this.channelsPerPage = channelsPerPage;
    this.bits = bits;
    this.grayRefusal = grayRefusal;
  }

  /** A page for each plane, in ImageJ's order. RGB has three samples, and alpha is one more. */
  public static PageLayout ofPlanes(Picture picture, ByteOrder order) {
    return new PageLayout(picture, order, 1, null, null);
  }

  /**
   * A page for each slice and frame, with all channels and then alpha as the samples of a pixel.
   */
  public static PageLayout ofInterleavedChannels(Picture picture, ByteOrder order) {
    return new PageLayout(picture, order, picture.channels(), null, null);
  }

  /**
   * A page for each plane of an 8-bit picture, at one bit a pixel with the highest first.
   *
   * @param refusal is thrown at a pixel that is shown neither as black nor as white
   */
  public static PageLayout ofBits(
      Picture picture, int bitOfWhite, Supplier<ScalingException> refusal) {
    int[] bits = new int[256];
    for (int value = 0; value < bits.length; value++) {
      int color = picture.colors().color(value);
      bits[value] = color == 0xffffff ? bitOfWhite : color == 0 ? 1 - bitOfWhite : 0x100;
    }
    return new PageLayout(picture, ByteOrder.BIG_ENDIAN, 1, bits, refusal);
  }

  public Picture picture() {
    return picture;
  }

  public int pageCount() {
    return (int) (picture.planes() / channelsPerPage);
  }

  public SampleType sampleType() {
    return SampleType.of(picture);
  }

  public int samplesPerPixel() {
    return channelsPerPage * picture.type().channels() + (picture.alpha() == null ? 0 : 1);
  }

  public int rowBytes() {
    return bits != null
        ? (picture.width() + 7) / 8
        : Math.multiplyExact(picture.width(), samplesPerPixel() * sampleType().bytes());
  }

  /** All pixels, where channels that share a page count as one. */
  Box pages() {
    return picture.box().with(Box.STACKS, pageCount() / picture.depth());
  }

  /** The number of the page of a part of {@link #pages()}. */
  int pageOf(Box part) {
    return picture.pageOf(part.stack * channelsPerPage * picture.depth() + part.front)
        / channelsPerPage;
  }

  RowPacker newPacker() {
    int width = picture.width();
    RowReader[] readers = new RowReader[channelsPerPage];
    Arrays.setAll(readers, channel -> picture.raster().open(0, width));
    if (bits != null) {
      return (page, y, into, offset) ->
          packBits(readers[0].view(picture.planeOf(page), y), into, offset);
    }
    RowReader alpha = picture.alpha() == null ? null : picture.alpha().open(0, width);
    SampleType type = sampleType();
    int step = samplesPerPixel() * type.bytes();
    return (page, y, into, offset) -> {
      for (int c = 0; c < readers.length; c++) {
        Row row = readers[c].view(picture.planeOf(page * channelsPerPage + c), y);
        int start = offset + c * picture.type().channels() * type.bytes();
        SamplePacker.pack(row.pixels(), row.offset(), width, type, order, into, start, step);
      }
      if (alpha != null) {
        Row row = alpha.view(page * channelsPerPage / picture.channels(), y);
        SampleType unsigned = type == SampleType.INT16 ? SampleType.UINT16 : type;
        SamplePacker.pack(
            row.pixels(),
            row.offset(),
            width,
            unsigned,
            order,
            into,
            offset + step - type.bytes(),
            step);
      }
    };
  }

  private void packBits(Row row, byte[] into, int offset) {
    byte[] values = row.pixels().bytes();
    int width = picture.width();
    for (int x = 0; x < width; x += 8) {
      int eight = 0;
      for (int k = 0; k < Math.min(8, width - x); k++) {
        eight |= bits[values[row.offset() + x + k] & 0xff] << (7 - k);
      }
      if (eight > 0xff) {
        throw grayRefusal.get();
      }
      into[offset + x / 8] = (byte) eight;
    }
  }
}
