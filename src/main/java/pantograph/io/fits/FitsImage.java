package pantograph.io.fits;

import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.header.FitsAxes;
import pantograph.header.FitsHeader;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.SampleType;
import pantograph.io.read.Orientation;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.UncompressedImage;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.ScalingException;

/** One image unit of a FITS file, with its true values and with its first row at the bottom. */
final class FitsImage {
  private static final int BOTTOM_UP = 4;

  private final InputFile file;
  private final FitsHeader header;
  private final List<String> cards;
  private final long data;

  private final FitsAxes axes;

  FitsImage(InputFile file, FitsHeader header, List<String> cards, long data) {
    this.file = file;
    this.header = header;
    this.cards = cards;
    this.data = data;
    Limits.requireSize(length(1), length(2));
    axes = new FitsAxes(header);
    if (axes.further.size() > 3) {
      throw ScalingException.unsupported(
          "This FITS image has more than five axes: save parts of it as files of their own.");
    }
  }

  private long length(int axis) {
    return axis > header.whole("NAXIS") ? 1 : header.whole("NAXIS" + axis);
  }

  /** How many planes lie between neighbors along an axis. */
  private long stride(int axis) {
    long planes = 1;
    for (int before = 3; before < axis; before++) {
      planes *= length(before);
    }
    return planes;
  }

  Picture picture() {
    SampleLayout layout = new SampleLayout(storedType(), ByteOrder.BIG_ENDIAN, 1);
    int height = (int) length(2);
    long planeBytes = length(1) * height * layout.type().bytes();
    int depth = Limits.planes((double) length(axes.depth));
    int frames = Limits.planes((double) length(axes.time));
    int channels = Limits.planes((double) length(axes.channel));
    UncompressedImage.Strips planes = (layer, strip) -> data + layer * planeBytes;
    StoredImage image =
        new UncompressedImage(file, (int) length(1), height, layout.bitsPerPixel(), height, planes);
    StoredPictures.Layers layers =
        (channel, z, frame) ->
            channel * stride(axes.channel) + frame * stride(axes.time) + z * stride(axes.depth);
    StoredPictures stored = new StoredPictures(image, depth, frames, layers);
    String unit = header.text("BUNIT", "");
    Picture upright = Orientation.upright(values(stored, layout, channels), BOTTOM_UP);
    PixelValues values = upright.values().withUnit(unit.isEmpty() ? null : unit);
    return upright.described(before -> before.withGrid(grid()).withInfo(info()).withValues(values));
  }

  private SampleType storedType() {
    // FITS has unsigned bytes, signed wider integers, and floats, whose bits it counts as negative.
    long bits = header.whole("BITPIX");
    SampleType type = SampleType.of(Math.abs(bits), bits < 0, bits > 8);
    if (type == null || type == SampleType.FLOAT16) {
      throw Failures.damaged("its BITPIX is none that FITS allows");
    }
    return type;
  }

  /** FITS has no unsigned integers beyond 8 bits. It stores them as signed, with a BZERO. */
  private Picture values(StoredPictures stored, SampleLayout layout, int channels) {
    double scale = number("BSCALE", 1);
    double zero = number("BZERO", 0);
    SampleType type = layout.type();
    double blank = type.isFloat() ? Double.NaN : number("BLANK", Double.NaN);
    if (scale == 1 && Double.isNaN(blank)) {
      if (zero == 0) {
        return stored.gray(layout, channels, channel -> 0);
      }
      if (type.isSignedInteger() && zero == Math.scalb(1.0, layout.bitsPerPixel() - 1)) {
        return stored.gray(layout.withHalfRangeAdded(), channels, channel -> 0);
      }
    }
    return stored.converted(
        layout,
        channels,
        channel -> 0,
        value -> value == blank ? Double.NaN : zero + scale * value);
  }

  /** A card that is there but is no number must not count as absent. */
  private double number(String key, double fallback) {
    double value = header.number(key, fallback);
    if (header.has(key) && Double.isNaN(value)) {
      throw Failures.damaged("its " + key + " is not a number");
    }
    return value;
  }

  /** The pixel size is known where the first two world axes have one unit. */
  private Grid grid() {
    String unit = unit(1);
    if (!unit.equals(unit(2))
        || !(pixelSize(1) > 0 && pixelSize(2) > 0)
        || (unit.isEmpty() && pixelSize(1) == 1 && pixelSize(2) == 1)) {
      return Grid.UNCALIBRATED;
    }
    AxisCalibration x = axis(1, pixelSize(1));
    AxisCalibration y = axis(2, pixelSize(2));
    int axis = axes.depth;
    String cell = axis + "_" + axis;
    double step =
        header.number("CDELT" + axis, header.has("PC" + cell) ? 1 : 0)
            * header.number("PC" + cell, 1);
    double spacing = Math.abs(header.number("CD" + cell, step));
    return spacing > 0 ? new Grid(x, y, axis(axis, spacing), true) : Grid.ofPlane(x, y);
  }

  private AxisCalibration axis(int axis, double size) {
    return new AxisCalibration(size, unit(axis).isEmpty() ? "unit" : unit(axis));
  }

  private String unit(int axis) {
    boolean celestial = header.text("CTYPE" + axis, "").matches("(RA--|DEC-|.LON|.LAT).*");
    return header.text("CUNIT" + axis, celestial ? "deg" : "");
  }

  /** The length of a column of the matrix that takes pixels to world coordinates. */
  private double pixelSize(int axis) {
    boolean hasMatrix = header.has("CD1_1") || header.has("CD1_2");
    double squares = 0;
    for (int world = 1; world <= 2; world++) {
      String cell = world + "_" + axis;
      double step =
          hasMatrix
              ? header.number("CD" + cell, 0)
              : header.number("CDELT" + world, 1)
                  * header.number("PC" + cell, world == axis ? 1 : 0);
      squares += step * step;
    }
    return Math.sqrt(squares);
  }

  /**
   * A card a line, as ImageJ shows it, but without the cards that have been applied to the values.
   */
  private String info() {
    return cards.stream()
        .filter(card -> !card.substring(0, 8).trim().matches("BSCALE|BZERO|BLANK"))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
