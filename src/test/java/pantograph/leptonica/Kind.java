package pantograph.leptonica;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.bytedeco.leptonica.PIX;

/** The kinds of image that the manual's table names. */
enum Kind {
  BINARY("binary"),
  GRAY("gray"),
  DEEP("16-bit"),
  RGB("RGB"),
  PALETTE("palette");

  /** With fewer in use, a palette image counts as binary. */
  static final int FEWEST_COLORS = 3;

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  static Kind labelled(String label) {
    return Arrays.stream(values()).filter(kind -> kind.label.equals(label)).findAny().get();
  }

  PIX toPix(ImageProcessor image) {
    return switch (this) {
      case BINARY -> Pixes.binary(image);
      case PALETTE -> Pixes.palette(image);
      default -> Pixes.of(image);
    };
  }

  /** Noise, or runs of one value: rounding shows in the first, and clipping in the second. */
  ImageProcessor random(Random random, int width, int height) {
    ImageProcessor image =
        switch (this) {
          case DEEP -> new ShortProcessor(width, height);
          case RGB -> new ColorProcessor(width, height);
          default -> new ByteProcessor(width, height);
        };
    int density = random.nextInt(1, 20);
    IntSupplier values =
        this == BINARY ? () -> random.nextInt(20) < density ? 255 : 0 : random::nextInt;
    int run = random.nextBoolean() ? 1 : random.nextInt(1, 4 * width + 1);
    int value = 0;
    for (int i = 0; i < width * height; i++) {
      value = i % run == 0 ? values.getAsInt() : value;
      image.set(i, value);
    }
    // Neither of these kinds may pass for binary.
    if (this == GRAY) {
      image.set(0, random.nextInt(2, 255));
    } else if (this == PALETTE) {
      IntStream.range(0, FEWEST_COLORS).forEach(i -> image.set(i, i));
    }
    if (this == PALETTE) {
      image.setColorModel(randomPalette(random));
    } else if (this == BINARY && random.nextBoolean()) {
      image.invertLut();
    }
    return image;
  }

  private static IndexColorModel randomPalette(Random random) {
    byte[][] channels = new byte[3][256];
    Arrays.stream(channels).forEach(random::nextBytes);
    boolean gray = random.nextInt(4) == 0;
    return new IndexColorModel(8, 256, channels[0], channels[gray ? 0 : 1], channels[gray ? 0 : 2]);
  }
}
