package pantograph.io.web;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageIoStream;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.read.StoredImage;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.StoredProfiles;
import pantograph.io.read.UncompressedImage;
import pantograph.io.read.Unpacker;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/**
 * Windows and OS/2 1.x bitmaps: with a palette, run-length coded or not, or with 16 to 32 bits.
 * ImageIO will not do: it fills up cut-off runs with zeros, and on Java 8 misreads sound ones.
 */
public final class BmpSource {
  private static final int FILE_HEADER = 14;
  private static final int OS2_HEADER = 12;
  private static final int OS2_LATER_HEADER = 64;
  private static final int WITH_ALPHA_HEADER = 56;
  private static final int WITH_COLORS_HEADER = 108;

  private static final int RUNS_OF_8_BITS = 1;
  private static final int RUNS_OF_4_BITS = 2;
  private static final int MASKS = 3;
  private static final int MASKS_WITH_ALPHA = 6;

  private static final int EMBEDDED_PROFILE = 0x4d424544;
  private static final int LINKED_PROFILE = 0x4c494e4b;

  private final InputFile input;
  private final ReadContext context;

  /**
   * From the file's first byte on. It is filled up with zeros to the length of the longest kind.
   */
  private final ByteBuffer header =
      ByteBuffer.allocate(FILE_HEADER + 124).order(ByteOrder.LITTLE_ENDIAN);

  private final int headerSize;
  private final long start;
  private final int width;
  private final int height;
  private final boolean topDown;
  private final int bits;
  private final int compression;

  public BmpSource(InputFile input, ReadContext context) throws IOException {
    this.input = input;
    this.context = context;
    headerSize = input.bytes(FILE_HEADER, 1).get();
    input.read(0, header.array(), 0, FILE_HEADER + headerSize);
    boolean old = headerSize == OS2_HEADER;
    start = Integer.toUnsignedLong(header.getInt(10));
    width = old ? header.getChar(18) : header.getInt(18);
    int signedHeight = old ? header.getChar(20) : header.getInt(22);
    Limits.requireSize(width, Math.abs((long) signedHeight));
    height = Math.abs(signedHeight);
    topDown = signedHeight < 0;
    bits = header.getChar(old ? 24 : 28);
    compression = header.getInt(30);
    requireKnownKind();
  }

  public Picture picture() throws IOException {
    Resolution resolution = Resolution.perMeter(header.getInt(38), header.getInt(42));
    byte[] profile = profile();
    UnaryOperator<Picture> finish =
        plain ->
            Resolution.calibrate(plain, resolution)
                .described(before -> before.withProfile(profile));
    return bits <= 8 ? indexed(finish) : finish.apply(colored());
  }

  private void requireKnownKind() {
    if (headerSize == OS2_LATER_HEADER && compression > RUNS_OF_4_BITS) {
      throw refusal("a compression of OS/2");
    } else if (compression == 4 || compression == 5) {
      throw refusal(compression == 4 ? "a JPEG inside" : "a PNG inside");
    } else if (compression < 0 || compression > MASKS_WITH_ALPHA) {
      throw refusal("compression number " + Integer.toUnsignedString(compression));
    } else if (bits == 64) {
      throw refusal("64 bits a pixel");
    }
    boolean fits =
        compression == 0
            ? bits == 24 || (bits <= 32 && Integer.bitCount(bits) == 1)
            : compression <= RUNS_OF_4_BITS
                ? bits == (compression == RUNS_OF_8_BITS ? 8 : 4)
                : bits == 16 || bits == 32;
    if (!fits || start < FILE_HEADER + headerSize) {
      throw Failures.damaged("its header describes no kind of BMP");
    }
  }

  private static ScalingException refusal(String kind) {
    return ScalingException.unsupported(
        "It is a BMP with " + kind + ", which is not supported: save it as PNG.");
  }

  private byte[] profile() throws IOException {
    int space = header.getInt(70);
    if (space == EMBEDDED_PROFILE) {
      long position = FILE_HEADER + Integer.toUnsignedLong(header.getInt(126));
      int length = Math.min(header.getInt(130), StoredProfiles.MAX_BYTES);
      return StoredProfiles.checked(input.bytes(position, length).array(), context);
    }
    boolean statesGamma = space == 0 && headerSize >= WITH_COLORS_HEADER && header.getInt(110) != 0;
    if (space == LINKED_PROFILE || statesGamma) {
      context.warnings.leftOut(
          "It states its colors by numbers or in another file. That was left out, so the colors may look different.");
    }
    return null;
  }

  private StoredPictures uncompressed() throws IOException {
    long stride = ((long) width * bits + 31) / 32 * 4;
    input.require(start, stride * (height - 1) + ((long) width * bits + 7) / 8);
    UncompressedImage.Strips rows = (layer, y) -> start + stride * (topDown ? y : height - 1 - y);
    return new StoredPictures(new UncompressedImage(input, width, height, bits, 1, rows));
  }

  private Picture indexed(UnaryOperator<Picture> finish) throws IOException {
    int entry = headerSize == OS2_HEADER ? 3 : 4;
    int stated = header.getInt(46) > 0 ? Math.min(header.getInt(46), 1 << bits) : 1 << bits;
    int[] colors = new int[(int) Math.min(stated, (start - FILE_HEADER - headerSize) / entry)];
    if (colors.length == 0) {
      throw Failures.damaged("its palette is missing");
    }
    ByteBuffer table =
        input.bytes(FILE_HEADER + headerSize, colors.length * entry).order(header.order());
    Arrays.setAll(
        colors, i -> PixelType.OPAQUE | table.get(i * entry + 2) << 16 | table.getChar(i * entry));
    if (compression != 0) {
      StoredImage runs =
          PlainPictures.whole(
              width, height, 8, (layer, column, row) -> decodeRuns(), context.cache());
      return PlainPictures.indexed(new StoredPictures(runs), 8, colors, finish);
    }
    // BMP has no other way than a palette to store black and white.
    return bits == 1 && PlainPictures.isBlackAndWhite(colors)
        ? finish.apply(PlainPictures.blackAndWhite(uncompressed(), colors[1] & 1))
        : PlainPictures.indexed(uncompressed(), bits, colors, finish);
  }

  /** Pixels that the runs pass over have index 0. A run may reach into the padding of its row. */
  private byte[] decodeRuns() throws IOException {
    byte[] indices = new byte[width * height];
    ImageIoStream runs = new ImageIoStream(input, start);
    for (int x = 0, y = 0; y < height; ) {
      int count = runs.readUnsignedByte();
      int value = runs.readUnsignedByte();
      if (count > 0 || value > 2) {
        int length = count > 0 ? count : value;
        if (x + length > width + 7) {
          throw Failures.damaged("a run of pixels goes past the end of its row");
        }
        int row = (topDown ? y : height - 1 - y) * width;
        for (int i = 0; i < length; i++, x++) {
          value = count == 0 && i * bits % 8 == 0 ? runs.readUnsignedByte() : value;
          if (x < width) {
            indices[row + x] = (byte) (bits == 8 ? value : value >> (i % 2 == 0 ? 4 : 0) & 15);
          }
        }
        runs.skipBytes((runs.getStreamPosition() - start) % 2);
      } else if (value == 2) {
        x = Math.min(width, x + runs.readUnsignedByte());
        y += runs.readUnsignedByte();
      } else {
        x = 0;
        y = value == 0 ? y + 1 : height;
      }
    }
    return indices;
  }

  private Picture colored() throws IOException {
    int[] masks =
        bits == 16 ? new int[] {0x7c00, 0x3e0, 0x1f, 0} : new int[] {0xff0000, 0xff00, 0xff, 0};
    if (compression != 0) {
      int count = compression == MASKS && headerSize < WITH_ALPHA_HEADER ? 3 : 4;
      input.bytes(54, 4 * count).order(header.order()).asIntBuffer().get(masks, 0, count);
    }
    StoredPictures stored = uncompressed();
    IntUnaryOperator red = field(masks[0]);
    IntUnaryOperator green = field(masks[1]);
    IntUnaryOperator blue = field(masks[2]);
    IntUnaryOperator alpha = field(masks[3]);
    Unpacker rgb =
        (bytes, row, x, count, into, offset) -> {
          int[] ints = into.ints();
          for (int i = 0; i < count; i++) {
            int pixel = pixel(bytes, row, x + i);
            int color =
                bits == 24
                    ? pixel
                    : red.applyAsInt(pixel) << 16
                        | green.applyAsInt(pixel) << 8
                        | blue.applyAsInt(pixel);
            ints[offset + i] = PixelType.OPAQUE | color;
          }
        };
    Unpacker alphas =
        (bytes, row, x, count, into, offset) -> {
          for (int i = 0; i < count; i++) {
            into.bytes()[offset + i] = (byte) alpha.applyAsInt(pixel(bytes, row, x + i));
          }
        };
    Picture colors = stored.picture(PixelType.RGB, 1, channel -> rgb);
    return masks[3] == 0
        ? colors
        : colors.withAlpha(stored.raster(PixelType.GRAY8, 1, channel -> alphas));
  }

  private int pixel(byte[] bytes, int row, int x) {
    int at = row + x * (bits >> 3);
    int low = (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8;
    return bits == 16
        ? low
        : low | (bytes[at + 2] & 0xff) << 16 | (bits == 32 ? bytes[at + 3] << 24 : 0);
  }

  /** Gives the channel that some bits of a pixel hold, from 0 to 255. */
  private static IntUnaryOperator field(int mask) {
    int shift = Integer.numberOfTrailingZeros(mask);
    int highest = mask >>> shift;
    if ((highest & (highest + 1)) != 0) {
      throw Failures.damaged("the bits of a color do not lie side by side");
    }
    if (Integer.bitCount(mask) > 8) {
      throw refusal(Integer.bitCount(mask) + " bits a color");
    }
    int[] values = PlainPictures.stretching(Math.max(1, highest));
    return pixel -> values[(pixel & mask) >>> shift];
  }
}
