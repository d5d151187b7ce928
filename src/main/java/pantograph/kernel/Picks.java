package pantograph.kernel;

/**
 * Copies pixels by a table of positions. Each type has its own small loop, to be compiled alone.
 */
public final class Picks {
  private Picks() {}

  /** Pixel i of {@code out} becomes pixel {@code offset + picks[i]}; RGB is made opaque. */
  public static void copy(Pixels in, int offset, int[] picks, Pixels out) {
    switch (in.type()) {
      case GRAY8:
        pickBytes(in.bytes(), offset, picks, out.bytes());
        break;
      case GRAY16:
        pickShorts(in.shorts(), offset, picks, out.shorts());
        break;
      case FLOAT:
        pickFloats(in.floats(), offset, picks, out.floats());
        break;
      default:
        pickColors(in.ints(), offset, picks, out.ints());
    }
  }

  private static void pickBytes(byte[] in, int offset, int[] picks, byte[] out) {
    for (int i = 0; i < picks.length; i++) {
      out[i] = in[offset + picks[i]];
    }
  }

  private static void pickShorts(short[] in, int offset, int[] picks, short[] out) {
    for (int i = 0; i < picks.length; i++) {
      out[i] = in[offset + picks[i]];
    }
  }

  private static void pickFloats(float[] in, int offset, int[] picks, float[] out) {
    for (int i = 0; i < picks.length; i++) {
      out[i] = in[offset + picks[i]];
    }
  }

  private static void pickColors(int[] in, int offset, int[] picks, int[] out) {
    for (int i = 0; i < picks.length; i++) {
      out[i] = in[offset + picks[i]] | PixelType.OPAQUE;
    }
  }
}
