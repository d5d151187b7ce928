package pantograph.io.tiff.read;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.io.IOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import pantograph.io.common.Failures;
import pantograph.io.common.ImageIoStream;
import pantograph.io.common.Limits;
import pantograph.io.tiff.directory.TiffDirectory;

/** Leaves YCbCr without JPEG to TwelveMonkeys, which decodes a whole page. */
final class RarePages {
  private RarePages() {}

  /** Returns interleaved RGB bytes. */
  static byte[] decode(StoredPage page) throws IOException {
    PageFormat format = page.format;

    Limits.requireHeap(
        "This kind of TIFF is decoded whole", 2.0 * format.height * format.rowBytes(format.width));
    int index = 0;
    TiffDirectory directory = TiffDirectory.first(format.directory.file());
    for (; directory.offset() != format.directory.offset(); index++) {
      if (directory.next() == 0) {
        throw PageFormat.refusal("holds levels as YCbCr without JPEG", "as RGB");
      }
      directory = directory.at(directory.next());
    }
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
    try {
      reader.setInput(new ImageIoStream(format.directory.file()), false, true);
      reader.addIIOReadWarningListener(
          (source, warning) -> {
            if (warning.matches("(?is).*(truncated|premature|corrupt).*")) {
              throw Failures.damaged("its compressed data is cut off or broken");
            }
          });
      ImageReadParam into = reader.getDefaultReadParam();
      into.setDestination(
          reader.getRawImageType(index).createBufferedImage(format.width, format.height));
      return (byte[])
          reader
              .read(index, into)
              .getRaster()
              .getDataElements(0, 0, format.width, format.height, null);
    } finally {
      reader.dispose();
    }
  }
}
