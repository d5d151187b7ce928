package pantograph.plugin.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pantograph.batch.Batch;
import pantograph.batch.DataSets;
import pantograph.files.FileListener;
import pantograph.files.SourceFile;
import pantograph.io.common.Failures;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.kernel.Monitor;
import pantograph.kernel.work.Scheduler;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;

/** Counts the images in a folder's files from their metadata, for as long as a preview can wait. */
final class FolderCensus {
  private static final long NANOS_TO_LOOK = 2_000_000_000L;

  /** The images in each file that has been looked at. A part of another's data set has none. */
  private final Map<Path, Integer> images = new HashMap<>();

  private final Map<Path, String> refusals = new HashMap<>();
  private String reading;

  // The event thread reads these, to show the fields that apply.
  /** Whether a file so far has had several series. */
  volatile boolean hasSeries;

  /** Whether a file so far has been refused for want of Bio-Formats. */
  volatile boolean lacksBioFormats;

  /** Adds such as "12 files, 30 images, 2 refused" to the source's line, and warns of a refusal. */
  synchronized void describe(Batch batch, FileOptions options, Monitor monitor, Forecast forecast) {
    if (!options.forReading().toString().equals(reading)) {
      reading = options.forReading().toString();
      images.clear();
      refusals.clear();
    }
    List<Path> inputs = batch.inputs();
    long start = System.nanoTime();
    int seen = 0;
    for (Path input : inputs) {
      if (!monitor.proceed(0)) {
        throw Scheduler.cancelled();
      }
      if (!images.containsKey(input)) {
        if (System.nanoTime() - start > NANOS_TO_LOOK) {
          break;
        }
        images.put(input, batch.dataSets.isPart(input) ? 0 : count(input, options, batch.dataSets));
      }
      seen++;
    }
    List<Path> known = inputs.subList(0, seen);
    List<Path> refused = known.stream().filter(refusals::containsKey).collect(Collectors.toList());
    int found = known.stream().mapToInt(images::get).sum();
    forecast.source +=
        Wording.count(inputs.size(), "file")
            + (seen < inputs.size() ? "; in the first " + seen : "");
    forecast.source += ", " + Wording.count(found, "image") + ", " + refused.size() + " refused";
    if (!refused.isEmpty()) {
      forecast.warning = refused.get(0).getFileName() + ": " + refusals.get(refused.get(0));
    }
  }

  private int count(Path input, FileOptions options, DataSets dataSets) {
    try (SourceFile file = new SourceFile(input, null, options, FileListener.NONE)) {
      hasSeries = hasSeries || file.hasSeveralSeries();
      long found =
          file.images().stream()
              .filter(each -> each.stored().role != NamedImage.Role.LABELS)
              .count();
      return dataSets.isPart(input, file.file().files()) ? 0 : (int) found;
    } catch (ScalingException e) {
      refusals.put(input, Failures.describe(e));
      lacksBioFormats = lacksBioFormats || e.getMessage().contains(Failures.ADD_BIO_FORMATS);
      return 0;
    }
  }
}
