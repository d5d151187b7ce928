package pantograph.step.family;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.alpha.Premultiplied;
import pantograph.kernel.alpha.Unpremultiplied;
import pantograph.kernel.color.MergedColors;
import pantograph.kernel.color.Recolored;
import pantograph.kernel.color.SplitColors;
import pantograph.kernel.light.Transfer;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** Takes a picture's alpha through a step. The families themselves see only opaque pictures. */
public final class Transparency {
  private Transparency() {}

  /** Plans a step on a picture that may be transparent, in the way that the step's traits ask. */
  static Picture plan(Step step, Picture source, BiFunction<Step, Picture, Picture> family) {
    boolean keepsIndices =
        step.family().has(Trait.COPIES_VALUES, step) || !Averaging.isIndexed(step, source);
    Picture picture = keepsIndices ? source : withAlphaOfPalette(source);
    if (picture.alpha() == null) {
      return family.apply(step, picture);
    }
    if (step.family().has(Trait.DROPS_TRANSPARENCY, step)) {
      return family.apply(step, flatten(picture));
    }
    Picture opaque = family.apply(step, picture.withAlpha(null));
    if (opaque.type() != picture.type()) {
      throw ScalingException.unsupported(
          "A " + opaque.type() + " result cannot keep this image's transparency.");
    }
    Step forAlpha = step.family().forAlpha(step);
    if (step.family().has(Trait.COPIES_VALUES, step)
        || step.family().has(Trait.RANKS_VALUES, step)) {
      Picture alpha = bare(picture, picture.alpha(), 1);
      return opaque.withAlpha(family.apply(forAlpha.without(Keys.PALETTE), alpha).raster());
    }
    try {
      return planPremultiplied(forAlpha, picture, family);
    } catch (ScalingException e) {
      throw new ScalingException("Transparency is scaled in 32 bits. " + e.getMessage(), e);
    }
  }

  private static Picture planPremultiplied(
      Step step, Picture source, BiFunction<Step, Picture, Picture> family) {
    Transfer light = Averaging.transfer(step);
    int count = colorCount(source);
    Raster floats = premultiply(source, light == null ? value -> value : light::decode);
    Picture scaled = family.apply(step.without(Keys.LIGHT), bare(source, floats, count + 1));
    PixelType type = source.alpha().type();
    Raster colors =
        Unpremultiplied.colors(
            scaled.raster(), count, type, light == null ? value -> value : light::encode);
    return scaled
        .with(source.type() == PixelType.RGB ? new MergedColors(colors) : colors)
        .withAlpha(Unpremultiplied.alpha(scaled.raster(), count, type))
        .described(ignored -> source.description().withGrid(scaled.grid()));
  }

  /** The picture as it looks over its background. Gray over a colored background becomes color. */
  public static Picture flatten(Picture source) {
    if (source.colors().hasTransparency()) {
      return source.described(
          before -> before.withColors(flatten(before.colors(), source.background())));
    }
    if (source.alpha() == null) {
      return source;
    }
    int color = source.background();
    PixelType type = source.alpha().type();
    int[] background = new int[colorCount(source)];
    if (background.length != 3 && color != (color & 0xff) * 0x010101) {
      return flatten(asColor(source));
    }
    for (int c = 0; c < background.length; c++) {
      int value = color >> (background.length == 3 ? 16 - 8 * c : 0) & 0xff;
      background[c] =
          (source.colors().isInverted() ? 255 - value : value) * (type.maxValue() / 255);
    }
    Raster flat = Unpremultiplied.over(premultiply(source, value -> value), type, background);
    return source
        .with(source.type() == PixelType.RGB ? new MergedColors(flat) : flat)
        .withAlpha(null);
  }

  private static Picture asColor(Picture gray) {
    if (gray.type() != PixelType.GRAY8 || gray.channels() > 1) {
      throw ScalingException.wrongKey(
          "background", "The background of this gray image must be gray too, such as white.");
    }
    return gray.withNewValues(Recolored.toRgb(gray.raster(), gray.colors().table()));
  }

  private static ColorTable flatten(ColorTable palette, int background) {
    int[] colors = new int[palette.size()];
    for (int i = 0; i < colors.length; i++) {
      int alpha = palette.alpha(i);
      colors[i] = PixelType.OPAQUE;
      for (int shift = 0; shift < 24; shift += 8) {
        int front = (palette.color(i) >> shift & 0xff) * alpha;
        colors[i] |= ((front + (background >> shift & 0xff) * (255 - alpha) + 127) / 255) << shift;
      }
    }
    return ColorTable.palette(colors);
  }

  /** A picture that shows transparent entries of its palette becomes RGB with alpha. */
  public static Picture withAlphaOfPalette(Picture source) {
    ColorTable palette = source.colors();
    if (!palette.hasTransparency()) {
      return source;
    }
    byte[] alphas = new byte[256];
    for (int i = 0; i < alphas.length; i++) {
      alphas[i] = (byte) palette.alpha(i);
    }
    Picture picture =
        source.withAlpha(Recolored.toGray(source.raster(), alphas)).withoutUnusedAlpha();
    return picture.alpha() == null
        ? source
        : picture.withNewValues(Recolored.toRgb(source.raster(), palette.table()));
  }

  private static Raster premultiply(Picture source, DoubleUnaryOperator decoding) {
    Raster colors =
        source.type() == PixelType.RGB ? new SplitColors(source.raster()) : source.raster();
    return new Premultiplied(colors, colorCount(source), source.alpha(), decoding);
  }

  private static int colorCount(Picture picture) {
    return picture.channels() * picture.type().channels();
  }

  /** Plain values on the grid of a picture. */
  private static Picture bare(Picture model, Raster raster, int channels) {
    List<Channel> gray = Collections.nCopies(channels, Channel.PLAIN);
    Description plain =
        model
            .description()
            .withChannels(gray, Description.ChannelMode.SHARED)
            .withValues(PixelValues.PLAIN);
    return model.with(raster).withAlpha(null).described(before -> plain);
  }
}
