package pantograph.step.reference;

/**
 * How one axis of {@code source} pixels is cut into {@code result} pixels: evenly, or into blocks
 * where {@code block} is above 0. Positions are whole numbers of {@link #unit()}s to a pixel.
 */
public record Cut(int source, int result, int block) {
  public static Cut resized(int source, int result) {
    return new Cut(source, result, 0);
  }

  public static Cut unchanged(int size) {
    return resized(size, size);
  }

  public static Cut blocks(int source, int block, boolean keep) {
    return new Cut(source, (source + (keep ? block - 1 : 0)) / block, block);
  }

  /** Even, so that every center is a whole number too. */
  long unit() {
    return block > 0 ? 2 : 2L * result;
  }

  long start(int i) {
    return 2L * i * (block > 0 ? block : source);
  }

  long end(int i) {
    return Math.min(start(i + 1), source * unit());
  }

  long center(int i) {
    return (start(i) + end(i)) / 2;
  }

  int underCenter(int i) {
    return (int) (center(i) / unit());
  }

  /** From the center of result pixel i to that of source pixel k. */
  long distance(int i, int k) {
    return Math.abs(k * unit() + unit() / 2 - center(i));
  }

  long overlap(int i, int k) {
    return Math.max(0, Math.min(end(i), (k + 1) * unit()) - Math.max(start(i), k * unit()));
  }

  boolean isUnchanged() {
    return block > 0 ? block == 1 : source == result;
  }

  boolean isBelow(int percent) {
    return 100L * result < (long) percent * source;
  }
}
