package pantograph.image;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.Undo;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.LUT;
import pantograph.picture.Picture;
import pantograph.step.size.Heap;

/** The key {@code replace}: puts a result in the place of its source, and tells ImageJ's Undo. */
public final class Replacement {
  private Replacement() {}

  /**
   * Whether, once the result exists, the source takes at most half of the memory that it would
   * free.
   */
  public static boolean canBeUndone(Picture source, double resultBytes) {
    return source.access().isOnDemand() || Heap.hasRoomFor(resultBytes + Heap.bytes(source));
  }

  /** {@code result} has no window, and must not be used afterwards. */
  public static void replace(ImagePlus source, ImagePlus result, String title, boolean undoable) {
    Contents before = new Contents(source);
    int[] position = {
      source.getC(),
      (int) ((source.getZ() - 0.5) * result.getNSlices() / source.getNSlices()) + 1,
      source.getT()
    };
    result.setPositionWithoutUpdate(position[0], position[1], position[2]);
    result.setTitle(title);
    result.changes = true;
    new Contents(result).moveTo(source);
    Undo.setup(Undo.NOTHING, null);
    if (undoable) {
      // ImageJ otherwise keeps nothing to undo while a macro runs.
      boolean inMacros = Prefs.supportMacroUndo;
      Prefs.supportMacroUndo = true;
      Undo.setup(Undo.TRANSFORM, new UndoHook(source, before));
      Prefs.supportMacroUndo = inMacros;
    }
  }

  /**
   * ImageJ's Undo restores only pixels, and only of small images: it keeps a duplicate, and later
   * asks that for its stack. This stands in for the duplicate, and restores everything when it is
   * asked. So ImageJ decides, as for its own commands, how long the source is kept.
   */
  private static final class UndoHook extends ImagePlus {
    private final ImagePlus image;
    private final Contents before;

    UndoHook(ImagePlus image, Contents before) {
      this.image = image;
      this.before = before;
    }

    @Override
    public int getID() {
      return image == null ? 0 : image.getID();
    }

    @Override
    public double getSizeInBytes() {
      return 0;
    }

    @Override
    public ImagePlus duplicate() {
      return this;
    }

    @Override
    public ImageStack getStack() {
      before.moveTo(image);
      return image.getStack();
    }
  }

  /** All that scaling changes of an image. It shares the pixels. */
  private static final class Contents {
    private final ImageStack stack;
    private final int[] dimensions;
    private final int[] position;
    private final String title;
    private final LUT[] luts;
    private final double[] range;
    private final Calibration calibration;
    private final Object info;
    private final Object palette;
    private final String[] properties;
    private final Overlay overlay;
    private final Roi selection;
    private final boolean changes;

    Contents(ImagePlus image) {
      stack = image.getStack();
      dimensions = image.getDimensions();
      position = new int[] {image.getC(), image.getZ(), image.getT()};
      title = image.getTitle();
      luts = image.getLuts();
      range = new double[] {image.getDisplayRangeMin(), image.getDisplayRangeMax()};
      calibration = image.getCalibration().copy();
      info = image.getProperty("Info");
      palette = image.getProperty(ImagePlusSource.PALETTE);
      properties = image.getPropertiesAsArray();
      overlay = image.getOverlay();
      selection = image.getRoi();
      changes = image.changes;
    }

    void moveTo(ImagePlus image) {
      image.deleteRoi();
      image.setStack(stack, dimensions[2], dimensions[3], dimensions[4]);
      // A global calibration would give the result the pixel size of its source.
      image.setIgnoreGlobalCalibration(image.getGlobalCalibration() != null);
      image.setCalibration(calibration);
      if (image.isComposite() && luts.length == image.getNChannels()) {
        ((CompositeImage) image).setLuts(luts);
      }
      image.setPosition(position[0], position[1], position[2]);
      if (!image.isComposite() && image.getBitDepth() != 24) {
        image.getProcessor().setColorModel(luts.length == 1 ? luts[0].getColorModel() : null);
        image.setDisplayRange(range[0], range[1]);
      }
      image.setProperty("Info", info);
      image.setProperty(ImagePlusSource.PALETTE, palette);
      image.setProperties(properties);
      image.setOverlay(overlay);
      if (selection != null) {
        image.setRoi(selection);
      }
      image.setTitle(title);
      image.changes = changes;
      image.updateAndRepaintWindow();
    }
  }
}
