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

  /** Null if the file has no such record, and uncalibrated if it has one that is not read. */
  static Grid grid(TiffDirectory first) throws IOException {
    String description = first.text(Tag.DESCRIPTION);
    AxisCalibration axis = new AxisCalibration(aperioMicrons(description), "µm");
    byte[] xmp = first.bytes(XMP);
    boolean isStated =
        Arrays.stream(RECORDS).anyMatch(tags -> IntStream.of(tags).allMatch(first::has))
            || isIn(description)
            || (xmp != null && TEXT_RECORD.matcher(new String(xmp, StandardCharsets.UTF_8)).find());
    Grid stated = axis.pixelSize() > 0 ? Grid.ofPlane(axis, axis) : Grid.UNCALIBRATED;
    return isStated ? stated : null;
  }

  static boolean isIn(String description) {
    return APERIO_MICRONS.matcher(description).find() || TEXT_RECORD.matcher(description).find();
  }

  /** A description whose pixel size is spelled so that it can be updated in a result's Info. */
  static String inUsualSpelling(String description) {
    double microns = aperioMicrons(description);
    Matcher field = APERIO_MICRONS.matcher(description);
    return microns > 0 ? field.replaceFirst("|MPP = " + microns) : description;
  }

  /** 0 where there is no such field. */
  private static double aperioMicrons(String description) {
    Matcher field = APERIO_MICRONS.matcher(description);
    return field.find() ? Decimals.parse(field.group(1), 0) : 0;
  }
}
