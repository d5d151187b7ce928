package pantograph.image.roi;

import ij.gui.PointRoi;
import ij.gui.Roi;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.picture.Picture;

/** Stack positions in a source to those in its result. They count from 1, and 0 means all. */
final class StackPositions {
  /** The position of a slice that was cut off. */
  static final int GONE = -1;

  /** ImageJ shows a ROI that has no position on the plane that such a name begins with. */
  private static final Pattern MANAGER_NAME = Pattern.compile("(\\d{4,6})-\\d{4,6}-\\d{4,6}.*");

  private final Picture source;
  private final boolean isHyperStack;
  private final Picture result;

  /** 3 where RGB was split into channels, else 1. */
  private final int split;

  StackPositions(Drawings drawings, Picture result) {
    this.source = drawings.source;
    this.isHyperStack = drawings.isHyperStack;
    this.result = result;
    this.split = result.channels() / source.channels();
  }

  /** Puts a scaled ROI where its original was; false if that slice is gone. */
  boolean carry(Roi roi, Roi scaled) {
    if (roi.hasHyperStackPosition()) {
      return place(scaled, roi.getCPosition(), roi.getZPosition(), roi.getTPosition());
    }
    if (roi instanceof PointRoi && roi.getPosition() != 0) {
      return true; // Its points have their own positions.
    }
    int index = roi.getPosition() > 0 ? roi.getPosition() : indexInName(roi);
    if (split > 1 && index > 0 && index <= source.planes()) {
      int[] position = position(index);
      return place(scaled, position[0], position[1], position[2]);
    }
    if (roi.getPosition() > 0 || index(index) != index) {
      scaled.setPosition(index(index));
    }
    return index(index) != GONE;
  }

  /** The result's stack index of the source's. */
  int index(int sourceIndex) {
    if (sourceIndex < 1 || sourceIndex > source.planes()) {
      return sourceIndex;
    }
    int[] position = position(sourceIndex);
    int z = slice(position[1]);
    int series = (position[2] - 1) * result.channels() + (position[0] - 1) * split;
    return z == GONE ? GONE : result.pageOf(series * result.depth() + z - 1) + 1;
  }

  /** The channel, slice and frame of a stack index in the source. */
  private int[] position(int index) {
    int rest = (index - 1) / source.channels();
    return new int[] {
      (index - 1) % source.channels() + 1, rest % source.depth() + 1, rest / source.depth() + 1
    };
  }

  private boolean place(Roi scaled, int channel, int sourceSlice, int frame) {
    int z = slice(sourceSlice);
    int c = split == 1 ? channel : source.channels() == 1 ? 0 : (channel - 1) * split + 1;
    // In a plain time series, ImageJ heeds the frame only beside channel 1 and slice 1.
    boolean flattened = isHyperStack && result.planes() == result.frames() && frame > 0;
    scaled.setPosition(flattened ? 1 : c, flattened ? 1 : z, frame);
    return z != GONE;
  }

  /** The slice that holds the middle of a source slice. */
  private int slice(int sourceSlice) {
    if (sourceSlice < 1 || sourceSlice > source.depth()) {
      return sourceSlice;
    }
    int slice = (int) Math.floor(result.grid().z().fromSource(sourceSlice - 0.5) + 1e-9) + 1;
    return slice < 1 || slice > result.depth() ? GONE : slice;
  }

  private int indexInName(Roi roi) {
    Matcher name = MANAGER_NAME.matcher(roi.getName() == null ? "" : roi.getName());
    return source.planes() > 1 && name.matches() ? Integer.parseInt(name.group(1)) : 0;
  }
}
