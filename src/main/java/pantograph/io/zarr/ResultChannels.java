package pantograph.io.zarr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pantograph.io.common.Failures;
import pantograph.io.common.SampleType;
import pantograph.io.zarr.array.Json;
import pantograph.kernel.PixelType;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;

/** How the channels of a result are shown, as {@code omero} and {@code image-label} state it. */
final class ResultChannels {
  private final Picture picture;
  private final SampleType type;

  ResultChannels(Picture picture) {
    this.picture = picture;
    this.type = SampleType.of(picture);
  }

  /** Refuses or warns of all that OME-Zarr has no place for. */
  void check(boolean labels) {
    if (picture.alpha() != null || (!labels && picture.colors().hasTransparency())) {
      throw Failures.cannotHold(
          "OME-Zarr", "transparency", "flatten it with --background, or write TIFF or PNG");
    }
    if (!labels && picture.colors().isDeclaredPalette() && !picture.colors().isPlain()) {
      throw Failures.cannotHold(
          "OME-Zarr",
          "a palette, except for labels",
          "use the method labels, or write TIFF or PNG");
    }
    boolean ramps =
        picture.description().channels().stream().allMatch(each -> isRamp(each.colors()));
    Warnings warnings = picture.warnings();
    if (!ramps && !(labels && hasPalette()) && picture.type() != PixelType.RGB) {
      warnings.leftOut(
          "OME-Zarr has one color for a channel, so viewers will not show its lookup table."
              + " The values are unchanged.");
    }

    if (picture.profile() != null) {
      warnings.leftOut("OME-Zarr cannot hold its color profile. Write TIFF to keep it.");
    }
    if (picture.grid().yPointsUp()) {
      warnings.leftOut("Its Y coordinates grow upward, and in OME-Zarr they grow downward.");
    }
  }

  private static boolean isRamp(ColorTable colors) {
    return colors.hasColorsOf(ColorTable.rampTo(colors.color(255)));
  }

  private boolean hasPalette() {
    return picture.type() == PixelType.GRAY8 && picture.colors().isPalette();
  }

  /** The colors of the labels, or null if the picture has no palette. */
  List<Object> labelColors() {
    if (!hasPalette()) {
      return null;
    }
    ColorTable palette = picture.colors();
    List<Object> colors = new ArrayList<>();
    for (int value = 0; value < palette.size(); value++) {
      int color = palette.color(value);
      int[] rgba = {color >> 16, color >> 8 & 0xff, color & 0xff, palette.alpha(value)};
      colors.add(Json.object("label-value", value, "rgba", rgba));
    }
    return colors;
  }

  /** Whether a display range has to be found from the values of this channel. */
  boolean needsRange(int channel) {
    Channel shown = picture.description().channels().get(channel);
    return type != SampleType.UINT8
        && (picture.values().areIds() || !Double.isFinite(shown.max() - shown.min()));
  }

  /**
   * @param found the lowest and highest value of each channel that needs a range
   * @param stated what the source's own {@code omero} says
   */
  Map<String, Object> omero(double[][] found, Json stated) {
    List<Map<String, Object>> entries = new ArrayList<>();
    double[] bytes = {0, 255};
    for (int c = 0; c < picture.channels(); c++) {
      Channel channel = picture.description().channels().get(c);
      double zero = picture.values().zero();
      double[] stored = {channel.min() - zero, channel.max() - zero};
      double[] shown = Double.isFinite(stored[1] - stored[0]) ? stored : bytes;
      if (picture.type() == PixelType.RGB) {
        for (Channel part : Channel.redGreenBlue()) {
          entries.add(entry(part.name(), part.colors(), bytes));
        }
      } else {
        entries.add(
            entry(picture.channelName(c), channel.colors(), needsRange(c) ? found[c] : shown));
      }
    }
    boolean gray = picture.description().channelMode() == Description.ChannelMode.GRAYSCALE;
    Map<String, Object> defaults =
        Json.object(
            "defaultT", 0, "defaultZ", picture.depth() / 2, "model", gray ? "greyscale" : "color");
    List<Json> before = stated.get("channels").list();
    for (int c = 0; before.size() == entries.size() && c < entries.size(); c++) {
      entries.get(c).putAll(before.get(c).toMap("label", "color", "window", "inverted"));
    }
    Map<String, Object> omero = stated.toMap("version");
    omero.putAll(Json.object("channels", entries, "rdefs", defaults));
    return omero;
  }

  private Map<String, Object> entry(String name, ColorTable colors, double[] range) {
    double lowest = type.isFloat() ? range[0] : type.lowest();
    double highest = type.isFloat() ? range[1] : type.highest();
    boolean inverted = colors.hasColorsOf(ColorTable.INVERTED_GRAYS);

    Map<String, Object> entry = Json.object("label", name, "active", true, "inverted", inverted);
    entry.put("color", String.format("%06X", isRamp(colors) ? colors.color(255) : 0xffffff));
    entry.putAll(Json.object("family", "linear", "coefficient", 1));
    entry.put(
        "window", Json.object("min", lowest, "max", highest, "start", range[0], "end", range[1]));
    return entry;
  }
}
