package pantograph.io.imagej;

import ij.io.OpenDialog;
import ij.plugin.DICOM;
import java.nio.file.Path;

/** A DICOM header as ImageJ lists it, since macros look tags up in that text. */
public final class DicomInfo {
  private DicomInfo() {}

  /** It is empty where ImageJ cannot follow the header. */
  public static synchronized String of(Path file) {
    // ImageJ's reader takes its path through a file dialog, which remembers it.
    String folder = OpenDialog.getLastDirectory();
    String name = OpenDialog.getLastName();
    try {
      String info = new DICOM().getInfo(file.toAbsolutePath().toString());
      return info == null ? "" : info;
    } catch (RuntimeException | OutOfMemoryError e) {
      return "";
    } finally {
      OpenDialog.setLastDirectory(folder);
      OpenDialog.setLastName(name);
    }
  }
}
