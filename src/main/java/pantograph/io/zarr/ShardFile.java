package pantograph.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import pantograph.io.publish.Disk;
import pantograph.io.zarr.codec.Crc32c;

/**
 * A shard that is being filled. Its chunks wait in a file in the order in which they come, and are
 * then put in the order of the index, so that its bytes do not depend on threads or tasks.
 */
final class ShardFile {
  private static final long ABSENT = -1;

  private final Path spool;
  private final long[] positions;
  private final long[] lengths;
  private int missing;
  private long end;

  /** Of the {@code entries} of its index, only {@code used} lie within the level. */
  ShardFile(Path spool, int entries, int used) {
    this.spool = spool;
    this.positions = new long[entries];
    this.lengths = new long[entries];
    this.missing = used;
    Arrays.fill(lengths, ABSENT);
  }

  /** Returns whether that was the last chunk. Many shards can be unfinished, so none stays open. */
  synchronized boolean add(int index, ByteBuffer chunk) throws IOException {
    try (FileChannel file =
        FileChannel.open(spool, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      Disk.transfer(file, chunk, end, true);
    }
    positions[index] = end;
    lengths[index] = chunk.remaining();
    end += chunk.remaining();
    return --missing == 0;
  }

  /** Writes the whole shard into a new file, which ends in the index and its checksum. */
  synchronized Path finish(Path shard) throws IOException {
    ByteBuffer index =
        ByteBuffer.allocate(2 * Long.BYTES * lengths.length + Crc32c.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    try (FileChannel from = FileChannel.open(spool);
        FileChannel to =
            FileChannel.open(shard, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (int i = 0; i < lengths.length; i++) {
        index.putLong(lengths[i] == ABSENT ? ABSENT : to.position()).putLong(lengths[i]);
        Disk.copy(from, positions[i], lengths[i], to);
      }
      index.putInt(Crc32c.of(index.array(), index.position()));
      Disk.transfer(to, ByteBuffer.wrap(index.array()), end, true);
    }
    Files.delete(spool);
    return shard;
  }
}
