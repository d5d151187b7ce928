package pantograph.step;

import java.util.LinkedHashSet;
import java.util.Set;
import pantograph.kernel.Axis;
import pantograph.kernel.resample.weights.Filters;
import pantograph.picture.Picture;
import pantograph.picture.Size;
import pantograph.step.family.Averaging;
import pantograph.step.family.Family;
import pantograph.step.family.KeyList;
import pantograph.step.family.Trait;
import pantograph.step.family.TwoTone;
import pantograph.step.size.Sizes;
import pantograph.step.syntax.Numbers;
import pantograph.step.syntax.Syntax;

/** The step {@code auto}: a method chosen by the image and the factor. */
public final class Auto extends Family {
  public static final Key<Double> SHARPEN =
      Key.optional(
          "sharpen",
          "Sharpen by",
          Syntax.number(0, Sharpen.MAX_AMOUNT),
          "The amount of sharpening, or 0 for none. By default 8-bit and RGB results get 0.2 at"
              + " factors between 0.2 and 0.7, and 0.4 from there to 1.4.");
  public static final Key<Integer> RADIUS =
      Key.optional(
          "radius",
          "Sharpening radius",
          Syntax.whole(1, Sharpen.MAX_RADIUS),
          "The radius of sharpening; by default 1 at factors below 0.7, else 2.");

  public static final Step STEP = new Step(new Auto());

  private Auto() {
    super(
        "auto",
        "Chooses the method from the image and the factor, and sharpens 8-bit and RGB pictures a"
            + " little. For measurements, set sharpen to 0 or use area.",
        new KeyList()
            .size()
            .sizeAlongZ()
            .anyGrid()
            .and(SHARPEN, RADIUS)
            .averaging()
            .and(Keys.CONVENTION),
        Trait.MIXES_VALUES,
        Trait.AVERAGES_AREAS,
        Trait.KEEPS_BINARY);
  }

  @Override
  protected Picture plan(Step step, Picture source) {
    Size size = Sizes.required(step, source);
    if (TwoTone.find(source).isPresent()) {
      return sampleBinary(step, source, size);
    }
    Picture scaled = Averaging.resample(step, source, size, Filters::auto);
    double amount = step.has(SHARPEN) ? step.get(SHARPEN) : usualAmount(scaled, size);
    if (amount == 0) {
      refuseRadius(step);
      return scaled.noting(methods(size) + ", not sharpened");
    }
    int radius = step.has(RADIUS) ? step.get(RADIUS) : largerFactorAgainst(size, 70) < 0 ? 1 : 2;
    return Sharpen.sharpen(step, scaled, amount, radius)
        .noting(
            methods(size) + ", then sharpen amount=" + Numbers.print(amount) + " radius=" + radius);
  }

  private static Picture sampleBinary(Step step, Picture source, Size size) {
    if (step.has(SHARPEN) && step.get(SHARPEN) > 0) {
      throw SHARPEN.refusal(
          "does not apply here: auto samples a binary image and cannot sharpen it.");
    }
    refuseRadius(step);
    Picture sampled = Sample.atCenters(source, size).noting("sample, as the image is binary");
    return Averaging.converted(step, sampled);
  }

  private static void refuseRadius(Step step) {
    if (step.has(RADIUS)) {
      throw RADIUS.refusal(
          "does not apply here: this result is not sharpened unless 'sharpen' is above 0.");
    }
  }

  private static double usualAmount(Picture scaled, Size size) {
    if (!scaled.type().hasByteChannels()
        || (size.x().copies() && size.y().copies())
        || largerFactorAgainst(size, 20) <= 0
        || largerFactorAgainst(size, 140) >= 0) {
      return 0;
    }
    return largerFactorAgainst(size, 70) < 0 ? 0.2 : 0.4;
  }

  private static int largerFactorAgainst(Size size, int percent) {
    return Math.max(size.x().compareFactorTo(percent), size.y().compareFactorTo(percent));
  }

  private static String methods(Size size) {
    Set<String> distinct = new LinkedHashSet<>();
    Set<String> byAxis = new LinkedHashSet<>();
    Axis[] axes = {size.x(), size.y(), size.z()};
    for (int i = 0; i < axes.length; i++) {
      if (!axes[i].copies()) {
        distinct.add(Filters.autoName(axes[i]));
        byAxis.add(Filters.autoName(axes[i]) + " in " + "XYZ".charAt(i));
      }
    }
    return distinct.isEmpty()
        ? "a copy"
        : String.join(", ", distinct.size() == 1 ? distinct : byAxis);
  }
}
