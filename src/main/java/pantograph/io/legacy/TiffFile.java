package pantograph.io.legacy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pantograph.step.ScalingException;

/** The pages of a TIFF file, each known to lie within the file and within the limits. */
final class TiffFile {
  private static final int ZEISS_LSM = 34412;

  /** Pages that agree in these can be the slices of one stack. */
  private static final int[] LAYOUT = {
    Tags.WIDTH,
    Tags.HEIGHT,
    Tags.BITS,
    Tags.SAMPLES,
    Tags.SAMPLE_FORMAT,
    Tags.PHOTOMETRIC,
    Tags.EXTRA_SAMPLES,
    Tags.COLOR_MAP
  };

  final Path file;
  final FileInput input;
  final Tags first;

  /** For each directory, where its offset is stored. A directory is parsed when it is needed. */
  private final List<Long> pointers = new ArrayList<>();

  /** The directories that are not thumbnails or levels of a pyramid. */
  private final List<Integer> pages = new ArrayList<>();

  private boolean uniform = true;

  private TiffFile(Path file, FileInput input) throws IOException {
    this.file = file;
    this.input = input;
    this.first = Tags.first(input, 0);
    if (first.has(ZEISS_LSM)) {
      throw new ScalingException("It is a Zeiss LSM file: convert it with Bio-Formats first.");
    }
    Set<Long> seen = new HashSet<>();
    Tags model = null;
    for (long pointer = first.isBig() ? 8 : 4; pointer != 0; ) {
      if (!seen.add(pointer)) {
        throw new IOException("Its pages form a loop");
      }
      Tags tags = first.at(pointer);
      if ((tags.number(Tags.SUBFILE_TYPE, 0) & 1) == 0) {
        requireData(tags);
        model = model == null ? tags : model;
        uniform &= isAlike(model, tags);
        pages.add(pointers.size());
      }
      pointers.add(pointer);
      Limits.planes(pointers.size());
      pointer = tags.nextPointer();
    }
    if (pages.isEmpty()) {
      throw new ScalingException("It holds only previews, as a camera's raw file does.");
    }
  }

  static Decoder decoder(Path file, FileInput input) throws IOException {
    TiffFile tiff = new TiffFile(file, input);
    if (ContiguousTiff.accepts(tiff)) {
      return new ContiguousTiff(tiff);
    }
    Codecs.require("Reading this TIFF file");
    return new PagedTiff(tiff);
  }

  int pageCount() {
    return pages.size();
  }

  /** A page's place among all directories. */
  int directory(int page) {
    return pages.get(page);
  }

  Tags tags(int page) throws IOException {
    return first.at(pointers.get(directory(page)));
  }

  /** Whether all pages have the same size, type and resolution. */
  boolean isUniform() {
    return uniform;
  }

  private void requireData(Tags tags) throws IOException {
    tags.requireValues();
    int offsets = tags.has(Tags.TILE_OFFSETS) ? Tags.TILE_OFFSETS : Tags.STRIP_OFFSETS;
    int counts = tags.has(Tags.TILE_OFFSETS) ? Tags.TILE_BYTES : Tags.STRIP_BYTES;
    ByteBuffer starts = tags.bytes(offsets).order(tags.order());
    ByteBuffer lengths = tags.bytes(counts).order(tags.order());
    for (long i = 0; i < Math.min(tags.count(offsets), tags.count(counts)); i++) {
      input.require(next(starts, tags.count(offsets)), next(lengths, tags.count(counts)));
    }
  }

  private static long next(ByteBuffer values, long count) {
    long size = values.capacity() / count;
    return size == 2
        ? values.getChar()
        : size == 4 ? values.getInt() & 0xffffffffL : values.getLong();
  }

  /** Many writers state the resolution on the first page only. */
  private static boolean isAlike(Tags model, Tags page) throws IOException {
    for (int tag : LAYOUT) {
      boolean same =
          model.count(tag) > 1
              ? model.bytes(tag).equals(page.bytes(tag))
              : model.number(tag, 1) == page.number(tag, 1);
      if (!same) {
        return false;
      }
    }
    Resolution one = model.resolution();
    Resolution other = page.resolution();
    return model.number(Tags.ORIENTATION, 1) == page.number(Tags.ORIENTATION, 1)
        && (other == null || (one != null && one.x == other.x && one.y == other.y));
  }
}
