package pantograph.io.zarr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pantograph.io.common.ReadContext;
import pantograph.io.zarr.array.Json;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;

/** The names, colors and display ranges that an image states under {@code omero}. */
final class StoredChannels {
  private static final String[] RGB_NAMES = {"(?i)r|red", "(?i)g|green", "(?i)b|blue"};

  private final Json omero;
  private final List<Json> entries;

  StoredChannels(Json omero, long count, ReadContext context) {
    this.omero = omero;
    List<Json> stated = omero.get("channels").list();
    if (!stated.isEmpty() && stated.size() != count) {
      context.warnings.leftOut(
          "Its metadata describes "
              + stated.size()
              + " channels and it has "
              + count
              + ", so their names and colors are left out.");
      stated.clear();
    }
    this.entries = stated;
  }

  /** Whether the channels are red, green and blue by name and by color. */
  boolean areRgb() {
    for (int c = 0; c < entries.size(); c++) {
      Json entry = entries.get(c);
      if (!entry.get("label").textOr("").matches(RGB_NAMES[c % 3])
          || colorOf(entry) != 0xff0000 >> (8 * (c % 3))) {
        return false;
      }
    }
    return !entries.isEmpty() && entries.size() % 3 == 0;
  }

  /** As 0xRRGGBB, or -1 if there is none. */
  private static int colorOf(Json entry) {
    String color = entry.get("color").textOr("").replaceFirst("^#", "");
    return color.matches("\\p{XDigit}{6}") ? Integer.parseInt(color, 16) : -1;
  }

  Description describe(Description plain) {
    if (entries.isEmpty()) {
      return plain;
    }
    List<Channel> channels = new ArrayList<>(plain.channels());
    Map<Integer, ColorTable> ramps = new HashMap<>();
    for (int c = 0; c < channels.size(); c++) {
      Json entry = entries.get(c);
      String name = entry.get("label").textOr("");
      Channel channel = channels.get(c).withName(name.isEmpty() ? null : name);
      if (colorOf(entry) >= 0) {
        ColorTable ramp = ramps.computeIfAbsent(colorOf(entry), ColorTable::rampTo);
        boolean inverted = entry.get("inverted").is("true") && ramp.isPlain();
        channel = channel.withColors(inverted ? ColorTable.INVERTED_GRAYS : ramp);
      }
      Json start = entry.get("window").get("start");
      Json end = entry.get("window").get("end");
      if (start.isNumber() && end.isNumber() && start.number() < end.number()) {
        int zero = plain.values().zero();
        channel = channel.withRange(start.number() + zero, end.number() + zero);
      }
      channels.set(c, channel);
    }
    boolean gray = omero.get("rdefs").get("model").is("greyscale");
    return plain.withChannels(
        channels, gray ? Description.ChannelMode.GRAYSCALE : Description.ChannelMode.COMPOSITE);
  }

  /** The palette that {@link ResultChannels#labelColors} wrote, or null if there is none. */
  static ColorTable palette(Json colors) {
    List<Json> listed = colors.list();
    int[] palette = new int[listed.size()];
    for (int value = 0; value < palette.length; value++) {
      if (!listed.get(value).get("label-value").is(Integer.toString(value))
          || !listed.get(value).get("rgba").isList()
          || value > 255) {
        return null;
      }
      double[] rgba = listed.get(value).get("rgba").numbers(4);
      palette[value] =
          (int) rgba[3] << 24 | (int) rgba[0] << 16 | (int) rgba[1] << 8 | (int) rgba[2];
    }
    return palette.length == 0 ? null : ColorTable.palette(palette);
  }
}
