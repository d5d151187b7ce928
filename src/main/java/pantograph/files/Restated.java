package pantograph.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.io.common.Voxel;
import pantograph.io.read.LevelPictures;
import pantograph.picture.Channel;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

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
    Picture stated =
        voxel == null
            ? picture
            : picture.withGrid(
                voxel.applyTo(
                    picture.grid(),
                    axis -> options.get(FileKey.LEVEL) <= 0 ? 1 : factor(image, picture, axis)));
    return options.has(FileKey.CHANNEL_NAMES)
        ? named(stated, options.get(FileKey.CHANNEL_NAMES).split(",", -1))
        : stated;
  }

  /** The voxel is that of the full image. */
  private static double factor(NamedImage image, Picture level, int axis) {
    try {
      return LevelPictures.factor(image.levels.picture(0).grid(), level.grid(), axis);
    } catch (IOException e) {
      throw Failures.unreadable(e);
    }
  }

  /** A plane's own label would hide its channel's name. */
  private static Picture named(Picture picture, String[] names) {
    if (names.length != picture.channels()) {
      throw ScalingException.wrongKey(
          "channel-names",
          "'channel-names' has "
              + names.length
              + " names, and the image has "
              + picture.channels()
              + (picture.channels() == 1 ? " channel." : " channels."));
    }
    List<Channel> channels = new ArrayList<>(picture.description().channels());
    for (int c = 0; c < names.length; c++) {
      channels.set(c, channels.get(c).withName(names[c].trim().isEmpty() ? null : names[c].trim()));
    }
    return picture.described(
        plain -> plain.withChannels(channels, plain.channelMode()).withLabels(null));
  }
}
