package pantograph.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ChunkSink;
import pantograph.io.write.Journal;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.codec.ChunkCompressor;
import pantograph.kernel.Row;
import pantograph.kernel.work.Box;

/**
 * Stores the levels of one image. Every chunk is stored, also an empty one, so that a file that is
 * absent is known to be lost.
 */
final class ZarrSink implements ChunkSink {
  private final ResultFolder folder;
  private final String prefix;
  private final List<LevelArray> levels;
  private final int firstLevel;
  private final ZarrJournal journal;
  private final Map<String, ShardFile> shards = new ConcurrentHashMap<>();
  private final Queue<ChunkCompressor> spareCompressors = new ConcurrentLinkedQueue<>();

  /**
   * @param prefix the image's path in the folder, with a slash at its end unless it is empty
   * @param firstLevel the levels before it are not written
   */
  ZarrSink(ResultFolder folder, String prefix, List<LevelArray> levels, int firstLevel) {
    this.folder = folder;
    this.prefix = prefix;
    this.levels = levels;
    this.firstLevel = firstLevel;
    this.journal = new ZarrJournal(folder, prefix + "notes");
  }

  /** Does this run's share. Returns whether that made the arrays whole, with their metadata. */
  boolean fill(ResultImage image, WriteOptions options) throws IOException {
    try (ZarrJournal notes = journal) {
      image.fill(this, options);
      options.checkSource.run();
      if (options.task.count > 1) {
        notes.keepAll();
        return false;
      }
    }
    for (int level = firstLevel; level < levels.size(); level++) {
      LevelArray array = levels.get(level);
      folder.putMetadata(
          prefix + level + (array.array.node().format() == 3 ? "/zarr.json" : "/.zarray"),
          array.metadata);
    }
    return true;
  }

  @Override
  public Box chunk(int level) {
    return levels.get(level).chunk;
  }

  @Override
  public Box file(int level) {
    return levels.get(level).file;
  }

  @Override
  public Journal journal() {
    return journal;
  }

  @Override
  public boolean has(int level, Box box) {
    return level < firstLevel || (folder.wasWhole() && hasFile(level, box));
  }

  @Override
  public boolean hasFile(int level, Box box) {
    return level < firstLevel
        || levels.get(level).fileNames(box).stream()
            .allMatch(name -> folder.has(prefix + level + "/" + name));
  }

  @Override
  public void write(int level, Box box, Row[] pixels) throws IOException {
    LevelArray array = levels.get(level);
    ChunkCompressor spare = spareCompressors.poll();
    ChunkCompressor compressor = spare != null ? spare : levels.get(0).array.newCompressor();
    List<String> names = array.fileNames(box);
    for (int color = 0; color < names.size(); color++) {
      String name = prefix + level + "/" + names.get(color);
      array.pack(pixels[0], color, compressor.samples());
      ByteBuffer chunk =
          compressor.compress(((int) array.chunk.pixels()) * array.array.type().bytes());
      if (array.array.isSharded()) {
        Path spool = folder.newFile();
        ShardFile shard = shards.computeIfAbsent(name, absent -> array.newShard(box, spool));
        if (shard.add(array.indexInShard(box), chunk)) {
          folder.put(name, shards.remove(name).finish(folder.newFile()));
        }
      } else {
        folder.put(name, chunk);
      }
    }
    spareCompressors.add(compressor);
  }
}
