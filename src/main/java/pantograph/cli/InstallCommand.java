package pantograph.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    description = "Adds the plugin and its example macros to Fiji or ImageJ.")
final class InstallCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "Fiji's or ImageJ's own folder.")
  Path folder;

  @Option(
      names = "--no-vector-api",
      description = "Leave Java's Vector API off in Fiji, or turn it off again.")
  boolean noVectorApi;

  @Override
  public Integer call() throws IOException {
    Installer installer = checked(() -> new Installer(folder, out()::println));
    try (InputStream zip = InstallCommand.class.getResourceAsStream("plugin.zip")) {
      installer.install(zip);
    }
    new VectorApiSetting(folder, installer, out()::println).apply(!noVectorApi);
    installer.reportOldCodecs();
    out().println("Restart ImageJ, and look under Plugins > Pantograph.");
    return ExitCode.OK;
  }
}
