package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.LongStream;
import pantograph.io.common.Failures;
import pantograph.io.common.Limits;
import pantograph.io.common.ReadContext;
import pantograph.io.common.Resolution;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;
import pantograph.picture.Grid;
import pantograph.step.ScalingException;

/** The directories of a file, sorted into pages, smaller copies of those, and other attachments. */
final class PageList {
  private static final int REDUCED = 1;
  private static final int MASK = 4;

  /** Pages that agree in these can be the planes of one stack. */
  private static final int[] LAYOUT = {
    Tag.WIDTH,
    Tag.HEIGHT,
    Tag.SAMPLES,
    Tag.PLANAR,
    Tag.ORIENTATION,
    Tag.PHOTOMETRIC,
    Tag.BITS,
    Tag.SAMPLE_FORMAT,
    Tag.EXTRA_SAMPLES
  };

  final TiffDirectory first;

  /** What the maker's record says in place of the resolution, or null if there is no record. */
  final Grid makersGrid;

  /** The offsets of all directories, in the file's order. */
  final long[] all;

  final long[] pages;

  /** Those that may be levels of a pyramid. */
  final long[] reduced;

  PageList(TiffDirectory first, ReadContext context) throws IOException {
    this.first = first;
    boolean isSlide = first.text(Tag.DESCRIPTION).startsWith("Aperio");
    all = chain(first);
    LongStream.Builder full = LongStream.builder();
    LongStream.Builder smaller = LongStream.builder();
    TiffDirectory latest = null;
    for (long offset : all) {
      TiffDirectory directory = first.at(offset);
      if ((directory.number(Tag.SUBFILE_TYPE, 0) & MASK) != 0) {
        context.warnings.leftOut("Its transparency mask is left out.");
      } else if (latest != null && isSlide && !isAlike(latest, directory, false)) {
        // The thumbnail, the label and the overview of a slide are in strips.
        if (directory.has(Tag.TILE_WIDTH)) {
          smaller.add(offset);
        }
      } else if (isMarkedAsReduced(directory) || (latest == first && isUnmarkedLevel(directory))) {
        smaller.add(offset);
      } else {
        full.add(offset);
        latest = directory;
      }
    }
    pages = full.build().toArray();
    reduced = smaller.build().toArray();
    if (pages.length == 0) {
      throw ScalingException.unsupported(
          "It holds only previews, as a camera's raw file does. Export it as an ordinary TIFF.");
    }
    makersGrid = MakersPixelSize.grid(first);
  }

  /** The offsets of the directories from this one on. */
  static long[] chain(TiffDirectory first) throws IOException {
    Set<Long> seen = new LinkedHashSet<>();
    for (long offset = first.offset; offset != 0; offset = first.at(offset).next()) {
      if (!seen.add(offset)) {
        throw Failures.damaged("its pages form a loop");
      }
      Limits.planes(seen.size());
    }
    return seen.stream().mapToLong(Long::longValue).toArray();
  }

  static boolean isMarkedAsReduced(TiffDirectory directory) throws IOException {
    return (directory.number(Tag.SUBFILE_TYPE, 0) & REDUCED) != 0
        || directory.number(Tag.OLD_SUBFILE_TYPE, 1) == 2;
  }

  /** Some scanners write a pyramid as tiled pages, each a power of two smaller than the first. */
  private boolean isUnmarkedLevel(TiffDirectory directory) throws IOException {
    return first.has(Tag.TILE_WIDTH)
        && directory.has(Tag.TILE_WIDTH)
        && StoredLevels.isSmallerByPowerOfTwo(first, directory);
  }

  /** Whether these directories can be the planes of one stack, perhaps each with its own LUT. */
  static boolean areAlike(Directories pages, boolean ownLuts) throws IOException {
    TiffDirectory model = pages.get(0);
    for (int index = 1; index < pages.count(); index++) {
      TiffDirectory page = pages.get(index);
      if (page.order() != model.order() || !isAlike(model, page, ownLuts)) {
        return false;
      }
    }
    return true;
  }

  /** Many programs state the resolution, and some the color map, on the first page only. */
  private static boolean isAlike(TiffDirectory model, TiffDirectory page, boolean ownLuts)
      throws IOException {
    boolean anyColors = ownLuts && isGrayOrIndexed(model) && isGrayOrIndexed(page);
    for (int tag : LAYOUT) {
      boolean matters =
          tag == Tag.PLANAR
              ? model.number(Tag.SAMPLES, 1) > 1
              : tag != Tag.PHOTOMETRIC || !anyColors;
      if (matters && model.number(tag, 1) != page.number(tag, 1)) {
        return false;
      }
    }
    if (page.has(Tag.GDAL_NO_DATA)
        && !page.text(Tag.GDAL_NO_DATA).equals(model.text(Tag.GDAL_NO_DATA))) {
      return false;
    }
    Resolution one = model.resolution();
    Resolution other = page.resolution();
    return (other == null || (one != null && one.x == other.x && one.y == other.y))
        && (anyColors
            || model.number(Tag.PHOTOMETRIC, 1) != Photometric.PALETTE
            || Arrays.equals(model.bytes(Tag.COLOR_MAP), page.bytes(Tag.COLOR_MAP)));
  }

  private static boolean isGrayOrIndexed(TiffDirectory page) throws IOException {
    int photometric = page.number(Tag.PHOTOMETRIC, 1);
    return page.number(Tag.SAMPLES, 1) == 1
        && (photometric == Photometric.BLACK_IS_ZERO || photometric == Photometric.PALETTE);
  }
}
