package pantograph.cli;

import java.io.IOException;
import pantograph.batch.Batch;
import pantograph.batch.Request;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** What the commands that turn files into files have in common: a flag for each file option. */
abstract class BatchCommand extends Subcommand {
  private final FileKey.Door door;

  BatchCommand(FileKey.Door door) {
    this.door = door;
  }

  /** The request with the command's own arguments. */
  abstract Request request();

  @Override
  public final Integer call() throws IOException {
    return new BatchRun(out(), err()).run(checked(this::batch));
  }

  private Batch batch() {
    Request request = request();
    request.optionPrefix = "--";
    for (FileKey<?> key : FileKey.of(door)) {
      OptionSpec flag = spec.commandLine().getParseResult().matchedOption(key.name());
      if (flag != null) {
        request.options = request.options.withText(key, flag.typedValues().get(0).toString());
      }
    }
    return new Batch(request);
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
