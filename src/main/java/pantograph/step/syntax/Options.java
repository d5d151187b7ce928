package pantograph.step.syntax;

import java.util.Locale;
import java.util.function.UnaryOperator;
import pantograph.step.ScalingException;

/**
 * Reads ImageJ-style options one by one, and quotes values so that they read back unchanged.
 *
 * <p>A value is bare, in [brackets] that may nest, in 'single quotes', or in "double quotes". Only
 * the last has escapes, as in Java, and so can hold any text.
 */
public final class Options {
  private final String text;
  private final UnaryOperator<String> variables;
  private int position;
  private String name;
  private String value;

  /**
   * {@code variables} gives the value of a macro variable, or null if there is none of that name.
   * Where it is null itself, {@code &} is an ordinary character.
   */
  public Options(String text, UnaryOperator<String> variables) {
    this.text = text;
    this.variables = variables;
  }

  /** Moves to the next option, or to a {@code |}, which counts as one. False at the end. */
  public boolean next() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    if (position == text.length()) {
      return false;
    }
    value = null;
    if (take('|')) {
      name = "|";
      return true;
    }
    name = bare(true).toLowerCase(Locale.ROOT);
    if (take('=')) {
      if (name.isEmpty()) {
        throw ScalingException.wrongKey(
            name, "An '=' has no key: write key=value, with no space around it.");
      }
      value = readValue();
    }
    return true;
  }

  /** In lower case. */
  public String name() {
    return name;
  }

  /** Without brackets or quotes; null where the option has no {@code =}. */
  public String value() {
    return value;
  }

  private String readValue() {
    String read;
    if (take('"')) {
      read = escaped();
    } else if (take('[')) {
      read = resolve(upTo(closingBracket(text, position), ']'));
    } else if (take('\'')) {
      read = resolve(upTo(text.indexOf('\'', position), '\''));
    } else {
      read = resolve(bare(false));
    }
    if (!atBoundary()) {
      throw badValue("goes on after its closing bracket or quote.");
    }
    return read;
  }

  private ScalingException badValue(String complaint) {
    return ScalingException.wrongKey(name, "The value of '" + name + "' " + complaint);
  }

  private String resolve(String read) {
    if (variables == null || !isVariable(read)) {
      return read;
    }
    String resolved = variables.apply(read.substring(1));
    if (resolved == null) {
      throw ScalingException.wrongKey(
          name, "'" + name + "=" + read + "' names no variable of the macro.");
    }
    return resolved;
  }

  private static boolean isVariable(String value) {
    return value.startsWith("&") && value.matches("&[A-Za-z_]\\w*");
  }

  private String bare(boolean endsAtEquals) {
    int start = position;
    while (!atBoundary() && !(endsAtEquals && text.charAt(position) == '=')) {
      position++;
    }
    return text.substring(start, position);
  }

  private boolean atBoundary() {
    return position == text.length()
        || isSpace(text.charAt(position))
        || text.charAt(position) == '|';
  }

  private String upTo(int end, char closing) {
    if (end < 0) {
      throw badValue("lacks its closing " + closing + ".");
    }
    String read = text.substring(position, end);
    position = end + 1;
    return read;
  }

  private String escaped() {
    StringBuilder read = new StringBuilder();
    while (!take('"')) {
      if (position == text.length()) {
        throw badValue("lacks its closing \".");
      }
      char c = text.charAt(position++);
      read.append(c == '\\' ? escape() : c);
    }
    return read.toString();
  }

  /** A backslash that begins no escape stands for itself. */
  private char escape() {
    String ahead = text.substring(position, Math.min(text.length(), position + 5));
    if (ahead.matches("u\\p{XDigit}{4}")) {
      position += ahead.length();
      return (char) Integer.parseInt(ahead.substring(1), 16);
    }
    if (take('"')) {
      return '"';
    }
    take('\\');
    return '\\';
  }

  private boolean take(char expected) {
    boolean found = position < text.length() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  /** Text pasted from a web page or a word processor has no-break spaces. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Where the bracket closes that was opened just before {@code from}, or -1. */
  private static int closingBracket(String text, int from) {
    int open = 1;
    for (int i = from; i < text.length(); i++) {
      open += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
      if (open == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The value in the plainest form that reads back unchanged, on one line. */
  public static String quote(String value) {
    return quote(value, Character.MAX_VALUE);
  }

  /**
   * As {@link #quote}, but with only ASCII characters, for text that may be read in another
   * encoding.
   */
  public static String quoteAsAscii(String value) {
    return quote(value, '~');
  }

  private static String quote(String value, char highest) {
    boolean bare = !value.isEmpty();
    boolean printable = true;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      bare &= !isSpace(c) && "|[]'\"".indexOf(c) < 0;
      printable &= c <= highest && isPrintable(c);
    }
    if (printable && !isVariable(value) && closingBracket(value + "]", 0) == value.length()) {
      return bare ? value : "[" + value + "]";
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c <= highest && isPrintable(c)) {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      } else {
        quoted.append(String.format("\\u%04x", (int) c));
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isPrintable(char c) {
    return !Character.isISOControl(c) && c != '\u2028' && c != '\u2029';
  }
}
