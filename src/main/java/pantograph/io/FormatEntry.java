package pantograph.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.InputFile;
import pantograph.io.common.NamedImage;
import pantograph.io.common.Pages;
import pantograph.io.common.ReadContext;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ResultImage;

/** What is known of a format. Endings and first bytes are regular expressions. */
final class FormatEntry {
  interface Reader {
    List<NamedImage> open(InputFile file, ReadContext context) throws IOException;
  }

  interface Writer<T> {
    void write(T content, Path file, WriteOptions options) throws IOException;
  }

  final String caption;
  final String endings;
  Pattern start;
  String neededEndings;
  Reader reader;
  String ending;
  String resultEndings;
  List<FileKey<?>> keys = Arrays.asList();
  Compression[] compressions = {};
  Writer<Pages> writer;
  Writer<List<ResultImage>> chunkWriter;

  /** A file with one of the endings fails by name if it cannot be read, and is not passed over. */
  FormatEntry(String caption, String endings) {
    this.caption = caption;
    this.endings = endings;
  }

  FormatEntry begins(String bytes) {
    start = Pattern.compile(bytes, Pattern.DOTALL);
    return this;
  }

  /** For first bytes that other files have too. */
  FormatEntry begins(String bytes, String onlyWithEndings) {
    neededEndings = onlyWithEndings;
    return begins(bytes);
  }

  FormatEntry read(Reader by) {
    reader = by;
    return this;
  }

  FormatEntry written(String usualEnding, String allowedEndings, FileKey<?>... ownKeys) {
    ending = usualEnding;
    resultEndings = allowedEndings;
    keys = Arrays.asList(ownKeys);
    return this;
  }

  FormatEntry compressed(Compression... defaultFirst) {
    compressions = defaultFirst;
    return this;
  }

  FormatEntry byRows(Writer<Pages> by) {
    writer = by;
    return this;
  }

  FormatEntry byChunks(Writer<List<ResultImage>> by) {
    chunkWriter = by;
    return this;
  }
}
