package pantograph.io.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageIoStream;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.StoredProfiles;
import pantograph.kernel.color.Recolored;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;

/** GIF. A still picture keeps its palette, and an animation is a stack of its frames as shown. */
public final class GifSource {

  private static final int EXTENSION = 0x21;
  private static final int FRAME = 0x2c;
  private static final int TRAILER = 0x3b;
  private static final int CONTROL = 0xf9;
  private static final int APPLICATION = 0xff;
  private static final int TEXT = 0x01;
  private static final String PROFILE = "ICCRGBG1012";

  private final InputFile input;
  private final ReadContext context;
  private final List<GifFrame> frames = new ArrayList<>();
  private final int background;
  private int width;
  private int height;
  private byte[] profile;

  /** What frame {@link #next} is drawn on, as red, green, blue and alpha. */
  private byte[] ground;

  private int next;

  public GifSource(InputFile input, ReadContext context) throws IOException {
    this.input = input;
    this.context = context;
    ImageIoStream stream = new ImageIoStream(input, 6);
    width = stream.readUnsignedShort();
    height = stream.readUnsignedShort();
    int flags = stream.readUnsignedByte();
    int backgroundIndex = stream.readUnsignedShort() & 0xff;
    int[] table = GifFrame.readTable(stream, flags);
    background = backgroundIndex < table.length ? table[backgroundIndex] : 0;
    readBlocks(stream, table);
    if (frames.isEmpty()) {
      throw Failures.damaged("it holds no picture");
    }
  }

  public Picture picture() {
    GifFrame first = frames.get(0);
    boolean still = frames.size() == 1 && first.width == width && first.height == height;
    return (still ? still(first) : drawn()).described(plain -> plain.withProfile(profile));
  }

  /** A frame that reaches beyond the stated size widens the picture, so that no pixel is lost. */
  private void readBlocks(ImageIoStream stream, int[] table) throws IOException {
    byte[] control = null;
    for (int block = stream.readUnsignedByte();
        block != TRAILER;
        block = stream.readUnsignedByte()) {
      if (block == FRAME) {
        GifFrame frame = new GifFrame(stream, table, control);
        frames.add(frame);
        width = Math.max(width, frame.left + frame.width);
        height = Math.max(height, frame.top + frame.height);
        control = null;
        stream.skipBytes(1);
        for (int size = stream.readUnsignedByte(); size > 0; size = stream.readUnsignedByte()) {
          stream.skipBytes(size);
        }
      } else if (block == EXTENSION) {
        int label = stream.readUnsignedByte();
        byte[] content = readExtension(stream);
        if (label == CONTROL) {
          control = Arrays.copyOf(content, 4);
        } else if (label == TEXT) {
          control = null;
          context.warnings.leftOut(
              "It holds text that is to be drawn over the picture. That was left out.");
        } else if (label == APPLICATION
            && new String(content, StandardCharsets.ISO_8859_1).startsWith(PROFILE)) {
          byte[] stored = Arrays.copyOfRange(content, PROFILE.length(), content.length);
          profile = StoredProfiles.checked(stored, context);
        }
      } else if (block != 0) {
        throw Failures.damaged("it has a block of an unknown kind");
      }
    }
  }

  private static byte[] readExtension(ImageIoStream stream) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    byte[] piece = new byte[255];
    for (int size = stream.readUnsignedByte(); size > 0; size = stream.readUnsignedByte()) {
      stream.readFully(piece, 0, size);
      content.write(piece, 0, content.size() < StoredProfiles.MAX_BYTES ? size : 0);
    }
    return content.toByteArray();
  }

  private Picture still(GifFrame frame) {
    StoredImage image =
        PlainPictures.whole(
            width, height, 8, (layer, column, row) -> frame.decode(input), context.cache());
    return PlainPictures.indexed(
        new StoredPictures(image), 8, frame.colors(), UnaryOperator.identity());
  }

  private Picture drawn() {
    Limits.requireHeap(
        "Frames of " + width + " x " + height + " pixels are drawn over one another",
        13.0 * width * height);
    int cached = context.cache().newImage();
    StoredImage image =
        PlainPictures.whole(
            width, height, 32, (layer, column, row) -> frame(cached, (int) layer), context.cache());
    Picture colors =
        PlainPictures.ofSamples(
            new StoredPictures(image, frames.size(), 1, (channel, z, frame) -> z), 8, 4);
    boolean gray =
        ColorTable.palette(new int[] {background}).isGray()
            && frames.stream().allMatch(frame -> ColorTable.palette(frame.colors()).isGray());
    return gray ? colors.with(Recolored.channel(colors.raster(), 0)) : colors;
  }

  /**
   * Frames that are drawn on the way go into the cache, since another thread may be about to ask.
   */
  private synchronized byte[] frame(int image, int index) throws IOException {
    byte[] shown = context.cache().find(new ChunkCache.Key(image, index, 0));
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
      context.cache().put(new ChunkCache.Key(image, next, 0), shown);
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
