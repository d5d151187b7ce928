package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import pantograph.io.common.ChunkCache;
import pantograph.io.zarr.array.ZarrArray;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.kernel.Cropped;
import pantograph.kernel.Monitor;
import pantograph.kernel.Raster;
import pantograph.kernel.Survey;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;

/** Finds contrast limits in a sample of a result's full level, once that has been stored. */
final class StoredRanges {
  /** For all channels together. */
  private static final int PIXELS = 1 << 23;

  private static final int LEAST_CHUNKS = 4;
  private static final int MOST_CHUNKS = 256;

  private StoredRanges() {}

  /** The lowest and the highest value of each channel that is wanted. */
  static double[][] of(Path folder, int[] places, IntPredicate wanted) throws IOException {
    try (ChunkCache cache = new ChunkCache()) {
      ZarrArray array = new ZarrArray(ZarrNode.open(folder), cache);
      Picture stored = ZarrPixels.of(StoredAxes.at(array, places), false, cache);
      double[][] ranges = new double[stored.channels()][];
      Arrays.setAll(ranges, c -> wanted.test(c) ? range(stored, c, stored.sourceChunk()) : null);
      return ranges;
    }
  }

  private static double[] range(Picture stored, int channel, Box chunk) {
    Box all = stored.box().with(Box.STACKS, stored.frames());
    double affordable = PIXELS / chunk.pixels() / stored.channels();
    long count =
        (long)
            Math.min(all.count(chunk), Math.max(LEAST_CHUNKS, Math.min(MOST_CHUNKS, affordable)));
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      Box box = nth(all, chunk, (long) ((i + 0.5) / count * all.count(chunk)));
      int first = (box.stack * stored.channels() + channel) * stored.depth() + box.front;
      Raster part = new Cropped(stored.raster(), box.left, box.top, box.width, box.height);
      double[] range = new Survey(part, first, box.depth, Monitor.NONE).finiteRange();
      low = Math.min(low, range[0] - stored.values().zero());
      high = Math.max(high, range[1] - stored.values().zero());
    }
    low = Double.isFinite(low) ? low : 0;
    return new double[] {low, high > low ? high : low + 1};
  }

  private static Box nth(Box all, Box chunk, long number) {
    Box box = all;
    long rest = number;
    for (int axis = Box.X; axis < Box.AXES; axis++) {
      int count = Box.parts(all.size(axis), chunk.size(axis));
      int start = (int) (rest % count) * chunk.size(axis);
      box = box.with(axis, start, Math.min(chunk.size(axis), all.size(axis) - start));
      rest /= count;
    }
    return box;
  }
}
