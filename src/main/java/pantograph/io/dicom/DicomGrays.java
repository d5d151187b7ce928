package pantograph.io.dicom;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import pantograph.io.common.Failures;
import pantograph.io.common.SampleType;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.StoredPictures;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.color.Recolored;
import pantograph.picture.Channel;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** What the samples of a gray DICOM image mean: their bits, sign, slope, padding and window. */
final class DicomGrays {
  private static final int BITS_STORED = 0x00280101;
  private static final int HIGH_BIT = 0x00280102;
  private static final int SIGNED = 0x00280103;
  private static final int PADDING = 0x00280120;
  private static final int PADDING_LIMIT = 0x00280121;
  private static final int WINDOW_CENTER = 0x00281050;
  private static final int WINDOW_WIDTH = 0x00281051;
  private static final int INTERCEPT = 0x00281052;
  private static final int SLOPE = 0x00281053;
  private static final int MODALITY_LUT = 0x00283000;
  private static final int DOSE_SCALING = 0x3004000e;

  private final DicomHeader header;
  private final int bits;
  private final int bitsStored;
  private final int highBit;
  private final boolean signed;
  private final double slope;
  private final double intercept;

  DicomGrays(DicomHeader header, int bits) {
    this.header = header;
    this.bits = bits;
    this.bitsStored = header.unsignedShort(BITS_STORED, bits);
    this.highBit = header.unsignedShort(HIGH_BIT, bitsStored - 1);
    this.signed = header.unsignedShort(SIGNED, 0) == 1;
    this.slope = header.number(SLOPE, 1) * header.number(DOSE_SCALING, 1);
    this.intercept = header.number(INTERCEPT, 0);
    if (header.varies(SLOPE) || header.varies(INTERCEPT)) {
      throw DicomSource.refusal("a slope or an intercept for each frame");
    }
    if (header.has(MODALITY_LUT)) {
      throw DicomSource.refusal("a modality lookup table");
    }
    if (bitsStored < 1 || highBit < bitsStored - 1 || highBit >= bits || slope == 0) {
      throw Failures.damaged("its stored bits, high bit or slope make no sense");
    }
  }

  Picture picture(StoredPictures stored) {
    boolean isFloat = header.pixelTag != DicomHeader.PIXEL_DATA;
    SampleLayout layout = new SampleLayout(SampleType.of(bits, isFloat, signed), header.order, 1);
    boolean rescales = slope != 1 || intercept != 0;
    if (bits > 16) {
      boolean plain = !rescales && (layout.type().isFloat() || bitsStored == bits);
      return windowed(plain ? stored.gray(layout, 1, channel -> 0) : floats(stored, layout), 0, 1);
    }
    if (header.bytes(PADDING).capacity() == 2 && hasNan(floats(stored, layout))) {
      return windowed(floats(stored, layout), 0, 1);
    }
    int offset = signed ? PixelValues.SIGNED_OFFSET : 0;
    Picture picture = stored.gray(layout, 1, channel -> 0);
    if (bitsStored < bits) {
      int[] table = new int[picture.type().maxValue() + 1];
      Arrays.setAll(table, value -> (int) storedBits(value - offset) + offset);
      Recolored.PixelConversion masking =
          (in, from, out, to, count) -> lookUp(table, in, from, out, to, count);
      picture = picture.with(new Recolored(picture.raster(), picture.type(), masking));
    }
    double zero = intercept - slope * offset;
    PixelValues values =
        rescales ? PixelValues.linear(picture.type(), zero, slope) : picture.values();
    return windowed(picture.described(before -> before.withValues(values)), zero, slope);
  }

  /** The bits outside the stored ones may hold anything, such as an overlay. */
  private long storedBits(long sample) {
    long leftAligned = sample << (63 - highBit);
    return signed ? leftAligned >> (64 - bitsStored) : leftAligned >>> (64 - bitsStored);
  }

  private static void lookUp(int[] table, Pixels in, int from, Pixels out, int to, int count) {
    for (int i = 0; i < count; i++) {
      if (in.type() == PixelType.GRAY8) {
        out.bytes()[to + i] = (byte) table[in.bytes()[from + i] & 0xff];
      } else {
        out.shorts()[to + i] = (short) table[in.shorts()[from + i] & 0xffff];
      }
    }
  }

  /** The calibrated values, with NaN for the padding around the scanned area. */
  private Picture floats(StoredPictures stored, SampleLayout layout) {
    double one = padding(PADDING, Double.NaN);
    double other = padding(PADDING_LIMIT, one);
    DoubleUnaryOperator calibration =
        sample -> {
          double value = layout.type().isFloat() ? sample : (double) storedBits((long) sample);
          boolean isPadding = value >= Math.min(one, other) && value <= Math.max(one, other);
          return isPadding ? Double.NaN : intercept + slope * value;
        };
    return stored.converted(layout, 1, channel -> 0, calibration);
  }

  private double padding(int tag, double fallback) {
    ByteBuffer value = header.bytes(tag);
    return value.capacity() != 2 ? fallback : signed ? value.getShort(0) : value.getChar(0);
  }

  private static boolean hasNan(Picture picture) {
    RowReader rows = picture.raster().open(0, picture.width());
    for (int plane = 0; plane < picture.planes(); plane++) {
      for (int y = 0; y < picture.height(); y++) {
        Row row = rows.view(plane, y);
        for (int x = 0; x < picture.width(); x++) {
          if (Float.isNaN(row.pixels().floats()[row.offset() + x])) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The window is in calibrated values, which are {@code zero + step * value} of the raster's. */
  private Picture windowed(Picture picture, double zero, double step) {
    double center = (header.number(WINDOW_CENTER, 0) - zero) / step;
    double half = header.number(WINDOW_WIDTH, 0) / Math.abs(step) / 2;
    Channel channel =
        half > 0 ? Channel.PLAIN.withRange(center - half, center + half) : Channel.PLAIN;
    return picture.withChannels(Description.ChannelMode.SHARED, only -> channel);
  }
}
