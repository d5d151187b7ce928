package pantograph.kernel.binary;

/** Turns a row of whole blocks of one size into gray values, by counting their black pixels. */
interface BlockCounter {
  /** Counts the blocks whose top row is {@code top}, from the bitmap's left edge on. */
  void count(Bitmap bitmap, int top, byte[] into, int offset);

  /** The fastest counter for a row of so many blocks. */
  static BlockCounter of(int blocks, int blockWidth, int blockHeight, Shading shading) {
    byte[] grays = shading.table(blockWidth * blockHeight);
    if (blockWidth == 4) {
      return new NibbleCounter(blocks, blockHeight, grays);
    }
    return blockWidth == blockHeight && (blockWidth == 2 || blockWidth == 3)
        ? new TableCounter(blocks, blockWidth, grays)
        : new LaneCounter(blocks, blockWidth, blockHeight, grays);
  }
}
