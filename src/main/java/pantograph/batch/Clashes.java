package pantograph.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pantograph.io.ImageFile;
import pantograph.step.ScalingException;

/** Refuses a batch in which a result would replace an input or another result. */
final class Clashes {
  private static final int MAX_NAMED = 20;
  private static final boolean IGNORES_CASE =
      System.getProperty("os.name").matches("Windows.*|Mac.*");

  private Clashes() {}

  /** Returns the jobs without those that were asked for twice. */
  static List<Job> check(List<Job> jobs) {
    Map<String, Path> inputs = new HashMap<>();
    for (Job job : jobs) {
      if (Files.isRegularFile(job.input) || ImageFile.isImageFolder(job.input)) {
        inputs.put(identity(job.input), job.input);
      }
    }
    List<Job> distinct = new ArrayList<>();
    List<String> clashes = new ArrayList<>();
    Set<String> remedies = new LinkedHashSet<>();
    Map<String, Job> byResult = new HashMap<>();
    for (Job job : jobs) {
      Path result = location(job.result);
      String name = IGNORES_CASE ? result.toString().toLowerCase(Locale.ROOT) : result.toString();
      Job rival = byResult.putIfAbsent(name, job);
      Path victim = Files.exists(result) ? inputs.get(identity(result)) : null;
      if (rival != null && !location(rival.input).equals(location(job.input))) {
        clashes.add(rival.input + " and " + job.input + " would both become " + job.result);
        remedies.add(" Rename one of the two, or scale them into different folders.");
      } else if (victim != null) {
        clashes.add("the result " + job.result + " would replace the input " + victim);
        remedies.add(" Choose another output.");
      } else if (rival == null) {
        distinct.add(job);
      }
    }
    if (!clashes.isEmpty()) {
      int named = Math.min(MAX_NAMED, clashes.size());
      throw new ScalingException(
          "Nothing was written, because"
              + (named == 1 ? " " : ":\n  ")
              + String.join(";\n  ", clashes.subList(0, named))
              + (named < clashes.size() ? ";\n  and " + (clashes.size() - named) + " more." : ".")
              + String.join("", remedies));
    }
    return distinct;
  }

  /** The same for every name of an existing file, through symbolic and hard links. */
  private static String identity(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return String.valueOf(
          attributes.fileKey() == null ? file.toRealPath() : attributes.fileKey());
    } catch (IOException e) {
      return location(file).toString();
    }
  }

  /** The same for every way to write one name in one folder, which need not exist yet. */
  private static Path location(Path file) {
    Path absolute = file.toAbsolutePath();
    if (absolute.getParent() == null) {
      return absolute;
    }
    Path folder = absolute.getParent();
    if (!Files.exists(folder)) {
      folder = location(folder);
    }
    try {
      folder = Files.exists(folder) ? folder.toRealPath() : folder;
    } catch (IOException e) {
      return absolute.normalize();
    }
    return folder.resolve(absolute.getFileName()).normalize();
  }
}
