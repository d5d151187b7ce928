package pantograph.kernel.work;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.IntUnaryOperator;

/**
 * A box of pixels along X, Y, Z and the stacks of a raster, where a stack is one channel of one
 * frame. A box at the origin also serves as a shape.
 */
public final class Box {
  public static final int X = 0;
  public static final int Y = 1;
  public static final int Z = 2;
  public static final int STACKS = 3;
  public static final int AXES = 4;

  /** Cuts between stacks first, then between slices, rows and columns. */
  public static final Order ROW_MAJOR = (axis, length) -> 0;

  /** Says which cuts are made first. Of equal ones, that across the outer axis is. */
  public interface Order {
    /** The rank of a cut across an axis, at a multiple of this length. */
    int rank(int axis, long length);
  }

  public final int left;
  public final int top;
  public final int front;
  public final int stack;
  public final int width;
  public final int height;
  public final int depth;
  public final int stacks;

  private Box(IntUnaryOperator start, IntUnaryOperator size) {
    left = start.applyAsInt(X);
    top = start.applyAsInt(Y);
    front = start.applyAsInt(Z);
    stack = start.applyAsInt(STACKS);
    width = size.applyAsInt(X);
    height = size.applyAsInt(Y);
    depth = size.applyAsInt(Z);
    stacks = size.applyAsInt(STACKS);
  }

  /** From a start and a size for each axis. */
  public static Box of(IntUnaryOperator start, IntUnaryOperator size) {
    return new Box(start, size);
  }

  public static Box shape(IntUnaryOperator size) {
    return new Box(axis -> 0, size);
  }

  public static Box shape(int... sizes) {
    return shape(axis -> sizes[axis]);
  }

  public int start(int axis) {
    return axis == X ? left : axis == Y ? top : axis == Z ? front : stack;
  }

  public int size(int axis) {
    return axis == X ? width : axis == Y ? height : axis == Z ? depth : stacks;
  }

  public int end(int axis) {
    return start(axis) + size(axis);
  }

  /** The same box, but for one axis. */
  public Box with(int axis, int start, int size) {
    return new Box(a -> a == axis ? start : start(a), a -> a == axis ? size : size(a));
  }

  public Box with(int axis, int size) {
    return with(axis, start(axis), size);
  }

  /** This shape, made no larger than another. */
  public Box within(Box other) {
    return shape(axis -> Math.min(size(axis), other.size(axis)));
  }

  /** The place of the cell that holds this box's first pixel, in a grid of such cells. */
  public int index(int axis, Box cell) {
    return start(axis) / cell.size(axis);
  }

  /** A box can be empty where a level drops its partial blocks. */
  public boolean isEmpty() {
    return width <= 0 || height <= 0 || depth <= 0;
  }

  public long planes() {
    return (long) depth * stacks;
  }

  public double pixels() {
    return isEmpty() ? 0 : (double) width * height * planes();
  }

  /** How many parts of a size it takes to cover a length. */
  public static int parts(int length, long size) {
    return (int) ((length - 1) / size + 1);
  }

  /** How many cells of a shape it takes to cover this one. */
  public double count(Box cell) {
    return shape(axis -> parts(size(axis), cell.size(axis))).pixels();
  }

  /** The parts of this box in a grid of cells, row by row. */
  public Iterable<Box> split(Box... cells) {
    return split(ROW_MAJOR, cells);
  }

  /**
   * Cuts this box in two, again and again, along a grid of cells that begins at the origin. With
   * several shapes of cell, each part is then cut along the grid of the next. Parts are made as
   * they are asked for.
   */
  public Iterable<Box> split(Order order, Box... cells) {
    return () ->
        new Iterator<Box>() {
          private final Deque<Box> left =
              new ArrayDeque<>(
                  isEmpty() ? Collections.emptySet() : Collections.singleton(Box.this));

          @Override
          public boolean hasNext() {
            return !left.isEmpty();
          }

          @Override
          public Box next() {
            Box box = left.pop();
            for (Box cell : cells) {
              box = box.firstPart(cell, order, left);
            }
            return box;
          }
        };
  }

  private Box firstPart(Box cell, Order order, Deque<Box> rest) {
    int best = -1;
    int bestRank = Integer.MIN_VALUE;
    int cut = 0;
    for (int axis = X; axis < AXES; axis++) {
      int side = cell.size(axis);
      int last = (end(axis) - 1) / side;
      // The roundest multiple of the side that lies within the box.
      int step = Integer.highestOneBit(index(axis, cell) ^ last);
      if (step > 0 && order.rank(axis, (long) step * side) >= bestRank) {
        best = axis;
        bestRank = order.rank(axis, (long) step * side);
        cut = last / step * step * side;
      }
    }
    if (best < 0) {
      return this;
    }
    rest.push(with(best, cut, end(best) - cut));
    return with(best, cut - start(best)).firstPart(cell, order, rest);
  }

  /** The start and then the size along each axis. */
  public int[] toArray() {
    return new int[] {left, top, front, stack, width, height, depth, stacks};
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof Box && Arrays.equals(toArray(), ((Box) other).toArray()));
  }

  @Override
  public int hashCode() {
    return ((stack * 8191 + front) * 8191 + top) * 8191 + left + width;
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
