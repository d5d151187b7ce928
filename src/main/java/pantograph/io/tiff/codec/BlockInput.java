package pantograph.io.tiff.codec;

import java.io.IOException;
import java.io.InputStream;

/** A decoder that delivers the bytes of a strip or tile in runs. It has nothing to close. */
abstract class BlockInput extends InputStream {
  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
  }

  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;
}
