package pantograph.plugin.dialog;

import static pantograph.step.Keys.DEPTH;
import static pantograph.step.Keys.DH;
import static pantograph.step.Keys.DW;
import static pantograph.step.Keys.FACTOR;
import static pantograph.step.Keys.HEIGHT;
import static pantograph.step.Keys.ISOTROPIC;
import static pantograph.step.Keys.SCALE;
import static pantograph.step.Keys.WIDTH;
import static pantograph.step.Keys.X;
import static pantograph.step.Keys.XFACTOR;
import static pantograph.step.Keys.Y;
import static pantograph.step.Keys.YFACTOR;
import static pantograph.step.Keys.Z;
import static pantograph.step.Keys.ZFACTOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.family.Halvings;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Numbers;

/**
 * The linked fields. On each axis the one that was typed last leads: it alone goes into the step,
 * and the others show what follows from it.
 */
final class SizeFields {
  private static final List<Key<?>> LINKED = Arrays.asList(SCALE, X, Y, WIDTH, HEIGHT, Z, DEPTH);
  private static final List<Key<?>> FOR_BOTH_AXES = Arrays.asList(SCALE, FACTOR);
  private static final List<Key<?>> FOR_ONE_AXIS = Arrays.asList(X, Y, XFACTOR, YFACTOR);
  private static final List<Key<?>> CHANGES =
      Arrays.asList(Z, ZFACTOR, Y, YFACTOR, DH, X, XFACTOR, DW, SCALE, FACTOR);

  final List<SizeMode> modes = new ArrayList<>();

  /** Null for a family that keeps the size. */
  SizeMode mode;

  private final Map<Key<?>, String> texts;
  private final boolean optional;
  private boolean proportional;
  private Key<?> leadsX;
  private Key<?> leadsY;
  private Key<?> leadsZ;

  /** Fills in the {@code texts} that {@code start} leaves open, and keeps them up to date. */
  SizeFields(Step start, List<Key<?>> keys, Map<Key<?>, String> texts, Picture source) {
    this.texts = texts;
    this.optional = Applicability.needsNoSize(start);
    for (SizeMode candidate : SizeMode.values()) {
      if (keys.stream().anyMatch(candidate::owns)) {
        modes.add(candidate);
        if (mode == null || keys.stream().anyMatch(key -> candidate.owns(key) && start.has(key))) {
          mode = candidate;
        }
      }
    }
    proportional =
        FOR_ONE_AXIS.stream().noneMatch(start::has) && !(start.has(WIDTH) && start.has(HEIGHT));
    leadsX = start.has(WIDTH) ? WIDTH : X;
    leadsY = start.has(HEIGHT) ? HEIGHT : Y;
    leadsZ = start.has(DEPTH) ? DEPTH : Z;
    boolean onlyZ = start.has(Z) || start.has(DEPTH) || start.has(ISOTROPIC);
    texts.putIfAbsent(SCALE, optional || onlyZ ? "1" : "0.5");
    texts.putIfAbsent(FACTOR, start.has(ZFACTOR) ? "1" : "2");
    CHANGES.forEach(key -> texts.putIfAbsent(key, unchanged(key)));
    texts.putIfAbsent(Keys.DPI, "150");
    texts.putIfAbsent(Keys.PIXEL, Numbers.rounded(2 * source.grid().x().pixelSize()));
    keys.stream()
        .filter(SizeMode.HALVINGS::owns)
        .forEach(key -> texts.putIfAbsent(key, Halvings.middling(1)));
  }

  private static String unchanged(Key<?> key) {
    return key == DW || key == DH ? "0" : "1";
  }

  boolean offersProportions() {
    return mode == SizeMode.FACTOR || mode == SizeMode.BLOCKS;
  }

  boolean isProportional() {
    return proportional;
  }

  /** Unlinking the axes leaves the size as it is; linking them goes by the width. */
  void setProportional(boolean linked) {
    if (linked == proportional) {
      return;
    }
    if (linked) {
      texts.put(SCALE, texts.get(X));
      texts.put(FACTOR, texts.get(XFACTOR));
      leadsY = Y;
    } else {
      boolean byPixels = !leads(SCALE);
      leadsX = byPixels ? WIDTH : X;
      leadsY = byPixels ? HEIGHT : Y;
      FOR_ONE_AXIS.forEach(key -> texts.put(key, texts.get(key == X || key == Y ? SCALE : FACTOR)));
    }
    proportional = linked;
  }

  void typedIn(Key<?> key) {
    if (proportional && SizeMode.FACTOR.owns(key)) {
      leadsX = X;
      leadsY = Y;
    }
    if (key == X || key == WIDTH) {
      leadsX = key;
    } else if (key == Y || key == HEIGHT) {
      leadsY = key;
    } else if (key == Z || key == DEPTH) {
      leadsZ = key;
    }
  }

  boolean shows(Key<?> key) {
    return mode != null
        && mode.shows(key)
        && !(proportional ? FOR_ONE_AXIS : FOR_BOTH_AXES).contains(key);
  }

  /** Whether the field goes into the step. */
  boolean leads(Key<?> key) {
    if (!shows(key) || !LINKED.contains(key)) {
      return shows(key);
    }
    if (key == SCALE) {
      return leadsX == X && leadsY == Y;
    }
    return key == leadsX || key == leadsY || (key == leadsZ && !isSetByIsotropy(key));
  }

  boolean isSetByIsotropy(Key<?> key) {
    return (key == Z || key == DEPTH) && Boolean.parseBoolean(texts.get(ISOTROPIC));
  }

  /** Shows the size of a step in the fields that do not lead. */
  void follow(Step step, Picture source) {
    Size size = Sizes.of(step, source);
    if (mode == SizeMode.FACTOR) {
      double[] factors = Sizes.factors(step, source);
      follow(SCALE, Numbers.rounded(factors[0]));
      follow(X, Numbers.rounded(factors[0]));
      follow(Y, Numbers.rounded(factors[1]));
      follow(WIDTH, Integer.toString(size.x().result()));
      follow(HEIGHT, Integer.toString(size.y().result()));
    }
    follow(Z, Numbers.rounded((double) size.z().result() / source.depth()));
    follow(DEPTH, Integer.toString(size.z().result()));
  }

  private void follow(Key<?> key, String text) {
    if (shows(key) && !leads(key)) {
      texts.put(key, text);
    }
  }

  /** The step without the factors of 1 that change nothing, for this image or any other. */
  Step trimmed(Step step) {
    Step trimmed = step;
    for (Key<?> key : CHANGES) {
      boolean holdsOtherAxis = (key == X && step.has(HEIGHT)) || (key == Y && step.has(WIDTH));
      if (trimmed.has(key) && trimmed.text(key).equals(unchanged(key)) && !holdsOtherAxis) {
        Step shorter = trimmed.without(key);
        boolean stillSized =
            step.family().keys().stream()
                .anyMatch(other -> other != Keys.EDGE && mode.shows(other) && shorter.has(other));
        trimmed = optional || stillSized ? shorter : trimmed;
      }
    }
    return trimmed;
  }
}
