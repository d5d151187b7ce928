package pantograph.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;

/** A ZIP archive of one image, as ImageJ's Save As ZIP writes it. */
final class ZippedFile {
  private ZippedFile() {}

  /** Unpacks the image into a temporary file, which the caller deletes. */
  static Path unpack(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      if (zip.size() != 1) {
        throw ScalingException.unsupported(
            "It is a ZIP archive of several files: unpack it first.");
      }
      ZipEntry entry = zip.entries().nextElement();
      Path unpacked = Files.createTempFile(Disk.temporaryFolder(), "pantograph", ".unzipped");
      boolean done = false;
      try (CheckedInputStream bytes =
          new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        Disk.requireRoom(unpacked, (double) entry.getSize(), "Unpack it elsewhere first.");
        Files.copy(bytes, unpacked, StandardCopyOption.REPLACE_EXISTING);
        if (bytes.getChecksum().getValue() != entry.getCrc()) {
          throw Failures.damaged("a checksum is wrong");
        }
        done = true;
        return unpacked;
      } finally {
        if (!done) {
          Files.deleteIfExists(unpacked);
        }
      }
    }
  }
}
