package pantograph.plugin.files;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.OpenDialog;
import ij.plugin.PlugIn;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import pantograph.io.Failures;
import pantograph.io.ImageFile;
import pantograph.io.Page;
import pantograph.plugin.CommandOptions;
import pantograph.plugin.Commands;
import pantograph.plugin.Recording;
import pantograph.step.ScalingException;
import pantograph.step.size.Heap;
import pantograph.step.syntax.Options;

/** Open Image File...: opens what Scale Folder... can read, such as a group 4 scan. */
public final class OpenImageFile implements PlugIn {
  private static final String COMMAND = "Open Image File...";
  private static final String KEY = "open";

  @Override
  public void run(String argument) {
    Commands.attempt(OpenImageFile::open);
  }

  private static void open() {
    String options = Commands.macroOptions();
    String path =
        options == null
            ? new OpenDialog("Open Image File").getPath()
            : new CommandOptions(COMMAND, options, KEY).required(KEY);
    if (path == null) {
      return;
    }
    List<ImagePlus> images;
    try {
      images = read(Paths.get(path));
    } catch (IOException | InvalidPathException | ScalingException | OutOfMemoryError e) {
      throw new ScalingException(path + ": " + Failures.describe(e), e);
    }
    images.forEach(ImagePlus::show);
    Recording.record(COMMAND, KEY + "=" + Options.quote(path), Recording.Kind.OPENS_IMAGE);
  }

  /** ImageJ has no transparency, so a page's alpha is an image of its own, before the page. */
  static List<ImagePlus> read(Path path) throws IOException {
    List<ImagePlus> images = new ArrayList<>();
    ImageFile file = ImageFile.open(path);
    boolean stillNeeded = false;
    try {
      for (int index = 0; index < file.pageCount(); index++) {
        Page page = file.read(index);
        ImagePlus image = page.image();
        if (page.alpha() != null) {
          images.add(new ImagePlus(image.getTitle() + " alpha", page.alpha()));
          images.get(images.size() - 1).setCalibration(image.getCalibration());
        }
        stillNeeded = image.getImageStack().isVirtual() && !load(image);
        images.add(image);
      }
    } finally {
      if (!stillNeeded) {
        file.close();
      }
    }
    return images;
  }

  /** Brings a virtual stack into memory, if it fits. */
  private static boolean load(ImagePlus image) {
    if (!Heap.hasRoomFor(image.getSizeInBytes())) {
      return false;
    }
    ImageStack virtual = image.getImageStack();
    ImageStack loaded = image.createEmptyStack();
    for (int n = 1; n <= virtual.getSize(); n++) {
      if (!Commands.PROGRESS.proceed((double) n / virtual.getSize())) {
        throw new CancellationException();
      }
      loaded.addSlice(virtual.getSliceLabel(n), virtual.getPixels(n));
    }
    double min = image.getDisplayRangeMin();
    double max = image.getDisplayRangeMax();
    image.setStack(loaded);
    if (image.getBitDepth() != 24) {
      image.setDisplayRange(min, max);
    }
    return true;
  }
}
