package pantograph.io.tiff.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pantograph.io.read.Decimals;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;

/**
 * Makers that keep the pixel size in a record of their own often leave the resolution of a screen
 * or a printer in TIFF's tags. So the record is read, or else the picture has no pixel size.
 */
final class MakersPixelSize {
  private static final int XMP = 700;

  /** The private tags that together mark a maker's record. */
  private static final int[][] RECORDS = {
    {33471}, // Olympus SIS
    {33560}, // Olympus SIS
    {33628}, // MetaMorph
    {34118}, // Zeiss SEM
    {34119}, // Zeiss SEM
    {34361}, // FluoView
    {34680}, // FEI
    {34682}, // FEI
    {34683}, // FEI
    {37706}, // TVIPS
    {50431}, // Tescan
    {51023}, // Fibics
    {65003, 65009}, // Gatan
    {65326}, // Nikon NIS-Elements
  };

  /** The records of Philips, MetaSeries, AMT, Ventana, Zeiss Fibics and Trestle that are text. */
  private static final Pattern TEXT_RECORD =
      Pattern.compile(
          "DPUfsImport|DICOM_PIXEL_SPACING|\"spatial-calibration-x\"|XpixCal=|<iScan\\b|<Fibics\\b|OverlapsXY=");

  private static final Pattern APERIO_MICRONS = Pattern.compile("\\|\\s*MPP\\s*=([^|;\\n]*)");

  private MakersPixelSize() {}

  /** Whether the file has such a record, so that its resolution is not to be trusted. */
  static boolean isStated(TiffDirectory first) throws IOException {
    byte[] xmp = first.bytes(XMP);
    return Arrays.stream(RECORDS).anyMatch(tags -> IntStream.of(tags).allMatch(first::has))
        || isInDescription(first)
        || (xmp != null && TEXT_RECORD.matcher(new String(xmp, StandardCharsets.UTF_8)).find());
  }

  static boolean isInDescription(TiffDirectory first) throws IOException {
    return aperioMicrons(first) != null || TEXT_RECORD.matcher(first.text(Tag.DESCRIPTION)).find();
  }

  /** The grid of a record that is read, and else an uncalibrated one. */
  static Grid grid(TiffDirectory first) throws IOException {
    double microns = Decimals.parse(aperioMicrons(first), 0);
    AxisCalibration axis = new AxisCalibration(microns, "µm");
    return microns > 0 ? Grid.ofPlane(axis, axis) : Grid.UNCALIBRATED;
  }

  /** A description whose pixel size is spelled so that it can be updated in a result's Info. */
  static String inUsualSpelling(String description) {
    Matcher field = APERIO_MICRONS.matcher(description);
    double microns = field.find() ? Decimals.parse(field.group(1), 0) : 0;
    return microns > 0 ? field.replaceFirst("|MPP = " + microns) : description;
  }

  /** Null where there is no such field. */
  private static String aperioMicrons(TiffDirectory first) throws IOException {
    Matcher field = APERIO_MICRONS.matcher(first.text(Tag.DESCRIPTION));
    return field.find() ? field.group(1) : null;
  }
}
