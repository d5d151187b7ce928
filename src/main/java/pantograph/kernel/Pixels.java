package pantograph.kernel;

/** A primitive array with its pixel type. Only the accessor of that type returns an array. */
public final class Pixels {
  /** The longest array that every JVM allocates. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private final PixelType type;
  private final int length;
  private final byte[] bytes;
  private final short[] shorts;
  private final float[] floats;
  private final int[] ints;

  private Pixels(
      PixelType type, int length, byte[] bytes, short[] shorts, float[] floats, int[] ints) {
    this.type = type;
    this.length = length;
    this.bytes = bytes;
    this.shorts = shorts;
    this.floats = floats;
    this.ints = ints;
  }

  public static Pixels of(byte[] gray) {
    return new Pixels(PixelType.GRAY8, gray.length, gray, null, null, null);
  }

  public static Pixels of(short[] gray) {
    return new Pixels(PixelType.GRAY16, gray.length, null, gray, null, null);
  }

  public static Pixels of(float[] values) {
    return new Pixels(PixelType.FLOAT, values.length, null, null, values, null);
  }

  public static Pixels of(int[] rgb) {
    return new Pixels(PixelType.RGB, rgb.length, null, null, null, rgb);
  }

  public static Pixels allocate(PixelType type, int length) {
    switch (type) {
      case GRAY8:
        return of(new byte[length]);
      case GRAY16:
        return of(new short[length]);
      case FLOAT:
        return of(new float[length]);
      default:
        return of(new int[length]);
    }
  }

  public PixelType type() {
    return type;
  }

  public byte[] bytes() {
    return bytes;
  }

  public short[] shorts() {
    return shorts;
  }

  public float[] floats() {
    return floats;
  }

  public int[] ints() {
    return ints;
  }

  public int length() {
    return length;
  }

  /** Copies a run, bit for bit, into pixels of the same type. */
  public void copyTo(int from, Pixels target, int to, int count) {
    switch (type) {
      case GRAY8:
        System.arraycopy(bytes, from, target.bytes, to, count);
        break;
      case GRAY16:
        System.arraycopy(shorts, from, target.shorts, to, count);
        break;
      case FLOAT:
        System.arraycopy(floats, from, target.floats, to, count);
        break;
      default:
        System.arraycopy(ints, from, target.ints, to, count);
    }
  }
}
