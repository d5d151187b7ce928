package pantograph.io.zarr.codec;

import java.nio.ByteBuffer;

/** Blosc's own compression, which consists of runs of literal bytes and of matches. */
final class BloscLz {
  private static final int LONG_MATCH = 7;

  /** A distance with all 13 bits set is followed by 16 more bits, which are added to it. */
  private static final int FAR = 8191;

  private BloscLz() {}

  /** Returns the number of bytes that it has written. */
  static int expand(byte[] packed, int from, int count, byte[] into, int offset, int length) {
    ByteBuffer in = ByteBuffer.wrap(packed, from, count);
    int done = 0;
    while (in.hasRemaining()) {
      int control = in.get() & (done == 0 ? 0x1f : 0xff);
      int kind = control >> 5;
      long run = kind == 0 ? control + 1 : kind + 2;
      for (int more = 0xff; kind == LONG_MATCH && more == 0xff; ) {
        more = in.get() & 0xff;
        run += more;
      }
      if (run > length - done) {
        throw ChunkCodec.tooLong();
      }
      if (kind == 0) {
        in.get(into, offset + done, (int) run);
      } else {
        int distance = (control & 0x1f) << 8 | (in.get() & 0xff);
        distance += 1 + (distance == FAR ? in.getChar() : 0);
        if (distance > done) {
          throw ChunkCodec.corrupt();
        }
        for (int i = offset + done, end = i + (int) run; i < end; i++) {
          into[i] = into[i - distance];
        }
      }
      done += (int) run;
    }
    return done;
  }
}
