package pantograph.cli;

import pantograph.batch.FileOptions;
import picocli.CommandLine.Option;

/** The flags for reading and writing files. */
final class FileFlags {
  @Option(
      names = "--compress",
      paramLabel = "METHOD",
      description =
          "For TIFF: none, deflate, lzw, zstd or jpeg. For OME-Zarr: blosc, zstd, deflate or none.")
  String compress;

  @Option(
      names = "--quality",
      paramLabel = "N",
      description = "Of JPEG, from 1 to 100; default 90.")
  String quality;

  @Option(
      names = "--background",
      paramLabel = "COLOR",
      description = "Flattens transparency onto white, black or #rrggbb.")
  String background;

  @Option(
      names = "--tile",
      paramLabel = "N",
      description = "The side of an OME tile or chunk; default 512.")
  String tile;

  @Option(
      names = "--ngff",
      paramLabel = "VERSION",
      description = "Of OME-Zarr: 0.4 (default), or 0.5 on Zarr 3.")
  String ngff;

  @Option(
      names = "--level",
      paramLabel = "N",
      description = "Reads this stored level of a pyramid; 0 is the full one.")
  String level;

  FileOptions options() {
    FileOptions options = new FileOptions();
    options.set("compress", compress);
    options.set("quality", quality);
    options.set("background", background);
    options.set("tile", tile);
    options.set("ngff", ngff);
    options.set("level", level);
    return options;
  }
}
