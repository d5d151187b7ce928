package pantograph.io.web;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import pantograph.io.common.BlockCache;
import pantograph.io.common.InputFile;

/** Draws the frames of a GIF over one another, as red, green, blue and alpha. */
final class GifCanvas {
  private final InputFile input;
  private final List<GifFrame> frames;
  private final int width;
  private final int height;
  private final int background;
  private final BlockCache cache;
  private final int image;

  /** What frame {@link #next} is drawn on. */
  private byte[] ground;

  private int next;

  GifCanvas(
      InputFile input,
      List<GifFrame> frames,
      int width,
      int height,
      int background,
      BlockCache cache) {
    this.input = input;
    this.frames = frames;
    this.width = width;
    this.height = height;
    this.background = background;
    this.cache = cache;
    this.image = cache.newImage();
  }

  /**
   * Frames that are drawn on the way go into the cache, since another thread may be about to ask.
   */
  synchronized byte[] frame(int index) throws IOException {
    byte[] shown = cache.find(new BlockCache.Key(image, index, 0));
    if (shown != null) {
      return shown;
    }
    if (ground == null || next > index) {
      ground = new byte[4 * width * height];
      next = 0;
      clear(ground, 0, 0, width, height, frames.get(0));
    }
    for (; next <= index; next++) {
      GifFrame frame = frames.get(next);
      shown = ground.clone();
      draw(frame, ByteBuffer.wrap(shown));
      cache.put(new BlockCache.Key(image, next, 0), shown);
      if (frame.disposal == GifFrame.TO_BACKGROUND) {
        ground = shown.clone();
        clear(ground, frame.left, frame.top, frame.width, frame.height, frame);
      } else if (frame.disposal != GifFrame.TO_PREVIOUS) {
        ground = shown;
      }
    }
    return shown;
  }

  private void draw(GifFrame frame, ByteBuffer canvas) throws IOException {
    byte[] indices = frame.decode(input);
    int[] colors = Arrays.copyOf(frame.colors(), 256);
    for (int y = 0; y < frame.height; y++) {
      for (int x = 0, at = (frame.top + y) * width + frame.left; x < frame.width; x++, at++) {
        int index = indices[y * frame.width + x] & 0xff;
        if (index != frame.transparent) {
          canvas.putInt(4 * at, colors[index] << 8 | 0xff);
        }
      }
    }
  }

  /** Around a frame that has transparency, the background is transparent too. */
  private void clear(byte[] canvas, int left, int top, int columns, int rows, GifFrame frame) {
    ByteBuffer pixels = ByteBuffer.wrap(canvas);
    int color = frame.transparent < 0 ? background << 8 | 0xff : 0;
    for (int y = top; y < top + rows; y++) {
      for (int x = left; x < left + columns; x++) {
        pixels.putInt(4 * (y * width + x), color);
      }
    }
  }
}
