package pantograph.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The name of a channel, and the colors and the range of values with which it is shown. */
public final class Channel {
  public static final Channel PLAIN = new Channel(null, ColorTable.GRAYS, Double.NaN, Double.NaN);

  private final String name;
  private final ColorTable colors;
  private final double min;
  private final double max;

  private Channel(String name, ColorTable colors, double min, double max) {
    this.name = name;
    this.colors = colors;
    this.min = min;
    this.max = max;
  }

  /**
   * The channels of a color picture that is too deep for packed RGB, named as ImageJ names them.
   */
  public static List<Channel> redGreenBlue() {
    return Arrays.asList(
        PLAIN.withName("Red").withColors(ColorTable.rampTo(0xff0000)),
        PLAIN.withName("Green").withColors(ColorTable.rampTo(0x00ff00)),
        PLAIN.withName("Blue").withColors(ColorTable.rampTo(0x0000ff)));
  }

  /** Unnamed channels in the colors that ImageJ gives a new composite. */
  public static List<Channel> inUsualColors(int count) {
    List<Channel> usual = new ArrayList<>();
    for (int color :
        new int[] {0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0x00ffff, 0xff00ff, 0xffff00}) {
      usual.add(PLAIN.withColors(ColorTable.rampTo(color)));
    }
    usual.addAll(Collections.nCopies(Math.max(0, count - usual.size()), PLAIN));
    return usual.subList(0, count);
  }

  public Channel withName(String newName) {
    return new Channel(newName, colors, min, max);
  }

  public Channel withColors(ColorTable newColors) {
    return new Channel(name, newColors, min, max);
  }

  /** The display range is in the raster's values, before any value calibration. */
  public Channel withRange(double newMin, double newMax) {
    return new Channel(name, colors, newMin, newMax);
  }

  public Channel withoutRange() {
    return withRange(Double.NaN, Double.NaN);
  }

  /** Null if the channel has none. */
  public String name() {
    return name;
  }

  public ColorTable colors() {
    return colors;
  }

  /** Whether a display range is known. If not, a viewer chooses one from the values. */
  public boolean hasRange() {
    return !Double.isNaN(min);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }
}
