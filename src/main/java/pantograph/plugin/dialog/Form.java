package pantograph.plugin.dialog;

import ij.Prefs;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pantograph.picture.Picture;
import pantograph.picture.References;
import pantograph.step.BinaryRank;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Rotate;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Cropping;
import pantograph.step.family.Families;
import pantograph.step.size.Match;

/** What is typed in the dialog of one family, and the step that it stands for. */
final class Form {
  final Picture source;
  final List<Key<?>> keys;

  /** After changing it, call {@link #update}. */
  final SizeFields size;

  private final Step blank;
  private final Map<Key<?>, String> texts = new HashMap<>();
  private final Map<Key<?>, ScalingException> mistakes = new LinkedHashMap<>();

  /** The optional factors beside {@code like}, which are not linked to a width or a height. */
  private final Map<Key<?>, String> statedFactors = new HashMap<>();

  /** Made of the fields that are valid and apply. */
  private Step step;

  /** Has a field for each of the {@code offered} keys that can apply, filled in from a step. */
  Form(Step start, List<Key<?>> offered, Picture source) {
    this.blank = Families.named(start.name());
    this.source = source;
    this.keys = Applicability.possible(blank, offered, source);
    Step usable = start;
    for (Key<?> key : blank.family().keys()) {
      if (!keys.contains(key)) {
        usable = usable.without(key);
      } else if (start.text(key) != null) {
        texts.put(key, start.text(key));
      }
    }
    texts.putIfAbsent(BinaryRank.FOREGROUND, Prefs.blackBackground ? "white" : "black");
    texts.putIfAbsent(Rotate.ANGLE, "0");
    this.size = new SizeFields(usable, keys, texts, source);
    update();
  }

  String text(Key<?> key) {
    return texts.getOrDefault(key, "");
  }

  /** Whether the field holds something other than the key's default. */
  boolean isChanged(Key<?> key) {
    return keys.contains(key) && !text(key).isEmpty() && !text(key).equals(key.defaultText());
  }

  void type(Key<?> key, String text) {
    texts.put(key, text);
    size.typedIn(key);
    update();
  }

  void suggest(Key<?> key, String text) {
    texts.putIfAbsent(key, text);
    update();
  }

  void state(Key<?> factor, String text) {
    statedFactors.put(factor, text.trim());
    update();
  }

  /** Whether the size is that of another image, and the two leave this factor open. */
  boolean lacksFactor(Key<?> factor) {
    try {
      return step.has(Keys.LIKE)
          && Match.lacksFactor(
              factor,
              source.grid(),
              source.description().annotation(References.class).gridOf(step.get(Keys.LIKE)));
    } catch (ScalingException e) {
      // Planning the step says what is wrong with the other image.
      return false;
    }
  }

  boolean shows(Key<?> key) {
    return keys.contains(key) && (!SizeMode.covers(key) || size.shows(key));
  }

  /** Why other fields leave this one without effect; null if they do not. */
  String objection(Key<?> key) {
    return size.isSetByIsotropy(key)
        ? "isotropic voxels decide the number of slices"
        : blank.family().objection(key, step.without(key), source);
  }

  /**
   * The step, with no key that goes without saying. It keeps one, as ImageJ would replay a command
   * with no options by showing its dialog.
   *
   * @throws ScalingException for the first field that is not valid
   */
  Step step() {
    if (!mistakes.isEmpty()) {
      throw mistakes.values().iterator().next();
    }
    Step trimmed = size.trimmed(step);
    for (Map.Entry<Key<?>, String> factor : statedFactors.entrySet()) {
      if (!factor.getValue().isEmpty() && lacksFactor(factor.getKey())) {
        trimmed = trimmed.withText(factor.getKey(), factor.getValue());
      }
    }
    // A size that went without saying takes along the keys that need one.
    for (Key<?> key : keys) {
      if (blank.family().objection(key, trimmed.without(key), source) != null) {
        trimmed = trimmed.without(key);
      }
    }
    for (Key<?> key : keys) {
      boolean usable = !SizeMode.covers(key) && key.defaultText() != null && objection(key) == null;
      if (trimmed.equals(blank) && usable) {
        trimmed = blank.withText(key, key.defaultText());
      }
    }
    return trimmed;
  }

  void update() {
    step = blank;
    mistakes.clear();
    for (Key<?> key : keys) {
      if (!SizeMode.covers(key) || size.leads(key)) {
        read(key);
      }
    }
    for (Key<?> key : keys) {
      if (objection(key) != null) {
        step = step.without(key);
        mistakes.remove(key);
      }
    }
    if (size.mode != SizeMode.MATCH && mistakes.keySet().stream().noneMatch(SizeMode::covers)) {
      try {
        size.follow(step, Cropping.apply(step, source));
      } catch (ScalingException e) {
        mistakes.put(Keys.SCALE, e);
      }
    }
  }

  private void read(Key<?> key) {
    String text = key == Keys.TITLE ? text(key) : text(key).trim();
    try {
      if (!text.trim().isEmpty()) {
        Step given = step.withText(key, text);
        step = given.text(key).equals(key.defaultText()) ? step : given;
      } else if (SizeMode.covers(key) && key.defaultText() == null) {
        String wanted = key == Keys.LIKE ? "an open image or a file" : key.syntax().allowed();
        throw key.refusal("needs " + wanted + ".");
      }
      if ((key == Keys.WIDTH || key == Keys.HEIGHT) && "0".equals(step.text(key))) {
        throw key.refusal("must be at least 1.");
      }
    } catch (ScalingException e) {
      mistakes.put(key, e);
    }
  }
}
