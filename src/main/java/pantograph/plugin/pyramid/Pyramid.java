package pantograph.plugin.pyramid;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.image.ImagePlusSource;
import pantograph.picture.Picture;
import pantograph.plugin.CommandOptions;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.step.Step;

/** The macro options of Build Pyramid..., checked against an image. */
final class Pyramid {
  static final int DEFAULT_LEVELS = PyramidPlan.DEFAULT_LEVELS;

  private static final String[] KEYS = PyramidKeys.NAMES.toArray(new String[0]);

  private final Picture source;
  private final PyramidKeys keys;
  private final PyramidPlan plan;

  Pyramid(ImagePlus image, String text) {
    CommandOptions options = new CommandOptions(BuildPyramid.COMMAND, text, KEYS);
    keys = new PyramidKeys(options);
    source = ImagePlusSource.describe(image);
    plan = PyramidPlan.forImages(source, keys);
  }

  int mostLevels() {
    return plan.mostLevels();
  }

  /** The description and size of each level, from level 0 on. No level is computed. */
  List<Picture> pictures() {
    return plan.pictures();
  }

  /** A chain of one step for each level after level 0. */
  List<List<Step>> levels() {
    List<List<Step>> levels = new ArrayList<>();
    for (int level = 1; level <= plan.count(); level++) {
      levels.add(Collections.singletonList(plan.step(level)));
    }
    return levels;
  }
}
