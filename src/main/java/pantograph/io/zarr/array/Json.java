package pantograph.io.zarr.array;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/**
 * A value in a file of metadata. Asking for what is absent gives an absent value, and taking a
 * value as the wrong type is a refusal that names the file and the key.
 */
public final class Json {
  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_DEPTH = 64;

  /** A parsed value takes about 100 bytes, however short its text is. */
  private static final int MAX_VALUES = 1_000_000;

  /** What may stand outside quotes. Python writes NaN and Infinity too. */
  private static final Pattern WORD =
      Pattern.compile(
          "(true|false|null|NaN|-?Infinity|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?)(?![-\\w.])");

  public static final Json ABSENT = new Json(JsonNull.INSTANCE, "", "");

  private final JsonElement value;
  private final String file;
  private final String key;

  private Json(JsonElement value, String file, String key) {
    this.value = value == null ? JsonNull.INSTANCE : value;
    this.file = file;
    this.key = key;
  }

  /** Reads a file that holds an object. Messages call it {@code name}. */
  static Json read(Path path, String name) throws IOException {
    if (Files.size(path) > MAX_BYTES) {
      throw tooLarge(name);
    }
    String text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
    requireModest(text, name);
    try {
      return new Json(JsonParser.parseString(text).getAsJsonObject(), name, "");
    } catch (JsonParseException | IllegalStateException e) {
      throw malformed(name);
    }
  }

  /** Bounds the work of the parser, which would also take much that is not JSON. */
  private static void requireModest(String text, String name) {
    int depth = 0;
    int values = 0;
    boolean quoted = false;
    Matcher word = WORD.matcher(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted) {
        quoted = c != '"';
        i += c == '\\' ? 1 : 0;
      } else if (c == '"') {
        quoted = true;
      } else if ("[]{},: \t\r\n\ufeff".indexOf(c) < 0) {
        if (!word.region(i, text.length()).lookingAt()) {
          throw malformed(name);
        }
        i = word.end() - 1;
      } else {
        depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
        values += c == ',' || c == '[' || c == '{' ? 1 : 0;
        if (depth > MAX_DEPTH || values > MAX_VALUES) {
          throw tooLarge(name);
        }
      }
    }
  }

  private static ScalingException malformed(String name) {
    return Failures.damaged("its " + name + " is not valid JSON");
  }

  private static ScalingException tooLarge(String name) {
    return ScalingException.tooLarge(
        "Its "
            + name
            + " is too large: metadata can have 16 MB, a million values and 64 levels of nesting."
            + " Remove the attributes that the image does not need.");
  }

  /** An object to be written, from keys and values in turn. Keys with null are left out. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (keysAndValues[i + 1] != null) {
        object.put((String) keysAndValues[i], keysAndValues[i + 1]);
      }
    }
    return object;
  }

  /** An object that is to be written, as it will be read. */
  public static Json of(Map<String, Object> object) {
    return new Json(new GsonBuilder().serializeNulls().create().toJsonTree(object), "metadata", "");
  }

  /** The value, to be written again. */
  public JsonElement value() {
    return value;
  }

  /** The text of an object, in ASCII with escapes, since some readers of Zarr take nothing else. */
  public static byte[] bytes(Map<String, Object> object) {
    return (ascii(new GsonBuilder().setPrettyPrinting(), object) + "\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** The same on one line. */
  public static String line(Map<String, Object> object) {
    return ascii(new GsonBuilder(), object);
  }

  private static String ascii(GsonBuilder style, Map<String, Object> object) {
    String text = style.serializeNulls().disableHtmlEscaping().create().toJson(object);
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      ascii.append(c < 0x7f ? String.valueOf(c) : String.format("\\u%04x", (int) c));
    }
    return ascii.toString();
  }

  public boolean exists() {
    return !value.isJsonNull();
  }

  public boolean isText() {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isString();
  }

  public boolean isNumber() {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
  }

  public boolean isList() {
    return value.isJsonArray();
  }

  /** Whether the value is this word, number or truth value. */
  public boolean is(String literal) {
    return value.isJsonPrimitive() && value.getAsString().equals(literal);
  }

  public Json get(String name) {
    return new Json(value.isJsonObject() ? ((JsonObject) value).get(name) : null, file, name);
  }

  /** The name of an object, where Zarr lets a bare name stand for one that says no more. */
  public Json name() {
    return isText() ? this : get("name");
  }

  public Set<String> keys() {
    return value.isJsonObject() ? ((JsonObject) value).keySet() : Collections.emptySet();
  }

  /** The members of an object but for some, to be written again. An absent one has none. */
  public Map<String, Object> toMap(String... without) {
    Map<String, Object> members = new LinkedHashMap<>();
    keys().forEach(name -> members.put(name, get(name).value));
    members.keySet().removeAll(Arrays.asList(without));
    return members;
  }

  /** The elements of a list. An absent list has none. */
  public List<Json> list() {
    List<Json> elements = new ArrayList<>();
    if (isList()) {
      ((JsonArray) value).forEach(element -> elements.add(new Json(element, file, key)));
    } else if (exists()) {
      throw wrong();
    }
    return elements;
  }

  /** The elements of a list that pass a test, to be written again. */
  public List<Object> toList(Predicate<Json> kept) {
    return list().stream().filter(kept).map(Json::value).collect(Collectors.toList());
  }

  public String text() {
    if (!isText()) {
      throw wrong();
    }
    return value.getAsString();
  }

  /** The text, or {@code otherwise} if the value is absent or anything else. */
  public String textOr(String otherwise) {
    return isText() ? text() : otherwise;
  }

  /** The digits of a number as they are written. */
  String digits() {
    if (!isNumber()) {
      throw wrong();
    }
    return value.getAsString();
  }

  public double number() {
    double number = Double.parseDouble(digits());
    if (!Double.isFinite(number)) {
      throw wrong();
    }
    return number;
  }

  /** A list of so many whole numbers, none of them below {@code least}. */
  long[] wholeNumbers(int count, long least) {
    double[] numbers = numbers(count);
    if (Arrays.stream(numbers).anyMatch(n -> n < least || n != Math.rint(n))) {
      throw wrong();
    }
    return Arrays.stream(numbers).mapToLong(n -> (long) n).toArray();
  }

  public double[] numbers(int count) {
    if (!isList() || list().size() != count) {
      throw wrong();
    }
    return list().stream().mapToDouble(Json::number).toArray();
  }

  /** The refusal of this value. */
  public ScalingException wrong() {
    return Failures.damaged(
        "'" + key + "' in its " + file + (exists() ? " has a wrong value" : " is missing"));
  }

  /** The value for a message: short, and on one line. */
  public String shown() {
    return quoted(isText() ? text() : value.toString());
  }

  static String quoted(String words) {
    String text = Wording.oneLine(words, " ");
    return "'" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "'";
  }
}
