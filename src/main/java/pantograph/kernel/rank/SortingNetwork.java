package pantograph.kernel.rank;

/** Sorts many short lists at once: list i is element i of each of some arrays. */
final class SortingNetwork {
  private SortingNetwork() {}

  /**
   * Sorts by Batcher's odd-even merge. The first {@code size} arrays hold the lists; one more is
   * scratch. The arrays change places.
   */
  static void sort(MinMax lanes, int[][] arrays, int size, int lists) {
    for (int run = 1; run < size; run *= 2) {
      for (int gap = run; gap > 0; gap /= 2) {
        for (int start = gap & (run - 1); start + gap < size; start += 2 * gap) {
          for (int i = start; i < Math.min(start + gap, size - gap); i++) {
            if ((i ^ (i + gap)) < 2 * run) {
              int[] low = arrays[size];
              lanes.min(arrays[i], arrays[i + gap], low, lists);
              lanes.max(arrays[i], arrays[i + gap], arrays[i + gap], lists);
              arrays[size] = arrays[i];
              arrays[i] = low;
            }
          }
        }
      }
    }
  }
}
