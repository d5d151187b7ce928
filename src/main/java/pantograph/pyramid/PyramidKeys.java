package pantograph.pyramid;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.family.Families;
import pantograph.step.syntax.KnownOptions;
import pantograph.step.syntax.Options;
import pantograph.step.syntax.Syntax;

/** What a pyramid is to be, as the dialog, a macro and the command line all say it. */
public final class PyramidKeys {
  private static final Syntax<String> METHODS = Syntax.words("area", "rank", "sample", "labels");

  /** Keys that go to the method's step as they are. */
  private static final List<String> PASSED_ON =
      Arrays.asList("light", "values", "pick", "output", "nan", "palette", "edge", "threads");

  public static final List<String> NAMES =
      Collections.unmodifiableList(
          Stream.concat(
                  Stream.of("method", "levels", "zfactor", "crop", "title"), PASSED_ON.stream())
              .collect(Collectors.toList()));

  private final Step step;
  private final String zFactor;

  /** Null where they were not given. */
  private final String levels;

  private final String title;

  /** Reads those of the options that have one of the {@link #NAMES}. */
  public PyramidKeys(KnownOptions options) {
    step = method(options);
    title = options.optional("title", null);
    String given = options.optional("zfactor", "1");
    zFactor =
        given.matches("[\\d.,+]+")
            ? parse("zfactor", given, Syntax.whole(1, 2)).toString()
            : parse("zfactor", given, Syntax.words("1", "2", "auto"));
    levels = options.optional("levels", null);
  }

  /** From text such as "method=labels levels=3". */
  public static PyramidKeys parse(String text) {
    return new PyramidKeys(new KnownOptions("A pyramid", new Options(text, null), NAMES));
  }

  private static Step method(KnownOptions options) {
    Step step = Families.named(parse("method", options.optional("method", "area"), METHODS));
    for (String key : PASSED_ON) {
      String value = options.optional(key, null);
      step = value == null ? step : step.withText(step.family().key(key), value);
    }
    return options.flag("crop") ? step.with(Keys.CROP, true) : step;
  }

  private static <T> T parse(String key, String text, Syntax<T> syntax) {
    return new Key<>(key, "", syntax, null, "").parse(text);
  }

  /** The method with its keys, and no size. */
  public Step step() {
    return step;
  }

  /** "1", "2" or "auto". */
  String zFactor() {
    return zFactor;
  }

  /** The keys that bear on the pixels. */
  @Override
  public String toString() {
    return "method="
        + step.without(Keys.THREADS)
        + (levels == null ? "" : " levels=" + levels)
        + (zFactor.equals("1") ? "" : " zfactor=" + zFactor);
  }

  /** The number of levels after level 0, which is refused unless it lies in the range. */
  int levels(int min, int max, int fallback) {
    return levels == null ? fallback : parse("levels", levels, Syntax.whole(min, max));
  }

  String title(String fallback) {
    return title == null ? fallback : title;
  }
}
