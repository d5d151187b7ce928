package pantograph.io.read;

import java.util.function.IntUnaryOperator;
import pantograph.io.common.Limits;

/** The channels, slices and frames of a stack, and the stored page that holds each plane. */
public final class PlaneOrder {
  /** ImageJ's order of the axes, the fastest first. */
  public static final String USUAL_AXES = "CZT";

  private final int channels;
  private final int depth;
  private final int frames;
  private final IntUnaryOperator pages;

  /** {@code pages} takes the index that a plane has in ImageJ's order. */
  public PlaneOrder(int channels, int depth, int frames, IntUnaryOperator pages) {
    Limits.planes((double) channels * depth * frames);
    this.channels = channels;
    this.depth = depth;
    this.frames = frames;
    this.pages = pages;
  }

  /** Pages that are the slices of one volume. */
  public static PlaneOrder ofSlices(int depth) {
    return new PlaneOrder(1, depth, 1, index -> index);
  }

  /** {@code axes} has C, Z and T once each, the fastest first. One of length 1 may be missing. */
  public static PlaneOrder ofAxes(String axes, int channels, int depth, int frames) {
    int[] sizes = {channels, depth, frames};
    return new PlaneOrder(
        channels,
        depth,
        frames,
        index -> {
          int[] position = {index % channels, index / channels % depth, index / channels / depth};
          int page = 0;
          for (int i = axes.length() - 1; i >= 0; i--) {
            int axis = USUAL_AXES.indexOf(axes.charAt(i));
            page = page * sizes[axis] + position[axis];
          }
          return page;
        });
  }

  public int channels() {
    return channels;
  }

  public int depth() {
    return depth;
  }

  public int frames() {
    return frames;
  }

  public int count() {
    return channels * depth * frames;
  }

  public int page(int channel, int z, int frame) {
    return page((frame * depth + z) * channels + channel);
  }

  /** The page of the plane that has this index in ImageJ's order. */
  public int page(int index) {
    return pages.applyAsInt(index);
  }
}
