package pantograph.kernel.bresenham;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Bresenham scaling and its levels, a pixel at a time, on values indexed [channel][y][x]. */
final class Reference {
  private Reference() {}

  /** A value by its position. */
  interface Picture {
    double at(int channel, int y, int x);
  }

  static double[][][] draw(int channels, int width, int height, Picture picture) {
    double[][][] image = new double[channels][height][width];
    for (int c = 0; c < channels; c++) {
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          image[c][y][x] = picture.at(c, y, x);
        }
      }
    }
    return image;
  }

  static Picture clamped(double[][][] image) {
    return (c, y, x) ->
        image[c][Math.max(0, Math.min(y, image[0].length - 1))][
            Math.max(0, Math.min(x, image[0][0].length - 1))];
  }

  /** One axis: the source's size, the result's, and the level's size as a real number. */
  record Rule(int source, int result, double level, int snapPercent) {
    double apply(int i, IntToDoubleFunction line, DoubleBinaryOperator mean) {
      int q = (int) Math.floor(i * level / result);
      double e = i * level - (double) q * result;
      boolean copied = source == result || e < snapPercent * result / 100;
      return copied
          ? line.applyAsDouble(q)
          : mean.applyAsDouble(line.applyAsDouble(q), line.applyAsDouble(q + 1));
    }
  }

  static double[][][] walk(double[][][] image, Rule across, Rule down, DoubleBinaryOperator mean) {
    Picture source = clamped(image);
    Picture rows = (c, y, x) -> across.apply(x, k -> source.at(c, y, k), mean);
    return draw(
        image.length,
        across.result,
        down.result,
        (c, y, x) -> down.apply(y, k -> rows.at(c, k, x), mean));
  }

  /** With its levels; {@code whole} is false for floats, which are not rounded. */
  static double[][][] scale(
      double[][][] image, int width, int height, int snapPercent, boolean mipmap, boolean whole) {
    int sourceWidth = image[0][0].length;
    int sourceHeight = image[0].length;
    int levelX = mipmap ? level(sourceWidth, width) : 0;
    int levelY = mipmap ? level(sourceHeight, height) : 0;
    double[][][] level = image;
    for (int done = 0; done < Math.max(-levelX, -levelY); done++) {
      level = rounded(halve(level, done < -levelX ? 2 : 1, done < -levelY ? 2 : 1), whole);
    }
    for (int done = 0; done < Math.max(levelX, levelY); done++) {
      level = rounded(twice(level, done < levelX, done < levelY), whole);
    }
    return walk(
        level,
        new Rule(sourceWidth, width, Math.scalb((double) sourceWidth, levelX), snapPercent),
        new Rule(sourceHeight, height, Math.scalb((double) sourceHeight, levelY), snapPercent),
        (a, b) -> whole ? Math.floor((a + b) / 2) : (a + b) / 2);
  }

  private static int level(int source, int result) {
    double factor = (double) result / source;
    int level = 0;
    if (factor < 2 / 3.0 || factor > 2) {
      for (; factor < 0.75; factor *= 2) {
        level--;
      }
      for (; factor >= 1.5; factor /= 2) {
        level++;
      }
    }
    return level;
  }

  private static double[][][] rounded(double[][][] image, boolean whole) {
    for (double[][] channel : image) {
      for (double[] row : channel) {
        Arrays.setAll(row, x -> whole ? Math.floor(row[x] + 0.5) : (float) row[x]);
      }
    }
    return image;
  }

  private static double[][][] halve(double[][][] image, int nx, int ny) {
    Picture p = clamped(image);
    return draw(
        image.length,
        (image[0][0].length + nx - 1) / nx,
        (image[0].length + ny - 1) / ny,
        (c, y, x) ->
            (p.at(c, y * ny, x * nx)
                    + p.at(c, y * ny, x * nx + nx - 1)
                    + p.at(c, y * ny + ny - 1, x * nx)
                    + p.at(c, y * ny + ny - 1, x * nx + nx - 1))
                / 4);
  }

  private static double[][][] twice(double[][][] image, boolean alongX, boolean alongY) {
    Picture p = clamped(image);
    return draw(
        image.length,
        image[0][0].length * (alongX ? 2 : 1),
        image[0].length * (alongY ? 2 : 1),
        (c, row, column) -> {
          int x = alongX ? column / 2 : column;
          int y = alongY ? row / 2 : row;
          int otherX = alongX ? x + column % 2 * 2 - 1 : x;
          int otherY = alongY ? y + row % 2 * 2 - 1 : y;
          double outward = 0;
          double across = 0;
          for (int k = 0; k < image.length; k++) {
            outward += Math.abs(p.at(k, y, x) - p.at(k, otherY, otherX));
            across += Math.abs(p.at(k, y, otherX) - p.at(k, otherY, x));
          }
          double own = p.at(c, y, x);
          double sides = p.at(c, y, otherX) + p.at(c, otherY, x);
          double opposite = p.at(c, otherY, otherX);
          if (outward == across) {
            return (9 * own + 3 * sides + opposite) / 16;
          }
          return outward < across ? (3 * own + opposite) / 4 : (2 * own + sides) / 4;
        });
  }
}
