package pantograph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pantograph.batch.Request;
import pantograph.io.ImageFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.step.ScalingException;
import pantograph.step.Step;
import pantograph.step.Steps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scale",
    description = "Scales image files, or folders of them.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  pantograph scale \"area scale=0.5\" cells.tif -o half.tif",
      "  pantograph scale \"to-gray factor=3\" scans -o previews --format png"
    })
final class ScaleCommand extends FileCommand {
  @Parameters(
      index = "0",
      paramLabel = "STEPS",
      description = "In quotes, such as \"linear scale=4 | to-binary\"; see 'pantograph steps'.")
  String steps;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Image files, or folders.")
  List<Path> inputs;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUTPUT",
      description = "A file if it has an image ending and the input is one file; else a folder.")
  Path output;

  ScaleCommand() {
    super(FileKey.Door.SCALE);
  }

  @Override
  int run(FileOptions options) throws IOException {
    return run(options, checked(this::request));
  }

  private Request request() {
    List<Step> chain = Steps.parse(steps);
    for (Path input : inputs) {
      if (!Files.exists(input) && isPartOfSteps(input, chain)) {
        throw new ScalingException(
            "There is no file '"
                + input
                + "'. If it belongs to the steps, put them all in one pair of quotes, as in \"area scale=0.5\".");
      }
    }
    return new Request(chain, inputs, output);
  }

  /** Whether this looks like a word of steps that the shell has split. */
  private static boolean isPartOfSteps(Path input, List<Step> chain) {
    String word = input.toString();
    return (word.matches("(?s)\\|.*|\\p{Alpha}+=.*") && !ImageFile.hasImageEnding(input))
        || chain.get(chain.size() - 1).family().keys().stream()
            .anyMatch(key -> key.name().equalsIgnoreCase(word));
  }
}
