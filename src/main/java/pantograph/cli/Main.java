package pantograph.cli;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import pantograph.io.common.Failures;
import pantograph.io.common.Version;
import pantograph.step.ScalingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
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
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:an input or the macro failed", "2:wrong call"})
public final class Main {
  /** By name, in the order of the help. */
  private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("demo", DemoCommand.class);
    COMMANDS.put("scale", ScaleCommand.class);
    COMMANDS.put("pyramid", PyramidCommand.class);
    COMMANDS.put("info", InfoCommand.class);
    COMMANDS.put("macro", MacroCommand.class);
    COMMANDS.put("steps", StepsCommand.class);
    COMMANDS.put("install", InstallCommand.class);
    COMMANDS.put("help", HelpCommand.class);
  }

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // No option is a date, and picocli would load some dozens of classes to be able to read one.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    // Reading a command's annotations is a large part of a short run, so only one is read.
    String first = arguments.length == 0 ? "" : arguments[0];
    boolean isOneCommand = COMMANDS.containsKey(first) && !first.equals("help");
    CommandLine line = isOneCommand ? commandLine(Collections.singleton(first)) : commandLine();
    System.exit(line.execute(arguments));
  }

  static CommandLine commandLine() {
    return commandLine(COMMANDS.keySet());
  }

  private static CommandLine commandLine(Set<String> commands) {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec().version("pantograph " + Version.NUMBER);
    for (String name : commands) {
      line.addSubcommand(name, COMMANDS.get(name));
    }
    return line.setExpandAtFiles(false)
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
}
