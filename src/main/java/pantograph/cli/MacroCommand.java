package pantograph.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import pantograph.step.ScalingException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "macro", description = "Runs an ImageJ macro with no display.")
final class MacroCommand extends Subcommand {
  private static final int MAX_MEGABYTES = 16;
  private static final char UNDECODABLE = 0xfffd;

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
    HeadlessImageJ.run(file.toString(), read(file), argument);
    return ExitCode.OK;
  }

  /** The text however an editor saved it: with no byte-order mark, and line feeds as line ends. */
  static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new ScalingException(file + " is a folder, not a macro.");
    }
    if (Files.size(file) > MAX_MEGABYTES << 20) {
      throw new ScalingException(file + " is over " + MAX_MEGABYTES + " MB, a macro's limit.");
    }
    String text = characters(Files.readAllBytes(file), file);
    if (text.indexOf('\0') >= 0) {
      throw new ScalingException(file + " is not text in UTF-8, UTF-16 or Windows-1252.");
    }
    return text.replaceFirst("^\ufeff+", "").replaceAll("\r+\n|\r", "\n");
  }

  private static String characters(byte[] bytes, Path file) {
    // A macro begins with a byte-order mark or an ASCII character, so two bytes show UTF-16.
    int start = bytes.length < 2 ? -1 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (start == 0xfeff || start >> 8 == 0) {
      return new String(bytes, UTF_16BE);
    }
    if (start == 0xfffe || (start & 0xff) == 0) {
      return new String(bytes, UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      String lenient = new String(bytes, UTF_8);
      if (lenient.chars().anyMatch(c -> c > 0x7f && c != UNDECODABLE)) {
        int line = lenient.substring(0, lenient.indexOf(UNDECODABLE)).split("\n", -1).length;
        throw new ScalingException(
            file + ", line " + line + ": It mixes UTF-8 with another encoding; save it as UTF-8.",
            e);
      }
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
