package pantograph.io.jpeg;

import java.nio.ByteBuffer;
import pantograph.io.common.Failures;
import pantograph.io.common.Limits;
import pantograph.kernel.Pixels;
import pantograph.step.ScalingException;

/** The header of a JPEG's frame. A kind that Java's decoder does not know is refused by name. */
final class JpegFrame {
  final int width;
  final int height;
  final int samples;
  final boolean progressive;

  /** The numbers that name the components, as characters. */
  final String names;

  /** {@code content} is the segment after its length. */
  JpegFrame(int marker, ByteBuffer content) {
    int process = marker & 15;
    int bits = content.get() & 0xff;
    height = content.getChar();
    width = content.getChar();
    samples = content.get() & 0xff;
    progressive = process == 2;
    char[] letters = new char[samples];
    for (int i = 0; i < samples; i++) {
      letters[i] = (char) (content.get(content.position() + 3 * i) & 0xff);
    }
    names = new String(letters);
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
          "It holds a JPEG of "
              + width
              + " x "
              + height
              + " pixels, and one can have at most "
              + JpegCodec.MAX_SIDE
              + " on a side and 2.1 billion in all. Save it as a TIFF with small tiles.");
    }
    if (progressive) {
      Limits.requireHeap(
          "A progressive JPEG of " + width + " x " + height + " pixels is decoded whole",
          2.0 * width * height * samples);
    }
  }

  static ScalingException refusal(String kind) {
    return ScalingException.unsupported(
        kind + " is not supported: save the image as PNG, or as a TIFF with deflate.");
  }
}
