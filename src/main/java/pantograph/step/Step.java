package pantograph.step;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import pantograph.step.family.Family;
import pantograph.step.syntax.Options;

/**
 * A family with values for some of its keys. It is immutable; start from a family's {@code STEP},
 * or from {@link Steps#parse}. {@link #toString()} gives text that parses to an equal step.
 */
public final class Step {
  private final Family family;
  private final Map<Key<?>, String> values;

  Step(Family family) {
    this(family, new HashMap<>());
  }

  private Step(Family family, Map<Key<?>, String> values) {
    this.family = family;
    this.values = values;
  }

  /** The family's name, such as {@code area}. */
  public String name() {
    return family.name();
  }

  /** Internal. */
  public Family family() {
    return family;
  }

  /**
   * This step with a key set.
   *
   * @throws ScalingException if the family has no such key, or the value is out of range
   */
  public <T> Step with(Key<T> key, T value) {
    return withText(key, key.syntax().print(Objects.requireNonNull(value, key.name())));
  }

  /** As {@link #with}, from the value's text without brackets or quotes. */
  public Step withText(Key<?> key, String text) {
    if (family.key(key.name()) != key) {
      throw ScalingException.wrongKey(
          key.name(), "The step " + name() + " has a '" + key + "' key of its own.");
    }
    Map<Key<?>, String> changed = new HashMap<>(values);
    changed.put(key, key.normalize(text));
    return new Step(family, changed);
  }

  public Step without(Key<?> key) {
    Map<Key<?>, String> changed = new HashMap<>(values);
    changed.remove(key);
    return new Step(family, changed);
  }

  /** Whether the key was given, even if with its default. */
  public boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  /** The given value, else the default, else null. */
  public <T> T get(Key<T> key) {
    return has(key) ? key.parse(values.get(key)) : key.fallback();
  }

  /** As {@link #get}, but as text without brackets or quotes. */
  public String text(Key<?> key) {
    return has(key) ? values.get(key) : key.defaultText();
  }

  /** The given keys, as the option string of the family's menu command. */
  public String options() {
    StringBuilder text = new StringBuilder();
    for (Key<?> key : family.keys()) {
      if (has(key)) {
        text.append(text.length() == 0 ? "" : " ").append(key.name());
        if (!key.syntax().isFlag() || !values.get(key).equals("true")) {
          text.append('=').append(Options.quote(values.get(key)));
        }
      }
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return values.isEmpty() ? name() : name() + " " + options();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Step
        && family == ((Step) other).family
        && values.equals(((Step) other).values);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
