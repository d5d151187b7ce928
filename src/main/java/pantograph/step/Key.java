package pantograph.step;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pantograph.step.family.Needs;
import pantograph.step.syntax.Syntax;

/** An option, whose values are of type T. Parser, dialogs and manual all read this. */
public class Key<T> {
  private final String name;
  private final String label;
  private final String help;
  private final Syntax<T> syntax;
  private final T fallback;
  private final List<Needs> needs;

  /** Internal. {@code fallback} is null where the key has no fixed default. */
  public Key(String name, String label, Syntax<T> syntax, T fallback, String help, Needs... needs) {
    this.name = name;
    this.label = label;
    this.help = help;
    this.syntax = syntax;
    this.fallback = fallback;
    this.needs = Collections.unmodifiableList(Arrays.asList(needs));
  }

  /** A key with no fixed default. */
  static <T> Key<T> optional(
      String name, String label, Syntax<T> syntax, String help, Needs... needs) {
    return new Key<>(name, label, syntax, null, help, needs);
  }

  /** A key whose values are the constants of an enum, by their usual names. */
  static <E extends Enum<E>> Key<E> choice(
      String name, String label, E fallback, String help, Needs... needs) {
    E[] constants = fallback.getDeclaringClass().getEnumConstants();
    return new Key<>(name, label, Syntax.choice(constants), fallback, help, needs);
  }

  /** The key as it is written in a step. */
  public String name() {
    return name;
  }

  /** The key in plain words, as dialogs show it. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** The default as it is written in a step, or null if there is no fixed one. */
  public String defaultText() {
    return fallback == null ? null : syntax.print(fallback);
  }

  /** Internal. */
  public Syntax<T> syntax() {
    return syntax;
  }

  /** Internal. */
  public List<Needs> needs() {
    return needs;
  }

  T fallback() {
    return fallback;
  }

  /** The value that a text stands for. A text that is not allowed is refused. */
  public T parse(String text) {
    T value = syntax.parse(text);
    if (value == null) {
      throw ScalingException.wrongKey(name, syntax.refusal(name, text));
    }
    return value;
  }

  /** Internal. A refusal of this key, whose message is the key's name and then this text. */
  public ScalingException refusal(String complaint) {
    return ScalingException.wrongKey(name, "'" + name + "' " + complaint);
  }

  /** The one spelling of the value that this text stands for. */
  String normalize(String text) {
    return syntax.print(parse(text));
  }

  @Override
  public String toString() {
    return name;
  }
}
