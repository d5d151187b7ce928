package pantograph.imglib;

import java.util.ArrayList;
import java.util.List;
import net.imglib2.RandomAccessible;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.converter.Converters;
import net.imglib2.img.basictypeaccess.DataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.IntArray;
import net.imglib2.img.basictypeaccess.array.LongArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.type.NativeType;
import net.imglib2.type.logic.BitType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.integer.ByteType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedIntType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Cast;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** The ImgLib2 types that can be scaled, and how each lies in a kernel's pixels without loss. */
enum ImgType {
  UNSIGNED_BYTE(UnsignedByteType.class, PixelType.GRAY8),
  UNSIGNED_SHORT(UnsignedShortType.class, PixelType.GRAY16),
  FLOAT(FloatType.class, PixelType.FLOAT),
  ARGB(ARGBType.class, PixelType.RGB),
  /** As 0 and 255. */
  BIT(BitType.class, PixelType.GRAY8),
  /** Held with 32768 added, as ImageJ holds signed data. SHORT is held in the same way. */
  BYTE(ByteType.class, PixelType.GRAY16),
  SHORT(ShortType.class, PixelType.GRAY16),
  /**
   * Held as IDs in the bits of floats, which steps only copy and compare. UNSIGNED_INT is held in
   * the same way.
   */
  INT(IntType.class, PixelType.FLOAT),
  UNSIGNED_INT(UnsignedIntType.class, PixelType.FLOAT);

  /** Fills the start of one array with a block of an image. */
  interface Loader {
    void load(long[] corner, int[] size);
  }

  final PixelType pixelType;
  private final Class<?> typeClass;

  ImgType(Class<?> typeClass, PixelType pixelType) {
    this.typeClass = typeClass;
    this.pixelType = pixelType;
  }

  static ImgType of(NativeType<?> type) {
    List<String> names = new ArrayList<>();
    for (ImgType coding : values()) {
      if (coding.typeClass.isInstance(type)) {
        return coding;
      }
      names.add(coding.toString());
    }
    throw ScalingException.unsupported(
        type.getClass().getSimpleName()
            + " cannot be scaled: convert it to "
            + Wording.oneOf(names)
            + ".");
  }

  boolean isSigned() {
    return this == BYTE || this == SHORT;
  }

  boolean isRawBits() {
    return this == INT || this == UNSIGNED_INT;
  }

  Picture describe(Raster raster) {
    PixelValues values = isRawBits() ? PixelValues.ids(this == UNSIGNED_INT) : PixelValues.PLAIN;
    Picture picture =
        new Picture(
            raster, Description.PLAIN.withValues(isSigned() ? PixelValues.signed() : values));
    return this == BIT ? picture.knownAsBinary() : picture;
  }

  /**
   * The block copier that a {@link #loader} reads from. ImgLib2 has none for bits, so those are
   * converted to bytes first.
   */
  <T extends NativeType<T>> PrimitiveBlocks<T> blocksOf(RandomAccessible<?> image) {
    RandomAccessible<T> typed = Cast.unchecked(this == BIT ? grays(image) : image);
    return PrimitiveBlocks.of(typed, PrimitiveBlocks.OnFallback.ACCEPT);
  }

  /** Makes a loader for one thread. The blocks that it loads must fit in {@code into}. */
  Loader loader(PrimitiveBlocks<?> blocks, Pixels into) {
    byte[] bytes = this == BYTE ? new byte[into.length()] : into.bytes();
    int[] ints = isRawBits() ? new int[into.length()] : into.ints();
    return (corner, size) -> {
      int count = size[0] * size[1];
      switch (this) {
        case UNSIGNED_SHORT:
          blocks.copy(corner, into.shorts(), size);
          break;
        case FLOAT:
          blocks.copy(corner, into.floats(), size);
          break;
        case ARGB:
          blocks.copy(corner, ints, size);
          TypeConversions.makeOpaque(ints, count);
          break;
        case BYTE:
          blocks.copy(corner, bytes, size);
          TypeConversions.widen(bytes, into.shorts(), count);
          break;
        case SHORT:
          blocks.copy(corner, into.shorts(), size);
          TypeConversions.flipSigns(into.shorts(), count);
          break;
        case INT:
        case UNSIGNED_INT:
          blocks.copy(corner, ints, size);
          TypeConversions.toRawBits(ints, this == UNSIGNED_INT, into.floats(), count);
          break;
        default:
          blocks.copy(corner, bytes, size);
      }
    };
  }

  private static RandomAccessible<UnsignedByteType> grays(RandomAccessible<?> image) {
    RandomAccessible<BitType> bits = Cast.unchecked(image);
    return Converters.convert(
        bits, (bit, gray) -> gray.set(bit.get() ? 255 : 0), new UnsignedByteType());
  }

  /** Turns pixels into ImgLib2's storage. It may change the array and use it without a copy. */
  DataAccess encode(Pixels pixels) {
    switch (this) {
      case UNSIGNED_BYTE:
        return new ByteArray(pixels.bytes());
      case UNSIGNED_SHORT:
        return new ShortArray(pixels.shorts());
      case FLOAT:
        return new FloatArray(pixels.floats());
      case ARGB:
        return new IntArray(pixels.ints());
      case BIT:
        return new LongArray(TypeConversions.pack(pixels.bytes()));
      case BYTE:
        return new ByteArray(TypeConversions.narrow(pixels.shorts()));
      case SHORT:
        TypeConversions.flipSigns(pixels.shorts(), pixels.length());
        return new ShortArray(pixels.shorts());
      default:
        return new IntArray(TypeConversions.fromRawBits(pixels.floats(), this == UNSIGNED_INT));
    }
  }

  @Override
  public String toString() {
    return typeClass.getSimpleName();
  }
}
