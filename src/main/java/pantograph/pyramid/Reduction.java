package pantograph.pyramid;

import pantograph.kernel.work.Box;

/** A way to compute all levels over a piece of one stack. Each thread has its own. */
interface Reduction {
  void compute(Box piece, RowSink sink);

  /** Roughly the memory that computing a piece takes, beside the chunks and the source's reader. */
  double bytesFor(Box piece);
}
