package pantograph.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.step.ScalingException;

/** A share of the files. A file's share depends on its name alone, not on what else is there. */
public final class Shard {
  static final Shard ALL = new Shard(1, 1);

  /** From 1. */
  final int index;

  final int count;

  private Shard(int index, int count) {
    this.index = index;
    this.count = count;
  }

  /** From "I/N", where I counts from 1. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    if (index < 1 || index > Integer.parseInt(parts.group(2))) {
      throw new ScalingException(
          "The shard must be I/N with I from 1 to N, such as 2/8, not '" + text + "'.");
    }
    return new Shard(index, Integer.parseInt(parts.group(2)));
  }

  /** {@code name} is a result's path below the output folder. */
  boolean contains(Path name) {
    StringJoiner portable = new StringJoiner("/");
    name.forEach(part -> portable.add(part.toString()));
    UUID digest = UUID.nameUUIDFromBytes(portable.toString().getBytes(StandardCharsets.UTF_8));
    return Math.floorMod(digest.getLeastSignificantBits(), (long) count) == index - 1;
  }
}
