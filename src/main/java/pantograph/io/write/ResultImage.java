package pantograph.io.write;

import java.io.IOException;
import java.util.List;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;

/** An image on its way into a format of chunks. One with no smaller levels has just one. */
public interface ResultImage {
  /** The lazy picture of each level, the full one first. */
  List<Picture> levels();

  /** Those of all its levels. */
  default Warnings warnings() {
    return levels().get(0).warnings();
  }

  /** The name of the step that makes the smaller levels, or null. */
  String method();

  /** Whether the values are the labels of a segmentation. */
  boolean isLabels();

  /** Whether it is a label image that belongs to the last image before it that is not. */
  boolean isAttached();

  /** The pixels of level 0 that become one pixel of a level. */
  Box block(int level);

  /**
   * Where the first value of a level was taken along an axis, in pixels from the center of level
   * 0's first.
   */
  double offset(int level, int axis);

  /** Computes the chunks of all levels, or those of one task. */
  void fill(ChunkSink sink, WriteOptions options) throws IOException;
}
