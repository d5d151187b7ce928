package pantograph.plugin.pyramid;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pantograph.image.Scaling;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.plugin.CommandOptions;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.family.Families;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Syntax;
import pantograph.step.syntax.Wording;

/**
 * The steps of a pyramid's levels. Each starts from the source: halving again and again would add
 * up rounding, take a majority of majorities, and move samples off their blocks' centers.
 */
final class Pyramid {
  static final int DEFAULT_LEVELS = 4;

  private static final List<String> METHODS = Arrays.asList("area", "rank", "sample", "labels");

  /** Keys that go to the method's step as they are. */
  private static final List<String> PASSED_ON =
      Arrays.asList("light", "values", "pick", "output", "nan", "palette", "edge", "threads");

  private static final String[] KEYS =
      Stream.concat(Stream.of("method", "levels", "zfactor", "crop", "title"), PASSED_ON.stream())
          .toArray(String[]::new);

  private final Step step;
  private final String title;
  private final boolean halvesZ;
  private final int halvingsOfZ;
  private final int mostLevels;
  private final int count;

  Pyramid(ImagePlus image, String text) {
    CommandOptions options = new CommandOptions(BuildPyramid.COMMAND, text, KEYS);
    step = method(options);
    title = options.optional("title", Chain.baseTitle(image.getTitle()));
    halvesZ = whole(options, "zfactor", 2, 1) == 2;
    Step whole = step.with(Keys.FACTOR, 1);
    Picture source = Scaling.of(image, Collections.singletonList(whole), Monitor.NONE).picture();
    halvingsOfZ = halvesZ ? halvings(source.depth()) : 0;
    mostLevels = Math.max(halvingsOfZ, halvings(Math.max(source.width(), source.height())));
    if (mostLevels == 0) {
      throw new ScalingException("A single pixel has no smaller level.");
    }
    count = whole(options, "levels", mostLevels, Math.min(DEFAULT_LEVELS, mostLevels));
  }

  private static Step method(CommandOptions options) {
    String name = options.optional("method", METHODS.get(0));
    if (!METHODS.contains(name.toLowerCase(Locale.ROOT))) {
      throw new ScalingException(
          "'method' must be " + Wording.oneOf(METHODS) + ", not '" + name + "'.");
    }
    Step step = Families.named(name);
    for (String key : PASSED_ON) {
      String value = options.optional(key, null);
      step = value == null ? step : step.withText(step.family().key(key), value);
    }
    return options.flag("crop") ? step.with(Keys.CROP, true) : step;
  }

  private static int whole(CommandOptions options, String key, int max, int fallback) {
    Syntax<Integer> syntax = Syntax.whole(1, max);
    String text = options.optional(key, Integer.toString(fallback));
    Integer value = syntax.parse(text);
    if (value == null) {
      throw new ScalingException(syntax.refusal(key, text));
    }
    return value;
  }

  /** How often a side can be halved before it is one pixel. */
  private static int halvings(int side) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(side, Sizes.MAX_SIDE) - 1);
  }

  int mostLevels() {
    return mostLevels;
  }

  /** A chain of one step for each level, the largest first. */
  List<List<Step>> levels() {
    List<List<Step>> levels = new ArrayList<>();
    for (int level = 1; level <= count; level++) {
      Step reduced = step.with(Keys.FACTOR, 1 << level).with(Keys.TITLE, title + "-level" + level);
      if (halvesZ) {
        reduced = reduced.with(Keys.ZFACTOR, 1 << Math.max(1, Math.min(level, halvingsOfZ)));
      }
      levels.add(Collections.singletonList(reduced));
    }
    return levels;
  }
}
