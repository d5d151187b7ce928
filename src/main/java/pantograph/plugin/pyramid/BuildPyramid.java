package pantograph.plugin.pyramid;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.Collections;
import java.util.List;
import pantograph.plugin.Commands;
import pantograph.plugin.JobProgress;
import pantograph.plugin.Recording;

/** Build Pyramid...: an image at half, a quarter, an eighth of its size, and so on. */
public final class BuildPyramid implements PlugIn {
  static final String COMMAND = "Build Pyramid...";

  @Override
  public void run(String argument) {
    Commands.attempt(
        () -> {
          ImagePlus image = Commands.available(WindowManager.getCurrentImage());
          String given = Commands.macroOptions();
          String options = given == null ? PyramidDialog.ask(image) : given;
          Pyramid pyramid = new Pyramid(image, options);
          List<ImagePlus> levels = Collections.emptyList();
          try (JobProgress progress = new JobProgress(COMMAND, given == null)) {
            if (pyramid.fileName() != null) {
              pyramid.write(progress);
            } else {
              levels = Commands.scaleEach(image, pyramid.levels(), progress);
            }
          }
          levels.forEach(Commands::showResult);
          Recording.record(
              COMMAND,
              options,
              pyramid.fileName() != null
                  ? Recording.Kind.READS_IMAGE
                  : Recording.Kind.SCALES_IMAGE);
        });
  }
}
