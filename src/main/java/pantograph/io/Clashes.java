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
import java.util.stream.Collectors;
import pantograph.kernel.Lazy;
import pantograph.step.ScalingException;

/** Refuses a batch in which a result would replace or change an input, or another result. */
public final class Clashes {
  private static final int MAX_NAMED = 20;
  private static final boolean IGNORES_CASE =
      System.getProperty("os.name").matches("Windows.*|Mac.*");

  private final Collection<Path> files;
  private final Lazy<Map<String, Path>> inputs = new Lazy<>(this::inputs);
  private final Lazy<Map<String, Path>> foldersAboveInputs = new Lazy<>(this::foldersAboveInputs);
  private final boolean anyFolder;
  private final Map<Path, Job> byResult = new HashMap<>();
  private final Map<Path, Path> realFolders = new HashMap<>();

  /** {@code files} are all inputs. */
  public Clashes(Collection<Path> files) {
    this.files = files;
    anyFolder = files.stream().anyMatch(ImageFile::isImageFolder);
  }

  private Map<String, Path> inputs() {
    return files.stream()
        .filter(file -> Files.isRegularFile(file) || ImageFile.isImageFolder(file))
        .collect(Collectors.toMap(this::identity, file -> file, (first, last) -> last));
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
      Path victim = Files.exists(result) ? inputs.get().get(identity(result)) : null;
      if (victim == null && job.format == Format.OME_ZARR) {
        victim = foldersAboveInputs.get().get(identity(result));
      }
      Set<String> above = anyFolder ? foldersAbove(result) : Collections.emptySet();
      Path host =
          above.stream()
              .map(id -> inputs.get().get(id))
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
  private Set<String> foldersAbove(Path file) {
    Set<String> folders = new HashSet<>();
    for (Path start : Arrays.asList(location(file), location(file.resolve("any")).getParent())) {
      for (Path folder = start.getParent(); folder != null; folder = folder.getParent()) {
        folders.add(identity(folder));
      }
    }
    return folders;
  }

  /** The same for every name of an existing file, through symbolic and hard links. */
  private String identity(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return String.valueOf(
          attributes.fileKey() == null ? file.toRealPath() : attributes.fileKey());
    } catch (IOException e) {
      return location(file).toString();
    }
  }

  /** The same for every way to write one name in one folder, which need not exist yet. */
  private Path location(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    if (folder != null && !realFolders.containsKey(folder)) {
      realFolders.put(folder, real(Files.exists(folder) ? folder : location(folder)));
    }
    return folder == null
        ? absolute
        : realFolders.get(folder).resolve(absolute.getFileName()).normalize();
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder;
    }
  }
}
