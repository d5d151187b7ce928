package pantograph.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pantograph.kernel.Lazy;
import pantograph.step.ScalingException;

/** Refuses a batch in which a result would replace or change an input, or another result. */
public final class Clashes {
  private static final int MAX_NAMED = 20;
  private static final boolean IGNORES_CASE =
      System.getProperty("os.name").matches("Windows.*|Mac.*");

  private final Collection<Path> files;
  private final Map<String, Path> inputs = new HashMap<>();
  private final Lazy<Map<String, Path>> foldersAboveInputs = new Lazy<>(this::foldersAboveInputs);
  private final boolean anyFolder;
  private final Map<Path, Job> byResult = new HashMap<>();

  /** {@code files} are all inputs. */
  public Clashes(Collection<Path> files) {
    this.files = files;
    for (Path file : files) {
      if (Files.isRegularFile(file) || ImageFile.isImageFolder(file)) {
        inputs.put(identity(file), file);
      }
    }
    anyFolder = inputs.values().stream().anyMatch(Files::isDirectory);
  }

  private Map<String, Path> foldersAboveInputs() {
    Map<String, Path> folders = new HashMap<>();
    files.forEach(file -> foldersAbove(file).forEach(folder -> folders.put(folder, file)));
    return folders;
  }

  /** For a result whose name was not known when the others were checked. */
  public void requireFree(Job job) {
    check(Collections.singletonList(job));
  }

  /** Returns the jobs without those that were asked for twice. */
  public synchronized List<Job> check(List<Job> jobs) {
    List<Job> distinct = new ArrayList<>();
    List<String> clashes = new ArrayList<>();
    Set<String> remedies = new LinkedHashSet<>();
    for (Job job : jobs) {
      Path result = location(job.result);
      Path name = IGNORES_CASE ? Paths.get(result.toString().toLowerCase(Locale.ROOT)) : result;
      Job rival = byResult.putIfAbsent(name, job);
      Path victim = Files.exists(result) ? inputs.get(identity(result)) : null;
      if (victim == null && job.format == Format.OME_ZARR) {
        victim = foldersAboveInputs.get().get(identity(result));
      }
      Path host =
          !anyFolder
              ? null
              : foldersAbove(result).stream()
                  .map(inputs::get)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(null);
      if (rival != null && !location(rival.input).equals(location(job.input))) {
        clashes.add(rival.input + " and " + job.input + " would both become " + job.result);
        remedies.add(" Rename one of the two, or scale them into different folders.");
      } else if (victim != null) {
        clashes.add("the result " + job.result + " would replace the input " + victim);
        remedies.add(" Choose another output.");
      } else if (host != null) {
        clashes.add("the result " + job.result + " would lie within the input " + host);
        remedies.add(" Choose another output.");
      } else if (rival == null) {
        distinct.add(job);
      }
    }
    if (!clashes.isEmpty()) {
      throw refusal(clashes, remedies);
    }
    return distinct;
  }

  private static ScalingException refusal(List<String> clashes, Set<String> remedies) {
    int named = Math.min(MAX_NAMED, clashes.size());
    return new ScalingException(
        "Nothing was written, because"
            + (named == 1 ? " " : ":\n  ")
            + String.join(";\n  ", clashes.subList(0, named))
            + (named < clashes.size() ? ";\n  and " + (clashes.size() - named) + " more." : ".")
            + String.join("", remedies));
  }

  /** The identities of the folders that hold a file, and of those that hold what it links to. */
  private static Set<String> foldersAbove(Path file) {
    Set<String> folders = new HashSet<>();
    for (Path start : Arrays.asList(location(file), location(file.resolve("any")).getParent())) {
      for (Path folder = start.getParent(); folder != null; folder = folder.getParent()) {
        folders.add(identity(folder));
      }
    }
    return folders;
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
