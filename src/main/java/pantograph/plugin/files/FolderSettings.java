package pantograph.plugin.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import pantograph.batch.Request;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.plugin.CommandOptions;
import pantograph.plugin.Commands;
import pantograph.step.ScalingException;
import pantograph.step.Step;

/** The macro options of Scale Folder..., which its dialog gives too. */
final class FolderSettings {
  static final String COMMAND = "Scale Folder...";

  private FolderSettings() {}

  static CommandOptions options(String text) {
    return new CommandOptions(COMMAND, text, FileKey.Door.SCALE_FOLDER, "steps", "input", "output");
  }

  /** {@code output} stands in for the key of that name, unless it is null. */
  static Request request(String text, Path output) {
    CommandOptions options = options(text);
    String steps = options.required("steps");
    Path input = path("input", options.required("input"));
    if (!Files.exists(input)) {
      throw ScalingException.wrongKey("input", "There is no folder " + input + ".");
    }
    Request request =
        new Request(
            steps(steps),
            Collections.singletonList(input),
            output != null ? output : path("output", options.required("output")));
    request.options = FileOptions.of(options);
    return request;
  }

  private static List<Step> steps(String text) {
    try {
      return Commands.parser().chain(text);
    } catch (ScalingException e) {
      throw new ScalingException(e.kind(), "steps", e.getMessage(), e);
    }
  }

  static ScalingException noFolder(String key) {
    return ScalingException.wrongKey(key, "Choose an " + key + " folder.");
  }

  private static Path path(String key, String text) {
    if (text.trim().isEmpty()) {
      throw noFolder(key);
    }
    try {
      return Paths.get(text);
    } catch (InvalidPathException e) {
      throw ScalingException.wrongKey(
          key, "The " + key + " '" + text + "' is not a folder's name.");
    }
  }
}
