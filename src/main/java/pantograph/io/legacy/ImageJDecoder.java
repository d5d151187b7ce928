package pantograph.io.legacy;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.measure.Calibration;
import ij.plugin.AVI_Reader;
import ij.plugin.DICOM;
import ij.plugin.FITS_Reader;
import ij.plugin.GIF_Reader;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/** The kinds that are left to ImageJ, which reads a file whole. */
final class ImageJDecoder implements Decoder {
  /** ImageJ's readers report errors through static fields. */
  private static final Object IMAGEJ = new Object();

  private final Path file;
  private final Kind kind;
  private final double bytes;

  ImageJDecoder(Path file, Kind kind, double bytes) throws IOException {
    this.file = file.toAbsolutePath();
    this.kind = kind;
    this.bytes =
        Limits.requireHeap(
            "This kind of file is read whole", kind == Kind.ZIPPED_TIFF ? unzipped() : bytes);
    if (kind == Kind.AVI) {
      try (FileInput input = new FileInput(file)) {
        input.require(8, Integer.reverseBytes(input.bytes(4, 4).getInt()) & 0xffffffffL);
      }
    }
  }

  private long unzipped() throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > 1) {
        throw new ScalingException("It is a ZIP archive of several files: unpack it first.");
      }
      return zip.entries().nextElement().getSize();
    }
  }

  @Override
  public double planeBytes() {
    return bytes;
  }

  @Override
  public Page read(int page) throws IOException {
    ImagePlus image;
    String error;
    synchronized (IMAGEJ) {
      IJ.redirectErrorMessages(true);
      try {
        image = open(file.toString());
      } finally {
        IJ.redirectErrorMessages(false);
        error = IJ.getErrorMessage();
      }
    }
    if (image == null || image.getWidth() == 0) {
      throw kind == Kind.UNKNOWN
          ? new ScalingException("It is not an image of a kind that can be read.")
          : Failures.unreadable(new IOException(error == null ? "ImageJ finds no image" : error));
    }
    FileInfo layout = image.getOriginalFileInfo();
    if ((kind == Kind.DICOM || kind == Kind.FITS) && layout != null) {
      long planeBytes = (long) layout.width * layout.height * layout.getBytesPerPixel();
      if (layout.getOffset() + planeBytes * layout.nImages > Files.size(file)) {
        throw new EOFException();
      }
    }
    return new Page(image);
  }

  /** A slope becomes calibration. ImageJ would apply it by menu commands, which need a display. */
  private static ImagePlus openDicom(String path) {
    boolean fixedScaling = Prefs.fixedDicomScaling;
    boolean asFloat = Prefs.openDicomsAsFloat;
    Prefs.fixedDicomScaling = true;
    Prefs.openDicomsAsFloat = false;
    DICOM dicom = new DICOM();
    try {
      dicom.run(path);
    } finally {
      Prefs.fixedDicomScaling = fixedScaling;
      Prefs.openDicomsAsFloat = asFloat;
    }
    double slope = dicom.getWidth() == 0 ? 1 : dicom.getNumericProperty("0028,1053");
    if (slope != 1 && !Double.isNaN(slope)) {
      double intercept = dicom.getNumericProperty("0028,1052");
      boolean signed = dicom.getOriginalFileInfo().fileType == FileInfo.GRAY16_SIGNED;
      double zero = (Double.isNaN(intercept) ? 0 : intercept) - (signed ? 32768 * slope : 0);
      dicom
          .getCalibration()
          .setFunction(Calibration.STRAIGHT_LINE, new double[] {zero, slope}, "Gray Value");
    }
    return dicom;
  }

  private ImagePlus open(String path) {
    switch (kind) {
      case DICOM:
        return openDicom(path);
      case FITS:
        FITS_Reader fits = new FITS_Reader();
        fits.run(path);
        return fits;
      case GIF:
        GIF_Reader gif = new GIF_Reader();
        gif.run(path);
        return gif;
      case AVI:
        return AVI_Reader.open(path, false);
      case ZIPPED_TIFF:
        return new Opener().openZip(path);
      default:
        return new Opener().openImage(path);
    }
  }
}
