package pantograph.step.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The values that a key allows, and how they are written. */
public abstract class Syntax<T> {
  private final String allowed;

  private Syntax(String allowed) {
    this.allowed = allowed;
  }

  /** The value, or null if the text is not allowed. */
  public abstract T parse(String text);

  public abstract String print(T value);

  /** The allowed values in words, to complete a sentence that ends in "must be". */
  public final String allowed() {
    return allowed;
  }

  /** Says why a text that does not parse is refused as the value of a key. */
  public final String refusal(String key, String text) {
    boolean grouped = text.matches("(.*/)?[+-]?[1-9]\\d{0,2}([.,]\\d{3})+%?");
    String hint = grouped ? " Write thousands with no separator, and decimals with a point." : "";
    return "'" + key + "' must be " + allowed + ", not '" + text + "'." + hint;
  }

  /** The allowed texts, if they are a fixed list. */
  public List<String> choices() {
    return Collections.emptyList();
  }

  /** Whether the key stands alone, with no value. */
  public boolean isFlag() {
    return false;
  }

  /** {@code parser} gives null for a text that is not allowed. */
  public static <T> Syntax<T> of(
      String allowed, Function<String, T> parser, Function<T, String> printer) {
    return new Syntax<T>(allowed) {
      @Override
      public T parse(String text) {
        return parser.apply(text);
      }

      @Override
      public String print(T value) {
        return printer.apply(value);
      }
    };
  }

  public static Syntax<Double> number(double min, double max) {
    return new Decimal(
        "a number from " + Numbers.print(min) + " to " + Numbers.print(max), min, max);
  }

  public static Syntax<Double> anyNumber() {
    return new Decimal("a number", -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** A number, or one of some words in lower case. The value is its one spelling. */
  public static Syntax<String> numberOr(String... words) {
    List<String> allowed = new ArrayList<>(Arrays.asList(words));
    allowed.add(0, "a number");
    return new Syntax<String>(Wording.oneOf(allowed)) {
      @Override
      public String parse(String text) {
        String word = text.trim().toLowerCase(Locale.ROOT);
        if (Arrays.asList(words).contains(word)) {
          return word;
        }
        return Double.isFinite(Numbers.parse(word)) ? Numbers.print(Numbers.parse(word)) : null;
      }

      @Override
      public String print(String value) {
        return value;
      }
    };
  }

  public static Syntax<Double> positive() {
    return new Decimal("a number above 0", Double.MIN_VALUE, Double.MAX_VALUE);
  }

  /** The value is the text of a {@link Length}, in its one spelling. */
  public static Syntax<String> length() {
    return new Syntax<String>(
        "a number above 0, alone or with a unit such as nm, um, mm, cm, m or inch") {
      @Override
      public String parse(String text) {
        Length length = Length.parse(text);
        return length == null ? null : length.toString();
      }

      @Override
      public String print(String value) {
        return value;
      }
    };
  }

  public static Syntax<Double> factor() {
    return new Syntax<Double>("a factor above 0, such as 0.37, 1/3 or 50%") {
      @Override
      public Double parse(String text) {
        double value = Numbers.parseFactor(text);
        return value > 0 && Double.isFinite(value) ? value : null;
      }

      @Override
      public String print(Double value) {
        return Numbers.printFactor(value);
      }
    };
  }

  /**
   * A whole number. It accepts "4.0", since macro variables arrive so, and refuses "1,000" and
   * "1.000", which could mean 1 or 1000.
   */
  public static Syntax<Integer> whole(int min, int max) {
    return new Syntax<Integer>("a whole number from " + min + " to " + max) {
      @Override
      public Integer parse(String text) {
        double value = Numbers.parse(text);
        boolean grouped = Numbers.isAmbiguous(text.replace('.', ','));
        return value >= min && value <= max && value == Math.rint(value) && !grouped
            ? (int) value
            : null;
      }

      @Override
      public String print(Integer value) {
        return value.toString();
      }
    };
  }

  public static Syntax<Boolean> flag() {
    return new Syntax<Boolean>("given alone, or as true or false") {
      @Override
      public Boolean parse(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (word.equals("true") || Numbers.parse(word) == 1) {
          return true;
        }
        return (word.equals("false") || Numbers.parse(word) == 0) ? false : null;
      }

      @Override
      public String print(Boolean value) {
        return value.toString();
      }

      @Override
      public boolean isFlag() {
        return true;
      }
    };
  }

  public static Syntax<String> text() {
    return new Syntax<String>("some text") {
      @Override
      public String parse(String text) {
        return text.isEmpty() ? null : text;
      }

      @Override
      public String print(String value) {
        return value;
      }
    };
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
    return new Syntax<E>(Wording.oneOf(words)) {
      @Override
      public E parse(String text) {
        double number = Numbers.parse(text);
        String word = Double.isNaN(number) ? text.trim() : Numbers.print(number);
        int index = words.indexOf(word.toLowerCase(Locale.ROOT));
        return index < 0 ? null : values.get(index);
      }

      @Override
      public String print(E value) {
        return words.get(values.indexOf(value));
      }

      @Override
      public List<String> choices() {
        return Collections.unmodifiableList(words);
      }
    };
  }

  /** From {@code min} to {@code max} values, separated by commas. */
  public static <E> Syntax<List<E>> list(Syntax<E> element, int min, int max) {
    String count = min == max ? Integer.toString(min) : min + " to " + max;
    return new Syntax<List<E>>(count + " values separated by commas, each " + element.allowed()) {
      @Override
      public List<E> parse(String text) {
        List<E> values = new ArrayList<>();
        for (String part : text.split(",", -1)) {
          values.add(element.parse(part));
        }
        return values.size() < min || values.size() > max || values.contains(null) ? null : values;
      }

      @Override
      public String print(List<E> values) {
        StringJoiner text = new StringJoiner(",");
        for (E value : values) {
          text.add(element.print(value));
        }
        return text.toString();
      }
    };
  }

  /** The first and the last of some things that are counted from 1. */
  public static Syntax<List<Integer>> range() {
    Syntax<List<Integer>> ends = list(whole(1, Integer.MAX_VALUE), 1, 2);
    return new Syntax<List<Integer>>("a range that counts from 1, such as 5-20, or one number") {
      @Override
      public List<Integer> parse(String text) {
        List<Integer> given = text.indexOf(',') < 0 ? ends.parse(text.replace('-', ',')) : null;
        return given == null || given.get(0) > given.get(given.size() - 1)
            ? null
            : Arrays.asList(given.get(0), given.get(given.size() - 1));
      }

      @Override
      public String print(List<Integer> values) {
        return ends.print(values.stream().distinct().collect(Collectors.toList()))
            .replace(',', '-');
      }
    };
  }

  private static final class Decimal extends Syntax<Double> {
    private final double min;
    private final double max;

    Decimal(String allowed, double min, double max) {
      super(allowed);
      this.min = min;
      this.max = max;
    }

    @Override
    public Double parse(String text) {
      double value = Numbers.parseFactor(text);
      return text.indexOf('%') < 0 && value >= min && value <= max ? value : null;
    }

    @Override
    public String print(Double value) {
      return Numbers.printFactor(value);
    }
  }
}
