package pantograph.io.tiff.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.step.ScalingException;

/** What the makers of microscopes, scanners and maps add to TIFF, as far as it changes a result. */
final class Vendors {
  private static final int ZEISS_LSM = 34412;
  private static final int HAMAMATSU_NDPI = 65420;
  private static final int DNG_VERSION = 50706;
  private static final int FLUOVIEW = 34361;
  private static final int[] GEOREFERENCE = {33550, 33922, 34264, 34735};

  /** Where NIH Image's header has the number of planes. */
  private static final int NIH_PLANES = 260;

  private Vendors() {}

  /** Refuses the formats that only look like TIFF, and warns of what will be missing. */
  static void check(TiffDirectory first, ReadContext context) throws IOException {
    String description = first.text(Tag.DESCRIPTION);
    String format =
        first.has(ZEISS_LSM)
            ? "Zeiss LSM"
            : first.has(HAMAMATSU_NDPI)
                ? "Hamamatsu NDPI"
                : description.contains("leica-microsystems.com/scn") ? "Leica SCN" : null;
    if (format != null) {
      throw ScalingException.unsupported(
          "It is a " + format + " file: convert it with Bio-Formats first.");
    }
    if (first.has(DNG_VERSION) || first.file().text(8, 2).equals("CR")) {
      throw ScalingException.unsupported(
          "It is a camera's raw file. Export it as an ordinary TIFF.");
    }
    if (IntStream.of(GEOREFERENCE).anyMatch(first::has)) {
      context.warn("Its georeference (GeoTIFF) is not carried to the result.");
    }
    if (first.next() != 0
        && (first.has(FLUOVIEW)
            || description.contains("PerkinElmer-QPI")
            || description.startsWith("state.")
            || first.text(Tag.SOFTWARE).startsWith("SI."))) {
      context.warn(
          "Its maker's record of channels and frames is not read, so its pages count as slices. Bio-Formats can convert it to OME-TIFF, which keeps them.");
    }
  }

  /** The number of planes that MetaMorph or NIH Image says follow the first directory. */
  static int claimedPlanes(TiffDirectory first) throws IOException {
    byte[] header = first.bytes(Tag.NIH_IMAGE_HEADER);
    int nih =
        header == null || header.length < NIH_PLANES + 2
            ? 1
            : ByteBuffer.wrap(header).getShort(NIH_PLANES);
    return Limits.planes((double) Math.max(Math.max(1, nih), first.count(Tag.METAMORPH_PLANES)));
  }

  static boolean isAperio(TiffDirectory first) throws IOException {
    return first.text(Tag.DESCRIPTION).startsWith("Aperio");
  }

  /** The grid of an Aperio slide that states its microns per pixel, else null. */
  static Grid slideGrid(TiffDirectory first) throws IOException {
    if (!isAperio(first)) {
      return null;
    }
    Matcher field =
        Pattern.compile("\\|MPP = (\\d{1,9}(?:[.,]\\d+)?)").matcher(first.text(Tag.DESCRIPTION));
    double microns = field.find() ? Double.parseDouble(field.group(1).replace(',', '.')) : 0;
    AxisCalibration axis = new AxisCalibration(microns, "µm");
    return microns > 0 ? Grid.ofPlane(axis, axis) : null;
  }
}
