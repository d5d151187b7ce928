package pantograph.io.legacy;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageMetadata;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageWriterSpi;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes black and white pages as TIFF with CCITT group 4 compression. */
final class FaxTiffWriter {
  private static final int GROUP_4 = 4;

  private FaxTiffWriter() {}

  static void write(int count, IntFunction<Page> pages, Path file) throws IOException {
    ImageWriter writer = new TIFFImageWriterSpi().createWriterInstance(null);
    try (OutputStream bytes = Files.newOutputStream(file);
        ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(output);
      writer.prepareWriteSequence(null);
      for (int index = 0; index < count; index++) {
        append(pages.apply(index), writer);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static void append(Page page, ImageWriter writer) throws IOException {
    if (page.alpha() != null) {
      throw Format.G4.cannotHold("transparency");
    }
    if (page.image().getNSlices() != page.image().getStackSize()) {
      throw Format.G4.cannotHold("channels or frames");
    }
    for (int n = 1; n <= page.image().getStackSize(); n++) {
      BufferedImage bits = Interleaved.blackAndWhite(page.plane(n));
      if (bits == null) {
        throw Format.G4.cannotHold("other pixels than black and white, as to-binary makes them");
      }
      TiffEntries entries = new TiffEntries(page);
      entries.putShort(Tags.COMPRESSION, GROUP_4);
      writer.writeToSequence(new IIOImage(bits, null, new TIFFImageMetadata(entries.list)), null);
    }
  }
}
