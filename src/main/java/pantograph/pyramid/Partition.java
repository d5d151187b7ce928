package pantograph.pyramid;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ChunkSink;
import pantograph.kernel.work.Box;
import pantograph.kernel.work.Memory;
import pantograph.picture.Picture;

/**
 * How level 0 is cut up. A <em>piece</em> is what one thread computes at a time: whole chunks of
 * the source, as far as memory allows. A <em>section</em> is the pieces that one task does and that
 * a journal notes together: whole files of the first levels. No block of any level crosses the
 * border of either.
 */
final class Partition {
  private static final int USUAL_SIDE = 4096;
  private static final double USUAL_PIXELS = 1 << 24;

  /** Sections grow only while there are so many, for tasks to share. */
  private static final int ENOUGH_SECTIONS = 32;

  private static final int PIECES_PER_THREAD = 8;

  /** The pixels of shared levels are kept in notes, which should be small beside the result. */
  private static final double SMALL_SHARE = 0.025;

  private static final int SMALL_NOTES = 64 << 20;

  /** Chunks with several planes stay decoded until a piece is done, and so it has few of them. */
  private static final int DECODED_BYTES = 8 << 20;

  private final ResultLevels levels;
  private final ChunkSink sink;
  private final Picture full;
  private final Box all;
  private final Box block;
  private final Reduction reduction;
  private final double memory;

  final Box section;
  final Box piece;

  /** How many pieces can be computed at once. */
  final int workers;

  Partition(
      ResultLevels levels, ChunkSink sink, WriteOptions options, Reduction reduction, double memory)
      throws IOException {
    this.levels = levels;
    this.sink = sink;
    this.full = levels.full();
    this.all = full.box();
    this.block = levels.block(levels.last());
    this.reduction = reduction;
    this.memory = memory;
    boolean inTurn =
        full.isReadFromTop() && all.planes() < Math.max(2L, options.threads) * block.depth;
    Box least = leastPiece(full.isReadFromTop() && !inTurn);
    section = sink.journal() == null ? all : agreed(section(least, options.task.count > 1));
    int threads = inTurn ? 1 : options.threads;
    while (threads > 1 && !fits(least.within(section), threads)) {
      threads--;
    }
    workers = threads;
    piece = grown(least.within(section), threads);
  }

  /** One chunk of the source, or a part of one if the result's chunks over it are too large. */
  private Box leastPiece(boolean wholePlanes) {
    Box chunk = wholePlanes ? full.sourceChunk().with(Box.Y, all.height) : full.sourceChunk();
    Box least = multiple(block, multiple(sink.chunk(0).with(Box.X, 1).with(Box.Y, 1), chunk));
    boolean needsWholeRows =
        full.isReadFromTop() || full.raster().loadsWholePlanes() || full.raster().isSequential();
    while (bytes(least, 1) > memory) {
      Box best = least;
      for (int axis = needsWholeRows ? Box.Z : Box.X; axis < Box.AXES; axis++) {
        int half = Math.max(least.size(axis) / 2, sink.chunk(0).size(axis));
        Box smaller =
            least.with(axis, Box.parts(half, block.size(axis)) * block.size(axis)).within(least);
        best = bytes(smaller, 1) < bytes(best, 1) ? smaller : best;
      }
      if (bytes(best, 1) > 0.8 * bytes(least, 1)) {
        break;
      }
      least = best;
    }
    return least;
  }

  /** Larger pieces have longer rows, and fewer borders at which a filter reads the source twice. */
  private Box grown(Box least, int threads) {
    Box grown = least;
    while (true) {
      boolean wider = grown.width < Math.min(USUAL_SIDE, section.width);
      boolean higher = grown.height < Math.min(USUAL_SIDE, section.height);
      Box next = doubled(grown, wider && (!higher || grown.width <= grown.height) ? Box.X : Box.Y);
      if (!(wider || higher)
          || all.count(next) < (threads == 1 ? 1 : PIECES_PER_THREAD * threads)
          || decodedBytes(next) > DECODED_BYTES
          || !fits(next, threads)) {
        return grown;
      }
      grown = next;
    }
  }

  private Box section(Box least, boolean forTasks) {
    Box grown = multiple(commonMultiple(block, sink.file(0)), least);
    while (all.count(grown) > 1) {
      int shared = firstShared(grown);
      Box next =
          shared <= levels.last()
              ? commonMultiple(grown, extent(sink.file(shared), shared))
              : grown;
      for (int axis = Box.X; next.equals(grown); axis++) {
        next = doubled(grown, axis);
      }
      double noted = sharedPixels(all, shared);
      boolean wasteful = noted > SMALL_SHARE * all.pixels();
      boolean grows =
          all.count(next) >= ENOUGH_SECTIONS
              ? wasteful || grown.pixels() < USUAL_PIXELS
              : wasteful && !forTasks && noted * levels.bytesPerPixel() > SMALL_NOTES;
      if (!grows) {
        break;
      }
      grown = next;
    }
    return grown;
  }

  /** Runs on one result may differ in their memory, and must still cut it alike. */
  private Box agreed(Box proposal) throws IOException {
    String sizes =
        proposal.width + " " + proposal.height + " " + proposal.depth + " " + proposal.stacks;
    return Box.shape(
        Arrays.stream(sink.journal().agree(sizes).split(" ", -1))
            .mapToInt(Integer::parseInt)
            .toArray());
  }

  /** The first level whose files lie over several sections, or the one after the last. */
  int firstShared() {
    return firstShared(section);
  }

  private int firstShared(Box shape) {
    int level = 0;
    while (level <= levels.last()
        && commonMultiple(shape, extent(sink.file(level), level)).equals(shape)) {
      level++;
    }
    return level;
  }

  private double sharedPixels(Box shape, int firstShared) {
    return IntStream.rangeClosed(firstShared, levels.last())
        .mapToDouble(level -> levels.over(shape, level).pixels())
        .sum();
  }

  /** Cuts first where the fewest levels have their chunks cut, so that few are unfinished. */
  int rank(int axis, long length) {
    int level = 0;
    while (level <= levels.last()
        && (long) sink.chunk(level).size(axis) * levels.block(level).size(axis) <= length) {
      level++;
    }
    return level;
  }

  private boolean fits(Box shape, int threads) {
    return bytes(shape, threads) <= memory
        && threads * decodedBytes(shape) <= memory * Memory.CACHE.bytes() / Memory.RESULTS.bytes();
  }

  /** Roughly the memory that so many pieces of a shape take, beside the source's cache. */
  private double bytes(Box shape, int threads) {
    // The section is not known yet while the least piece is sought.
    double each = section == null ? 0 : 2 * sharedPixels(shape, firstShared());
    double common = 0;
    double largest = 0;
    for (int level = 0; level <= levels.last(); level++) {
      Box chunk = sink.chunk(level);
      Box over = levels.over(shape, level);
      Box touched =
          Box.shape(
              axis -> Box.parts(Math.max(1, over.size(axis)), chunk.size(axis)) * chunk.size(axis));
      if (extent(chunk, level).within(shape).equals(extent(chunk, level))) {
        each +=
            (double) touched.width
                * chunk.planes()
                * (chunk.planes() > 1 ? touched.height : chunk.height);
      } else {
        common += touched.pixels();
        largest = Math.max(largest, touched.pixels());
      }
    }
    double reader = (double) full.raster().bytesHeldPerReader() * shape.width / all.width;
    return (common + (threads > 1 ? largest : 0) + threads * each) * levels.bytesPerPixel()
        + threads * (reader + reduction.bytesFor(shape));
  }

  private double decodedBytes(Box shape) {
    long planes = full.access().chunk().planes();
    double pitches = full.grid().x().pitch() * full.grid().y().pitch();
    return planes == 1 ? 0 : pitches * shape.width * shape.height * planes * levels.bytesPerPixel();
  }

  /** The pixels of level 0 under a shape of a level. */
  private Box extent(Box shape, int level) {
    return clipped(axis -> (long) shape.size(axis) * levels.block(level).size(axis));
  }

  private Box doubled(Box shape, int along) {
    return clipped(axis -> (axis == along ? 2L : 1L) * shape.size(axis));
  }

  private Box commonMultiple(Box one, Box other) {
    return clipped(axis -> commonMultiple(one.size(axis), other.size(axis)));
  }

  private static long commonMultiple(long one, long other) {
    return one * other / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
  }

  /** A multiple of a unit that is at least a shape, and a multiple of that too if one is near. */
  private Box multiple(Box unit, Box least) {
    return clipped(
        axis -> {
          long covering = (long) Box.parts(least.size(axis), unit.size(axis)) * unit.size(axis);
          long common = commonMultiple(unit.size(axis), least.size(axis));
          return common <= 4 * covering ? common : covering;
        });
  }

  private Box clipped(IntToLongFunction size) {
    return Box.shape(axis -> (int) Math.min(all.size(axis), size.applyAsLong(axis)));
  }
}
