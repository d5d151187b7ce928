package pantograph.sample;

import ij.process.ColorProcessor;

/** A picture with what photographs have: smooth shading, sharp edges, thin lines and texture. */
final class Landscape {
  static final int WIDTH = 512;
  static final int HEIGHT = 384;

  private static final double SHORE = 276;
  private static final double BALLOON_X = 340;
  private static final double BALLOON_Y = 96;
  private static final double BALLOON_RADIUS = 62;
  private static final int[] GORES = {0xe03828, 0xfff0c8, 0x1c58a8, 0xffc020};
  private static final int[] RIDGES = {0x8c9cc0, 0x566c88, 0x24482c};

  private Landscape() {}

  static ColorProcessor draw() {
    ColorProcessor picture = new ColorProcessor(WIDTH, HEIGHT);
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        // Two samples on a diagonal soften the edges, as a lens does.
        int color = mix(scene(x + 0.25, y + 0.25), scene(x + 0.75, y + 0.75), 0.5);
        picture.set(x, y, 0xff000000 | color);
      }
    }
    return picture;
  }

  private static int scene(double x, double y) {
    if (y < SHORE) {
      return balloon(x - BALLOON_X, y - BALLOON_Y, land(x, y));
    }
    double near = (y - SHORE) / (HEIGHT - SHORE);
    double ripple = noise(x / 22, y / 1.6) - 0.5;
    int mirrored = land(x + 18 * near * ripple, SHORE - 1.5 * (y - SHORE) + 8 * ripple);
    return mix(mirrored, 0x0c2438, 0.25 + 0.45 * near + 0.2 * ripple);
  }

  private static int land(double x, double y) {
    for (int ridge = RIDGES.length - 1; ridge >= 0; ridge--) {
      double crest = 175 + 38 * ridge - (150 - 45 * ridge) * (fractal(x / 110, 9 * ridge) - 0.5);
      if (y > crest) {
        double grain = 24.0 - 9 * ridge;
        double relief = fractal((x + 0.6 * y) / grain, y / grain);
        int rock = mix(RIDGES[ridge], 0x040810, 1.3 * (relief - 0.35));
        return ridge == 0 ? mix(rock, 0xf8f4f0, (205 - y - 90 * relief) / 14) : rock;
      }
    }
    int sky = mix(0x2c64b8, 0xf8d8b0, y / 215);
    int clouded = mix(sky, 0xfff8f0, 3 * (fractal(x / 120, y / 34) - 0.52));
    double sunDistance = Math.sqrt((x - 96) * (x - 96) + (y - 84) * (y - 84));
    return mix(clouded, 0xfffff0, 260 / (sunDistance * sunDistance + 1));
  }

  private static int balloon(double dx, double dy, int behind) {
    double v = dy / BALLOON_RADIUS;
    double u = dx / BALLOON_RADIUS;
    if (v > -1 && v < 1.3) {
      double halfWidth = v < 0.6 ? Math.sqrt(1 - v * v) : 0.8 - 0.85 * (v - 0.6);
      if (Math.abs(u) < halfWidth) {
        int gore = (int) (12 * StrictMath.acos(u / halfWidth) / Math.PI);
        return mix(GORES[gore % GORES.length], 0x100818, 0.2 + 0.4 * u / halfWidth + 0.15 * v);
      }
    }
    if (v >= 1.3 && v < 1.55 && Math.abs(Math.abs(u) - 0.2 + 0.36 * (v - 1.3)) < 0.01) {
      return 0x181410;
    }
    if (v >= 1.55 && v < 1.74 && Math.abs(u) < 0.12) {
      return mix(0xb07838, 0x301808, noise(dx, dy / 2));
    }
    return behind;
  }

  private static double fractal(double x, double y) {
    double sum = 0;
    for (int frequency = 1; frequency <= 16; frequency *= 2) {
      sum += noise(x * frequency + 17 * frequency, y * frequency) / frequency;
    }
    return sum * 16 / 31;
  }

  /** Smooth noise from 0 to 1, with features about one unit apart. */
  private static double noise(double x, double y) {
    int column = (int) Math.floor(x);
    int row = (int) Math.floor(y);
    double across = ease(x - column);
    double down = ease(y - row);
    double above = hash(column, row) * (1 - across) + hash(column + 1, row) * across;
    double below = hash(column, row + 1) * (1 - across) + hash(column + 1, row + 1) * across;
    return above * (1 - down) + below * down;
  }

  private static double ease(double t) {
    return t * t * (3 - 2 * t);
  }

  private static double hash(int x, int y) {
    int bits = x * 0x2c1b3c6d + y * 0x297a2d39;
    bits = (bits ^ bits >>> 15) * 0x45d9f3b;
    return ((bits ^ bits >>> 13) & 0xffff) / 65535.0;
  }

  private static int mix(int from, int to, double share) {
    double t = Math.max(0, Math.min(1, share));
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |= (int) ((from >> shift & 255) * (1 - t) + (to >> shift & 255) * t + 0.5) << shift;
    }
    return mixed;
  }
}
