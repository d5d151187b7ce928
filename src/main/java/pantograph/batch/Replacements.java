package pantograph.batch;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pantograph.io.publish.Disk;
import pantograph.io.publish.Draft;

/**
 * Remembers which results a run with {@code overwrite} set out to replace. If it is stopped, old
 * and new results lie side by side, and {@code resume} must not take the old ones for done.
 *
 * <p>The list is a hidden file in the output folder, with a hash of the request in its name. Each
 * line has the size and the time of an old result, so none needs to be struck out.
 */
final class Replacements {
  private static final String PREFIX = ".pantograph-replacing-";

  private final Path folder;
  private final String name;
  private Path own;

  Replacements(Path folder, String request) {
    this.folder = folder.toAbsolutePath();
    this.name = PREFIX + UUID.nameUUIDFromBytes(request.getBytes(StandardCharsets.UTF_8));
  }

  void begin(Set<Path> results) throws IOException {
    List<String> lines =
        results.stream().filter(Files::exists).map(this::lineOf).collect(Collectors.toList());
    if (!lines.isEmpty()) {
      own = folder.resolve(name + "-" + Draft.unique());
      Draft.write(own, String.join("\n", lines).getBytes(StandardCharsets.US_ASCII));
    }
  }

  /** Tells the results that a stopped run of this request has not replaced. */
  Predicate<Path> stale() throws IOException {
    Set<String> lines = new HashSet<>();
    for (Path list : Disk.list(folder, name)) {
      lines.addAll(linesOf(list));
    }
    return result -> !lines.isEmpty() && lines.contains(lineOf(result));
  }

  /** Deletes the lists that have nothing left to tell. Only a mix of old and new needs one. */
  void end(boolean leavesMix) throws IOException {
    if (own != null && !leavesMix) {
      Files.deleteIfExists(own);
    }
    for (Path list : Disk.list(folder, PREFIX)) {
      if (linesOf(list).stream().noneMatch(line -> line.equals(lineOf(resultOf(line))))) {
        Files.deleteIfExists(list);
      }
    }
  }

  /** Another task may have deleted the list meanwhile. */
  private static List<String> linesOf(Path list) throws IOException {
    try {
      return Files.readAllLines(list, StandardCharsets.ISO_8859_1);
    } catch (NoSuchFileException e) {
      return Collections.emptyList();
    }
  }

  /** As a URI, a name keeps every byte and has no space or line break. */
  private String lineOf(Path result) {
    try {
      BasicFileAttributes old = Files.readAttributes(result, BasicFileAttributes.class);
      return folder.toUri().relativize(result.toUri()).toASCIIString()
          + " "
          + old.size()
          + " "
          + old.lastModifiedTime();
    } catch (IOException e) {
      return "";
    }
  }

  private Path resultOf(String line) {
    try {
      return Paths.get(URI.create(folder.toUri() + line.split(" ", -1)[0]));
    } catch (IllegalArgumentException e) {
      return folder;
    }
  }
}
