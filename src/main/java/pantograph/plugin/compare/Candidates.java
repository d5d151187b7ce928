package pantograph.plugin.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.picture.Picture;
import pantograph.step.Area;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Labels;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Families;
import pantograph.step.family.Halvings;

/** The steps that bring a picture to a size: each family, with each choice of its own keys. */
final class Candidates {
  /** Choices that are about the data, and not about the method. */
  private static final List<Key<?>> FIXED =
      Arrays.asList(
          Keys.FIT,
          Keys.ENLARGE,
          Keys.EDGE,
          Keys.KEEP,
          Labels.OUTLINE,
          Keys.CONVENTION,
          Keys.LIGHT,
          Keys.OUTPUT,
          Keys.NAN,
          Keys.PALETTE);

  private final Step request;
  private final Picture source;
  private final Picture target;

  private Candidates(Step request, Picture source) {
    this.request = request;
    this.source = source;
    this.target = request.family().apply(request, source);
  }

  /** {@code request} has the size keys, and {@code crop} if that is wanted. */
  static List<Step> of(Step request, Picture source) {
    Candidates candidates = new Candidates(request, source);
    List<Step> steps = new ArrayList<>();
    for (Step blank : Families.all()) {
      for (Step sized :
          candidates.sized(request.get(Keys.CROP) ? blank.with(Keys.CROP, true) : blank)) {
        candidates.variants(sized).stream().filter(candidates::fits).forEach(steps::add);
      }
    }
    return steps;
  }

  /** The ways in which a family might reach the size. */
  private List<Step> sized(Step blank) {
    List<Key<?>> keys = blank.family().keys();
    List<Step> steps = new ArrayList<>();
    double pitch = target.grid().x().pitch();
    int whole = (int) Math.round(Math.max(pitch, 1 / pitch));
    if (keys.contains(Keys.SCALE)) {
      Step step = blank;
      for (Key<?> key : request.family().keys()) {
        step = request.has(key) && key != Keys.TITLE ? step.withText(key, request.text(key)) : step;
      }
      steps.add(step);
    } else if (keys.contains(Keys.FACTOR)) {
      steps.add(blank.with(Keys.FACTOR, whole));
    }
    String halvings = Halvings.middling(Integer.numberOfTrailingZeros(whole));
    for (Key<?> key : keys) {
      if (Halvings.areGivenBy(key) && key.syntax().parse(halvings) != null) {
        steps.add(blank.withText(key, halvings));
      }
    }
    return steps;
  }

  /** One step for each choice of the first key that applies and picks a method. */
  private List<Step> variants(Step step) {
    if (step.family().keys().contains(Area.VALUES)) {
      return Arrays.asList(step, step.with(Keys.LIGHT, Keys.Light.SRGB));
    }
    for (Key<?> key : step.family().keys()) {
      List<String> choices = key.syntax().choices();
      if (!choices.isEmpty()
          && !FIXED.contains(key)
          && step.family().objection(key, step, source) == null) {
        return choices.stream()
            .map(choice -> step.withText(key, choice))
            .collect(Collectors.toList());
      }
    }
    return Collections.singletonList(step);
  }

  private boolean fits(Step step) {
    try {
      Picture result = step.family().apply(step, source);
      return result.width() == target.width() && result.height() == target.height();
    } catch (ScalingException e) {
      return false;
    }
  }
}
