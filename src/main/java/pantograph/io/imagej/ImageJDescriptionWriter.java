package pantograph.io.imagej;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import pantograph.image.ImageJSettings;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.kernel.PixelType;
import pantograph.picture.Channel;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.picture.ValueFunction;

/** Writes the description from which ImageJ takes a TIFF's dimensions, calibration and display. */
public final class ImageJDescriptionWriter {
  static final String NO_VALUE_UNIT = "Gray Value";

  /** The oldest ImageJ that is supported. Readers only look for the key. */
  private static final String VERSION = "1.53t";

  /** ImageJ's number for a table of values, which its TIFF files cannot hold. */
  private static final int CUSTOM_FUNCTION = 22;

  /** Stands for an origin of 0 on an inverted Y axis, which ImageJ would read as the last row. */
  private static final double NEARLY_ZERO = 1e-9;

  private final StringBuilder text = new StringBuilder();
  private final Picture picture;
  private final ImageJSettings settings;

  private ImageJDescriptionWriter(Picture picture) {
    this.picture = picture;
    this.settings = ImageJSettings.of(picture);
  }

  /** Puts the description and the resolution of a picture that is stored as so many pages. */
  public static void describe(Picture picture, int pages, TiffFields fields) {
    ImageJDescriptionWriter writer = new ImageJDescriptionWriter(picture);
    writer.line("ImageJ", VERSION);
    writer.dimensions(pages);
    writer.grid(fields);
    writer.values();
    writer.display();
    fields.putText(Tag.DESCRIPTION, writer.text.toString());
  }

  private void dimensions(int pages) {
    number("images", pages, 1);
    // tifffile calls a file corrupt whose pages have four samples and which speaks of three
    // channels.
    boolean areSamples = picture.alpha() != null && pages < picture.planes();
    number("channels", areSamples ? 1 : picture.channels(), 1);
    number("slices", picture.depth(), 1);
    number("frames", picture.frames(), 1);
    long axes =
        IntStream.of(picture.channels(), picture.depth(), picture.frames())
            .filter(length -> length > 1)
            .count();
    flag("hyperstack", axes > 1 || (axes == 1 && settings.openAsHyperStack));
    number("finterval", picture.description().frameInterval(), 0);
    line("tunit", picture.description().timeUnit(), "sec");
    number("fps", settings.framesPerSecond, 0);
    flag("loop", settings.loopsBackAndForth);
  }

  private void grid(TiffFields fields) {
    Grid grid = picture.grid();
    if (grid.isCalibrated()) {
      String unit = grid.x().unit();
      line("unit", unit);
      line("yunit", grid.y().unit(), unit);
      line("zunit", grid.z().unit(), unit);
      number("spacing", grid.z().pixelSize(), 1);
      fields.putResolution(
          1 / grid.x().pixelSize(),
          1 / grid.y().pixelSize(),
          unit.equals("inch") ? 2 : unit.equals("cm") ? 3 : 1);
    }
    number("xorigin", grid.x().origin(), 0);
    number(
        "yorigin", grid.yPointsUp() && grid.y().origin() == 0 ? NEARLY_ZERO : grid.y().origin(), 0);
    number("zorigin", grid.z().origin(), 0);
    flag("inverty", grid.yPointsUp());
    line("info", settings.calibrationInfo, null);
  }

  /** Signed values need no function, because the page's sample format says that they are signed. */
  private void values() {
    PixelValues values = picture.values();
    ValueFunction function = values.isSigned() && values.unit() == null ? null : values.function();
    if (function != null && function.number() == CUSTOM_FUNCTION) {
      picture
          .warnings()
          .leftOut(
              "TIFF cannot hold its table of calibrated values, so only the stored values are written. With output=32-bit, the result has the calibrated ones.");
      return;
    }
    if (function != null) {
      line("cf", String.valueOf(function.number()));
      double[] coefficients = function.coefficients();
      for (int i = 0; i < coefficients.length; i++) {
        line("c" + i, String.valueOf(coefficients[i]));
      }
      flag("zeroclip", function.clipsAtZero());
    }
    if (function != null || values.unit() != null) {
      line("vunit", values.unit() == null ? NO_VALUE_UNIT : values.unit());
    }
  }

  private void display() {
    Description.ChannelMode mode = picture.description().channelMode();
    if (mode != Description.ChannelMode.SHARED) {
      line("mode", mode.name().toLowerCase(Locale.ROOT));
    }
    Channel first = picture.description().channels().get(0);
    boolean isDefault = picture.type() == PixelType.GRAY8 && first.min() == 0 && first.max() == 255;
    if (first.hasRange()
        && !isDefault
        && picture.type() != PixelType.RGB
        && !picture.values().areIds()) {
      line("min", String.valueOf(first.min()));
      line("max", String.valueOf(first.max()));
    }
  }

  private void flag(String key, boolean isSet) {
    line(key, String.valueOf(isSet), "false");
  }

  private void number(String key, double value, double usual) {
    if (value != usual) {
      line(key, value == (int) value ? String.valueOf((int) value) : String.valueOf(value));
    }
  }

  private void line(String key, String value, String usual) {
    if (!Objects.equals(value, usual)) {
      line(key, value);
    }
  }

  /** ImageJ reads the lines as Java properties, and finds some keys by searching for an "=". */
  private void line(String key, String value) {
    text.append(key).append('=');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      boolean isPlain = c >= ' ' && c < 0x7f && c != '\\' && c != '=';
      text.append(isPlain ? String.valueOf(c) : String.format("\\u%04X", (int) c));
    }
    text.append('\n');
  }
}
