package pantograph.io.common;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import pantograph.picture.Warnings;
import pantograph.step.ScalingException;
import pantograph.warning.Warning;

/** What a reader gets beside its file: the user's choices, a cache, and a way to warn. */
public final class ReadContext {
  /** The file's pictures carry these on. */
  public final Warnings warnings;

  private final FileOptions options;
  private final ChunkCache cache = new ChunkCache();
  private final List<Runnable> checks = new CopyOnWriteArrayList<>();

  private final Set<Path> files = new LinkedHashSet<>();

  public ReadContext(FileOptions options, Consumer<Warning> listener) {
    this.options = options;
    this.warnings = new Warnings(listener);
  }

  public <T> T get(FileKey<T> key) {
    return options.get(key);
  }

  public ChunkCache cache() {
    return cache;
  }

  /** Notes a file that is a part of the data set. */
  public void uses(Path file) {
    files.add(file.toAbsolutePath().normalize());
  }

  /** As {@link #uses}, for a file that is opened by its name whenever it is read. */
  public void watch(Path file) {
    uses(file);
    String before = stamp(file.toFile());
    checkAtTheEnd(
        () -> {
          if (!stamp(file.toFile()).equals(before)) {
            throw new ScalingException(
                file.getFileName()
                    + " was changed while it was being read. Run again once it is whole.");
          }
        });
  }

  private static String stamp(File file) {
    return file.isFile() ? file.length() + " " + file.lastModified() : "";
  }

  public Set<Path> files() {
    return Collections.unmodifiableSet(files);
  }

  /** Adds a check that fails if the file has changed, so that what was read may be wrong. */
  public void checkAtTheEnd(Runnable check) {
    checks.add(check);
  }

  public void requireUnchanged() {
    checks.forEach(Runnable::run);
  }
}
