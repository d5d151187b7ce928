package pantograph.io.common;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import pantograph.picture.Picture;

/** One of the images that a file holds. Listing it reads no pixels. */
public final class NamedImage {
  /** What an image is to the others in its file. */
  public enum Role {
    /** An image in its own right: a series, the field of a plate, or the file's only image. */
    SERIES,
    /** One of the unlike pages of a document, which stay together. */
    PAGE,
    /** The labels of the series that comes before it. */
    LABELS
  }

  /** Makes the lazy picture of a stored level, of which 0 is the full one. */
  public interface Levels {
    Picture picture(int level) throws IOException;
  }

  public final Role role;

  /** From 1, as Fiji's importer counts. Thumbnails and slide labels leave gaps. */
  public final int number;

  /** Null if the file gives it none. It is the user's text, and never becomes a path. */
  public final String name;

  /** The number of stored resolutions, the full one included. */
  public final int levelCount;

  private final Levels levels;

  public NamedImage(Role role, int number, String name, int levelCount, Levels levels) {
    this.role = role;
    this.number = number;
    this.name = name;
    this.levelCount = levelCount;
    this.levels = levels;
  }

  /** The lazy picture of a stored level. Whatever goes wrong becomes a refusal. */
  public Picture level(int level) {
    try {
      return levels.picture(level);
    } catch (IOException | RuntimeException e) {
      throw Failures.unreadable(e);
    }
  }

  /** The content of a file that holds just one picture. */
  public static List<NamedImage> only(Picture picture) {
    return Collections.singletonList(new NamedImage(Role.SERIES, 1, null, 1, level -> picture));
  }
}
