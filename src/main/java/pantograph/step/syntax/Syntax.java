package pantograph.step.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The values that a key allows, and how they are written. */
public final class Syntax<T> {
  private static final Syntax<Boolean> FLAG =
      of("given alone, or as true or false", Syntax::parseFlag);

  private final String allowed;
  private final Function<String, T> parser;
  private final Function<T, String> printer;
  private final List<String> choices;

  private Syntax(
      String allowed,
      Function<String, T> parser,
      Function<T, String> printer,
      List<String> choices) {
    this.allowed = allowed;
    this.parser = parser;
    this.printer = printer;
    this.choices = choices;
  }

  /** The value, or null if the text is not allowed. */
  public T parse(String text) {
    return parser.apply(text);
  }

  public String print(T value) {
    return printer.apply(value);
  }

  /** The allowed values in words, to complete a sentence that ends in "must be". */
  public String allowed() {
    return allowed;
  }

  /** Says why a text that does not parse is refused as the value of a key. */
  public String refusal(String key, String text) {
    boolean grouped = text.matches("(.*/)?[+-]?[1-9]\\d{0,2}([.,]\\d{3})+%?");
    String hint = grouped ? " Write thousands with no separator, and decimals with a point." : "";
    return "'" + key + "' must be " + allowed + ", not '" + text + "'." + hint;
  }

  /** The allowed texts, if they are a fixed list. */
  public List<String> choices() {
    return Collections.unmodifiableList(choices);
  }

  /** Whether the key stands alone, with no value. */
  public boolean isFlag() {
    return this == FLAG;
  }

  /** {@code parser} gives null for a text that is not allowed. */
  public static <T> Syntax<T> of(
      String allowed, Function<String, T> parser, Function<T, String> printer) {
    return new Syntax<>(allowed, parser, printer, Collections.emptyList());
  }

  private static <T> Syntax<T> of(String allowed, Function<String, T> parser) {
    return of(allowed, parser, String::valueOf);
  }

  public static Syntax<Double> number(double min, double max) {
    return decimal("a number from " + Numbers.print(min) + " to " + Numbers.print(max), min, max);
  }

  public static Syntax<Double> anyNumber() {
    return decimal("a number", -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** A number, or one of some words in lower case. The value is its one spelling. */
  public static Syntax<String> numberOr(String... words) {
    List<String> allowed = new ArrayList<>(Arrays.asList(words));
    allowed.add(0, "a number");
    return of(
        Wording.oneOf(allowed),
        text -> {
          String word = text.trim().toLowerCase(Locale.ROOT);
          if (Arrays.asList(words).contains(word)) {
            return word;
          }
          return Double.isFinite(Numbers.parse(word)) ? Numbers.print(Numbers.parse(word)) : null;
        });
  }

  public static Syntax<Double> positive() {
    return decimal("a number above 0", Double.MIN_VALUE, Double.MAX_VALUE);
  }

  /** The value is the text of a {@link Length}, in its one spelling. */
  public static Syntax<String> length() {
    return of(
        "a number above 0, alone or with a unit such as nm, um, mm, cm, m or inch",
        text -> Objects.toString(Length.parse(text), null));
  }

  public static Syntax<Double> factor() {
    Function<String, Double> parser =
        text -> within(Numbers.parseFactor(text), Double.MIN_VALUE, Double.MAX_VALUE);
    return of("a factor above 0, such as 0.37, 1/3 or 50%", parser, Numbers::printFactor);
  }

  /**
   * A whole number. It accepts "4.0", since macro variables arrive so, and refuses "1,000" and
   * "1.000", which could mean 1 or 1000.
   */
  public static Syntax<Integer> whole(int min, int max) {
    return of(
        "a whole number from " + min + " to " + max,
        text -> {
          double value = Numbers.parse(text);
          boolean grouped = Numbers.isAmbiguous(text.replace('.', ','));
          return value >= min && value <= max && value == Math.rint(value) && !grouped
              ? (int) value
              : null;
        });
  }

  public static Syntax<Boolean> flag() {
    return FLAG;
  }

  private static Boolean parseFlag(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (word.equals("true") || Numbers.parse(word) == 1) {
      return true;
    }
    return (word.equals("false") || Numbers.parse(word) == 0) ? false : null;
  }

  public static Syntax<String> text() {
    return of("some text", text -> text.isEmpty() ? null : text);
  }

  /** Constants by their names in lower case with hyphens, unless {@code names} gives others. */
  public static <E extends Enum<E>> Syntax<E> choice(E[] constants, String... names) {
    List<String> words = new ArrayList<>(Arrays.asList(names));
    for (int i = names.length; i < constants.length; i++) {
      words.add(constants[i].name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return choice(Arrays.asList(constants), words);
  }

  /** One of some words in lower case. */
  public static Syntax<String> words(String... words) {
    return choice(Arrays.asList(words), Arrays.asList(words));
  }

  private static <E> Syntax<E> choice(List<E> values, List<String> words) {
    Function<String, E> parser =
        text -> {
          double number = Numbers.parse(text);
          String word = Double.isNaN(number) ? text.trim() : Numbers.print(number);
          int index = words.indexOf(word.toLowerCase(Locale.ROOT));
          return index < 0 ? null : values.get(index);
        };
    return new Syntax<>(
        Wording.oneOf(words), parser, value -> words.get(values.indexOf(value)), words);
  }

  /** From {@code min} to {@code max} values, separated by commas. */
  public static <E> Syntax<List<E>> list(Syntax<E> element, int min, int max) {
    String count = min == max ? Integer.toString(min) : min + " to " + max;
    return of(
        count + " values separated by commas, each " + element.allowed(),
        text -> {
          List<E> values = new ArrayList<>();
          for (String part : text.split(",", -1)) {
            values.add(element.parse(part));
          }
          return values.size() < min || values.size() > max || values.contains(null)
              ? null
              : values;
        },
        values -> values.stream().map(element::print).collect(Collectors.joining(",")));
  }

  /** The first and the last of some things that are counted from 1. */
  public static Syntax<List<Integer>> range() {
    Syntax<List<Integer>> ends = list(whole(1, Integer.MAX_VALUE), 1, 2);
    return of(
        "a range that counts from 1, such as 5-20, or one number",
        text -> {
          List<Integer> given = text.indexOf(',') < 0 ? ends.parse(text.replace('-', ',')) : null;
          return given == null || given.get(0) > given.get(given.size() - 1)
              ? null
              : Arrays.asList(given.get(0), given.get(given.size() - 1));
        },
        values -> values.stream().distinct().map(String::valueOf).collect(Collectors.joining("-")));
  }

  private static Syntax<Double> decimal(String allowed, double min, double max) {
    Function<String, Double> parser =
        text -> text.contains("%") ? null : within(Numbers.parseFactor(text), min, max);
    return of(allowed, parser, Numbers::printFactor);
  }

  private static Double within(double value, double min, double max) {
    return value >= min && value <= max ? value : null;
  }
}
