package pantograph.benchmark;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.Random;
import pantograph.sample.Samples;

/** Picture-like data: the sample photograph with a little grain, or the sample page, tiled. */
final class Input {
  static final Input GRAY = new Input(8, 4096, 4096, 1);
  static final Input GRAY16 = new Input(16, 4096, 4096, 1);
  static final Input FLOAT = new Input(32, 4096, 4096, 1);
  static final Input SMALL_GRAY = new Input(8, 2048, 2048, 1);
  static final Input SMALL_GRAY16 = new Input(16, 2048, 2048, 1);
  static final Input SMALL_FLOAT = new Input(32, 2048, 2048, 1);
  static final Input PHOTO = new Input(24, 3264, 2448, 1);
  static final Input FRAME = new Input(24, 3840, 2160, 1);
  static final Input PAGE = new Input(1, 2550, 3300, 1);
  static final Input STACK = new Input(16, 512, 512, 200);

  final int bits;
  final int width;
  final int height;
  final int depth;

  Input(int bits, int width, int height, int depth) {
    this.bits = bits;
    this.width = width;
    this.height = height;
    this.depth = depth;
  }

  /** The same kind of data with ten times the pixels. */
  Input tenfold() {
    return new Input(bits, width * 5 / 2, height * 4, depth);
  }

  ImagePlus draw() {
    ImageProcessor tile = bits == 1 ? Samples.text().getProcessor() : grainyPhoto();
    ImageStack stack = ImageStack.create(width, height, depth, Math.max(8, bits));
    for (int z = 0; z < depth; z++) {
      ImageProcessor plane = stack.getProcessor(z + 1);
      for (int y = 0; y < height; y += tile.getHeight()) {
        for (int x = -z; x < width; x += tile.getWidth()) {
          plane.insert(tile, x, y);
        }
      }
    }
    return new ImagePlus("input", stack);
  }

  private ImageProcessor grainyPhoto() {
    ImageProcessor photo = Samples.photo().getProcessor();
    ImageProcessor tile =
        ImageStack.create(photo.getWidth(), photo.getHeight(), 1, bits).getProcessor(1);
    Random grain = new Random(1);
    for (int i = 0; i < photo.getPixelCount(); i++) {
      int color = photo.get(i) ^ (grain.nextInt() & 0x030303);
      switch (bits) {
        case 8:
          tile.set(i, color >> 8 & 0xff);
          break;

        case 16:
          tile.set(i, color & 0xffff);
          break;

        case 32:
          tile.setf(i, (color & 0xffff) / 7f);
          break;

        default:
          tile.set(i, color);
      }
    }
    return tile;
  }

  @Override
  public String toString() {
    String type = bits == 1 ? "binary" : bits == 24 ? "RGB" : bits + "-bit";
    return width + "×" + height + (depth > 1 ? "×" + depth : "") + " " + type;
  }
}
