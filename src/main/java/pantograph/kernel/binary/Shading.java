package pantograph.kernel.binary;

/** How the number of black pixels in a block becomes a gray value. */
public enum Shading {
  /** 255 times the white share, rounded half up. */
  EXACT {
    @Override
    int gray(int black, int area) {
      return (255 * (area - black) + area / 2) / area;
    }
  },
  /** The black share is rounded down, and a block of 256 loses one level for each black pixel. */
  LEPTONICA {
    @Override
    int gray(int black, int area) {
      return 255 - (area == 256 ? Math.min(black, 255) : 255 * black / area);
    }
  };

  abstract int gray(int black, int area);

  /** The gray for each count from 0 to the area. */
  byte[] table(int area) {
    byte[] grays = new byte[area + 1];
    for (int black = 0; black <= area; black++) {
      grays[black] = (byte) gray(black, area);
    }
    return grays;
  }
}
