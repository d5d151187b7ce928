package pantograph.io.legacy;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.RoiDecoder;
import ij.io.TiffDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What ImageJ keeps in a TIFF file beside the pixels: dimensions, calibration, LUTs and so on. */
final class ImageJHeader {
  private static final int METADATA = 50839;

  private ImageJHeader() {}

  static boolean isPresent(Tags tags) throws IOException {
    return tags.description().startsWith("ImageJ=");
  }

  /** Whether ImageJ's decoder gets through the directory. */
  static boolean isDecodable(Tags tags) throws IOException {
    return !tags.isBig()
        && !tags.has(Tags.TILE_WIDTH)
        && Arrays.asList(8L, 16L, 32L).contains(tags.number(Tags.BITS, 1))
        && Arrays.asList(1L, 5L, 8L, 32773L, 32946L).contains(tags.number(Tags.COMPRESSION, 1));
  }

  static long planes(Tags tags) throws IOException {
    return isPresent(tags) ? count(tags.description(), "images") : 1;
  }

  private static long count(String description, String key) {
    Matcher line = Pattern.compile("\n" + key + "=(\\d{1,18})").matcher(description);
    return line.find() ? Math.max(1, Long.parseLong(line.group(1))) : 1;
  }

  static FileInfo decode(TiffFile tiff) throws IOException {
    Tags tags = tiff.first;
    FileInfo header = new FileInfo();
    if (isDecodable(tags)) {
      if (tags.has(METADATA)) {
        tiff.input.require(tags.position(METADATA), tags.count(METADATA));
      }
      Path file = tiff.file.toAbsolutePath();
      header =
          new TiffDecoder(file.getParent().toString(), file.getFileName().toString())
              .getTiffInfo()[0];
    }
    if (isPresent(tags)) {
      header.description = tags.description();
      // ImageJ's decoder takes 72 pixels to an inch for none, and then keeps the unit.
      double x = tags.rational(Tags.X_RESOLUTION);
      double y = tags.rational(Tags.Y_RESOLUTION);
      header.pixelWidth = x > 0 ? 1 / Resolution.unmarked(x) : 1;
      header.pixelHeight = y > 0 ? 1 / Resolution.unmarked(y) : 1;
    }
    return header;
  }

  /** The image with all that the header says about it. */
  static ImagePlus apply(FileInfo header, ImagePlus planes) {
    ImagePlus model = onePixel(header, planes);
    ImagePlus image = planes;
    image.setCalibration(model.getCalibration());
    image.setProperty("Info", header.info);
    image.setProperties(model.getPropertiesAsArray());
    image.setOverlay(model.getOverlay());
    if (header.roi != null) {
      image.setRoi(RoiDecoder.openFromByteArray(header.roi));
    }
    String description = header.description == null ? "" : header.description;
    if (description.contains("\nmax=") && image.getBitDepth() != 24) {
      image.setDisplayRange(model.getDisplayRangeMin(), model.getDisplayRangeMax());
    }
    long channels = count(description, "channels");
    long slices = count(description, "slices");
    long frames = count(description, "frames");
    if ((double) channels * slices * frames != image.getStackSize()) {
      return image;
    }
    image.setDimensions((int) channels, (int) slices, (int) frames);
    image.setOpenAsHyperStack(description.contains("hyperstack=true"));
    if (channels == 1 || image.getBitDepth() == 24) {
      return image;
    }
    // A composite image takes its channels' LUTs and ranges from here.
    image.setFileInfo(header);
    return new CompositeImage(image, mode(description));
  }

  private static int mode(String description) {
    if (description.contains("mode=composite")) {
      return IJ.COMPOSITE;
    }
    return description.contains("mode=gray") ? IJ.GRAYSCALE : IJ.COLOR;
  }

  /** ImageJ interprets a header only while it opens an image, so it is given the smallest one. */
  private static ImagePlus onePixel(FileInfo header, ImagePlus planes) {
    FileInfo tiny = (FileInfo) header.clone();
    tiny.width = 1;
    tiny.height = 1;
    tiny.nImages = 1;
    tiny.offset = 0;
    tiny.longOffset = 0;
    tiny.roi = null;
    tiny.plot = null;
    tiny.fileName = "";
    tiny.compression = FileInfo.COMPRESSION_NONE;
    tiny.inputStream = new ByteArrayInputStream(new byte[4]);
    if (planes.getBitDepth() == 16) {
      boolean signed =
          header.fileType == FileInfo.GRAY16_SIGNED || planes.getCalibration().isSigned16Bit();
      tiny.fileType = signed ? FileInfo.GRAY16_SIGNED : FileInfo.GRAY16_UNSIGNED;
    } else {
      tiny.fileType = planes.getBitDepth() == 32 ? FileInfo.GRAY32_FLOAT : FileInfo.GRAY8;
    }
    return new FileOpener(tiny).open(false);
  }
}
