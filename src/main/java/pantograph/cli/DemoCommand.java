package pantograph.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Scanner;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

@Command(
    name = "demo",
    description = "Draws sample pictures and scales them by a macro, into pantograph-demo/.")
final class DemoCommand extends Subcommand {
  @Override
  public Integer call() throws IOException {
    Path folder = Paths.get("pantograph-demo").toAbsolutePath();
    if (!Files.isDirectory(folder)) {
      Files.createDirectory(folder);
    }
    try (InputStream macro = DemoCommand.class.getResourceAsStream("demo.ijm");
        Scanner text = new Scanner(macro, "UTF-8")) {
      HeadlessImageJ.run("demo.ijm", text.useDelimiter("\\A").next(), folder.toString());
    }
    return ExitCode.OK;
  }
}
