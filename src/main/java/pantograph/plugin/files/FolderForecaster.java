package pantograph.plugin.files;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import pantograph.batch.Batch;
import pantograph.batch.Request;
import pantograph.files.FileListener;
import pantograph.files.SourceFile;
import pantograph.io.Format;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.plugin.dialog.window.Forecast;
import pantograph.plugin.dialog.window.PictureText;
import pantograph.reference.FileReferences;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.family.Cropping;

/** Checks the options of Scale Folder..., and plans its steps on the folder's first image. */
final class FolderForecaster implements AutoCloseable {
  private static final Pattern OFTEN_TRANSPARENT = Pattern.compile("(?is).*\\.(png|gif)");

  final FolderCensus census = new FolderCensus();

  /** The first image stays open for as long as the preview reads from it. */
  private SourceFile file;

  private Path path;
  private String reading;

  // The event thread reads these, to show the fields that apply.
  /** The formats of the results, as last seen while no format was chosen. */
  volatile Set<Format> formatsAsInput = Collections.emptySet();

  /** Whether the first image stores smaller levels. */
  volatile boolean hasLevels;

  /** Only the first image is opened, so the others are judged by their names and their format. */
  volatile boolean mayHaveTransparency;

  /** The steps can be tried before an output folder is chosen. */
  Forecast forecast(String options, Monitor monitor) {
    if (!FolderSettings.options(options).required("output").trim().isEmpty()) {
      return forecast(FolderSettings.request(options, null), monitor);
    }
    Forecast forecast =
        forecast(FolderSettings.request(options, Paths.get(UUID.randomUUID().toString())), monitor);
    forecast.missing = FolderSettings.noFolder("output");
    return forecast;
  }

  private Forecast forecast(Request request, Monitor monitor) {
    request.listing = monitor;
    Batch batch = new Batch(request);
    batch.requireImages();
    if (request.format() == null) {
      formatsAsInput = batch.formats();
    }
    List<Path> inputs = batch.inputs();
    Forecast forecast = new Forecast();
    if (inputs.isEmpty()) {
      forecast.source = "Source: every image has its result already";
      forecast.result = "Nothing is left to do";
      return forecast;
    }
    Path first = inputs.get(0);
    forecast.source = "Source: ";
    if (request.options.has(FileKey.STACK)) {
      forecast.source += "the stacked files of " + first.getFileName();
    } else {
      census.describe(batch, request.options, monitor, forecast);
      forecast.source += (inputs.size() == 1 ? ". " : ". The first is ") + first.getFileName();
    }
    forecast.result = "No result for this file";
    long existing = request.get(FileKey.OVERWRITE) ? 0 : batch.existingResults();
    if (existing > 0) {
      forecast.warning =
          existing
              + (existing == 1 ? " result exists" : " results exist")
              + " already. Choose another output folder, or change Existing results.";
    }
    boolean transparent =
        inputs.stream().anyMatch(input -> OFTEN_TRANSPARENT.matcher(input.toString()).matches());
    try {
      // The preview need not be exact, so it takes the fast way unless a level was chosen.
      FileOptions fast =
          request.options.has(FileKey.LEVEL)
              ? request.options
              : request.options.with(FileKey.LEVEL, FileKey.AUTO_LEVEL);
      Picture source =
          open(first, fast).image().source().watchedBy(monitor).warning(forecast::warn);
      List<Step> steps = request.stepsFor(first);
      source = Cropping.withoutUnusedAlpha(new FileReferences().attachedTo(source), steps);
      transparent |= source.alpha() != null;
      describe(source, steps, request, forecast);
    } catch (ScalingException e) {
      // The other files may be sound, so what is wrong with the first one is only a warning.
      forecast.warning = first.getFileName() + ": " + Failures.describe(e);
    }
    mayHaveTransparency = transparent || request.format() == Format.JPG;
    return forecast;
  }

  private static void describe(
      Picture source, List<Step> steps, Request request, Forecast forecast) {
    forecast.source += ": " + PictureText.describe(source);
    Picture result =
        request.options.plan(source, picture -> Chain.plan(picture, steps, Long.MAX_VALUE));
    forecast.show("Its result: ", result);
    forecast.noteMethod(
        request.options.has(FileKey.LEVEL)
            ? result.notes()
            : result.notes().replaceFirst("^(stored level|JPEG decoded at) [\\d/]+(; )?", ""));
  }

  private synchronized SourceFile open(Path input, FileOptions options) {
    String wanted = options.forReading().toString();
    if (!input.equals(path) || !wanted.equals(reading)) {
      close();
      file = new SourceFile(input, null, options, FileListener.NONE);
      path = input;
      reading = wanted;
      hasLevels = file.image().storedLevels() > 1;
    }
    return file;
  }

  @Override
  public synchronized void close() {
    if (path != null) {
      path = null;
      file.close();
    }
  }
}
