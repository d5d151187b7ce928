package pantograph.testing;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.Random;
import java.util.stream.Stream;
import pantograph.kernel.PixelType;

/**
 * Images for tests. As text, spaces separate pixels and semicolons rows: {@code "0 255; 255 0"}.
 * RGB pixels are hexadecimal: {@code "ff0000 00ff00"}.
 */
public final class Images {
  private Images() {}

  public static ImageProcessor gray8(String rows) {
    return parse(PixelType.GRAY8, rows);
  }

  public static ImageProcessor gray16(String rows) {
    return parse(PixelType.GRAY16, rows);
  }

  public static ImageProcessor floats(String rows) {
    return parse(PixelType.FLOAT, rows);
  }

  public static ImageProcessor rgb(String rows) {
    return parse(PixelType.RGB, rows);
  }

  public static ImageProcessor parse(PixelType type, String rows) {
    String[][] words =
        Stream.of(rows.split(";")).map(row -> row.trim().split("\\s+")).toArray(String[][]::new);
    ImageProcessor image = blank(type, words[0].length, words.length);
    for (int y = 0; y < words.length; y++) {
      if (words[y].length != image.getWidth()) {
        throw new IllegalArgumentException("Rows differ in length: " + rows);
      }
      for (int x = 0; x < words[y].length; x++) {
        if (type == PixelType.RGB) {
          image.set(x, y, PixelType.OPAQUE | Integer.parseInt(words[y][x], 16));
        } else {
          image.setf(x, y, Float.parseFloat(words[y][x]));
        }
      }
    }
    return image;
  }

  public static ImageProcessor blank(PixelType type, int width, int height) {
    return switch (type) {
      case GRAY8 -> new ByteProcessor(width, height);
      case GRAY16 -> new ShortProcessor(width, height);
      case FLOAT -> new FloatProcessor(width, height);
      case RGB -> new ColorProcessor(width, height);
    };
  }

  /** Noise over the type's whole range (RGB's top byte too), or from -1000 to 1000. */
  public static ImageProcessor random(PixelType type, int width, int height, Random random) {
    ImageProcessor image = blank(type, width, height);
    for (int i = 0; i < width * height; i++) {
      if (type == PixelType.FLOAT) {
        image.setf(i, random.nextFloat(-1000, 1000));
      } else {
        image.set(i, random.nextInt());
      }
    }
    return image;
  }

  public static ImagePlus random(PixelType type, int width, int height, int depth, Random random) {
    return stack(
        Stream.generate(() -> random(type, width, height, random))
            .limit(depth)
            .toArray(ImageProcessor[]::new));
  }

  /** An image titled "test" with these slices, which it does not copy. */
  public static ImagePlus stack(ImageProcessor... slices) {
    ImageStack stack = new ImageStack(slices[0].getWidth(), slices[0].getHeight());
    for (ImageProcessor slice : slices) {
      stack.addSlice(slice);
    }
    return new ImagePlus("test", stack);
  }

  public static PixelType typeOf(ImageProcessor image) {
    return switch (image.getBitDepth()) {
      case 8 -> PixelType.GRAY8;
      case 16 -> PixelType.GRAY16;
      case 24 -> PixelType.RGB;
      default -> PixelType.FLOAT;
    };
  }
}
