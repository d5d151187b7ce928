package pantograph.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.publish.Disk;
import pantograph.step.ScalingException;

/** A ZIP archive of one image, as ImageJ's Save As ZIP writes it, or a gzipped file. */
final class ZippedFile {
  private ZippedFile() {}

  /** Unpacks the image into a temporary file. */
  static void unpack(InputFile archive, Path unpacked) throws IOException {
    if (!archive.text(0, 2).equals("PK")) {
      try (InputStream bytes = new GZIPInputStream(archive.stream(0, archive.size()), 1 << 16)) {
        Files.copy(bytes, unpacked, StandardCopyOption.REPLACE_EXISTING);
      }
      return;
    }
    try (ZipFile zip = new ZipFile(archive.path().toFile())) {
      if (zip.size() != 1) {
        throw ScalingException.unsupported(
            "It is a ZIP archive of several files: unpack it first.");
      }
      ZipEntry entry = zip.entries().nextElement();
      try (CheckedInputStream bytes =
          new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        Disk.requireRoom(unpacked, (double) entry.getSize(), "Unpack it elsewhere first.");
        Files.copy(bytes, unpacked, StandardCopyOption.REPLACE_EXISTING);
        if (bytes.getChecksum().getValue() != entry.getCrc()) {
          throw Failures.damaged("a checksum is wrong");
        }
      }
    }
  }
}
