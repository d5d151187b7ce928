package pantograph.plugin.files;

import ij.IJ;
import ij.io.FileInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import pantograph.image.LiveSource;
import pantograph.io.common.InputFile;
import pantograph.io.publish.Disk;
import pantograph.step.ScalingException;

/** A file that stays open because a virtual stack reads from it. */
final class OpenedFile implements LiveSource {
  private final Path path;

  /** Null for an image that is a folder, which none of ImageJ's commands overwrites. */
  private final InputFile input;

  OpenedFile(Path path, InputFile input) {
    this.path = path.toAbsolutePath().normalize();
    this.input = input;
  }

  /** The format is left unknown, so that File > Save asks for a name and Revert does nothing. */
  @Override
  public FileInfo file() {
    FileInfo file = new FileInfo();
    file.directory = IJ.addSeparator(path.getParent().toString());
    file.fileName = path.getFileName().toString();
    return file;
  }

  @Override
  public void requireIntact() {
    if (input != null && input.hasChanged()) {
      throw new ScalingException(
          path + " has been overwritten since it was opened: open it again.");
    }
  }

  /** The target may be this file under another name, so the planes are read from a copy. */
  @Override
  public void prepareForSaving() {
    if (input == null || !Files.isWritable(path)) {
      return;
    }
    for (Path folder : Arrays.asList(path.getParent(), Disk.temporaryFolder())) {
      if (copiedTo(folder)) {
        return;
      }
    }
    IJ.log(
        "Pantograph: there is no room for a safety copy of "
            + path
            + ". Do not save over that file.");
  }

  private boolean copiedTo(Path folder) {
    try {
      Disk.requireRoom(folder, input.readsFromCopy() ? 0 : 2.0 * input.size(), "");
      IJ.showStatus("Protecting " + path.getFileName() + " from being saved over...");
      input.readFromCopy(folder);
      return true;
    } catch (IOException | ScalingException e) {
      return false;
    }
  }
}
