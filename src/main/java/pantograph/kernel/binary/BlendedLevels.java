package pantograph.kernel.binary;

import pantograph.kernel.DerivedRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;

/** A weighted mean of two 8-bit rasters of one size: the two levels of a mip-map. */
public final class BlendedLevels extends DerivedRaster {
  private final Raster coarse;
  private final float fineShare;
  private final float rounding;

  /** {@code rounding} is added before the fraction is cut off. */
  public BlendedLevels(Raster fine, Raster coarse, float fineShare, float rounding) {
    super(fine, PixelType.GRAY8);
    this.coarse = coarse;
    this.fineShare = fineShare;
    this.rounding = rounding;
  }

  @Override
  public RowReader open(int from, int to) {
    RowReader fineRows = source.open(from, to);
    RowReader coarseRows = coarse.open(from, to);
    float[] fineParts = new float[256];
    float[] coarseParts = new float[256];
    for (int gray = 0; gray < 256; gray++) {
      fineParts[gray] = fineShare * gray + rounding;
      coarseParts[gray] = (1 - fineShare) * gray;
    }
    return new RowReader(type(), to - from) {
      @Override
      public void read(int plane, int y, Pixels into, int offset) {
        fineRows.read(plane, y, into, offset);
        Row row = coarseRows.view(plane, y);
        byte[] in = row.pixels().bytes();
        byte[] out = into.bytes();
        int start = row.offset();
        for (int i = 0; i < length(); i++) {
          float sum = fineParts[out[offset + i] & 0xff] + coarseParts[in[start + i] & 0xff];
          out[offset + i] = (byte) (int) sum;
        }
      }
    };
  }
}
