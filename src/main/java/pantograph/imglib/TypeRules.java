package pantograph.imglib;

import java.util.ArrayList;
import java.util.List;
import pantograph.picture.Picture;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Trait;
import pantograph.step.syntax.Wording;

/** Which steps an ImgLib2 type can go through, and which types hold their result without loss. */
final class TypeRules {

  private TypeRules() {}

  static void requireStepsKeep(ImgType source, List<Step> steps) {
    for (Step step : steps) {
      if (source.isRawBits()
          && (!step.family().has(Trait.COPIES_VALUES, step) || step.has(Keys.NAN))) {
        throw ScalingException.unsupported(
            String.format(
                "'%s' cannot take %s without loss: use labels, sample or replicate with no"
                    + " 'nan', or convert measurements to FloatType first.",
                step, source));
      }
    }
  }

  static void requireResultIs(ImgType asked, ImgType source, List<Step> steps, Picture result) {
    List<String> exact = new ArrayList<>();
    for (ImgType coding : ImgType.values()) {
      if (holds(coding, source, steps, result)) {
        exact.add(coding.toString());
      }
    }
    if (!exact.contains(asked.toString())) {
      throw ScalingException.unsupported(
          String.format(
              "The result is %s, not %s: pass new %s() as the result type.",
              Wording.oneOf(exact), asked, exact.get(0)));
    }
  }

  private static boolean holds(ImgType coding, ImgType source, List<Step> steps, Picture result) {
    if (coding.isRawBits() || source.isRawBits()) {
      return coding == source;
    }
    boolean signed = result.values().zero() != 0;
    return coding.pixelType == result.type()
        && coding.isSigned() == signed
        && (coding != ImgType.BYTE || source == ImgType.BYTE)
        && (coding != ImgType.BIT || staysBinary(source, steps));
  }

  private static boolean staysBinary(ImgType source, List<Step> steps) {
    boolean binary = source == ImgType.BIT;
    for (Step step : steps) {
      boolean keeps = step.family().has(Trait.KEEPS_BINARY, step);
      boolean makes = step.family().has(Trait.MAKES_BINARY, step);
      binary = makes || (binary && keeps);
    }
    return binary;
  }
}
