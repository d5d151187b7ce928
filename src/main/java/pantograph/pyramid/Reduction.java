package pantograph.pyramid;

/** A way to compute all levels over a section. Each thread has its own. */
interface Reduction {
  void compute(Region section, RowSink sink);

  /**
   * Roughly the memory that computing a section takes, beside the tiles and the source's reader.
   */
  double bytesFor(Region section);
}
