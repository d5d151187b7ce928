package pantograph.step.family;

import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.picture.Replaceable;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.size.Sizes;

/** What must hold for a key to apply. */
public enum Needs {
  EXACT("Leptonica has no such option, so leave out convention=leptonica"),
  LEPTONICA("it needs convention=leptonica"),
  BLOCKS("it needs blocks, such as factor=2"),
  RESOLUTION("it needs dpi"),
  BOX("it needs a width and a height"),
  FACTOR("it needs scale, x, y, z, pixel, dpi or isotropic"),
  LIKE("it needs like"),
  WINDOW("only a command in ImageJ can put a result in the place of its source"),
  TONES("it is for 8-bit and RGB images with no value calibration"),
  GRAY("it is for gray images, so split the colors into channels first"),
  FLOAT("only a 32-bit image can hold NaN"),
  INDEXED("it is for 8-bit images with one channel"),
  SLICES("the image has only one slice along Z"),
  CALIBRATION("the image has no pixel size, which Image > Properties sets"),
  SELECTION("the image has no selection");

  private final String objection;

  Needs(String objection) {
    this.objection = objection;
  }

  /** Null where the need is met. */
  String objection(Step step, Picture source) {
    return isMet(step, source) ? null : objection;
  }

  /** Whether the key only modifies another, without which it means nothing. */
  boolean isAnotherKey() {
    return this == LEPTONICA || this == BLOCKS || this == RESOLUTION || this == BOX || this == LIKE;
  }

  private boolean isMet(Step step, Picture source) {
    switch (this) {
      case EXACT:
        return step.get(Keys.CONVENTION) == Keys.Convention.EXACT;
      case LEPTONICA:
        return step.get(Keys.CONVENTION) == Keys.Convention.LEPTONICA;
      case BLOCKS:
        return Sizes.hasBlocks(step);
      case BOX:
        return step.has(Keys.WIDTH) && step.has(Keys.HEIGHT);
      case RESOLUTION:
        return step.has(Keys.DPI);
      case FACTOR:
        return Sizes.hasFactor(step);
      case LIKE:
        return step.has(Keys.LIKE);
      case WINDOW:
        return source.description().annotation(Replaceable.class) != null;
      case TONES:
        return source.type().hasByteChannels() && source.values().calibratedValues() == null;
      case GRAY:
        return Averaging.expandPalette(step, source).type() != PixelType.RGB;
      case FLOAT:
        return source.type() == PixelType.FLOAT;
      case INDEXED:
        return source.type() == PixelType.GRAY8 && source.channels() == 1;
      case SLICES:
        return source.depth() > 1;
      case CALIBRATION:
        return source.grid().isCalibrated();
      default:
        return source.hasSelection();
    }
  }
}
