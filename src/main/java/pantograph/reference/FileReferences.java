package pantograph.reference;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import pantograph.io.ImageFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.References;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** Takes a name as the path of a file, and reads that file's metadata once. */
public final class FileReferences implements References {
  private final Map<String, Grid> known = new ConcurrentHashMap<>();

  /** The source among the series of its file, or null. */
  private final NamedImage series;

  private final int seriesCount;

  /** Null to go by the environment. */
  private final String bioFormats;

  /** For a source that is not one of several series. */
  public FileReferences() {
    this(null, 0, null);
  }

  /** A count of 0 says that only the number of the series is known. */
  public FileReferences(NamedImage series, int seriesCount, String bioFormats) {
    this.bioFormats = bioFormats;
    this.series = series;
    this.seriesCount = seriesCount;
  }

  @Override
  public Grid gridOf(String name) {
    return known.computeIfAbsent(name, key -> read(existing(name)));
  }

  /** A source whose steps may name files, unless its door finds images in a way of its own. */
  public Picture attachedTo(Picture source) {
    return source.description().annotation(References.class) != null
        ? source
        : source.described(plain -> plain.with(this));
  }

  /** The files that some steps name. */
  public static List<Path> namedBy(List<Step> steps) {
    return steps.stream()
        .map(step -> step.get(Keys.LIKE))
        .filter(name -> name != null && exists(name))
        .map(Paths::get)
        .collect(Collectors.toList());
  }

  /** Refuses a name that is no file or folder. */
  static Path existing(String name) {
    if (!exists(name)) {
      throw Keys.LIKE.refusal("names '" + name + "', and there is no such file.");
    }
    return Paths.get(name);
  }

  static boolean exists(String name) {
    try {
      return Files.exists(Paths.get(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Among several images, that with the source's name, or else with its number. */
  private NamedImage partner(List<NamedImage> images) {
    List<NamedImage> all = new ArrayList<>(images);
    all.removeIf(image -> image.role == NamedImage.Role.LABELS);
    if (all.size() == 1) {
      return all.get(0);
    }
    List<NamedImage> named = new ArrayList<>(all);
    named.removeIf(
        image -> series == null || series.name == null || !series.name.equals(image.name));
    if (named.size() == 1) {
      return named.get(0);
    }
    boolean byNumber = series != null && (seriesCount == 0 || seriesCount == all.size());
    for (NamedImage image : all) {
      if (byNumber && image.number == series.number) {
        return image;
      }
    }
    throw new ScalingException(
        "It holds "
            + all.size()
            + " images, and nothing says which goes with this one: save that by itself, with --series.");
  }

  private Grid read(Path path) {
    try (ImageFile file =
        ImageFile.open(
            path, FileOptions.DEFAULTS.with(FileKey.BIOFORMATS, bioFormats), warning -> {})) {
      return file.read(partner(file.images())).grid();
    } catch (ScalingException e) {
      throw new ScalingException(
          ScalingException.Kind.WRONG_KEY,
          "like",
          "'like' names '" + path + "', which cannot be used. " + e.getMessage(),
          e);
    }
  }
}
