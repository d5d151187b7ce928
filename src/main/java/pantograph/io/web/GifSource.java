package pantograph.io.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageIoStream;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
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
  private final Picture picture;
  private int width;
  private int height;
  private byte[] profile;

  public GifSource(InputFile input, ReadContext context) throws IOException {
    this.input = input;
    this.context = context;
    ImageIoStream stream = new ImageIoStream(input);
    stream.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    stream.seek(6);
    width = stream.readUnsignedShort();
    height = stream.readUnsignedShort();
    int flags = stream.readUnsignedByte();
    int background = stream.readUnsignedShort() & 0xff;
    int[] table = GifFrame.readTable(stream, flags);
    readBlocks(stream, table);
    if (frames.isEmpty()) {
      throw Failures.damaged("it holds no picture");
    }
    GifFrame first = frames.get(0);
    boolean still = frames.size() == 1 && first.width == width && first.height == height;
    picture =
        (still ? still(first) : drawn(background < table.length ? table[background] : 0))
            .described(plain -> plain.withProfile(profile));
  }

  public Picture picture() {
    return picture;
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
          profile =
              StoredProfiles.checked(
                  Arrays.copyOfRange(content, PROFILE.length(), content.length), context);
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

  private Picture drawn(int background) {
    Limits.requireHeap(
        "Frames of " + width + " x " + height + " pixels are drawn over one another",
        13.0 * width * height);
    GifCanvas canvas = new GifCanvas(input, frames, width, height, background, context.cache());
    StoredImage image =
        PlainPictures.whole(
            width, height, 32, (layer, column, row) -> canvas.frame((int) layer), context.cache());
    Picture colors =
        PlainPictures.ofSamples(
            new StoredPictures(image, frames.size(), 1, (channel, z, frame) -> z), 8, 4);
    boolean gray =
        ColorTable.palette(new int[] {background}).isGray()
            && frames.stream().allMatch(frame -> ColorTable.palette(frame.colors()).isGray());
    return gray ? colors.with(Recolored.channel(colors.raster(), 0)) : colors;
  }
}
