package pantograph.plugin.pyramid;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import pantograph.plugin.Commands;
import pantograph.plugin.JobProgress;
import pantograph.plugin.MenuCommand;
import pantograph.plugin.Recording;

/** Build Pyramid...: an image at half, a quarter, an eighth of its size, and so on. */
public final class BuildPyramid extends MenuCommand {
  static final String COMMAND = "Build Pyramid...";

  @Override
  protected void perform(String argument, String given) {
    ImagePlus image = Commands.currentImage();
    String options = given == null ? PyramidDialog.ask(image) : given;
    Pyramid pyramid = new Pyramid(image, options);
    boolean writes = pyramid.fileName != null;
    List<ImagePlus> levels = Collections.emptyList();
    try (JobProgress progress = new JobProgress(COMMAND, given == null)) {
      if (writes) {
        pyramid.write(progress);
      } else {
        levels = Commands.scaleEach(image, pyramid.levels(), progress);
      }
    }
    levels.forEach(Commands::showResult);
    Recording.record(
        COMMAND, options, writes ? Recording.Kind.READS_IMAGE : Recording.Kind.SCALES_IMAGE);
  }
}
