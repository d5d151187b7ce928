package pantograph.step.family;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.kernel.PixelType;
import pantograph.picture.LabelMark;
import pantograph.picture.Picture;
import pantograph.picture.Warnings;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.leptonica.LeptonicaConvention;
import pantograph.step.rotation.Fill;
import pantograph.step.size.Match;
import pantograph.step.syntax.Wording;

/**
 * A scaling method, such as {@code area}: its keys, when they apply, and how it turns one picture
 * into another.
 */
public abstract class Family {
  private final String name;
  private final String help;
  private final List<Key<?>> keys;
  private final List<Trait> traits;

  /** Every family also has {@code crop}, {@code replace}, {@code title} and {@code threads}. */
  protected Family(String name, String help, KeyList keys, Trait... traits) {
    this.traits = Arrays.asList(traits);
    this.name = name;
    this.help = help;
    this.keys = keys.and(Keys.CROP, Keys.REPLACE, Keys.TITLE, Keys.THREADS).toList();
  }

  /** What a step does with values. A family whose keys decide that overrides this. */
  protected Collection<Trait> traits(Step step) {
    return traits;
  }

  /** Describes the result. Every given key applies, and the source is cropped and has no alpha. */
  protected abstract Picture plan(Step step, Picture source);

  /** Why a key does not apply, where that goes beyond its {@link Needs}; else null. */
  protected String ownObjection(Key<?> key, Step step, Picture source) {
    return null;
  }

  /** The step as it is applied to alpha, and to colors that have been multiplied by alpha. */
  protected Step forAlpha(Step step) {
    return step;
  }

  /** The given key to blame if the result is too large, or null. Size keys are declared first. */
  protected Key<?> sizeKey(Step step) {
    return keys.stream().filter(step::has).findFirst().orElse(null);
  }

  public final boolean has(Trait trait, Step step) {
    return traits(step).contains(trait)
        && (trait != Trait.KEEPS_BINARY || Fill.keepsBinary(step.get(Keys.FILL)));
  }

  public final String name() {
    return name;
  }

  public final String help() {
    return help;
  }

  public final List<Key<?>> keys() {
    return keys;
  }

  /** The key of this name, which is in lower case. */
  public final Key<?> key(String keyName) {
    List<String> names = keyNames();
    if (names.contains(keyName)) {
      return keys.get(names.indexOf(keyName));
    }
    List<String> others = Families.taking(keyName);
    String hint =
        others.isEmpty()
            ? Wording.suggestion(keyName, names)
            : " (it is for " + Wording.oneOf(others) + ")";
    throw ScalingException.wrongKey(
        keyName,
        String.format(
            "The step %s has no key '%s'%s; it takes %s.",
            name, keyName, hint, Wording.oneOf(names)));
  }

  final List<String> keyNames() {
    return keys.stream().map(Key::name).collect(Collectors.toList());
  }

  /** Why a key does not apply to this image, given the step's other keys; null if it does. */
  public final String objection(Key<?> key, Step step, Picture source) {
    for (Needs needs : key.needs()) {
      String objection = needs.objection(step, source);
      if (objection != null) {
        return objection;
      }
    }
    return ownObjection(key, step, source);
  }

  /**
   * Plans a step that has been checked already, as if it did not ask for Leptonica's convention.
   */
  public final Picture planOwnWay(Step step, Picture source) {
    return plan(step, source);
  }

  /** Checks a step of this family against its source and describes the result. */
  public final Picture apply(Step step, Picture source) {
    for (Key<?> key : keys) {
      String objection = step.has(key) ? objection(key, step, source) : null;
      if (objection != null && !asksForNothing(step, key, source)) {
        throw key.refusal("does not apply here: " + objection + ".");
      }
    }
    Picture values =
        has(Trait.COPIES_VALUES, step) ? source.exact() : IdPictures.asMeasurements(source);
    boolean isLeptonica = step.get(Keys.CONVENTION) == Keys.Convention.LEPTONICA;
    Picture part = Cropping.apply(step, values);
    Picture result =
        Transparency.plan(step, part, isLeptonica ? LeptonicaConvention::plan : this::plan);
    if (step.has(Keys.LIKE)) {
      result = new Match(step, part).complete(result);
    }
    if (source.isKnownAsBinary()
        && has(Trait.KEEPS_BINARY, step)
        && result.type() == PixelType.GRAY8) {
      result = result.knownAsBinary();
    }
    Warnings warnings = source.warnings();
    if (source.description().annotation(LabelMark.class) != null && has(Trait.MIXES_VALUES, step)) {
      warnings.valuesChanged(
          "It is marked as a label image, and mixing its values invents labels. Use the method labels.");
    }
    if (step.has(Keys.DPI) && !step.has(Keys.ASSUME) && !source.grid().isCalibrated()) {
      String dpi = Keys.ASSUME.defaultText();
      warnings.assumed(
          "It states no resolution, or only the placeholder of 72 dpi, so "
              + dpi
              + " dpi was assumed; give the true one with assume=.");
      return result.noting("assume=" + dpi + ", as the source has no resolution");
    }
    return result;
  }

  /**
   * Whether a key that does not apply can be passed over because it has its default, such as
   * light=stored. That lets one macro serve a folder of mixed images.
   */
  private static boolean asksForNothing(Step step, Key<?> key, Picture source) {
    if (key.needs().contains(Needs.SLICES) && source.depth() == 1 && step.text(key).equals("1")) {
      return true;
    }
    return key.needs().stream().noneMatch(Needs::isAnotherKey)
        && step.text(key).equals(key.defaultText());
  }
}
