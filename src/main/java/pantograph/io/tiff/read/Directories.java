package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pantograph.io.tiff.directory.TiffDirectory;

/** Some directories, of one file or of several. They are parsed when they are asked for. */
final class Directories {
  /** Gives, for each of them, some directory of its file. */
  private final IntFunction<TiffDirectory> files;

  final long[] offsets;

  Directories(TiffDirectory any, long... offsets) {
    this(index -> any, offsets);
  }

  Directories(IntFunction<TiffDirectory> files, long[] offsets) {
    this.files = files;
    this.offsets = offsets;
  }

  int count() {
    return offsets.length;
  }

  TiffDirectory get(int index) throws IOException {
    return files.apply(index).at(offsets[index]);
  }

  /** As many others, each in the same file as its counterpart here. */
  Directories at(long[] otherOffsets) {
    return new Directories(files, otherOffsets);
  }

  boolean areInOneFile() {
    return IntStream.range(1, count()).allMatch(i -> files.apply(i).file == files.apply(0).file);
  }
}
