package pantograph.kernel.labels;

/** Adds up the votes for each label: a hash table that is cheap to empty. */
final class VoteCounter {
  private int[] labels = new int[16];

  /** 0 marks a free slot. */
  private long[] votes = new long[16];

  private int[] usedSlots = new int[8];
  private int used;

  /** The weight is positive. */
  void add(int label, long weight) {
    int slot = slotOf(label);
    if (votes[slot] == 0) {
      if (used == usedSlots.length) {
        grow();
        slot = slotOf(label);
      }
      labels[slot] = label;
      usedSlots[used++] = slot;
    }
    votes[slot] += weight;
  }

  /**
   * The label with the most votes, and empties the tally. The favorite wins any tie that it is in,
   * and when there is no vote; other ties go to the lowest label.
   */
  int takeWinner(int favorite) {
    int winner = favorite;
    long most = votes[slotOf(favorite)];
    for (int i = 0; i < used; i++) {
      int slot = usedSlots[i];
      int label = labels[slot];
      if (votes[slot] > most || (votes[slot] == most && winner != favorite && label < winner)) {
        winner = label;
        most = votes[slot];
      }
      votes[slot] = 0;
    }
    used = 0;
    return winner;
  }

  private int slotOf(int label) {
    int last = labels.length - 1;
    int slot = (label * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(last);
    while (votes[slot] != 0 && labels[slot] != label) {
      slot = (slot + 1) & last;
    }
    return slot;
  }

  private void grow() {
    int[] oldLabels = labels;
    long[] oldVotes = votes;
    int[] oldSlots = usedSlots;
    labels = new int[2 * oldLabels.length];
    votes = new long[labels.length];
    usedSlots = new int[labels.length / 2];
    used = 0;
    for (int slot : oldSlots) {
      add(oldLabels[slot], oldVotes[slot]);
    }
  }
}
