package pantograph.io.common;

import pantograph.kernel.PixelType;
import pantograph.picture.Annotation;
import pantograph.picture.Picture;

/** The kinds of number that files store in whole bytes, and the raster type that holds each. */
public enum SampleType implements Annotation {
  UINT8(1, PixelType.GRAY8),
  INT8(1, PixelType.GRAY16),
  UINT16(2, PixelType.GRAY16),
  INT16(2, PixelType.GRAY16),
  UINT32(4, PixelType.FLOAT),
  INT32(4, PixelType.FLOAT),
  UINT64(8, PixelType.FLOAT),
  INT64(8, PixelType.FLOAT),
  FLOAT16(2, PixelType.FLOAT),
  FLOAT32(4, PixelType.FLOAT),
  FLOAT64(8, PixelType.FLOAT);

  private final int bytes;
  private final PixelType pixelType;

  SampleType(int bytes, PixelType pixelType) {
    this.bytes = bytes;
    this.pixelType = pixelType;
  }

  /** The type in which a picture's values are written without loss. For RGB it is one channel's. */
  public static SampleType of(Picture picture) {
    switch (picture.type()) {
      case GRAY16:
        return picture.values().isSigned() ? INT16 : UINT16;
      case FLOAT:
        return !picture.values().areIds()
            ? FLOAT32
            : picture.values().areUnsignedIds() ? UINT32 : INT32;
      default:
        return UINT8;
    }
  }

  /** Null if there is no such type. {@code signed} is for integers. */
  public static SampleType of(long bits, boolean isFloat, boolean signed) {
    for (SampleType type : values()) {
      if (8L * type.bytes == bits
          && type.isFloat() == isFloat
          && (isFloat || type.isSignedInteger() == signed)) {
        return type;
      }
    }
    return null;
  }

  /** The type that a source's file stores. For a result, see {@link #of}. */
  public static SampleType stored(Picture source) {
    SampleType noted = source.description().annotation(SampleType.class);
    return noted != null ? noted : of(source);
  }

  public int bytes() {
    return bytes;
  }

  public PixelType pixelType() {
    return pixelType;
  }

  /** Of an integer type. */
  public double lowest() {
    return isSignedInteger() ? -Math.scalb(0.5, 8 * bytes) : 0;
  }

  public double highest() {
    return lowest() + Math.scalb(1.0, 8 * bytes) - 1;
  }

  public boolean isSignedInteger() {
    return this == INT8 || this == INT16 || this == INT32 || this == INT64;
  }

  public boolean isFloat() {
    return this == FLOAT16 || this == FLOAT32 || this == FLOAT64;
  }
}
