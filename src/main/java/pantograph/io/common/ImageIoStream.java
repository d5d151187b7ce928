package pantograph.io.common;

import java.io.IOException;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStreamImpl;

/** Reads on through a file, with a buffer, on one thread. Numbers begin with their low byte. */
public final class ImageIoStream extends ImageInputStreamImpl {
  private final InputFile file;
  private final byte[] buffer = new byte[1 << 14];
  private long bufferStart;
  private int buffered;

  public ImageIoStream(InputFile file, long start) {
    this.file = file;
    streamPos = start;
    byteOrder = ByteOrder.LITTLE_ENDIAN;
  }

  @Override
  public int read() throws IOException {

    return streamPos >= file.size() ? -1 : buffer[fill(streamPos++)] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {

    if (length > 0 && streamPos >= file.size()) {
      return -1;
    }
    int count = (int) Math.max(0, Math.min(length, file.size() - streamPos));
    for (int done = 0; done < count; ) {
      int index = fill(streamPos + done);
      int piece = Math.min(count - done, buffered - index);
      System.arraycopy(buffer, index, into, offset + done, piece);
      done += piece;
    }
    streamPos += count;
    return count;
  }

  /** Returns where in the buffer the byte at this position is. */
  private int fill(long position) throws IOException {
    if (position < bufferStart || position >= bufferStart + buffered) {
      bufferStart = position;
      buffered = (int) Math.min(buffer.length, file.size() - position);
      file.read(position, buffer, 0, buffered);
    }
    return (int) (position - bufferStart);
  }
}
