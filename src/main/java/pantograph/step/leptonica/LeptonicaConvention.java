package pantograph.step.leptonica;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import pantograph.picture.Picture;
import pantograph.step.Area;
import pantograph.step.Auto;
import pantograph.step.BinaryRank;
import pantograph.step.Linear;
import pantograph.step.Rank;
import pantograph.step.Replicate;
import pantograph.step.Sample;
import pantograph.step.Sharpen;
import pantograph.step.Smooth;
import pantograph.step.Step;
import pantograph.step.Subsample;
import pantograph.step.ToBinary;
import pantograph.step.ToGray;
import pantograph.step.family.Family;

/**
 * Plans every step that has {@code convention=leptonica}, in place of its family. Where Leptonica
 * differs from the exact convention only in its size rule or its limits, the family does the rest.
 */
public final class LeptonicaConvention {
  private static final Map<Class<? extends Family>, BiFunction<Step, Picture, Picture>> PLANS =
      new HashMap<>();

  static {
    PLANS.put(Auto.class, LeptonicaFilters::auto);
    PLANS.put(Linear.class, LeptonicaFilters::linear);
    PLANS.put(Area.class, LeptonicaFilters::area);
    PLANS.put(Smooth.class, LeptonicaFilters::smooth);
    PLANS.put(Sharpen.class, LeptonicaFilters::sharpen);
    PLANS.put(Sample.class, LeptonicaFilters::sample);
    PLANS.put(ToBinary.class, LeptonicaFilters::toBinary);
    PLANS.put(
        Replicate.class,
        (step, source) -> LeptonicaSteps.exactly(step, LeptonicaSteps.accepted(source)));
    PLANS.put(Rank.class, LeptonicaBlocks::rank);
    PLANS.put(BinaryRank.class, LeptonicaBlocks::binaryRank);
    PLANS.put(Subsample.class, LeptonicaBlocks::subsample);
    PLANS.put(ToGray.class, LeptonicaGray::plan);
  }

  private LeptonicaConvention() {}

  /** Only the families that are listed here have the key {@code convention}. */
  public static Picture plan(Step step, Picture source) {
    return PLANS.get(step.family().getClass()).apply(step, source);
  }
}
