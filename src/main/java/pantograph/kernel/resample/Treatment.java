package pantograph.kernel.resample;

import pantograph.kernel.PixelType;
import pantograph.kernel.light.Transfer;

/** How values enter and leave the engine. By default: as stored, rounded half up, NaN ignored. */
public final class Treatment {
  public static final Treatment DEFAULT = new Treatment(null, null, false, false);

  /** Null where stored values are filtered. */
  final Transfer transfer;

  /** Null for rounding half up. */
  final Rounding rounding;

  final boolean floatResult;
  final boolean spreadsNan;

  private Treatment(Transfer transfer, Rounding rounding, boolean floatResult, boolean spreadsNan) {
    this.transfer = transfer;
    this.rounding = rounding;
    this.floatResult = floatResult;
    this.spreadsNan = spreadsNan;
  }

  /** Filters 8-bit or RGB values as linear light. */
  public Treatment inLight(Transfer curve) {
    return new Treatment(curve, rounding, floatResult, spreadsNan);
  }

  public Treatment rounded(Rounding rule) {
    return new Treatment(transfer, rule, floatResult, spreadsNan);
  }

  /** Gives gray results as floats, neither rounded nor clipped. */
  public Treatment asFloat() {
    return new Treatment(transfer, rounding, true, spreadsNan);
  }

  public Treatment spreadingNan() {
    return new Treatment(transfer, rounding, floatResult, true);
  }

  PixelType resultType(PixelType source) {
    return floatResult ? PixelType.FLOAT : source;
  }

  /** Whether whole numbers go in as they are and come out rounded half up. */
  boolean isPlain(PixelType source) {
    return transfer == null && rounding == null && resultType(source) != PixelType.FLOAT;
  }

  /** Whether floats go in and come out as they are. */
  boolean isPlainFloat(PixelType source) {
    return transfer == null && rounding == null && source == PixelType.FLOAT;
  }
}
