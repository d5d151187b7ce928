package pantograph.plugin.dialog;

import static pantograph.step.Keys.DEPTH;
import static pantograph.step.Keys.ISOTROPIC;
import static pantograph.step.Keys.Z;

import java.util.Arrays;
import java.util.List;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.family.Halvings;

/** The ways to say how large a result is, of which a dialog shows one at a time. */
enum SizeMode {
  FACTOR("Factor or pixels", Keys.SCALE, Keys.X, Keys.Y, Keys.WIDTH, Keys.HEIGHT),
  BLOCKS("Whole blocks", Keys.FACTOR, Keys.XFACTOR, Keys.YFACTOR, Keys.ZFACTOR, Keys.EDGE),
  HALVINGS("Halvings"),
  PIXEL("Pixel size", Keys.PIXEL),
  RESOLUTION("Resolution", Keys.DPI, Keys.ASSUME),
  CHANGE("Change in pixels", Keys.DW, Keys.DH),
  MATCH("Another image", Keys.LIKE);

  private static final List<Key<?>> ALONG_Z = Arrays.asList(Z, DEPTH, ISOTROPIC);

  private final String caption;

  @SuppressWarnings("ImmutableEnumChecker") // Never written.
  private final List<Key<?>> keys;

  SizeMode(String caption, Key<?>... keys) {
    this.caption = caption;
    this.keys = Arrays.asList(keys);
  }

  /** Whether the key is about the size, in any mode. */
  static boolean covers(Key<?> key) {
    return Arrays.stream(values()).anyMatch(mode -> mode.shows(key));
  }

  /** Whether the key's row comes after those for the width and the height. */
  static boolean isAfterPlane(Key<?> key) {
    return ALONG_Z.contains(key) || key == Keys.ZFACTOR || key == Keys.EDGE;
  }

  /** Whether the key belongs to this mode and no other. */
  boolean owns(Key<?> key) {
    return this == HALVINGS ? Halvings.areGivenBy(key) : keys.contains(key);
  }

  boolean shows(Key<?> key) {
    return owns(key)
        || (this != BLOCKS && this != HALVINGS && this != MATCH && ALONG_Z.contains(key));
  }

  @Override
  public String toString() {
    return caption;
  }
}
