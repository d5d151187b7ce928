package pantograph.image.roi;

import ij.gui.PointRoi;
import ij.gui.Roi;
import java.util.Arrays;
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

  /** Whether the result is another image, whose channels and frames need not be the source's. */
  private final boolean isForeign;

  StackPositions(Drawings drawings, Picture result, boolean isForeign) {
    this.isForeign = isForeign;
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
    if ((split > 1 || isForeign) && index > 0 && index <= source.planes()) {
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
    if (isForeign) {
      return foreignIndex(foreign(position[0], position[1], position[2]));
    }
    int z = slice(position[1]);
    int stack = (position[2] - 1) * result.channels() + (position[0] - 1) * split;
    return z == GONE ? GONE : result.pageOf(stack * result.depth() + z - 1) + 1;
  }

  /** The channel, slice and frame of a stack index in the source. */
  private int[] position(int index) {
    int rest = (index - 1) / source.channels();
    return new int[] {
      (index - 1) % source.channels() + 1, rest % source.depth() + 1, rest / source.depth() + 1
    };
  }

  private boolean place(Roi scaled, int channel, int sourceSlice, int frame) {
    if (isForeign) {
      return placeInForeign(scaled, foreign(channel, sourceSlice, frame));
    }
    int z = slice(sourceSlice);
    int c = split == 1 ? channel : source.channels() == 1 ? 0 : (channel - 1) * split + 1;
    // In a plain time stack, ImageJ heeds the frame only beside channel 1 and slice 1.
    boolean flattened = isHyperStack && result.planes() == result.frames() && frame > 0;
    scaled.setPosition(flattened ? 1 : c, flattened ? 1 : z, frame);
    return z != GONE;
  }

  /** Along a dimension that only one of the two images has, a ROI is at every position. */
  private int[] foreign(int channel, int sourceSlice, int frame) {
    return new int[] {
      source.channels() == result.channels() && result.channels() > 1 ? channel : 0,
      source.depth() > 1 && result.depth() > 1 ? slice(sourceSlice) : 0,
      source.frames() == 1 || result.frames() == 1 ? 0 : frame > result.frames() ? GONE : frame
    };
  }

  private boolean placeInForeign(Roi scaled, int[] position) {
    int index = foreignIndex(position);
    if (result.channels() > 1 || (result.depth() > 1 && result.frames() > 1)) {
      scaled.setPosition(position[0], position[1], position[2]);
    } else {
      scaled.setPosition(index);
    }
    return index != GONE;
  }

  private int foreignIndex(int[] position) {
    if (position[1] == GONE || position[2] == GONE) {
      return GONE;
    }
    int stack = Math.max(0, position[2] - 1) * result.channels() + Math.max(0, position[0] - 1);
    return Arrays.stream(position).allMatch(each -> each == 0)
        ? 0
        : result.pageOf(stack * result.depth() + Math.max(0, position[1] - 1)) + 1;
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
