package pantograph.files;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.io.common.Voxel;
import pantograph.io.read.LevelPictures;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.step.syntax.Wording;

/**
 * What the user states of a source in place of its file: the voxel size and the channels' names.
 */
final class Restated {
  private Restated() {}

  static Picture apply(Picture picture, NamedImage image, FileOptions options) {
    if (image.role == NamedImage.Role.LABELS) {
      return picture;
    }
    Voxel voxel = options.get(FileKey.VOXEL);
    // The voxel is that of the full image.
    IntToDoubleFunction factors =
        axis ->
            options.get(FileKey.LEVEL) <= 0
                ? 1
                : LevelPictures.factor(image.level(0).grid(), picture.grid(), axis);
    Picture stated =
        voxel == null ? picture : picture.withGrid(voxel.applyTo(picture.grid(), factors));
    return options.has(FileKey.CHANNEL_NAMES)
        ? named(stated, options.get(FileKey.CHANNEL_NAMES).split(",", -1))
        : stated;
  }

  /** A plane's own label would hide its channel's name. */
  private static Picture named(Picture picture, String[] names) {
    if (names.length != picture.channels()) {
      String channels = Wording.count(picture.channels(), "channel");
      throw FileKey.CHANNEL_NAMES.refusal(
          "has " + names.length + " names, and the image has " + channels + ".");
    }
    Arrays.setAll(names, c -> names[c].trim().isEmpty() ? null : names[c].trim());
    Description before = picture.description();
    return picture
        .withChannels(before.channelMode(), c -> before.channels().get(c).withName(names[c]))
        .described(named -> named.withLabels(null));
  }
}
