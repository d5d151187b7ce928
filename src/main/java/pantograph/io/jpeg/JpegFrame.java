package pantograph.io.jpeg;

import java.nio.ByteBuffer;
import java.util.Arrays;
import pantograph.io.common.Failures;
import pantograph.io.common.Limits;
import pantograph.kernel.Pixels;
import pantograph.step.ScalingException;

/** The header of a JPEG's frame. A kind that Java's decoder does not know is refused by name. */
final class JpegFrame {
  static final int HEIGHT_AT = 5;
  static final int WIDTH_AT = 7;

  final int width;
  final int height;
  final int samples;

  /** Whether the components are named R, G and B. */
  final boolean namesRgb;

  /**
   * Whether it is sequential, and gray or has at most four blocks of luma for one of each color.
   */
  final boolean isUsual;

  /** The segment begins with its marker. */
  JpegFrame(ByteBuffer segment) {
    int marker = JpegHeader.marker(segment);
    int process = marker & 15;
    int bits = segment.get(4) & 0xff;
    height = segment.getChar(HEIGHT_AT);
    width = segment.getChar(WIDTH_AT);
    samples = segment.get(9) & 0xff;
    namesRgb =
        samples == 3 && segment.get(10) == 'R' && segment.get(13) == 'G' && segment.get(16) == 'B';
    isUsual = process < 2 && (samples == 1 || hasUsualColor(segment));
    if (marker == JpegMarkers.JPEG_LS) {
      throw refusal("JPEG-LS");
    }
    if (process > 2) {
      throw refusal(
          (process % 4 == 3 ? "Lossless" : process > 8 ? "Arithmetic-coded" : "Hierarchical")
              + " JPEG");
    }
    if (bits == 12) {
      throw refusal("12-bit JPEG");
    }
    if (bits != 8 || width == 0 || samples == 0) {
      throw Failures.damaged("its JPEG header describes no picture");
    }
    if (height == 0) {
      throw refusal("JPEG that states its height only after the pixels");
    }
    if (Math.max(width, height) > JpegCodec.MAX_SIDE || (long) width * height > Pixels.MAX_LENGTH) {
      throw ScalingException.tooLarge(
          "It holds a "
              + this
              + ", and one can have at most "
              + JpegCodec.MAX_SIDE
              + " on a side and 2.1 billion in all. Save it as a TIFF with small tiles.");
    }
    if (process == 2) {
      Limits.requireHeap(
          "A progressive " + this + " is decoded whole", 2.0 * width * height * samples);
    }
  }

  private boolean hasUsualColor(ByteBuffer segment) {
    return samples == 3
        && Arrays.asList(0x11, 0x12, 0x21, 0x22).contains((int) segment.get(11))
        && segment.get(14) == 0x11
        && segment.get(17) == 0x11;
  }

  @Override
  public String toString() {
    return "JPEG of " + width + " x " + height + " pixels";
  }

  static ScalingException refusal(String kind) {
    return Failures.forBioFormats(
        kind + " is not supported: save the image as PNG, or as a TIFF with deflate.");
  }
}
