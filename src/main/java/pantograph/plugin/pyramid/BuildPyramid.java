package pantograph.plugin.pyramid;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import pantograph.plugin.Commands;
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
          if (pyramid.goesIntoFile()) {
            pyramid.write(Commands.PROGRESS);
          } else {
            Commands.scaleAndShowEach(image, pyramid.levels());
          }
          Recording.record(
              COMMAND,
              options,
              pyramid.goesIntoFile() ? Recording.Kind.READS_IMAGE : Recording.Kind.SCALES_IMAGE);
        });
  }
}
