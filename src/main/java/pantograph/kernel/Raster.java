package pantograph.kernel;

/**
 * An immutable image whose rows are computed on demand. Any part can be read by itself, and the
 * pixels do not depend on the split: threads, fused steps, previews and lazy cells rest on that.
 *
 * <p>Planes are numbered {@code stack * depth() + z}. A stack is one channel of one frame; a kernel
 * never mixes stacks and need not know how many there are.
 */
public abstract class Raster {
  private static final int USUAL_TILE_HEIGHT = 512;

  private final PixelType type;
  private final int width;
  private final int height;
  private final int depth;

  /** Constructors stay cheap: sizes are checked after them, and tables belong to readers. */
  protected Raster(PixelType type, int width, int height, int depth) {
    this.type = type;
    this.width = width;
    this.height = height;
    this.depth = depth;
  }

  /** A raster with the size of another. */
  protected Raster(PixelType type, Raster sameSize) {
    this(type, sameSize.width, sameSize.height, sameSize.depth);
  }

  /**
   * A reader of columns {@code from} (inclusive) to {@code to} (exclusive), which reads only the
   * source columns and rows that it needs.
   */
  public abstract RowReader open(int from, int to);

  /** Whether a row depends on all rows above it, so that splitting a plane repeats work. */
  public boolean isSequential() {
    return false;
  }

  /**
   * Whether a reader loads a whole plane to give any row of it, as with ImageJ's virtual stacks.
   * Coming back to a plane later then costs as much as reading all of it again.
   */
  public boolean loadsWholePlanes() {
    return false;
  }

  /**
   * Roughly how many bytes of loaded pixels a reader of the full width keeps in memory. Kernels use
   * this to decide how many readers they can afford; it never changes the pixels. The default is
   * one row of tiles, as a file's reader holds.
   */
  public long bytesHeldPerReader() {
    return (long) width * Math.min(height, USUAL_TILE_HEIGHT) * type.bytesPerPixel();
  }

  public final PixelType type() {
    return type;
  }

  public final int width() {
    return width;
  }

  public final int height() {
    return height;
  }

  /** The number of planes along Z in each stack. */
  public final int depth() {
    return depth;
  }
}
