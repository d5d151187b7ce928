package pantograph.image;

import ij.ImagePlus;
import ij.io.FileInfo;
import pantograph.step.ScalingException;

/** A virtual stack of ImageJ or of another plugin, as the source of one of ours. */
final class WindowSource implements LiveSource {
  private final ImagePlus image;
  private final String title;
  private final FileInfo file;
  private final boolean outlivesWindow;

  WindowSource(ImagePlus image) {
    this.image = image;
    this.title = image.getTitle();
    this.file = image.getOriginalFileInfo();
    // ImageJ's stacks open a file for each plane. Bio-Formats closes its reader with the window.
    this.outlivesWindow = image.getClass().getName().startsWith("ij.");
  }

  @Override
  public FileInfo file() {
    return file;
  }

  @Override
  public void requireIntact() {
    if (!outlivesWindow && image.getProcessor() == null) {
      throw new ScalingException(
          "This virtual stack is computed from '"
              + title
              + "', which has been closed."
              + " Open that again, and keep it open until the result is saved.");
    }
  }

  /** Another plugin's reader cannot be moved to a copy. ImageJ itself checks the file's name. */
  @Override
  public void prepareForSaving() {}
}
