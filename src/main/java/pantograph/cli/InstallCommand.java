package pantograph.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    description = "Adds the plugin, missing codec jars and example macros to Fiji or ImageJ.")
final class InstallCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "Fiji's or ImageJ's own folder.")
  Path folder;

  @Override
  public Integer call() throws IOException {
    Installer installer = checked(() -> new Installer(folder, out()::println));
    try (InputStream zip = InstallCommand.class.getResourceAsStream("plugin.zip")) {
      installer.install(zip);
    }
    out().println("Restart ImageJ, and look under Plugins > Pantograph.");
    return ExitCode.OK;
  }
}
