package pantograph.plugin.files;

import ij.IJ;
import ij.io.OpenDialog;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.swing.JFileChooser;
import pantograph.plugin.dialog.window.Widgets;

/** Asks for an image file or an OME-Zarr folder. The system's own chooser cannot offer both. */
final class ImageChooser extends JFileChooser {
  private static final long serialVersionUID = 1;
  private static final List<String> ZARR_METADATA =
      Arrays.asList("zarr.json", ".zattrs", ".zgroup", ".zarray");

  private ImageChooser() {
    super(OpenDialog.getDefaultDirectory());
    setDialogTitle("Open Image File or OME-Zarr Folder");
    setFileSelectionMode(FILES_AND_DIRECTORIES);
  }

  /** The path. Cancel is a {@link CancellationException}. */
  static String ask() {
    File chosen =
        Widgets.onEventThread(
            () -> {
              ImageChooser chooser = new ImageChooser();
              return chooser.showOpenDialog(IJ.getInstance()) == APPROVE_OPTION
                  ? chooser.getSelectedFile()
                  : null;
            });
    if (chosen == null) {
      throw new CancellationException("The dialog was cancelled.");
    }
    OpenDialog.setDefaultDirectory(chosen.getAbsoluteFile().getParent());
    return chosen.getPath();
  }

  /** Open enters a folder that is not an image, and a Zarr's metadata stands for its folder. */
  @Override
  public void approveSelection() {
    File chosen = getSelectedFile();
    if (chosen.isDirectory()
        && ZARR_METADATA.stream().noneMatch(name -> new File(chosen, name).isFile())) {
      setCurrentDirectory(chosen);
      return;
    }
    if (ZARR_METADATA.contains(chosen.getName())) {
      setSelectedFile(chosen.getParentFile());
    }
    super.approveSelection();
  }
}
