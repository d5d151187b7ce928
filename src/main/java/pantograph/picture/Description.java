package pantograph.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import pantograph.kernel.PixelType;

/**
 * All that is known about a picture beside its pixels. It is immutable: each {@code with} method
 * returns a changed copy. Sources fill it in, steps transform it, and sinks store what they can.
 */
public final class Description extends Immutable<Description> {
  /** One uncalibrated channel of one frame. */
  public static final Description PLAIN = new Description();

  /** How several channels are shown. */
  public enum ChannelMode {
    /** One at a time, all with the same colors and range, as in a plain ImageJ stack. */
    SHARED,
    /** All at once, each in its colors. */
    COMPOSITE,
    /** One at a time, each in its colors. */
    COLOR,
    /** One at a time, in gray. */
    GRAYSCALE
  }

  private String title = "";
  private List<Channel> channels = Collections.singletonList(Channel.PLAIN);
  private ChannelMode channelMode = ChannelMode.SHARED;
  private int frames = 1;
  private double frameInterval;
  private String timeUnit = "sec";
  private Grid grid = Grid.UNCALIBRATED;
  private PixelValues values = PixelValues.PLAIN;
  private boolean oneBit;
  private byte[] profile;
  private String info = "";
  private PlaneLabels labels;
  private List<Annotation> annotations = Collections.emptyList();

  private Description() {}

  public Description withTitle(String newTitle) {
    return changed(copy -> copy.title = newTitle);
  }

  /** The list must not change afterwards. */
  public Description withChannels(List<Channel> newChannels, ChannelMode mode) {
    return changed(
        copy -> {
          copy.channels = newChannels;
          copy.channelMode = newChannels.size() == 1 ? ChannelMode.SHARED : mode;
        });
  }

  /** With the same LUT or palette for every channel. */
  public Description withColors(ColorTable colors) {
    return withEachChannel(channel -> channel.withColors(colors));
  }

  public Description withFrames(int count) {
    return changed(copy -> copy.frames = count);
  }

  /** The unit is spelled as in ImageJ, where a second is "sec". */
  public Description withFrameInterval(double interval, String unit) {
    return changed(
        copy -> {
          copy.frameInterval = interval;
          copy.timeUnit = unit;
        });
  }

  public Description withGrid(Grid newGrid) {
    return changed(copy -> copy.grid = newGrid);
  }

  public Description withValues(PixelValues newValues) {
    return changed(copy -> copy.values = newValues);
  }

  /** Says whether a file should have one bit a pixel, as long as the picture is black and white. */
  public Description withOneBit(boolean wanted) {
    return changed(copy -> copy.oneBit = wanted);
  }

  /** With an ICC color profile, or with none if it is null. */
  public Description withProfile(byte[] icc) {
    return changed(copy -> copy.profile = icc);
  }

  public Description withInfo(String text) {
    return changed(copy -> copy.info = text);
  }

  public Description withLabels(PlaneLabels newLabels) {
    return changed(copy -> copy.labels = newLabels);
  }

  /** With one more annotation, which hides any earlier one of its class. */
  public Description with(Annotation annotation) {
    List<Annotation> more = new ArrayList<>(annotations);
    more.add(0, annotation);
    return changed(copy -> copy.annotations = more);
  }

  public Description withEachChannel(UnaryOperator<Channel> change) {
    List<Channel> changed = new ArrayList<>(channels);
    changed.replaceAll(change);
    return withChannels(changed, channelMode);
  }

  /** For values that a step made as they were displayed, so that 0 is dark. */
  Description withNewValues(PixelType type) {
    boolean bytes = type == PixelType.GRAY8;
    boolean inverted = colors().isInverted();
    return withValues(PixelValues.NEW)
        .withEachChannel(
            channel -> {
              if (channelMode == ChannelMode.SHARED) {
                return Channel.PLAIN.withName(channel.name());
              }
              ColorTable colors =
                  bytes && inverted ? channel.colors().reversed() : channel.colors();
              return (bytes ? channel.withRange(0, 255) : channel.withoutRange())
                  .withColors(colors);
            });
  }

  /** For values to which the value calibration has been applied. */
  Description withCalibrationApplied() {
    return withValues(values.afterCalibration())
        .withProfile(null)
        .withEachChannel(
            channel -> {
              double low = calibrate(channel.min());
              double high = calibrate(channel.max());
              return channel.withRange(Math.min(low, high), Math.max(low, high));
            });
  }

  /** A display range may end between two stored values, or beyond the last one. */
  private double calibrate(double value) {
    float[] table = values.calibratedValues();
    int below = (int) Math.max(0, Math.min(table.length - 2, value));
    return table[below] + (value - below) * (table[below + 1] - table[below]);
  }

  Description withSums() {
    return withValues(values.afterSumming())
        .withProfile(null)
        .withEachChannel(Channel::withoutRange);
  }

  /** The table by which steps tell dark from light. It does not depend on the channel. */
  public ColorTable colors() {
    if (channelMode != ChannelMode.SHARED) {
      for (Channel channel : channels) {
        if (!channel.colors().isInverted()) {
          return ColorTable.GRAYS;
        }
      }
    }
    return channels.get(0).colors();
  }

  public String title() {
    return title;
  }

  public List<Channel> channels() {
    return Collections.unmodifiableList(channels);
  }

  public ChannelMode channelMode() {
    return channelMode;
  }

  public int frames() {
    return frames;
  }

  /** The time from one frame to the next, or 0 if it is not known. */
  public double frameInterval() {
    return frameInterval;
  }

  public String timeUnit() {
    return timeUnit;
  }

  public Grid grid() {
    return grid;
  }

  public PixelValues values() {
    return values;
  }

  public boolean wantsOneBit() {
    return oneBit;
  }

  /** The source's profile. Sinks ask {@link Picture#profile()}, which knows if it still holds. */
  byte[] profile() {
    return profile;
  }

  /** The text of ImageJ's Show Info: the file's header, and the steps that were applied. */
  public String info() {
    return info;
  }

  /** Null if the source has none. */
  public PlaneLabels labels() {
    return labels;
  }

  /** The annotation of a class, or null. */
  public <T extends Annotation> T annotation(Class<T> type) {
    for (Annotation annotation : annotations) {
      if (type.isInstance(annotation)) {
        return type.cast(annotation);
      }
    }
    return null;
  }
}
