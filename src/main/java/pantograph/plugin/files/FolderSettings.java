package pantograph.plugin.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import pantograph.batch.Request;
import pantograph.io.Format;
import pantograph.plugin.CommandOptions;
import pantograph.plugin.Commands;
import pantograph.step.ScalingException;
import pantograph.step.family.StepParser;
import pantograph.step.syntax.Options;

/** What Scale Folder... is told, by its dialog or by a macro. */
final class FolderSettings {
  static final String COMMAND = "Scale Folder...";
  static final String SAME_FORMAT = "same";

  String steps = "auto scale=0.5";
  String input = "";
  String output = "";
  String format = SAME_FORMAT;
  boolean recursive;
  boolean overwrite;
  boolean resume;

  static FolderSettings parse(String text) {
    CommandOptions options =
        new CommandOptions(
            COMMAND,
            text,
            "steps",
            "input",
            "output",
            "format",
            "recursive",
            "overwrite",
            "resume");
    FolderSettings settings = new FolderSettings();
    settings.steps = options.required("steps");
    settings.input = options.required("input");
    settings.output = options.required("output");
    settings.format = options.optional("format", SAME_FORMAT);
    settings.recursive = options.flag("recursive");
    settings.overwrite = options.flag("overwrite");
    settings.resume = options.flag("resume");
    return settings;
  }

  Request request() {
    Path source = path("input", input);
    if (!Files.exists(source)) {
      throw new ScalingException("There is no folder " + input + ".");
    }
    Request request =
        new Request(
            new StepParser(Commands.macroVariables()).chain(steps),
            Collections.singletonList(source),
            path("output", output));
    request.format = format.equalsIgnoreCase(SAME_FORMAT) ? null : Format.named(format);
    request.recursive = recursive;
    request.overwrite = overwrite;
    request.resume = resume;
    return request;
  }

  private static Path path(String key, String text) {
    if (text.trim().isEmpty()) {
      throw new ScalingException("Choose an " + key + " folder.");
    }
    try {
      return Paths.get(text);
    } catch (InvalidPathException e) {
      throw new ScalingException("The " + key + " '" + text + "' is not a folder's name.", e);
    }
  }

  /** As macro options. */
  @Override
  public String toString() {
    return "steps="
        + Options.quote(steps)
        + " input="
        + Options.quote(input)
        + " output="
        + Options.quote(output)
        + (format.equals(SAME_FORMAT) ? "" : " format=" + format)
        + (recursive ? " recursive" : "")
        + (overwrite ? " overwrite" : "")
        + (resume ? " resume" : "");
  }
}
