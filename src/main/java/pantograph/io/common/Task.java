package pantograph.io.common;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A share of the files. A file's share depends on its name alone, not on what else is there. */
public final class Task {
  public static final Task ALL = new Task(1, 1);

  /** From 1. */
  public final int index;

  public final int count;

  private Task(int index, int count) {
    this.index = index;
    this.count = count;
  }

  /** From "I/N", where I counts from 1, or null. */
  static Task parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    int count = index == 0 ? 0 : Integer.parseInt(parts.group(2));
    return index < 1 || index > count ? null : new Task(index, count);
  }

  /** This share of things whose neighbors belong together. */
  public <T> List<T> partOf(List<T> all) {
    return all.subList(
        (int) (all.size() * (index - 1L) / count), (int) ((long) all.size() * index / count));
  }

  /** {@code name} is a result's path below the output folder. */
  public boolean contains(Path name) {
    if (count == 1) {
      return true;
    }
    StringJoiner portable = new StringJoiner("/");
    name.forEach(part -> portable.add(part.toString()));
    UUID digest = UUID.nameUUIDFromBytes(portable.toString().getBytes(StandardCharsets.UTF_8));
    return Math.floorMod(digest.getLeastSignificantBits(), (long) count) == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
