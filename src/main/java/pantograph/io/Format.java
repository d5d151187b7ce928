package pantograph.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import pantograph.io.common.Compression;
import pantograph.io.common.Pages;
import pantograph.io.common.WriteOptions;
import pantograph.io.jpeg.JpegSink;
import pantograph.io.tiff.write.FaxWriter;
import pantograph.io.tiff.write.TiffWriter;
import pantograph.io.web.PngSink;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** The formats in which results are written. None leaves out a plane, a bit or transparency. */
public enum Format {
  TIF("TIFF", "tif", "tiff?", "none deflate lzw zstd jpeg"),
  PNG("PNG", "png", "png", ""),
  JPG("JPEG", "jpg", "jpe?g", ""),
  /** TIFF with CCITT group 4 compression. */
  G4("Group 4 TIFF (black and white)", "tif", "tiff?", ""),
  OME_TIF("OME-TIFF", "ome.tif", "ome\\.tiff?", "deflate none lzw zstd jpeg"),
  /** A folder. */
  OME_ZARR("OME-Zarr", "ome.zarr", "(ome\\.)?zarr", "blosc zstd deflate none");

  private final String caption;
  private final String ending;
  private final String endings;
  private final Pattern fittingNames;
  private final String compressions;

  Format(String caption, String ending, String endings, String compressions) {
    this.caption = caption;
    this.ending = ending;
    this.endings = endings;
    this.fittingNames = Pattern.compile("(?is).*\\.(" + endings + ")");
    this.compressions = compressions;
  }

  /** The format of this name or ending, in any letter case. */
  public static Format named(String name) {
    List<String> names = new ArrayList<>();
    for (Format format : values()) {
      String dotted = name.startsWith(".") ? name : "." + name;
      if (name.equalsIgnoreCase(format.toString())
          || dotted.matches("(?i)\\.(" + format.endings + ")")) {
        return format;
      }
      names.add(format.toString());
    }
    throw ScalingException.wrongKey(
        "format", "The format must be " + Wording.oneOf(names) + ", not '" + name + "'.");
  }

  /** The format that a file's ending asks for, or null. */
  public static Format ofEnding(Path file) {
    if (OME_TIF.fits(file)) {
      return OME_TIF;
    }
    for (Format format : values()) {
      if (format.fits(file)) {
        return format;
      }
    }
    return null;
  }

  public boolean fits(Path file) {
    return fittingNames.matcher(file.toString()).matches();
  }

  /** Whether the format has tiles and can hold the levels of a pyramid. */
  public boolean isTiled() {
    return this == OME_TIF || this == OME_ZARR;
  }

  /**
   * Whether an option for writing, such as "tile", does anything in this format.
   *
   * @param compression the chosen one, or null for the default
   */
  public boolean takes(String option, Compression compression) {
    switch (option) {
      case "compress":
        return !compressions.isEmpty();
      case "quality":
        return this == JPG
            || (compression == Compression.JPEG && compressions().contains(compression));
      case "tile":
        return isTiled();
      case "ngff":
        return this == OME_ZARR;
      default:
        return true;
    }
  }

  /** Its name in a dialog. */
  public String caption() {
    return caption;
  }

  public String ending() {
    return ending;
  }

  /**
   * The compressions that a user can choose, the default first. It is empty if there is no choice.
   */
  public List<Compression> compressions() {
    List<Compression> choices = new ArrayList<>();
    for (String name : compressions.split(" ", -1)) {
      if (!name.isEmpty()) {
        choices.add(Compression.valueOf(name.toUpperCase(Locale.ROOT)));
      }
    }
    return choices;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }

  /** Computes the pages and writes them into an empty file. */
  public void write(Pages pages, Path file, WriteOptions options) throws IOException {
    switch (this) {
      case PNG:
        PngSink.write(pages, file, options);
        break;

      case JPG:
        JpegSink.write(pages, file, options);
        break;

      case G4:
        FaxWriter.write(pages, file, options);
        break;

      case TIF:
        TiffWriter.write(pages, file, options);
        break;

      default:
        throw new IllegalStateException("The format " + this + " is not written by rows.");
    }
  }
}
