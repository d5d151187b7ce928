package pantograph.cli;

import java.io.IOException;
import pantograph.io.common.Failures;
import pantograph.step.ScalingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The program. No command class may mention a class of ImageJ, because {@link HeadlessImageJ} must
 * patch those before they load.
 */
@Command(
    name = "pantograph",
    description = "Scales images, with the same pixels as the ImageJ plugin.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      DemoCommand.class,
      ScaleCommand.class,
      MacroCommand.class,
      StepsCommand.class,
      InstallCommand.class,
      HelpCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:an input or the macro failed", "2:wrong call"})
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, arguments) -> wrongCall(e))
        .setExecutionExceptionHandler(Main::failed);
  }

  private static int wrongCall(ParameterException e) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("pantograph: " + e.getMessage());
    boolean isSentence = e.getCause() instanceof ScalingException;
    if (!isSentence && !UnmatchedArgumentException.printSuggestions(e, command.getErr())) {
      command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.USAGE;
  }

  private static int failed(Exception e, CommandLine command, ParseResult call) throws Exception {
    if (!(e instanceof ScalingException || e instanceof IOException)) {
      throw e;
    }
    command.getErr().println("pantograph: " + Failures.describe(e));
    return ExitCode.SOFTWARE;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pantograph " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
