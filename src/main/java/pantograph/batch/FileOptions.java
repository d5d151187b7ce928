package pantograph.batch;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pantograph.io.Format;
import pantograph.io.common.Compression;
import pantograph.io.common.WriteOptions;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.step.ScalingException;
import pantograph.step.family.Transparency;
import pantograph.step.syntax.Syntax;
import pantograph.step.syntax.Wording;

/**
 * The options for reading and writing files, as the user typed them. The command line's flags and
 * the keys of the menu commands have the same names, and both come here to be checked.
 */
public final class FileOptions {
  /** In the order in which a macro records them. */
  public static final List<String> NAMES =
      Collections.unmodifiableList(
          Arrays.asList("compress", "quality", "background", "tile", "ngff", "level"));

  private static final int TIFF_TILE_MULTIPLE = 16;

  private final Map<String, String> given = new HashMap<>();
  private final WriteOptions writing = new WriteOptions();
  private int background = -1;
  private int level;

  /** Sets the option of one of the {@link #NAMES}, unless the text is null. */
  public void set(String name, String text) {
    if (text == null) {
      return;
    }
    switch (name) {
      case "compress":
        writing.compression = parse(name, text, Syntax.choice(Compression.values()));
        break;
      case "quality":
        writing.quality = parse(name, text, Syntax.whole(1, 100));
        break;
      case "background":
        background = color(text);
        break;
      case "tile":
        writing.tile = parse(name, text, Syntax.whole(TIFF_TILE_MULTIPLE, 8192));
        break;
      case "ngff":
        if (!text.equals("0.4") && !text.equals("0.5")) {
          throw ScalingException.wrongKey(name, "'ngff' must be 0.4 or 0.5, not '" + text + "'.");
        }
        writing.ngff = text;
        break;
      default:
        level = parse(name, text, Syntax.whole(0, 99));
    }
    given.put(name, text);
  }

  /** The text that was given, or null. */
  public String get(String name) {
    return given.get(name);
  }

  private static <T> T parse(String name, String text, Syntax<T> syntax) {
    T value = syntax.parse(text);
    if (value == null) {
      throw ScalingException.wrongKey(name, syntax.refusal(name, text));
    }
    return value;
  }

  private static int color(String text) {
    if (text.equalsIgnoreCase("white") || text.equalsIgnoreCase("black")) {
      return text.equalsIgnoreCase("white") ? 0xffffff : 0;
    }
    if (!text.matches("#\\p{XDigit}{6}")) {
      throw ScalingException.wrongKey(
          "background", "'background' must be white, black or #rrggbb, not '" + text + "'.");
    }
    return Integer.parseInt(text.substring(1), 16);
  }

  /** Refuses an option that would do nothing for any of the results, which have these formats. */
  public void requireApplicable(Set<Format> formats) {

    for (Format format : formats) {
      List<Compression> choices = format.compressions();
      if (writing.compression != null
          && !choices.isEmpty()
          && !choices.contains(writing.compression)) {
        List<String> names =
            choices.stream().map(Compression::toString).collect(Collectors.toList());
        throw ScalingException.wrongKey(
            "compress",
            "'compress' must be " + Wording.oneOf(names) + " for the format " + format + ".");
      }
    }
    refuseUnlessTaken(formats, "compress", "it is for the formats tif, ome.tif and ome.zarr");
    refuseUnlessTaken(
        formats, "quality", "it is for the format jpg, and for TIFF with the compression jpeg");
    refuseUnlessTaken(formats, "tile", "it is for the formats ome.tif and ome.zarr");
    refuseUnlessTaken(formats, "ngff", "it is for the format ome.zarr");
  }

  private void refuseUnlessTaken(Set<Format> formats, String name, String reason) {
    boolean applies = formats.stream().anyMatch(format -> format.takes(name, writing.compression));
    if (!applies && given.containsKey(name)) {
      throw ScalingException.wrongKey(name, "'" + name + "' does not apply here: " + reason + ".");
    }
  }

  /** Which stored resolution of an input is read. */
  public int level() {
    return level;
  }

  /** New options for one result. */
  WriteOptions writing(Format format) {
    WriteOptions options = writing.copy();
    options.compression = format.compressions().isEmpty() ? null : writing.compression;
    return options;
  }

  /** Plans steps on a file's picture, and flattens the result if a background was given. */
  public Picture plan(Picture source, UnaryOperator<Picture> steps) {
    return background < 0
        ? steps.apply(source)
        : Transparency.flatten(steps.apply(source.withBackground(background)));
  }

  /** A pyramid's source is flattened first, so that every level is a step on level 0. */
  PyramidPlan planPyramid(Picture source, PyramidKeys keys, Format format) {
    return PyramidPlan.forFile(plan(source, UnaryOperator.identity()), keys, format, writing.tile);
  }

  /** The options that bear on a result's pixels. */
  String identity() {
    return "level=" + level + " background=" + background;
  }
}
