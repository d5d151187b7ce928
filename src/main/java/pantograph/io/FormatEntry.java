package pantograph.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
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

/** What is known of a format. Its first bytes and the endings of inputs are regular expressions. */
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
  List<String> neededEndings = Arrays.asList();
  Reader reader;
  List<String> resultEndings = Arrays.asList();
  List<FileKey<?>> keys = Arrays.asList();
  List<Compression> compressions = Arrays.asList();
  Writer<Pages> writer;
  Writer<List<ResultImage>> chunkWriter;

  /** A file with one of the endings fails by name if it cannot be read, and is not passed over. */
  FormatEntry(String caption, String endings) {
    this.caption = caption;
    this.endings = endings;
  }

  /** First bytes that other files have too count only with some endings. */
  FormatEntry begins(String bytes, String... onlyWithEndings) {
    start = Pattern.compile(bytes, Pattern.DOTALL);
    neededEndings = Arrays.asList(onlyWithEndings);
    return this;
  }

  FormatEntry read(Reader by) {
    reader = by;
    return this;
  }

  /** The endings have spaces between them, and the usual one comes first. */
  FormatEntry written(String allowedEndings, FileKey<?>... ownKeys) {
    resultEndings = Arrays.asList(allowedEndings.split(" ", -1));
    keys = Arrays.asList(ownKeys);
    return this;
  }

  FormatEntry compressed(Compression... defaultFirst) {
    compressions = Collections.unmodifiableList(Arrays.asList(defaultFirst));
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
