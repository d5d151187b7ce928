package pantograph.kernel.resample.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Keeps the lines of as many neighboring rows as it has room for, so each is computed once. */
public final class LineCache<L> {
  private final Lines<L> source;
  private final List<L> lines = new ArrayList<>();
  private final long[] held;

  public LineCache(Supplier<L> newLine, Lines<L> source, int room) {
    this.source = source;
    this.held = new long[room];
    Arrays.fill(held, -1);
    for (int i = 0; i < room; i++) {
      lines.add(newLine.get());
    }
  }

  /** Valid until a row is asked for that is a multiple of the room away, or in another plane. */
  public L get(int plane, int y) {
    int slot = y % held.length;
    long key = (long) plane << 32 | y;
    if (held[slot] != key) {
      held[slot] = -1;
      source.read(plane, y, lines.get(slot));
      held[slot] = key;
    }
    return lines.get(slot);
  }
}
