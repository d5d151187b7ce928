package pantograph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import pantograph.batch.ImageSummary;
import pantograph.files.FileListener;
import pantograph.files.SourceFile;
import pantograph.io.Format;
import pantograph.io.ImageFile;
import pantograph.io.Slices;
import pantograph.io.common.Failures;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.ome.OmeImage;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Says what files hold, from their metadata alone.",
    sortOptions = false)
final class InfoCommand extends FileCommand {
  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Image files, or folders.")
  List<Path> inputs;

  InfoCommand() {
    super(FileKey.Door.INFO);
  }

  @Override
  int run(FileOptions options) throws IOException {
    if (options.has(FileKey.STACK)) {
      return describe(inputs.get(0), options) ? ExitCode.OK : ExitCode.SOFTWARE;
    }
    boolean allRead = true;
    for (Path input : inputs) {
      List<Path> files = ImageFile.holdsInputs(input) ? Slices.imagesIn(input) : Arrays.asList();
      for (Path file : files.isEmpty() ? Arrays.asList(input) : files) {
        allRead &= describe(file, options);
      }
    }
    return allRead ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private void say(String line) {
    out().println(Wording.oneLine(line, "?"));
  }

  private boolean describe(Path input, FileOptions options) {
    boolean asJson = options.get(FileKey.JSON);
    List<String> warnings = new CopyOnWriteArrayList<>();
    FileListener listener =
        FileListener.of(done -> true, warning -> warnings.add(warning.message()));
    try (SourceFile file =
        new SourceFile(
            input, options.has(FileKey.STACK) ? Slices.list(inputs) : null, options, listener)) {
      List<ImageSummary> images = ImageSummary.ofSource(file.images());
      String reader = file.file().reader();
      boolean isOme =
          reader.equals("Pantograph")
              && file.file().format().equals(Format.TIF.caption())
              && file.image().source().description().annotation(OmeImage.class) != null;
      String format = isOme ? Format.OME_TIF.caption() : file.file().format();
      if (asJson) {
        Object[] more = {"format", format, "reader", reader, "warnings", warnings};
        out().println(BatchRun.json(input, images, more));
      } else {
        say(input + ": " + format + ", read by " + reader);
        images.forEach(image -> say("  " + image));
        warnings.forEach(warning -> say("  Warning: " + warning));
      }
      return true;
    } catch (IOException | ScalingException | OutOfMemoryError e) {
      new BatchRun(out(), err(), asJson).failed(input, Failures.describe(e));
      return false;
    }
  }
}
