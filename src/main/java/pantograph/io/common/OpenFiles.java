package pantograph.io.common;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import pantograph.io.publish.Disk;

/** Keeps a few of a data set's files open, so that it may have more than a process can open. */
public final class OpenFiles implements Closeable {
  private static final int MOST_IDLE = 16;

  /** The least recently used comes first. One that is being read is not among them. */
  private final Map<Path, FileChannel> idle = new LinkedHashMap<>();

  private boolean closed;

  void read(Path file, ByteBuffer into, long position) throws IOException {
    FileChannel channel = take(file);
    channel = channel != null ? channel : FileChannel.open(file);
    try {
      Disk.transfer(channel, into, position, false);
    } finally {
      giveBack(file, channel);
    }
  }

  private synchronized FileChannel take(Path file) throws IOException {
    if (closed) {
      throw new ClosedChannelException();
    }
    return idle.remove(file);
  }

  private synchronized void giveBack(Path file, FileChannel channel) throws IOException {
    if (closed || !channel.isOpen() || idle.putIfAbsent(file, channel) != null) {
      channel.close();
    } else if (idle.size() > MOST_IDLE) {
      idle.remove(idle.keySet().iterator().next()).close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    for (FileChannel channel : idle.values()) {
      channel.close();
    }
    idle.clear();
  }
}
