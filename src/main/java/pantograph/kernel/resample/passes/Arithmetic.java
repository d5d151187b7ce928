package pantograph.kernel.resample.passes;

import pantograph.kernel.PixelType;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.resample.weights.Weights;

/** The number type that the engine computes in. A line L holds one array for each channel. */
public interface Arithmetic<L> {
  /** Applies the weights of a span along a line. */
  interface Gather<L> {
    void apply(L line, L into);
  }

  L newLine(int length);

  Lines<L> load(RowReader rows);

  /** Whether {@link #addRow} takes rows of this type. */
  boolean addsRowsOf(PixelType type);

  /** Fills a line with the zero that leaves whatever is added to it unchanged. */
  void clear(L line);

  void addRow(Row row, double weight, L into, int length);

  /** Sets or, with {@code add}, increases the first {@code length} values by a weighted line. */
  void blend(L line, double weight, boolean add, L into, int length);

  /** The same for two lines at once, which saves a pass. */
  void blend(L a, double weightA, L b, double weightB, boolean add, L into, int length);

  /** For lines that start at the first source pixel of result pixel {@code from}. */
  Gather<L> gather(Weights weights, int from, int to);

  /** Sets {@code mean} to {@code v + amount * (v - mean)}, with v from {@code offset} on. */
  void unsharp(L values, int offset, double amount, L mean, int length);
}
