package pantograph.kernel;

/** A raster that is computed from the rows of another, and so costs as much to read as that one. */
public abstract class DerivedRaster extends Raster {
  protected final Raster source;

  protected DerivedRaster(Raster source, PixelType type, int width, int height, int depth) {
    super(type, width, height, depth);
    this.source = source;
  }

  /** A raster of the same size as its source. */
  protected DerivedRaster(Raster source, PixelType type) {
    this(source, type, source.width(), source.height(), source.depth());
  }

  @Override
  public boolean isSequential() {
    return source.isSequential();
  }

  @Override
  public boolean loadsWholePlanes() {
    return source.loadsWholePlanes();
  }

  @Override
  public long bytesHeldPerReader() {
    return source.bytesHeldPerReader();
  }
}
