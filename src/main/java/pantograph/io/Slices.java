package pantograph.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pantograph.io.publish.Disk;
import pantograph.step.ScalingException;

/** Finds the files that are the slices, the frames or the channels of one image. */
public final class Slices {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  private Slices() {}

  /** Files keep their order, and a folder gives its images in natural order. */
  public static List<Path> list(List<Path> inputs) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      files.addAll(
          ImageFile.holdsInputs(input)
              ? requireNoGap(imagesIn(input))
              : Collections.singleton(input));
    }
    if (files.isEmpty()) {
      throw new ScalingException("There is no image in it.");
    }
    return files;
  }

  /** Those that are not hidden, with 2 before 10. */
  public static List<Path> imagesIn(Path folder) throws IOException {
    Map<Path, String> keys = new HashMap<>();
    for (Path entry : Disk.list(folder)) {
      String name = entry.getFileName().toString();
      if (!name.startsWith(".") && ImageFile.isImage(entry)) {
        Matcher numbers = NUMBER.matcher(name.toLowerCase(Locale.ROOT));
        StringBuffer padded = new StringBuffer();
        while (numbers.find()) {
          numbers.appendReplacement(
              padded, String.format(Locale.ROOT, "%018d", Long.parseLong(numbers.group())));
        }
        keys.put(entry, numbers.appendTail(padded).toString());
      }
    }
    List<Path> images = new ArrayList<>(keys.keySet());
    images.sort(
        Comparator.<Path, String>comparing(keys::get).thenComparing(Comparator.naturalOrder()));
    return images;
  }

  /** Among names that differ only in their numbers, one that counts in even steps must not skip. */
  private static List<Path> requireNoGap(List<Path> files) {
    for (List<Path> group : byPattern(files)) {
      long[][] numbers = group.stream().map(Slices::numbersIn).toArray(long[][]::new);
      for (int place = 0; place < numbers[0].length && group.size() > 1; place++) {
        int at = place;
        long[] steps =
            IntStream.range(1, numbers.length)
                .mapToLong(i -> numbers[i][at] - numbers[i - 1][at])
                .toArray();
        long least = LongStream.of(steps).min().getAsLong();
        // Wavelengths and times grow too, but not in even steps.
        boolean counts =
            least == 1
                || (least > 1
                    && steps.length > 2
                    && LongStream.of(steps).allMatch(step -> step % least == 0));
        for (int i = 0; counts && i < steps.length; i++) {
          if (steps[i] != least) {
            throw new ScalingException(
                "There is a gap in its numbering, between "
                    + group.get(i).getFileName()
                    + " and "
                    + group.get(i + 1).getFileName()
                    + ". Add what is missing, or name the files one by one.");
          }
        }
      }
    }
    return files;
  }

  /** A sentence if the names suggest that the files are not one row of planes, or else null. */
  static String doubt(List<Path> files) {
    Collection<List<Path>> groups = byPattern(files);
    List<Path> most = Collections.max(groups, Comparator.comparing(List::size));
    if (groups.size() > 1 && most.size() > 2) {
      Set<Path> usual = new HashSet<>(most);
      return "The name "
          + files.stream().filter(file -> !usual.contains(file)).findFirst().get().getFileName()
          + " is unlike "
          + most.get(0).getFileName()
          + " and most others. Check that it belongs to them, and where.";
    }
    long[][] numbers = most.stream().map(Slices::numbersIn).toArray(long[][]::new);
    long[] counts =
        IntStream.range(0, numbers[0].length)
            .mapToLong(
                place -> Arrays.stream(numbers).mapToLong(each -> each[place]).distinct().count())
            .filter(count -> count > 1)
            .toArray();
    // Times of day vary in several numbers too, but do not come in nearly all combinations.
    return counts.length > 1
            && LongStream.of(counts).asDoubleStream().reduce(1, (a, b) -> a * b) < 1.5 * most.size()
        ? "Its names count along several axes, as slices and channels do, and all files were stacked along one. Stack each channel by itself first, and then those results."
        : null;
  }

  /** The files whose names differ only in their numbers. */
  private static Collection<List<Path>> byPattern(List<Path> files) {
    Function<Path, String> pattern = file -> numbers(file).replaceAll("/").toLowerCase(Locale.ROOT);
    return files.stream().collect(Collectors.groupingBy(pattern)).values();
  }

  private static Matcher numbers(Path file) {
    return NUMBER.matcher(ImageFile.withoutImageEnding(file.getFileName().toString()));
  }

  private static long[] numbersIn(Path file) {
    LongStream.Builder numbers = LongStream.builder();
    for (Matcher found = numbers(file); found.find(); ) {
      numbers.add(Long.parseLong(found.group()));
    }
    return numbers.build().toArray();
  }
}
