package pantograph.io.zarr.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import pantograph.io.common.Failures;

/** The checksum CRC-32C, which Java 8 lacks. Zarr appends it to the bytes that it covers. */
public final class Crc32c {
  public static final int BYTES = 4;
  private static final int POLYNOMIAL = 0x82f63b78;
  private static final int[] TABLE = IntStream.range(0, 256).map(Crc32c::remainder).toArray();

  private Crc32c() {}

  private static int remainder(int value) {
    int bits = value;
    for (int i = 0; i < 8; i++) {
      bits = bits >>> 1 ^ (POLYNOMIAL & -(bits & 1));
    }
    return bits;
  }

  public static int of(byte[] bytes, int count) {
    int sum = -1;
    for (int i = 0; i < count; i++) {
      sum = sum >>> 8 ^ TABLE[(sum ^ bytes[i]) & 0xff];
    }
    return ~sum;
  }

  /** Refuses bytes that do not end in their checksum, and returns how many come before it. */
  public static int verify(byte[] bytes) {
    int count = bytes.length - BYTES;
    if (count < 0) {
      throw ChunkCodec.cutOff();
    }
    if (of(bytes, count) != ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(count)) {
      throw Failures.damaged("the checksum of a chunk or shard is wrong");
    }
    return count;
  }
}
