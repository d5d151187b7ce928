package pantograph;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Objects;
import pantograph.image.plane.Planes;
import pantograph.kernel.Axis;
import pantograph.kernel.Pixels;
import pantograph.kernel.Renderer;
import pantograph.kernel.binary.BitPacker;
import pantograph.kernel.binary.Bitmap;
import pantograph.kernel.binary.Grays;
import pantograph.kernel.binary.Halving;
import pantograph.kernel.binary.Sampling;
import pantograph.kernel.binary.Unpacked;
import pantograph.picture.Picture;
import pantograph.step.BinaryRank;
import pantograph.step.ScalingException;
import pantograph.step.family.TwoTone;
import pantograph.step.size.Heap;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Wording;

/**
 * A black and white image at one bit a pixel, for code that applies several binary operations in a
 * row. Each gives the picture that its step gives, on the calling thread.
 *
 * <p>It is immutable. Every method throws a {@link ScalingException} for a request it refuses.
 */
public final class PackedBinary {
  private final Bitmap bits;

  private PackedBinary(Bitmap bits) {
    this.bits = bits;
  }

  /** Packs a binary image of any form. Black is the value that is displayed darker. */
  public static PackedBinary pack(ImageProcessor binary) {
    Picture picture = Planes.describe(binary);
    TwoTone tones = TwoTone.required("PackedBinary", picture);
    return new PackedBinary(BitPacker.pack(picture.raster(), tones.black, tones.white));
  }

  public int width() {
    return bits.width;
  }

  public int height() {
    return bits.height;
  }

  /** A new image with 0 for black and 255 for white. */
  public ByteProcessor unpack() {
    requireRoom(width(), height(), Byte.SIZE);
    return new ByteProcessor(width(), height(), Renderer.render(new Unpacked(bits)).bytes());
  }

  /** As the step {@code sample width= height=}. */
  public PackedBinary sample(int width, int height) {
    requireRoom(width, height, 1);
    Axis x = Axis.resized(width(), width);
    Axis y = Axis.resized(height(), height);
    return new PackedBinary(Sampling.sample(bits, width, height, x::center, y::center));
  }

  /** As the step {@code replicate factor=}. */
  public PackedBinary expand(int factor) {
    requireFactor(factor, 1);
    requireRoom((long) width() * factor, (long) height() * factor, 1);
    return new PackedBinary(Sampling.expand(bits, factor));
  }

  /** The top left pixel of each 2x2 block, as the step {@code binary-rank levels=0}. */
  public PackedBinary subsample() {
    return new PackedBinary(Halving.halve(bits, 0));
  }

  /** As the step {@code binary-rank}: a halving for each level, which is from 0 to 4. */
  public PackedBinary reduce(BinaryRank.Foreground foreground, int... levels) {
    boolean white = Objects.requireNonNull(foreground, "foreground") == BinaryRank.Foreground.WHITE;
    if (levels.length == 0 || Arrays.stream(levels).anyMatch(level -> level < 0 || level > 4)) {
      throw new ScalingException(
          "There must be one or more levels from 0 to 4, not " + Arrays.toString(levels) + ".");
    }
    Bitmap reduced = bits;
    for (int level : levels) {
      reduced = Halving.halve(reduced, white ? Halving.opposite(level) : level);
    }
    return new PackedBinary(reduced);
  }

  /** As the step {@code to-gray factor=}. */
  public ByteProcessor toGray(int factor) {
    requireFactor(factor, 2);
    return toGray(Axis.blocks(width(), factor, true), Axis.blocks(height(), factor, true));
  }

  /** As the step {@code to-gray width= height=}. Neither side may grow. */
  public ByteProcessor toGray(int width, int height) {
    if (Math.min(width, height) < 1 || width > width() || height > height()) {
      throw new ScalingException(
          String.format(
              "toGray only reduces, to between 1 x 1 and %s, not to %s.",
              size(width(), height()), size(width, height)));
    }
    return toGray(Axis.resized(width(), width), Axis.resized(height(), height));
  }

  private ByteProcessor toGray(Axis x, Axis y) {
    requireRoom(x.result(), y.result(), Byte.SIZE);
    return new ByteProcessor(x.result(), y.result(), Grays.coverage(bits, x, y));
  }

  private static void requireFactor(int factor, int least) {
    if (factor < least) {
      throw new ScalingException("The factor must be at least " + least + ", not " + factor + ".");
    }
  }

  private static void requireRoom(long width, long height, int bitsPerPixel) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > Sizes.MAX_SIDE) {
      throw refusal(width, height, "each side must be from 1 to " + Sizes.MAX_SIDE);
    }
    if (bitsPerPixel == 1 ? !Bitmap.fits(width, height) : width * height > Pixels.MAX_LENGTH) {
      throw refusal(width, height, "that is more than one array can hold");
    }
    double bytes = Math.ceil(width * bitsPerPixel / 64.0) * Long.BYTES * height;
    if (!Heap.hasRoomFor(bytes)) {
      throw refusal(width, height, Wording.bytes(bytes) + " of memory is not free");
    }
  }

  private static ScalingException refusal(long width, long height, String reason) {
    return new ScalingException(
        "The result would be " + size(width, height) + ", and " + reason + ".");
  }

  private static String size(long width, long height) {
    return width + " x " + height + " pixels";
  }
}
