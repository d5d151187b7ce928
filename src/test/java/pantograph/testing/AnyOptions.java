package pantograph.testing;

import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.step.syntax.KnownOptions;
import pantograph.step.syntax.Options;

/** File options of any door, from text such as "compress=zstd tile=256 overwrite". */
public final class AnyOptions {
  private AnyOptions() {}

  public static FileOptions parse(String text) {
    return FileOptions.of(
        new KnownOptions("A file", new Options(text, null), FileOptions.names(FileKey.all())));
  }
}
