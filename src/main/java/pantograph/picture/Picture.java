package pantograph.picture;

import pantograph.kernel.Cropped;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.Survey;
import pantograph.step.Keys;
import pantograph.step.ScalingException;

/**
 * An image as steps see it: pixels that are not computed yet, and what is known about them. It is
 * immutable. Series {@code frame * channels() + channel} of the raster is that channel and frame.
 */
public final class Picture {
  private Raster raster;
  private int channels = 1;
  private int frames = 1;
  private Grid grid = Grid.UNCALIBRATED;
  private PixelValues look = PixelValues.ofSource(ColorTable.GRAYS, null, false);
  private Monitor monitor = Monitor.NONE;
  private String notes = "";
  private boolean resolutionIsGuessed;

  /** A raster that is known to hold only 0 and 255, or null. */
  private Raster binary;

  /** Left, top, right and bottom in the first source's coordinates, or null. */
  private double[] selection;

  /** One uncalibrated series of plain values. */
  public Picture(Raster raster) {
    this.raster = raster;
  }

  private Picture copy() {
    Picture copy = new Picture(raster);
    copy.channels = channels;
    copy.frames = frames;
    copy.grid = grid;
    copy.look = look;
    copy.monitor = monitor;
    copy.notes = notes;
    copy.resolutionIsGuessed = resolutionIsGuessed;
    copy.binary = binary;
    copy.selection = selection;
    return copy;
  }

  /** Other pixels in the same places. */
  public Picture with(Raster pixels) {
    return with(pixels, look);
  }

  public Picture with(Raster pixels, PixelValues newLook) {
    Picture copy = copy();
    copy.raster = pixels;
    copy.look = newLook;
    return copy;
  }

  /** Other pixels, that lie over these as {@code size} says. */
  public Picture scaled(Raster pixels, Size size) {
    return with(pixels).withGrid(grid.scaled(size));
  }

  public Picture withGrid(Grid newGrid) {
    Picture copy = copy();
    copy.grid = newGrid;
    return copy;
  }

  public Picture withSeries(int newChannels, int newFrames) {
    Picture copy = copy();
    copy.channels = newChannels;
    copy.frames = newFrames;
    return copy;
  }

  /** With the bounds of a selection, in the first source's coordinates. */
  public Picture withSelection(double left, double top, double right, double bottom) {
    Picture copy = copy();
    copy.selection = new double[] {left, top, right, bottom};
    return copy;
  }

  /** With a monitor that can cancel a {@link #survey()}. */
  public Picture watchedBy(Monitor newMonitor) {
    Picture copy = copy();
    copy.monitor = newMonitor;
    return copy;
  }

  /** With a record of what a step chose by itself, for the result's Info. */
  public Picture noting(String choice) {
    Picture copy = copy();
    copy.notes = notes.isEmpty() ? choice : notes + "; " + choice;
    return copy;
  }

  /** With a record that the size rests on the default of {@code assume}. */
  public Picture withGuessedResolution() {
    Picture copy =
        noting("assume=" + Keys.ASSUME.defaultText() + ", as the source has no resolution");
    copy.resolutionIsGuessed = true;
    return copy;
  }

  public boolean resolutionIsGuessed() {
    return resolutionIsGuessed;
  }

  /** With the word that these pixels are all 0 or 255, which spares a {@link #survey()}. */
  public Picture knownAsBinary() {
    Picture copy = copy();
    copy.binary = raster;
    return copy;
  }

  /** As {@link Survey#twoValues()}. */
  public int[] twoValues() {
    return binary == raster ? new int[] {0, 255} : survey().twoValues();
  }

  /** The part of each plane under the selection's bounds. */
  public Picture cropped() {
    int left = clamp(Math.floor(grid.x().fromSource(selection[0]) + 1e-6), width());
    int top = clamp(Math.floor(grid.y().fromSource(selection[1]) + 1e-6), height());
    int right = clamp(Math.ceil(grid.x().fromSource(selection[2]) - 1e-6), width());
    int bottom = clamp(Math.ceil(grid.y().fromSource(selection[3]) - 1e-6), height());
    if (left >= right || top >= bottom) {
      throw new ScalingException("'crop' leaves nothing: the selection covers no pixel.");
    }
    int width = right - left;
    int height = bottom - top;
    return with(new Cropped(raster, left, top, width, height))
        .withGrid(grid.shifted(left, top))
        .noting("crop to " + width + " x " + height + " pixels at " + left + ", " + top);
  }

  private static int clamp(double coordinate, int size) {
    return (int) Math.max(0, Math.min(size, coordinate));
  }

  /** Looks at the values of all planes, which computes them. */
  public Survey survey() {
    return new Survey(raster, Math.toIntExact(planes()), monitor);
  }

  public Raster raster() {
    return raster;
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
    return channels;
  }

  public int frames() {
    return frames;
  }

  public long planes() {
    return (long) channels * frames * depth();
  }

  /** Roughly how many of these pixels one plane of a result draws on. */
  public long pixelsUnderPlaneOf(Picture result) {
    return (long) ((double) width() * height() * depth() / result.depth());
  }

  public Grid grid() {
    return grid;
  }

  public PixelValues values() {
    return look;
  }

  public boolean hasSelection() {
    return selection != null;
  }

  /** What steps chose by themselves; empty if none did. */
  public String notes() {
    return notes;
  }
}
