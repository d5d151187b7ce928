package pantograph.io.zarr.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;

/** The table in a shard of Zarr 3, which says where in the file each of its chunks lies. */
final class ShardIndex {
  private static final int ENTRY = 16;

  /** The number of chunks in a shard along each axis. */
  private final int[] counts;

  private final ChunkEncoding encoding;
  private final boolean comesFirst;
  private final int length;
  private final int[] strides;

  ShardIndex(Json settings, long[] shardShape, int[] chunkShape) {
    counts = new int[shardShape.length];
    double entries = 1;
    for (int axis = 0; axis < counts.length; axis++) {
      if (shardShape[axis] % chunkShape[axis] != 0) {
        throw settings.get("chunk_shape").wrong();
      }
      long count = shardShape[axis] / chunkShape[axis];
      counts[axis] = (int) count;
      entries *= (double) count;
    }
    length = Limits.arrayLength("The index of a shard is read whole", entries * ENTRY);
    encoding = ChunkEncoding.ofZarr3(settings.get("index_codecs"), counts.length + 1, Long.BYTES);
    Json location = settings.get("index_location");
    comesFirst = location.is("start");
    if (location.exists() && !comesFirst && !location.is("end")) {
      throw location.wrong();
    }
    if (encoding.isCompressed()) {
      throw settings.get("index_codecs").wrong();
    }
    int[] shape = Arrays.copyOf(counts, counts.length + 1);
    shape[counts.length] = 2;
    strides = encoding.strides(shape, Long.BYTES);
  }

  int chunksAlong(int axis) {
    return counts[axis];
  }

  /** The place of the shard that holds a chunk. */
  int[] shardOf(int[] chunk) {
    return IntStream.range(0, chunk.length).map(axis -> chunk[axis] / counts[axis]).toArray();
  }

  byte[] read(InputFile shard) throws IOException {
    int stored = length + encoding.checksumBytes();
    if (shard.size() < stored) {
      throw Failures.damaged("a shard is cut off");
    }
    return encoding.decode(
        shard.bytes(comesFirst ? 0 : shard.size() - stored, stored).array(), length);
  }

  /** The position and the length of a chunk in its shard, or null if it is absent. */
  long[] find(byte[] index, int[] chunk) {
    int entry = 0;
    for (int axis = 0; axis < counts.length; axis++) {
      entry += chunk[axis] % counts[axis] * strides[axis];
    }
    ByteBuffer entries = ByteBuffer.wrap(index).order(encoding.byteOrder());
    long[] span = {entries.getLong(entry), entries.getLong(entry + strides[counts.length])};
    return span[0] == -1 && span[1] == -1 ? null : span;
  }
}
