package pantograph.cli;

import java.io.IOException;
import java.io.PrintStream;
import pantograph.batch.Batch;
import pantograph.batch.Request;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command with a flag for each of the file options that it takes. */
abstract class FileCommand extends Subcommand {
  private final FileKey.Door door;

  FileCommand(FileKey.Door door) {
    this.door = door;
  }

  /** Returns the exit status. */
  abstract int run(FileOptions options) throws IOException;

  @Override
  public final Integer call() throws IOException {
    // ImageJ's readers log to standard output.
    PrintStream standardOutput = System.out;
    System.setOut(System.err);
    try {
      return run(checked(this::options));
    } finally {
      System.setOut(standardOutput);
    }
  }

  private FileOptions options() {
    FileOptions options = FileOptions.DEFAULTS;
    for (FileKey<?> key : FileKey.of(door)) {
      OptionSpec flag = spec.commandLine().getParseResult().matchedOption(key.name());
      options =
          flag == null ? options : options.withText(key, flag.typedValues().get(0).toString());
    }
    return options;
  }

  /** Runs a request that has the command's own arguments. */
  final int run(FileOptions options, Request request) throws IOException {
    request.optionPrefix = "--";
    request.options = options;
    return new BatchRun(out(), err(), options.get(FileKey.JSON))
        .run(checked(() -> new Batch(request)));
  }

  @Spec
  final void addFlags(CommandSpec command) {
    for (FileKey<?> key : FileKey.of(door)) {
      command.addOption(
          OptionSpec.builder(key.names().stream().map(name -> "--" + name).toArray(String[]::new))
              .type(key.syntax().isFlag() ? boolean.class : String.class)
              .paramLabel(key.placeholder())
              .initialValue(key.syntax().isFlag() ? (Object) false : key.defaultText())
              .description(describe(key, door).replace("%", "%%"))
              .build());
    }
  }

  private static String describe(FileKey<?> key, FileKey.Door door) {
    if (key == FileKey.FORMAT) {
      boolean any = door != FileKey.Door.PYRAMID;
      return Format.list(format -> any || format.isTiled(), Format::toString)
          + (any
              ? "; g4 is a group 4 TIFF. " + key.help()
              : ", for the results in a folder; the first is the default.");
    }
    StringBuilder text = new StringBuilder();
    for (Format format : Format.written()) {
      if (key == FileKey.COMPRESS && format.takes(key, null)) {
        text.append("For " + format.caption() + ": " + format.compressionNames() + ". ");
      }
    }
    boolean hasDefault = key.defaultText() != null && !key.syntax().isFlag();
    return text + key.help() + (hasDefault ? " Default: " + key.defaultText() + "." : "");
  }
}
