package pantograph.reference;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import pantograph.io.ImageFile;
import pantograph.io.common.FileOptions;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.References;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** Takes a name as the path of a file, and reads that file's metadata once. */
public final class FileReferences implements References {
  private final Map<String, Grid> known = new ConcurrentHashMap<>();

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
      throw ScalingException.wrongKey(
          "like", "'like' names '" + name + "', and there is no such file.");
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

  /** The grid of a file's first image. */
  private static Grid read(Path path) {
    try (ImageFile file = ImageFile.open(path, FileOptions.DEFAULTS, warning -> {})) {
      return file.read(0).grid();
    } catch (ScalingException e) {
      throw new ScalingException(
          ScalingException.Kind.WRONG_KEY,
          "like",
          "'like' names '" + path + "', which cannot be read. " + e.getMessage(),
          e);
    }
  }
}
