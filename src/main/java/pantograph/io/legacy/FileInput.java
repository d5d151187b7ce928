package pantograph.io.legacy;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * A file for decoders to read. Unlike ImageIO's own stream it has a buffer.
 *
 * <p>Its {@link #length()} stays unknown. Given one, TwelveMonkeys refuses a file that expands more
 * than 512 times, as every nearly blank scan does; {@link Limits} sets the limits here.
 */
final class FileInput extends ImageInputStreamImpl {
  private final FileChannel channel;
  private final long size;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);
  private long bufferStart;
  private int buffered;

  FileInput(Path file) throws IOException {
    channel = FileChannel.open(file);
    size = channel.size();
  }

  long size() {
    return size;
  }

  /** Refuses a file that ends within or before these bytes. */
  void require(long position, long count) throws EOFException {
    if (position < 0 || count < 0 || count > size - position) {
      throw new EOFException();
    }
  }

  /** Some bytes, big-endian. The stream's position stays. */
  ByteBuffer bytes(long position, int count) throws IOException {
    require(position, count);
    byte[] bytes = new byte[count];
    copy(position, bytes, 0, count);
    return ByteBuffer.wrap(bytes);
  }

  /** Up to {@code count} bytes, as one character each. */
  String text(long position, int count) throws IOException {
    int available = (int) Math.min(count, size - position);
    return available <= 0
        ? ""
        : new String(bytes(position, available).array(), StandardCharsets.ISO_8859_1);
  }

  @Override
  public int read() throws IOException {
    bitOffset = 0;
    return streamPos >= size ? -1 : buffer.get(fill(streamPos++)) & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    bitOffset = 0;
    if (length > 0 && streamPos >= size) {
      return -1;
    }
    int count = (int) Math.max(0, Math.min(length, size - streamPos));
    copy(streamPos, target, offset, count);
    streamPos += count;
    return count;
  }

  private void copy(long position, byte[] target, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int index = fill(position + done);
      int piece = Math.min(count - done, buffered - index);
      System.arraycopy(buffer.array(), index, target, offset + done, piece);
      done += piece;
    }
  }

  /** Returns where in the buffer the byte at this position is. */
  private int fill(long position) throws IOException {
    if (position < bufferStart || position >= bufferStart + buffered) {
      bufferStart = position;
      buffered = channel.read(ByteBuffer.wrap(buffer.array()), position);
      if (buffered <= 0) {
        throw new EOFException();
      }
    }
    return (int) (position - bufferStart);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
