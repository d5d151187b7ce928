package pantograph.step.family;

import java.util.ArrayList;
import java.util.List;
import pantograph.header.Headers;
import pantograph.kernel.Pixels;
import pantograph.picture.Picture;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import pantograph.step.size.Sizes;

/** Steps applied one after another. Rows flow through all of them, with no image in between. */
public final class Chain {
  private Chain() {}

  /** Describes the result, whose planes must each fit in an array, as must those on the way. */
  public static Picture plan(Picture source, List<Step> steps) {
    return plan(source, steps, Pixels.MAX_LENGTH);
  }

  /** Describes the result, where a plane may have up to {@code maxPlanePixels}. */
  public static Picture plan(Picture source, List<Step> steps, long maxPlanePixels) {
    if (steps.isEmpty()) {
      throw ScalingException.wrongKey(null, "There is no step to apply.");
    }
    Picture picture = source;
    for (Step step : steps) {
      boolean fitted = (long) picture.width() * picture.height() <= maxPlanePixels;
      picture = step.family().apply(step, picture);
      requirePlaneFits(picture, maxPlanePixels, fitted ? step.family().sizeKey(step) : null);
      if (picture.planes() > Sizes.MAX_SIDE) {
        throw ScalingException.tooLarge(
            String.format(
                "The result would have %s planes, and the limit is %s.",
                picture.planes(), Sizes.MAX_SIDE));
      }
    }
    return picture;
  }

  /** As {@link #plan}, for a result that is kept: it gets its title, and the steps in its Info. */
  public static Picture apply(Picture source, List<Step> steps, long maxPlanePixels) {
    Picture planned = plan(source, steps, maxPlanePixels);
    Picture result = planned.described(stale -> Headers.updated(source, planned));
    String title =
        baseTitle(source.description().title()) + "-" + steps.get(steps.size() - 1).name();
    return result.described(
        before -> before.withTitle(last(steps, Keys.TITLE, title)).withInfo(info(result, steps)));
  }

  /**
   * For a reference that is handed over in Java: the steps, of which the first gets {@code like}
   * with this name unless one has that key.
   */
  public static List<Step> withLike(List<Step> steps, String name) {
    List<Step> matching = new ArrayList<>(steps);
    if (!steps.isEmpty() && last(steps, Keys.LIKE, null) == null) {
      matching.set(0, steps.get(0).with(Keys.LIKE, name.isEmpty() ? "reference" : name));
    }
    return matching;
  }

  /** A title without a file ending, which is how the titles of its results begin. */
  public static String baseTitle(String title) {
    return title.replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]{1,3}$", "");
  }

  /** Users keep these lines in their files, so their form must not change. */
  private static String info(Picture result, List<Step> steps) {
    String before = result.description().info();
    return before
        + (before.isEmpty() || before.endsWith("\n") ? "" : "\n")
        + "Pantograph: "
        + Steps.print(steps)
        + "\n"
        + (result.notes().isEmpty() ? "" : "Pantograph chose: " + result.notes() + "\n");
  }

  public static void requirePlaneFits(Picture picture, long maxPlanePixels) {
    requirePlaneFits(picture, maxPlanePixels, null);
  }

  private static void requirePlaneFits(Picture picture, long maxPlanePixels, Key<?> cause) {
    if ((long) picture.width() * picture.height() > maxPlanePixels) {
      String subject = cause == null ? "The result would be" : "'" + cause + "' makes the result";
      String message =
          String.format(
              "%s %s x %s pixels, and one plane can hold at most %s.",
              subject, picture.width(), picture.height(), maxPlanePixels);
      throw new ScalingException(
          ScalingException.Kind.TOO_LARGE, cause == null ? null : cause.name(), message, null);
    }
  }

  /** For keys that concern the whole chain, such as the title: the last value that is given. */
  public static <T> T last(List<Step> steps, Key<T> key, T otherwise) {
    T value = otherwise;
    for (Step step : steps) {
      value = step.has(key) ? step.get(key) : value;
    }
    return value;
  }
}
