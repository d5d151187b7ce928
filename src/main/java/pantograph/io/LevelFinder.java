package pantograph.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import pantograph.io.common.NamedImage;
import pantograph.io.common.SampleType;
import pantograph.io.ome.OmeImage;
import pantograph.io.read.LevelPictures;
import pantograph.picture.LabelMark;
import pantograph.picture.Picture;
import pantograph.picture.Substitutes;

/** Finds out how the stored levels of an image lie over its full one. */
final class LevelFinder {
  private static final Pattern NOT_OF_MEANS =
      Pattern.compile("pyramid method=(sample|rank|labels)");

  private LevelFinder() {}

  /** The full picture, with the levels that may stand in for it. */
  static Picture withLevels(NamedImage image) {
    Picture full = image.level(0);
    if (full.description().annotation(Substitutes.class) != null
        || full.description().annotation(LabelMark.class) != null
        || saysNotMeans(full.description().annotation(OmeImage.class))) {
      return full;
    }
    List<Substitutes.Level> levels = new ArrayList<>();
    for (int number = 1; number < image.levelCount; number++) {
      Picture level = image.level(number);
      if (level.type() == full.type()
          && level.box().stacks == full.box().stacks
          && Objects.equals(SampleType.stored(level), SampleType.stored(full))) {
        double[] factors = new double[3];
        Arrays.setAll(factors, axis -> LevelPictures.factor(full.grid(), level.grid(), axis));
        levels.add(
            new Substitutes.Level("stored level " + number, level.raster(), factors, new int[3]));
      }
    }
    return full.described(plain -> plain.with(new Substitutes(full.raster(), levels)));
  }

  private static boolean saysNotMeans(OmeImage origin) {
    if (origin == null) {
      return false;
    }
    synchronized (origin.root) {
      return NOT_OF_MEANS.matcher(origin.root.getTextContent()).find();
    }
  }
}
