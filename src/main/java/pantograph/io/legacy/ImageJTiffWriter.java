package pantograph.io.legacy;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes what ImageJ's Save As Tiff does, plane by plane. That command itself shows an error in a
 * dialog, and leaves it to the caller to guess the cause.
 */
final class ImageJTiffWriter {
  private ImageJTiffWriter() {}

  static void write(Page page, Path file) throws IOException {
    FileInfo header = header(page);
    try (OutputStream output = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      new TiffEncoder(header).write(output);
    }
    try (FileInput input = new FileInput(file);
        RandomAccessFile output = new RandomAccessFile(file.toFile(), "rw")) {
      Tags tags = Tags.first(input, 0);
      if (tags.has(Tags.X_RESOLUTION)) {
        output.seek(tags.position(Tags.X_RESOLUTION));
        output.write(exactResolution(header, tags));
      }
      if (tags.has(Tags.COLOR_MAP)) {
        output.seek(tags.position(Tags.COLOR_MAP));
        output.write(fullRangeColors(tags));
      }
    }
  }

  private static FileInfo header(Page page) {
    ImagePlus image = page.image();
    FileInfo header = image.getFileInfo();
    FileSaver saver = new FileSaver(image);
    header.description = saver.getDescriptionString();
    // The encoder announces an empty Info and then leaves it out, which spoils all that follows.
    header.info = "".equals(image.getInfoProperty()) ? null : image.getInfoProperty();
    header.roi = RoiEncoder.saveAsByteArray(image.getRoi());
    header.overlay = FileSaver.getOverlay(image);
    header.properties = image.getPropertiesAsArray();
    if (image.isComposite()) {
      saver.saveDisplayRangesAndLuts(image, header);
    }
    ImageStack stack = image.getStack();
    header.sliceLabels = new String[stack.getSize()];
    for (int n = 1; n <= stack.getSize(); n++) {
      header.sliceLabels[n - 1] = stack.getSliceLabel(n);
    }
    if (header.fileType == FileInfo.RGB48) {
      header.pixels = new Object[] {stack.getPixels(1), stack.getPixels(2), stack.getPixels(3)};
    } else if (stack.isVirtual()) {
      header.virtualStack = (VirtualStack) stack;
    }
    return header;
  }

  /** The encoder cuts pixels per unit off after six decimals: 0.5% for a pixel of 7777 nm. */
  private static byte[] exactResolution(FileInfo header, Tags tags) {
    ByteBuffer values = ByteBuffer.allocate(16).order(tags.order());
    for (double size : new double[] {header.pixelWidth, header.pixelHeight}) {
      int[] fraction = Resolution.fraction(1 / size);
      values.putInt(fraction[0]).putInt(fraction[1]);
    }
    return values.array();
  }

  /** The encoder writes a palette's white as 0xff00, which other programs show as 254. */
  private static byte[] fullRangeColors(Tags tags) throws IOException {
    byte[] colors = tags.bytes(Tags.COLOR_MAP).array();
    for (int i = 0; i < colors.length; i += 2) {
      colors[i] |= colors[i + 1];
      colors[i + 1] = colors[i];
    }
    return colors;
  }
}
