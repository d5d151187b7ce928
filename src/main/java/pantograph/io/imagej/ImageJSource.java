package pantograph.io.imagej;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.OpenDialog;
import ij.io.Opener;
import ij.plugin.AVI_Reader;
import ij.plugin.TextReader;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.regex.Pattern;
import pantograph.image.ImagePlusSource;
import pantograph.io.common.Failures;
import pantograph.io.common.InputFile;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.kernel.work.Memory;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** A file that is left to ImageJ and its plugins, which read it whole: AVI, or any unknown kind. */
public final class ImageJSource {
  private static final Pattern MAY_HOLD_SERIES =
      Pattern.compile("(?is).*\\.(czi|lif|nd2|oib|oif|oir|vsi|ims|zvi|lei|ics)");

  private ImageJSource() {}

  /** Asks the reader for its frames only. Its other methods report errors by ending a macro. */
  public static Picture avi(InputFile file) throws IOException {
    Limits.requireHeap("An AVI file is read whole", (double) file.size());
    file.require(8, Integer.reverseBytes(file.bytes(4, 4).getInt()) & 0xffffffffL);
    AVI_Reader reader = new AVI_Reader();
    ImageStack frames =
        reader.makeStack(file.path().toAbsolutePath().toString(), 1, 0, false, false, false);
    String problem = reader.getErrorText();
    if (problem != null && problem.startsWith("Out of memory")) {
      throw ScalingException.outOfMemory(
          "An AVI file is read whole, and this one does not fit. " + Limits.MORE_HEAP);
    }
    if (problem != null || frames == null || frames.size() == 0) {
      throw Failures.forBioFormats(
          "ImageJ cannot read this AVI file: it is damaged, or its frames are not uncompressed, JPEG or PNG. Convert it with ffmpeg first.");
    }
    return ImagePlusSource.describe(new ImagePlus("", frames));
  }

  /** The loader of ImageJ's plugins, which in Fiji has Bio-Formats. */
  public static ClassLoader plugins() {
    return IJ.getClassLoader();
  }

  /** What the readers of other plugins make of the file, or null. They read it whole. */
  public static Picture other(InputFile file, ReadContext context) {
    String path = file.path().toAbsolutePath().toString();
    ImagePlus image = file.size() > Memory.heap() ? null : open(path);
    if (image == null || image.getWidth() == 0) {
      return null;
    }
    if (MAY_HOLD_SERIES.matcher(path).matches()) {
      context.warnings.leftOut(
          "This kind of file can hold several series. If it does, only the first is scaled.");
    }
    return ImagePlusSource.describe(image);
  }

  /** ImageJ's readers report errors, and remember the last file, through static fields. */
  private static synchronized ImagePlus open(String path) {
    Opener opener = new Opener();
    int type = opener.getFileType(path);
    if (type != Opener.UNKNOWN && type != Opener.TEXT && type != Opener.JAVA_OR_TEXT) {
      return null;
    }

    String folder = OpenDialog.getLastDirectory();
    String name = OpenDialog.getLastName();
    boolean redirected = IJ.redirectingErrorMessages();
    IJ.redirectErrorMessages(true);
    try {
      return type == Opener.JAVA_OR_TEXT
          ? textImage(path)
          : WaitingMacro.shieldedFrom(() -> byPlugins(opener, path, type));
    } catch (RuntimeException e) {
      return null;
    } finally {
      IJ.redirectErrorMessages(redirected);
      OpenDialog.setLastDirectory(folder);
      OpenDialog.setLastName(name);
    }
  }

  /** What {@code Opener.openImage} does, without its error message where no plugin can help. */
  private static ImagePlus byPlugins(Opener opener, String path, int type) {
    ImagePlus image = opener.openWithHandleExtraFileTypes(path, new int[] {type});
    return image != null && image.getNChannels() > 1 && !image.isComposite()
        ? new CompositeImage(image, IJ.COLOR)
        : image;
  }

  private static ImagePlus textImage(String path) {
    TextReader reader = new TextReader();
    reader.hideErrorMessages();
    ImageProcessor numbers = path.endsWith(".txt") ? reader.open(path) : null;
    return numbers == null ? null : new ImagePlus("", numbers);
  }
}
