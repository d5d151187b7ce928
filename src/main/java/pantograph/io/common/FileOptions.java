package pantograph.io.common;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.step.family.Transparency;
import pantograph.step.syntax.KnownOptions;
import pantograph.step.syntax.Options;

/** The values of the {@link FileKey}s. It is immutable, and every value has been checked. */
public final class FileOptions {
  public static final FileOptions DEFAULTS = new FileOptions(Collections.emptyMap());

  /** Only the keys that were given, each with a value of its type. */
  private final Map<FileKey<?>, ?> given;

  private FileOptions(Map<FileKey<?>, ?> given) {
    this.given = given;
  }

  /** From text such as "compress=zstd tile=256 overwrite". It takes only the keys of one door. */
  public static FileOptions parse(String text, FileKey.Door door) {
    String subject = door == FileKey.Door.JAVA ? "Writing" : "Reading";
    return of(new KnownOptions(subject, new Options(text, null), names(FileKey.of(door))));
  }

  /** Picks the file options out of a command's options. */
  public static FileOptions of(KnownOptions options) {
    FileOptions read = DEFAULTS;
    for (FileKey<?> key : FileKey.all()) {
      for (String name : key.names()) {
        if (options.has(name) && read.has(key)) {
          throw ScalingException.wrongKey(name, "'" + key + "' is given twice.");
        }
        if (options.has(name)) {
          boolean alone = key.syntax().isFlag() && options.flag(name);
          read = read.withText(key, alone ? "true" : options.required(name));
        }
      }
    }
    return read;
  }

  /** Every name that these keys go by. */
  public static List<String> names(List<FileKey<?>> keys) {
    return keys.stream().flatMap(key -> key.names().stream()).collect(Collectors.toList());
  }

  /** The value that was given, or else the default, which may be null. */
  @SuppressWarnings("unchecked") // Only the method with adds a value.
  public <T> T get(FileKey<T> key) {
    return has(key) ? (T) given.get(key) : key.unlessGiven;
  }

  /** Whether the key was given, be it with its default. */
  public boolean has(FileKey<?> key) {
    return given.containsKey(key);
  }

  /** Null, or false for a flag, takes the key out. */
  public <T> FileOptions with(FileKey<T> key, T value) {
    Map<FileKey<?>, Object> changed = new HashMap<>(given);
    if (value == null || Boolean.FALSE.equals(value)) {
      changed.remove(key);
    } else {
      changed.put(key, key.parse(key.syntax().print(value)));
    }
    return new FileOptions(changed);
  }

  public <T> FileOptions withText(FileKey<T> key, String text) {
    return with(key, key.parse(text));
  }

  /** Only the options that bear on how an input is read. */
  public FileOptions forReading() {
    Map<FileKey<?>, ?> kept = new HashMap<>(given);
    kept.keySet().removeIf(key -> !key.isForReading());
    return new FileOptions(kept);
  }

  /** Plans steps on a file's picture, and flattens the result if a background was given. */
  public Picture plan(Picture source, UnaryOperator<Picture> steps) {
    return has(FileKey.BACKGROUND)
        ? Transparency.flatten(steps.apply(source.withBackground(get(FileKey.BACKGROUND))))
        : steps.apply(source);
  }

  /** Text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return FileKey.all().stream()
        .filter(this::has)
        .map(this::print)
        .collect(Collectors.joining(" "));
  }

  private <T> String print(FileKey<T> key) {
    return key + (key.syntax().isFlag() ? "" : "=" + Options.quote(key.syntax().print(get(key))));
  }
}
