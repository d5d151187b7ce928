package pantograph.io.imagej;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.IntStream;
import pantograph.image.ImageJSettings;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.read.Decimals;
import pantograph.io.read.PlaneOrder;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.kernel.PixelType;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.picture.ValueFunction;
import pantograph.step.ScalingException;

/**
 * The lines of keys and values in which ImageJ describes a TIFF: dimensions, calibration and
 * display. It loads no class of ImageJ unless the values have a calibration curve.
 */
public final class ImageJDescription {
  private static final int MAX_COEFFICIENTS = 5;
  private static final int CENTIMETER = 3;

  private final Properties lines = new Properties();

  /** Null unless ImageJ2 wrote the file. */
  private final ScifioAxes scifio;

  public ImageJDescription(String text) throws IOException {
    // A backslash that starts no valid escape, as in a Windows path, would be an error here.
    lines.load(new StringReader(text.replaceAll("\\\\(?!u\\p{XDigit}{4})", "\\\\\\\\")));
    scifio = lines.containsKey("SCIFIO") ? new ScifioAxes(lines) : null;
    if (scifio != null) {
      scifio.translate(lines);
    }
  }

  /** Whether ImageJ or ImageJ2 wrote this description. */
  public static boolean matches(String text) {
    return text.startsWith("ImageJ=") || text.startsWith("SCIFIO=");
  }

  /** The number of planes that the file says it has. */
  public int images() {
    return count("images");
  }

  /** The order of so many pages, each of which holds so many channels. */
  public PlaneOrder order(int pages, int channelsPerPage, ReadContext context) {
    int channels = count("channels");
    double positions = (double) count("slices") * count("frames");
    int pagedChannels =
        channels * positions != pages && channels % channelsPerPage == 0
            ? channels / channelsPerPage
            : channels;
    if (pagedChannels * positions != pages) {
      if (channels > channelsPerPage || count("frames") > 1) {
        context.warnings.assumed(
            "The channels, slices and frames in its description do not match its "
                + pages
                + " planes, so these are taken as slices.");
      }
      return PlaneOrder.ofSlices(pages);
    }
    String stated = lines.getProperty("order", PlaneOrder.USUAL_AXES);
    String axes = stated.trim().toUpperCase(Locale.ROOT).replaceFirst("^XY", "");
    if (!axes.matches("CZT|CTZ|ZCT|ZTC|TCZ|TZC")) {
      throw ScalingException.unsupported(
          "Its planes are in the unknown order '"
              + stated
              + "'. Open it in ImageJ, check its axes, and save it again.");
    }
    return PlaneOrder.ofAxes(axes, pagedChannels, count("slices"), count("frames"));
  }

  /** The picture with all that the description says, apart from the order of its planes. */
  public Picture applyTo(Picture picture, TiffDirectory directory) throws IOException {
    Grid grid = scifio != null ? scifio.grid() : grid(picture, directory);
    PixelValues values = values(picture);
    return picture.described(
        before ->
            displayed(before, picture.type())
                .withGrid(grid)
                .withValues(values)
                .withFrameInterval(number("finterval", 0), lines.getProperty("tunit", "sec")));
  }

  ImageJSettings settings() {
    ImageJSettings settings = new ImageJSettings();
    settings.openAsHyperStack = isSet("hyperstack");
    settings.framesPerSecond = number("fps", 0);
    settings.loopsBackAndForth = isSet("loop");
    settings.calibrationInfo = lines.getProperty("info");
    return settings;
  }

  private Description displayed(Description description, PixelType type) {
    if (type == PixelType.RGB) {
      return description;
    }
    List<Channel> channels = new ArrayList<>(description.channels());
    double min = number("min", 0);
    double max = number("max", 0);
    if (min != 0 || max != 0) {
      channels.set(0, channels.get(0).withRange(min, max));
    }
    String mode = lines.getProperty("mode", "");
    if (mode.isEmpty() && description.channelMode() == Description.ChannelMode.SHARED) {
      Collections.fill(channels, channels.get(0));
      return description.withChannels(channels, Description.ChannelMode.SHARED);
    }
    return description.withChannels(
        channels,
        mode.startsWith("composite")
            ? Description.ChannelMode.COMPOSITE
            : mode.startsWith("gray")
                ? Description.ChannelMode.GRAYSCALE
                : Description.ChannelMode.COLOR);
  }

  /** Without a unit of its own, the description leaves the pixel size to the TIFF tags. */
  private Grid grid(Picture picture, TiffDirectory directory) throws IOException {
    String unit = unit("unit", "");
    double perUnit =
        unit.equals("µm") && directory.number(Tag.RESOLUTION_UNIT, 1) == CENTIMETER ? 1e4 : 1;
    double width = perUnit * pixelSize(directory.fraction(Tag.X_RESOLUTION));
    double height = perUnit * pixelSize(directory.fraction(Tag.Y_RESOLUTION));
    if (unit.isEmpty() && directory.number(Tag.RESOLUTION_UNIT, 2) != 1) {
      width = picture.grid().x().pixelSize();
      height = picture.grid().y().pixelSize();
      unit = picture.grid().x().unit();
    }
    unit = unit.isEmpty() ? "pixel" : unit;
    double spacing = number("spacing", 0) == 0 ? 1 : Math.abs(number("spacing", 1));
    boolean pointsUp = isSet("inverty");
    double top =
        pointsUp && number("yorigin", 0) == 0 ? picture.height() - 1 : number("yorigin", 0);
    AxisCalibration x = AxisCalibration.ofImageJ(width, unit, number("xorigin", 0));
    AxisCalibration y = AxisCalibration.ofImageJ(height, unit("yunit", unit), top);
    AxisCalibration z =
        AxisCalibration.ofImageJ(spacing, unit("zunit", unit), number("zorigin", 0));
    Grid grid =
        new Grid(x, y, z, width != 1 || height != 1 || spacing != 1 || !unit.equals("pixel"));
    return pointsUp ? grid.withYPointingUp() : grid;
  }

  private static double pixelSize(double pixelsPerUnit) {
    return pixelsPerUnit > 0 && Double.isFinite(pixelsPerUnit)
        ? 1 / Resolution.unmarked(pixelsPerUnit)
        : 1;
  }

  private PixelValues values(Picture picture) {
    String unit = lines.getProperty("vunit");
    if (unit == null || picture.type() == PixelType.RGB) {
      return picture.values();
    }
    double[] coefficients =
        IntStream.range(0, MAX_COEFFICIENTS)
            .mapToDouble(i -> number("c" + i, Double.NaN))
            .filter(value -> !Double.isNaN(value))
            .toArray();
    PixelValues values = picture.values();
    if (picture.type() != PixelType.FLOAT && lines.containsKey("cf")) {
      values =
          CalibrationCurves.apply(
              new ValueFunction((int) number("cf", 0), coefficients, isSet("zeroclip")),
              picture.type(),
              values);
    }
    return unit.equals(ImageJDescriptionWriter.NO_VALUE_UNIT) ? values : values.withUnit(unit);
  }

  private String unit(String key, String fallback) {
    String unit = lines.getProperty(key, "").trim();
    return unit.isEmpty() ? fallback : unit.equals("um") ? "µm" : unit;
  }

  private boolean isSet(String key) {
    return lines.getProperty(key, "").trim().equalsIgnoreCase("true");
  }

  private int count(String key) {
    return Limits.planes(Math.max(1, number(key, 1)));
  }

  private double number(String key, double fallback) {
    return Decimals.parse(lines.getProperty(key), fallback);
  }
}
