package pantograph.io.write;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.work.Box;
import pantograph.kernel.work.Scheduler;
import pantograph.picture.Picture;
import pantograph.step.size.Heap;

/**
 * Pulls all rows of a picture, in bands of whole rows. Several threads each compute and encode a
 * band at a time, and the encoded bands are stored in order. Memory follows the width and the
 * number of threads, not the height.
 */
public final class Bands {
  private static final int USUAL_BYTES = 1 << 18;
  private static final int MIN_ROWS = 16;
  private static final int BANDS_AHEAD = 4;

  /** A band that draws on more source pixels than this would keep its neighbors waiting. */
  private static final double MAX_SOURCE_PIXELS = 1 << 22;

  /** Compresses a band, on any thread. What it returns is not the band's array. */
  public interface Encoder<T> {
    T encode(Band band) throws IOException;
  }

  /** Stores the encoded bands in their order, on one thread at a time. */
  public interface Store<T> {
    void store(T encoded) throws IOException;
  }

  private Bands() {}

  /** A band height that keeps the threads busy and the memory small. */
  public static int usualHeight(PageLayout layout) {
    Picture picture = layout.picture();
    int rows =
        (int)
            Math.min(
                (double) USUAL_BYTES / layout.rowBytes(),
                MAX_SOURCE_PIXELS / sourcePixelsPerRow(picture));
    int least = Math.min(MIN_ROWS, MIN_ROWS * USUAL_BYTES / layout.rowBytes() + 1);
    return Math.min(picture.height(), Math.max(least, rows));
  }

  private static double sourcePixelsPerRow(Picture picture) {
    return picture.width() * picture.grid().x().pitch() * picture.grid().y().pitch();
  }

  /**
   * Each page is cut into bands of {@code rows} rows, of which the last may have fewer. A page's
   * bands come from the top. Pages that share the source's chunks take turns, so that each chunk is
   * decoded about once.
   */
  public static <T> void write(
      PageLayout layout, int rows, WriteOptions options, Encoder<T> encoder, Store<T> store)
      throws IOException {
    options.stopIfOnlyChecking();
    Picture picture = layout.picture();
    Box all = layout.pages();
    Box band = Box.shape(all.width, rows, 1, 1).within(all);
    Box chunk = picture.sourceChunk();
    // Pages are otherwise taken frame by frame, as a file in ImageJ's order has them.
    Box group =
        chunk.planes() > 1
            ? chunk.with(Box.X, all.width).with(Box.Y, Box.parts(chunk.height, rows) * rows)
            : all.with(Box.Z, 1).with(Box.STACKS, all.stacks / picture.frames());
    int threads = (int) Math.min(all.count(band), Heap.threadsThatFit(picture, options.threads));
    double work = sourcePixelsPerRow(picture);
    Queue<Band> spare = new ConcurrentLinkedQueue<>();
    new Scheduler<IOException>(threads, options.monitor::proceed, work * all.height * all.planes())
        .limit(picture.raster().isSequential() ? 1 : threads, BANDS_AHEAD * threads)
        .run(
            all.split(group, band),
            () -> {
              PageLayout.RowPacker packer = layout.newPacker();
              return (box, turn) -> {
                Band used = spare.poll();
                Band filled = used != null ? used : new Band(band.height, layout.rowBytes());
                filled.fill(packer, layout.pageOf(box), box, () -> turn.advance(work));
                AtomicReference<T> encoded = new AtomicReference<>();
                turn.share(
                    () -> {
                      encoded.set(encoder.encode(filled));
                      spare.add(filled);
                    });
                turn.inOrder(() -> store.store(encoded.get()));
              };
            });
  }
}
