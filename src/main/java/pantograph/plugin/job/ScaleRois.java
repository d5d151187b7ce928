package pantograph.plugin.job;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import pantograph.plugin.CommandOptions;
import pantograph.plugin.MenuCommand;
import pantograph.plugin.Recording;
import pantograph.reference.ImageReferences;
import pantograph.step.Key;
import pantograph.step.Keys;
import pantograph.step.Sample;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** Scale ROIs...: takes the ROI Manager's entries from one open image's grid to another's. */
public final class ScaleRois extends MenuCommand {
  static final String COMMAND = "Scale ROIs...";

  @Override
  protected void perform(String argument, String given) {
    RoiManager manager = GraphicsEnvironment.isHeadless() ? null : RoiManager.getInstance2();
    if (manager == null || manager.getCount() == 0) {
      throw new ScalingException("There are no ROIs to scale: the ROI Manager is empty.");
    }
    Roi[] rois = manager.getRoisAsArray();
    String options = given != null ? given : RoiDialog.ask(rois);
    RoiTransfer transfer = plan(rois, options);
    manager.reset();
    transfer.moved.forEach(roi -> manager.add((ImagePlus) null, roi, -1));
    if (transfer.leftOut > 0) {
      IJ.log("Pantograph: " + transfer.loss());
    }
    ImageReferences.open().forEach(ImagePlus::draw);
    Recording.record(COMMAND, options, Recording.Kind.NO_IMAGE);
  }

  static RoiTransfer plan(Roi[] rois, String text) {
    CommandOptions options =
        new CommandOptions(COMMAND, text, "from", "to", "scale", "x", "y", "z");
    Step factors = Sample.STEP;
    for (Key<Double> key : Arrays.asList(Keys.SCALE, Keys.X, Keys.Y, Keys.Z)) {
      factors =
          options.has(key.name()) ? factors.withText(key, options.required(key.name())) : factors;
    }
    return new RoiTransfer(rois, image(options, "from"), image(options, "to"), factors);
  }

  private static ImagePlus image(CommandOptions options, String key) {
    ImagePlus image = ImageReferences.titled(options.required(key), key);
    if (image == null) {
      throw ScalingException.wrongKey(
          key, "'" + key + "' names '" + options.required(key) + "', which is not an open image.");
    }
    return image;
  }
}
