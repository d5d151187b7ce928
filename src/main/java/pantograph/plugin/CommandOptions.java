package pantograph.plugin;

import java.util.Arrays;
import java.util.stream.Stream;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.step.syntax.KnownOptions;
import pantograph.step.syntax.Options;

/** The macro options of a command that is not a step, in which the macro's variables count. */
public final class CommandOptions extends KnownOptions {
  public CommandOptions(String command, String text, String... keys) {
    super(command, new Options(text, Commands.macroVariables()), Arrays.asList(keys));
  }

  /** For a command that takes file options beside its own keys. */
  public CommandOptions(String command, String text, FileKey.Door door, String... keys) {
    this(
        command,
        text,
        Stream.concat(Stream.of(keys), FileOptions.names(FileKey.of(door)).stream())
            .toArray(String[]::new));
  }

  /** For a command that reads the values in a way of its own. */
  public static void requireKnown(String command, String text, String... keys) {
    new CommandOptions(command, text, keys);
  }
}
