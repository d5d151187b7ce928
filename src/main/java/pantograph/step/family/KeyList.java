package pantograph.step.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Step;

/** Collects a family's keys, in the order in which they are shown and printed. */
public final class KeyList {
  private final List<Key<?>> keys = new ArrayList<>();

  public KeyList and(Key<?>... more) {
    keys.addAll(Arrays.asList(more));
    return this;
  }

  /** Every way to give the size of a plane. */
  public KeyList size() {
    return and(Keys.SCALE, Keys.X, Keys.Y, Keys.WIDTH, Keys.HEIGHT, Keys.DW, Keys.DH)
        .and(Keys.DPI, Keys.ASSUME, Keys.PIXEL, Keys.FIT, Keys.ENLARGE);
  }

  /** Every way to give the size along Z. */
  public KeyList sizeAlongZ() {
    return and(Keys.Z, Keys.DEPTH, Keys.ISOTROPIC);
  }

  /** The keys that put the result on any grid, or on a part of the source. */
  public KeyList anyGrid() {
    return and(Keys.KEEP, Keys.LIKE, Keys.FILL, Keys.REGION, Keys.SLICES);
  }

  /** Blocks within a plane. */
  public KeyList flatBlocks() {
    return and(Keys.FACTOR, Keys.XFACTOR, Keys.YFACTOR, Keys.EDGE);
  }

  /** Blocks that may reach along Z. */
  public KeyList blocks() {
    return and(Keys.FACTOR, Keys.XFACTOR, Keys.YFACTOR, Keys.ZFACTOR, Keys.EDGE);
  }

  /** The keys that {@link Averaging} reads. */
  public KeyList averaging() {
    return and(Keys.LIGHT, Keys.OUTPUT, Keys.NAN, Keys.PALETTE);
  }

  /** The step without these keys. */
  public Step removedFrom(Step step) {
    Step rest = step;
    for (Key<?> key : keys) {
      rest = rest.without(key);
    }
    return rest;
  }

  /** The keys, unmodifiable. */
  public List<Key<?>> toList() {
    return Collections.unmodifiableList(keys);
  }
}
