package pantograph.batch;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import pantograph.io.ImageFile;
import pantograph.io.Job;
import pantograph.io.common.FileOptions;
import pantograph.step.ScalingException;

/** Gives the files of one data set one result: that of the first of them in the batch. */
public final class DataSets {
  private final FileOptions options;

  /**
   * All inputs of the batch, those of other tasks and those that are done too, with their order.
   */
  private final Map<Path, Integer> places = new HashMap<>();

  /** The file that leads the data set of another, as far as that is known. */
  private final Map<Path, Path> leaders = new ConcurrentHashMap<>();

  private final Set<Path> looked = new HashSet<>();

  DataSets(List<Job> jobs, FileOptions options) {
    this.options = options;
    jobs.forEach(job -> places.putIfAbsent(normal(job.input), places.size()));
  }

  /** Whether the input is known to be read as a part of an earlier one. */
  public boolean isPart(Path input) {
    return leaders.containsKey(normal(input));
  }

  /** The same, once the input has been opened and has named its files. */
  public boolean isPart(Path input, Set<Path> files) {
    Path first =
        files.stream()
            .filter(places::containsKey)
            .min(Comparator.comparing(places::get))
            .orElse(normal(input));
    if (files.size() > 1) {
      lookAt(first, first.equals(normal(input)) ? files : null);
    }
    return isPart(input);
  }

  /** A file may be a part of another's data set, and still be only itself when it is opened. */
  private synchronized void lookAt(Path leader, Set<Path> known) {
    if (!looked.add(leader)) {
      return;
    }
    try (ImageFile file = known != null ? null : ImageFile.open(leader, options, warning -> {})) {
      for (Path part : known != null ? known : file.files()) {
        if (!part.equals(leader)) {
          leaders.put(part, leader);
        }
      }
    } catch (ScalingException e) {
      // Its own job says what is wrong with it, and the other files stand for themselves.
    }
  }

  private static Path normal(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
