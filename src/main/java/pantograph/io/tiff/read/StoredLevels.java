package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import pantograph.io.common.Failures;
import pantograph.io.common.ReadContext;
import pantograph.io.read.LevelPictures;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffDirectory;

/** The smaller copies that a file stores of an image: in SubIFDs, or as pages after it. */
final class StoredLevels {
  private static final int MAX_LEVELS = 64;

  private final Directories pages;
  private final PageList list;

  /** For the first page: its levels in SubIFDs, the largest first. */
  private final List<TiffDirectory> below;

  /** The pages of the other kind of level, by their width. */
  private final TreeMap<Integer, List<Long>> beside = new TreeMap<>(Collections.reverseOrder());

  /** {@code list} is null unless the smaller pages of its file belong to these pages. */
  StoredLevels(Directories pages, PageList list, ReadContext context) throws IOException {
    TiffDirectory full = pages.get(0);
    this.pages = pages;
    this.list = list;
    this.below = subLevels(full, context);
    for (long offset : list == null ? new long[0] : list.reduced) {
      TiffDirectory directory = full.at(offset);
      if (isLevel(full, directory)) {
        beside
            .computeIfAbsent(directory.number(Tag.WIDTH, 0), key -> new ArrayList<>())
            .add(offset);
      }
    }
    beside.values().removeIf(level -> level.size() != pages.count());
  }

  private static List<TiffDirectory> subLevels(TiffDirectory page, ReadContext context)
      throws IOException {
    TreeMap<Integer, TiffDirectory> levels = new TreeMap<>(Collections.reverseOrder());
    long[] offsets = page.numbers(Tag.SUB_DIRECTORIES);
    for (int i = 0; i < Math.min(MAX_LEVELS, offsets.length) && offsets[i] != 0; i++) {
      TiffDirectory directory = page.at(offsets[i]);
      if (isLevel(page, directory)) {
        levels.put(directory.number(Tag.WIDTH, 0), directory);
      } else if (!PageList.isMarkedAsReduced(directory)) {
        context.warnings.leftOut(
            "It holds further images below its pages (in SubIFDs), which are left out.");
      }
    }
    return new ArrayList<>(levels.values());
  }

  /** Whether a directory shows the same area with fewer pixels. */
  private static boolean isLevel(TiffDirectory page, TiffDirectory level) throws IOException {
    double width = page.number(Tag.WIDTH, 0);
    double height = page.number(Tag.HEIGHT, 0);
    double levelWidth = level.number(Tag.WIDTH, 0);
    double levelHeight = level.number(Tag.HEIGHT, 0);
    return levelWidth * levelHeight < width * height
        && Math.abs(levelWidth * height - levelHeight * width) <= width + height
        && level.number(Tag.SAMPLES, 1) == page.number(Tag.SAMPLES, 1)
        && level.number(Tag.BITS, 1) == page.number(Tag.BITS, 1);
  }

  /** The number of levels, the full one included. */
  int count() {
    return 1 + (below.isEmpty() ? beside.size() : below.size());
  }

  /** The directories of a level from 1 on, in the order of the pages. */
  Directories directories(int level, ReadContext context) throws IOException {
    if (below.isEmpty()) {
      // The copies follow one another as their pages do in the file, whatever the planes' order.
      List<Long> stored = new ArrayList<>(beside.values()).get(level - 1);
      Set<Long> own = LongStream.of(pages.offsets).boxed().collect(Collectors.toSet());
      Map<Long, Long> copies = new HashMap<>();
      LongStream.of(list.all)
          .filter(own::contains)
          .forEach(page -> copies.put(page, stored.get(copies.size())));
      return pages.at(LongStream.of(pages.offsets).map(copies::get).toArray());
    }
    long[] offsets = new long[pages.count()];
    for (int i = 0; i < pages.count(); i++) {
      List<TiffDirectory> levels = subLevels(pages.get(i), context);
      if (levels.size() < level) {
        throw Failures.damaged("some of its planes lack level " + level);
      }
      offsets[i] = levels.get(level - 1).offset;
    }
    return pages.at(offsets);
  }

  static boolean isSmallerByPowerOfTwo(TiffDirectory page, TiffDirectory level) throws IOException {
    return isLevel(page, level) && LevelPictures.powerOfTwo(sides(page), sides(level), 2) > 0;
  }

  private static int[] sides(TiffDirectory page) throws IOException {
    return new int[] {page.number(Tag.WIDTH, 0), page.number(Tag.HEIGHT, 0)};
  }
}
