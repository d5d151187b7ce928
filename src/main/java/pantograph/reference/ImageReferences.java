package pantograph.reference;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.image.ImagePlusSource;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.References;
import pantograph.picture.Replaceable;
import pantograph.step.Keys;
import pantograph.step.ScalingException;

/** Takes a name as the title of an image that is open in ImageJ, or else as the path of a file. */
public final class ImageReferences implements References {
  private final References files = new FileReferences();

  private ImageReferences() {}

  /** An image as the source of steps that may name other images. */
  public static Picture describe(ImagePlus image) {
    return ImagePlusSource.describe(image).described(plain -> plain.with(new ImageReferences()));
  }

  /** As {@link #describe}, for a command that heeds the key {@code replace}. */
  public static Picture describeReplaceable(ImagePlus image) {
    return describe(image).described(plain -> plain.with(Replaceable.IN_WINDOW));
  }

  /** An image as the source of steps in which {@code like} means this grid, whatever it names. */
  public static Picture describeBeside(ImagePlus image, Grid reference) {
    References always = name -> reference;
    return ImagePlusSource.describe(image).described(plain -> plain.with(always));
  }

  /** The images that have a window, or are open in batch mode. */
  public static List<ImagePlus> open() {
    int[] ids = WindowManager.getIDList();
    return IntStream.of(ids == null ? new int[0] : ids)
        .mapToObj(WindowManager::getImage)
        .filter(Objects::nonNull)
        .collect(Collectors.toList());
  }

  /** The open image of a title, or null. Where several have it, the refusal blames {@code key}. */
  public static ImagePlus titled(String title, String key) {
    List<ImagePlus> found = open();
    found.removeIf(image -> !image.getTitle().equals(title));
    if (found.size() > 1) {
      String doubt = found.size() + " open images have that title: rename one.";
      throw ScalingException.wrongKey(key, "'" + key + "' names '" + title + "', and " + doubt);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  @Override
  public Grid gridOf(String name) {
    ImagePlus image = titled(name, "like");
    if (image == null && !FileReferences.exists(name)) {
      throw Keys.LIKE.refusal("names '" + name + "', which is neither an open image nor a file.");
    }
    return image == null ? files.gridOf(name) : ImagePlusSource.describe(image).grid();
  }
}
