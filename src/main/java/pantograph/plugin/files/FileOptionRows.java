package pantograph.plugin.files;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import pantograph.io.Format;
import pantograph.plugin.dialog.window.OptionPanel;
import pantograph.plugin.dialog.window.OptionRow;
import pantograph.plugin.dialog.window.OptionValues;

/** The fields for writing files, which Scale Folder... and Build Pyramid... share. */
public final class FileOptionRows {
  private static final String COMPRESS = "compress";
  private static final String ZARR_COMPRESS = "zarr-compress";

  private static final List<String> NAMES =
      Arrays.asList("compress", "quality", "background", "tile", "ngff", "level");

  private FileOptionRows() {}

  /**
   * Adds the rows. Each is shown while it applies to one of the formats.
   *
   * @param formats those that the results may have; none while no file is to be written
   */
  public static void addTo(OptionPanel panel, Supplier<Set<Format>> formats) {
    BooleanSupplier tiff =
        () -> formats.get().contains(Format.TIF) || formats.get().contains(Format.OME_TIF);
    BooleanSupplier zarr = () -> formats.get().contains(Format.OME_ZARR);
    panel.add(
        OptionRow.choice(
                COMPRESS,
                "Compression",
                "By default a TIFF is uncompressed and an OME-TIFF has Deflate. Only JPEG changes pixels.",
                "",
                "Default",
                "none",
                "None",
                "deflate",
                "Deflate",
                "lzw",
                "LZW",
                "zstd",
                "Zstandard",
                "jpeg",
                "JPEG (lossy)")
            .when(tiff));
    panel.add(
        OptionRow.choice(
                ZARR_COMPRESS,
                "Compression",
                "How the chunks of an OME-Zarr are compressed. No choice changes pixels.",
                "",
                "Blosc",
                "zstd",
                "Zstandard",
                "deflate",
                "Deflate",
                "none",
                "None")
            .when(zarr));
    panel.add(
        OptionRow.text(
                "quality",
                "JPEG quality",
                "90",
                "From 1 to 100. A higher quality gives a larger file.")
            .when(
                () -> formats.get().contains(Format.JPG) || panel.value(COMPRESS).equals("jpeg")));
    panel.add(
        OptionRow.text("tile", "Tile size", "512", "The side of a tile or chunk, in pixels.")
            .when(() -> formats.get().stream().anyMatch(Format::isTiled)));
    panel.add(
        OptionRow.choice(
                "ngff",
                "Zarr version",
                "More programs read OME-Zarr 0.4 than 0.5.",
                "",
                "OME-Zarr 0.4 (Zarr 2)",
                "0.5",
                "OME-Zarr 0.5 (Zarr 3)")
            .when(zarr));
  }

  /** Fills in the rows from options that {@link #options} gave. */
  public static void recall(OptionPanel panel, Map<String, String> options) {
    NAMES.forEach(name -> panel.set(name, options.get(name)));
    panel.set(ZARR_COMPRESS, options.get(COMPRESS));
  }

  /** The options that the visible rows hold, as a macro gives them, each after a space. */
  public static String options(OptionPanel panel) {
    StringBuilder options =
        new StringBuilder(OptionValues.write(COMPRESS, panel.value(ZARR_COMPRESS)));
    NAMES.forEach(name -> options.append(OptionValues.write(name, panel.value(name).trim())));
    return options.toString();
  }
}
