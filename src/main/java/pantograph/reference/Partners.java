package pantograph.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.io.ImageFile;
import pantograph.io.common.Failures;
import pantograph.step.Keys;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** Where the key {@code like} names a folder, finds in it the image that goes with each input. */
public final class Partners {
  /** With a number, it ends the name of the result of one series, before its ending. */
  public static final String SERIES_MARK = "_s";

  public static final Pattern SERIES_SUFFIX = Pattern.compile(SERIES_MARK + "(\\d{1,9})$");

  private final List<Step> steps;
  private final List<Path> inputs;

  /** The images of each folder that has been looked at, by their names without endings. */
  private final Map<Path, Map<String, List<Path>>> listed = new ConcurrentHashMap<>();

  /** Refuses steps that can apply to no file. {@code inputs} are the files and folders as given. */
  public Partners(List<Step> steps, List<Path> inputs) {
    this.steps = steps;
    this.inputs = inputs;
    for (Step step : steps) {
      if (step.get(Keys.REPLACE)) {
        throw ScalingException.wrongKey(
            "replace",
            "'replace' is for an image that is open in ImageJ. A file's result always has another name or folder.");
      }
      if (step.has(Keys.LIKE)) {
        FileReferences.existing(step.get(Keys.LIKE));
      }
    }
  }

  /** The steps, with the input's partner in place of a folder. */
  public List<Step> stepsFor(Path input) {
    List<Step> paired = new ArrayList<>();
    for (Step step : steps) {
      Path named = step.has(Keys.LIKE) ? FileReferences.existing(step.get(Keys.LIKE)) : null;
      boolean isFolder =
          named != null && Files.isDirectory(named) && !ImageFile.isImageFolder(named);
      paired.add(isFolder ? step.with(Keys.LIKE, partner(input, named).toString()) : step);
    }
    return paired;
  }

  private Path partner(Path input, Path root) {
    Path folder = root;
    for (Path given : inputs) {
      if (given.equals(input)) {
        folder = root;
        break;
      }
      if (input.getParent() != null && input.getParent().startsWith(given)) {
        folder = root.resolve(given.relativize(input.getParent()));
      }
    }
    String name = stem(input);
    Map<String, List<Path>> images = listed.computeIfAbsent(folder, Partners::list);
    List<Path> found =
        images.getOrDefault(
            name,
            images.getOrDefault(
                SERIES_SUFFIX.matcher(name).replaceFirst(""), Collections.emptyList()));
    if (found.size() != 1) {
      throw ScalingException.wrongKey(
          "like",
          found.isEmpty()
              ? "It has no partner: no image in " + folder + " is named '" + name + "'."
              : "It has several partners: " + found + ". Keep one of them in that folder.");
    }
    return found.get(0);
  }

  private static Map<String, List<Path>> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return Collections.emptyMap();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Partners::isImage)
          .sorted()
          .collect(Collectors.groupingBy(Partners::stem));
    } catch (IOException e) {
      throw new ScalingException(
          "The folder " + folder + " cannot be read: " + Failures.describe(e), e);
    }
  }

  private static boolean isImage(Path entry) {
    try {
      return ImageFile.isImage(entry);
    } catch (IOException e) {
      return false;
    }
  }

  /** A name such as a DICOM's may have dots and no ending. */
  private static String stem(Path image) {
    String name = image.toAbsolutePath().normalize().getFileName().toString();
    return ImageFile.hasImageEnding(image)
        ? name.replaceFirst("(?i)(\\.ome)?\\.\\w+(\\.gz|\\.zip)?$", "")
        : ImageFile.withoutImageEnding(name).replaceFirst("(?i)(\\.ome)?\\.zarr$", "");
  }
}
