package pantograph.release;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.zip.CRC32;

/** Describes images in one line of ASCII each. The macros of a release call it. */
public final class Fingerprint {
  private Fingerprint() {}

  /** The title, shape, calibration and a checksum of the pixels of the current image. */
  public static String ofResult() {
    return ascii(basics(IJ.getImage()));
  }

  /** The same for every open image, with what else a file stores: LUTs, overlay and steps. */
  public static String ofOpenImages() {
    StringJoiner lines = new StringJoiner("\n");
    for (int id : WindowManager.getIDList()) {
      ImagePlus image = WindowManager.getImage(id);
      StringJoiner line = new StringJoiner("; ").add(basics(image));
      for (LUT lut : image.getLuts()) {
        line.add(format("LUT %08x", checksum(colors(lut))));
        if (image.isComposite()) {
          line.add(format("shown from %.6g to %.6g", lut.min, lut.max));
        }
      }
      for (Roi roi : image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray()) {
        var box = roi.getBounds();
        line.add(
            format("%s %d,%d %dx%d", roi.getTypeAsString(), box.x, box.y, box.width, box.height));
      }
      String info = image.getInfoProperty() == null ? "" : image.getInfoProperty();
      info.lines().filter(text -> text.startsWith("Pantograph")).forEach(line::add);
      lines.add(ascii(line.toString()));
    }
    return lines.toString();
  }

  private static String basics(ImagePlus image) {
    Calibration scale = image.getCalibration();
    return format(
        "%s; %dx%d c%d z%d t%d %d-bit; pixel %.6g %.6g %.6g %s; origin %.6g %.6g %.6g; interval"
            + " %.6g; pixels %08x",
        image.getTitle(),
        image.getWidth(),
        image.getHeight(),
        image.getNChannels(),
        image.getNSlices(),
        image.getNFrames(),
        image.getBitDepth(),
        scale.pixelWidth,
        scale.pixelHeight,
        scale.pixelDepth,
        scale.getUnit(),
        scale.xOrigin + 0.0,
        scale.yOrigin + 0.0,
        scale.zOrigin + 0.0,
        scale.frameInterval,
        checksum(pixels(image)));
  }

  private static byte[] pixels(ImagePlus image) {
    int count = image.getWidth() * image.getHeight();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * count * image.getStackSize());
    for (int n = 1; n <= image.getStackSize(); n++) {
      ImageProcessor plane = image.getStack().getProcessor(n);
      for (int i = 0; i < count; i++) {
        // Adding zero makes -0 and 0 one value.
        bytes.putInt(
            image.getBitDepth() == 24
                ? plane.get(i) & 0xffffff
                : Float.floatToIntBits(plane.getf(i) + 0f));
      }
    }
    return bytes.array();
  }

  /** A short palette counts as filled up with black. */
  private static byte[] colors(LUT lut) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * 256);
    for (int i = 0; i < lut.getMapSize(); i++) {
      bytes.putInt(lut.getRGB(i) & 0xffffff);
    }
    return bytes.array();
  }

  private static long checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return sum.getValue();
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String ascii(String text) {
    StringBuilder escaped = new StringBuilder();
    text.chars().forEach(c -> escaped.append(c < 0x7f ? format("%c", c) : format("<%04x>", c)));
    return escaped.toString();
  }
}
