package pantograph.picture;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Survey;
import pantograph.kernel.alpha.CheckedOpaque;
import pantograph.kernel.color.SplitColors;
import pantograph.kernel.work.Box;
import pantograph.warning.Warning;

/**
 * The lazy image that flows from a source through the steps to a sink: a raster whose rows are
 * computed on demand, an optional raster of alpha, and a {@link Description}. It is immutable.
 *
 * <p>The raster's planes are numbered {@code (frame * channels() + channel) * depth() + z}.
 */
public final class Picture extends Immutable<Picture> {
  /** Where an ICC profile names the color space that it describes. */
  private static final int PROFILE_SPACE = 16;

  private Raster raster;
  private Raster alpha;
  private Description description;
  private SourceAccess access = SourceAccess.IN_MEMORY;
  private Monitor monitor = Monitor.NONE;
  private int background = 0xffffff;
  private String notes = "";
  private Warnings warnings = new Warnings(warning -> {});

  /** Whether the raster is known to hold only 0 and 255. */
  private boolean binary;

  /** Replaces a float raster that rounds its source's integers by one that does not, or is null. */
  private UnaryOperator<Picture> exactView;

  /** Null if there is none. */
  private Selection selection;

  /** One uncalibrated stack of plain values. */
  public Picture(Raster raster) {
    this(raster, Description.PLAIN);
  }

  public Picture(Raster raster, Description description) {
    this.raster = raster;
    this.description = description;
  }

  /** With other pixels in the same places, whose values mean the same. */
  public Picture with(Raster pixels) {
    return pixels == raster
        ? this
        : changed(
            copy -> {
              copy.raster = pixels;
              copy.binary = false;
              copy.exactView = null;
            });
  }

  /** With the same pixels in other places, as when it is mirrored. Alpha and IDs move with them. */
  public Picture withMoved(UnaryOperator<Raster> move) {
    return changed(
        copy -> {
          copy.raster = move.apply(raster);
          copy.alpha = alpha == null ? null : move.apply(alpha);
          if (exactView != null) {
            copy.exactView =
                moved -> {
                  Picture exact = exact();
                  return moved
                      .with(move.apply(exact.raster))
                      .described(before -> before.withValues(exact.values()));
                };
          }
        });
  }

  /** With a changed description, as in {@code picture.described(d -> d.withFrames(3))}. */
  public Picture described(UnaryOperator<Description> change) {
    return changed(copy -> copy.description = change.apply(description));
  }

  /** With as many channels as before, each made from its number. */
  public Picture withChannels(Description.ChannelMode mode, IntFunction<Channel> channel) {
    List<Channel> all =
        IntStream.range(0, channels()).mapToObj(channel).collect(Collectors.toList());
    return described(before -> before.withChannels(all, mode));
  }

  /** With three channels for each one of packed RGB. Any other picture stays as it is. */
  public Picture withColorsApart() {
    if (type() != PixelType.RGB) {
      return this;
    }
    List<Channel> apart = new ArrayList<>();
    description.channels().forEach(packed -> apart.addAll(Channel.redGreenBlue()));
    return with(new SplitColors(raster))
        .described(packed -> packed.withChannels(apart, Description.ChannelMode.COMPOSITE));
  }

  /** With plain gray or RGB pixels, for which the LUT and the value calibration do not hold. */
  public Picture withNewValues(Raster pixels) {
    return with(pixels).described(before -> before.withNewValues(pixels.type()));
  }

  /** With pixels to which the value calibration has been applied. */
  public Picture withCalibratedValues(Raster pixels) {
    return with(pixels).described(Description::withCalibrationApplied);
  }

  public Picture withSums(Raster pixels) {
    return with(pixels).described(Description::withSums);
  }

  /** With other pixels, which lie over these as {@code size} says. */
  public Picture scaled(Raster pixels, Size size) {
    return with(pixels).withGrid(grid().scaled(size));
  }

  public Picture withGrid(Grid grid) {
    return described(before -> before.withGrid(grid));
  }

  /**
   * With a raster of alpha, or opaque if that is null. Alpha has one stack for each frame, and is
   * 16-bit for 16-bit colors and else 8-bit. The colors are not premultiplied.
   */
  public Picture withAlpha(Raster newAlpha) {
    return changed(copy -> copy.alpha = newAlpha);
  }

  /** With the color, as 0xRRGGBB, that shows through where transparency is flattened. */
  public Picture withBackground(int color) {
    return changed(copy -> copy.background = color);
  }

  public Picture withAccess(SourceAccess newAccess) {
    return changed(copy -> copy.access = newAccess);
  }

  /** For a source whose numbers floats may round: {@code view} gives them without rounding. */
  public Picture withExactView(UnaryOperator<Picture> view) {
    return changed(copy -> copy.exactView = view);
  }

  public Picture withSelection(Selection newSelection) {
    return changed(copy -> copy.selection = newSelection);
  }

  /** With a monitor that can cancel a {@link #survey()}. */
  public Picture watchedBy(Monitor newMonitor) {
    return changed(copy -> copy.monitor = newMonitor);
  }

  /** With a record of what a step chose by itself, for the result's Info. */
  public Picture noting(String choice) {
    return changed(copy -> copy.notes = notes.isEmpty() ? choice : notes + "; " + choice);
  }

  /** With the warnings of the file that it is read from. */
  public Picture withWarnings(Warnings ofFile) {
    return changed(copy -> copy.warnings = ofFile);
  }

  /** With warnings of its own, so that one source can be planned on again and again. */
  public Picture warning(Consumer<Warning> listener) {
    return withWarnings(warnings.copyFor(listener));
  }

  /** With the promise that all pixels are 0 or 255, which spares a {@link #survey()}. */
  public Picture knownAsBinary() {
    return changed(copy -> copy.binary = true);
  }

  /** The picture for steps that copy values: 32-bit and 64-bit integers come as IDs. */
  public Picture exact() {
    return exactView == null ? this : exactView.apply(this);
  }

  /** Whether the source has numbers that this picture's floats may round. */
  public boolean mayBeRounded() {
    return exactView != null;
  }

  /** Looks at the values of all planes, which computes them. */
  public Survey survey() {
    return new Survey(raster, 0, Math.toIntExact(planes()), monitor);
  }

  /** As {@link Survey#twoValues()}. */
  public int[] twoValues() {
    return binary ? new int[] {0, 255} : survey().twoValues();
  }

  /** The picture without its alpha if every pixel is opaque, as in most screenshots. */
  public Picture withoutUnusedAlpha() {
    boolean unused =
        alpha != null && new Survey(alpha, 0, frames() * depth(), monitor).isSaturated();
    return unused ? withAlpha(null) : this;
  }

  /** The picture without its alpha. Reading a pixel that is not opaque throws the refusal. */
  public Picture takenAsOpaque(Supplier<RuntimeException> refusal) {
    return alpha == null
        ? this
        : withAlpha(null)
            .withMoved(colors -> new CheckedOpaque(colors, channels(), alpha, refusal));
  }

  public Raster raster() {
    return raster;
  }

  /** Null if the picture is opaque, or if its transparency is in its palette. */
  public Raster alpha() {
    return alpha;
  }

  public Description description() {
    return description;
  }

  public SourceAccess access() {
    return access;
  }

  public PixelType type() {
    return raster.type();
  }

  public int width() {
    return raster.width();
  }

  public int height() {
    return raster.height();
  }

  public int depth() {
    return raster.depth();
  }

  public int channels() {
    return description.channels().size();
  }

  public int frames() {
    return description.frames();
  }

  public long planes() {
    return (long) channels() * frames() * depth();
  }

  /** All of the picture. */
  public Box box() {
    return Box.shape(width(), height(), depth(), channels() * frames());
  }

  /** The shape of what the source decodes at once, in this picture's pixels. */
  public Box sourceChunk() {
    Box chunk = access.chunk();
    if (raster.loadsWholePlanes() || raster.isSequential()) {
      return box().with(Box.Z, 1).with(Box.STACKS, 1);
    }
    IntUnaryOperator side =
        axis -> Math.max(1, Math.round((float) (chunk.size(axis) / grid().axis(axis).pitch())));
    return Box.shape(axis -> axis == Box.STACKS ? chunk.stacks : side.applyAsInt(axis))
        .within(box());
  }

  /** The index, from 0, of a plane in ImageJ's order: the channel changes fastest, then Z. */
  public int pageOf(int plane) {
    int stack = plane / depth();
    return (stack / channels() * depth() + plane % depth()) * channels() + stack % channels();
  }

  /** The inverse of {@link #pageOf}. */
  public int planeOf(int page) {
    int position = page / channels();
    return (position / depth() * channels() + page % channels()) * depth() + position % depth();
  }

  /** The slice label of a plane, else the name of its channel, else null. */
  public String label(int plane) {
    PlaneLabels labels = description.labels();
    String label = labels == null ? null : labels.under(this, plane);
    return label != null ? label : description.channels().get(plane / depth() % channels()).name();
  }

  /** Null if a channel has none. ImageJ names a channel by giving all its slices one label. */
  public String channelName(int channel) {
    String name = description.channels().get(channel).name();
    if (name != null || channels() == 1) {
      return name;
    }
    int first = channel * depth();
    String label = label(first);
    return label != null
            && label.equals(label(first + (frames() - 1) * channels() * depth() + depth() - 1))
        ? label.split("\n", 2)[0]
        : null;
  }

  /** Whether the channels are the red, green and blue of one picture, as in 48-bit color. */
  public boolean hasColorChannels() {
    return type() != PixelType.RGB && channels() == 3 && "Red".equals(label(0));
  }

  /** The ICC profile, or null if there is none or the steps have changed color to gray. */
  public byte[] profile() {
    byte[] profile = description.profile();
    if (profile == null || profile.length < PROFILE_SPACE + 4) {
      return null;
    }
    boolean color = type() == PixelType.RGB || hasColorChannels() || !colors().isPlain();
    String space = new String(profile, PROFILE_SPACE, 4, StandardCharsets.US_ASCII);
    return space.equals(color ? "RGB " : "GRAY") ? profile.clone() : null;
  }

  /** Roughly how many of these pixels one plane of a result draws on. */
  public long pixelsUnderPlaneOf(Picture result) {
    return (long) ((double) width() * height() * depth() / result.depth());
  }

  public Grid grid() {
    return description.grid().sized(width(), height(), depth());
  }

  public PixelValues values() {
    return description.values();
  }

  public ColorTable colors() {
    return description.colors();
  }

  public int background() {
    return background;
  }

  public boolean isKnownAsBinary() {
    return binary;
  }

  /** Whether the source can only be decoded from its first row on. */
  public boolean isReadFromTop() {
    return access.isFromTop();
  }

  public boolean hasSelection() {
    return selection != null;
  }

  /** Left, top, right and bottom of the selection, in this picture's pixels. */
  public double[] selectionBounds() {
    return selection.boundsOn(grid());
  }

  public Warnings warnings() {
    return warnings;
  }

  /** What steps chose by themselves; empty if none did. */
  public String notes() {
    return notes;
  }
}
