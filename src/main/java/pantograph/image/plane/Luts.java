package pantograph.image.plane;

import ij.process.LUT;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import pantograph.picture.ColorTable;

/** ImageJ's color models as color tables, and back. */
public final class Luts {
  private Luts() {}

  public static ColorTable tableOf(ColorModel model) {
    if (!(model instanceof IndexColorModel)) {
      return ColorTable.GRAYS;
    }
    int[] colors = new int[((IndexColorModel) model).getMapSize()];
    ((IndexColorModel) model).getRGBs(colors);
    return ColorTable.lutOrPalette(colors);
  }

  /** Null for plain gray. {@code transparentIndex} is -1 where there is none. */
  public static IndexColorModel modelOf(ColorTable table, int transparentIndex) {
    if (table.isPlain() && transparentIndex < 0) {
      return null;
    }
    return new IndexColorModel(8, table.size(), table.table(), 0, false, transparentIndex, 0);
  }

  public static LUT lutOf(ColorTable table, double min, double max) {
    return new LUT(new IndexColorModel(8, 256, table.table(), 0, false, -1, 0), min, max);
  }
}
