package pantograph.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "macro", description = "Runs an ImageJ macro with no display.")
final class MacroCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE.ijm", description = "The macro.")
  Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ARGUMENT",
      description = "What the macro's getArgument() returns.")
  String argument = "";

  @Override
  public Integer call() throws IOException {
    HeadlessImageJ.run(file.toString(), MacroText.read(file), argument);
    return ExitCode.OK;
  }
}
