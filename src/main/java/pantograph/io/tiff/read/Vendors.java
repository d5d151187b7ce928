package pantograph.io.tiff.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pantograph.io.common.Failures;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.tiff.codec.TiffCompression;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.step.ScalingException;

/** What the makers of microscopes, scanners and maps add to TIFF, as far as it changes a result. */
final class Vendors {
  private static final int ZEISS_LSM = 34412;
  private static final int HAMAMATSU_NDPI = 65420;
  private static final int DNG_VERSION = 50706;
  private static final int OLD_JPEG = 6;
  private static final int FLUOVIEW = 34361;
  private static final int[] GEOREFERENCE = {33550, 33922, 34264, 34735};

  private static final int GDAL_METADATA = 42112;
  private static final Pattern GDAL_SCALE =
      Pattern.compile("role=\"(scale|offset)\"[^>]*>([-+.\\deE]{1,40})<");

  /** It is 2 where a gel scanner has stored the square roots of its counts. */
  private static final int GEL_ENCODING = 33445;

  /** Where NIH Image's header has the number of planes. */
  private static final int NIH_PLANES = 260;

  static final String WAY_OUT =
      "Bio-Formats reads the records of many makers, in Fiji or with --bioformats.";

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
      throw Failures.forBioFormats("It is a " + format + " file, which needs Bio-Formats.");
    }
    if (first.has(DNG_VERSION) || first.file.text(8, 2).equals("CR")) {
      throw ScalingException.unsupported(
          "It is a camera's raw file. Export it as an ordinary TIFF.");
    }
    // Bio-Formats takes gray for three samples here, and converts YCbCr twice.
    if (first.number(Tag.COMPRESSION, 1) == OLD_JPEG
        && first.number(Tag.PHOTOMETRIC, 1) != Photometric.RGB) {
      throw PageFormat.refusal(
          "holds gray or YCbCr in old-style JPEG", "with deflate, as tiffcp -c zip does");
    }
    if (IntStream.of(GEOREFERENCE).anyMatch(first::has)) {
      context.warnings.leftOut("Its georeference (GeoTIFF) is not carried to the result.");
    }
    warnOfCalibrations(first, context);
    warnOfTifffileDefaults(first, context);
    if (hidesAxes(first)) {
      context.warnings.assumed(
          "Its maker's record of channels and frames is not read, so its pages count as slices. "
              + WAY_OUT);
    }
  }

  static boolean hidesAxes(TiffDirectory first) throws IOException {
    String description = first.next() == 0 ? "" : first.text(Tag.DESCRIPTION);
    return description.contains("PerkinElmer-QPI")
        || description.startsWith("state.")
        || (first.next() != 0
            && (first.has(FLUOVIEW) || first.text(Tag.SOFTWARE).startsWith("SI.")));
  }

  private static void warnOfCalibrations(TiffDirectory first, ReadContext context)
      throws IOException {

    if (first.number(GEL_ENCODING, 0) == 2) {
      context.warnings.assumed(
          "It is a gel scan that stores square roots. They are scaled as they are, and the result does not say so. Make them linear first to measure in it.");
    }
    Matcher item = GDAL_SCALE.matcher(first.text(GDAL_METADATA));
    while (item.find()) {
      if (!item.group(2).matches(item.group(1).equals("scale") ? "1(\\.0*)?" : "-?0(\\.0*)?")) {
        context.warnings.leftOut(
            "The scale and offset of its values (GDAL) are left out, so the result has the stored values. gdal_translate -unscale -ot Float32 applies them.");
      }
    }
  }

  /** What tifffile states when it is told nothing is often not what the array meant. */
  private static void warnOfTifffileDefaults(TiffDirectory first, ReadContext context)
      throws IOException {
    if (!first.text(Tag.SOFTWARE).startsWith("tifffile")) {
      return;
    }
    int bits = first.number(Tag.BITS, 1);
    int photometric = first.number(Tag.PHOTOMETRIC, 1);
    // tifffile writes no faxes, so a fax only kept its name from an earlier file.
    if (bits == 1
        && photometric == Photometric.WHITE_IS_ZERO
        && !TiffCompression.of(first.number(Tag.COMPRESSION, 1)).isFax()) {
      context.warnings.assumed(
          "tifffile has stored True as black, so True becomes 0 and False 255. If it is a mask, save it with photometric='minisblack', or as uint8.");
    }
    if (photometric == Photometric.RGB
        && (bits > 8 || first.number(Tag.PLANAR, 1) == 2)
        && !first.text(Tag.DESCRIPTION).contains("\"axes\"")
        && new PageFormat(first).hasAlpha()) {
      context.warnings.assumed(
          "tifffile has stored it as RGB with alpha, so the fourth plane is taken as transparency and weights the others. If they are channels or slices, save it with photometric='minisblack'.");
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
}
