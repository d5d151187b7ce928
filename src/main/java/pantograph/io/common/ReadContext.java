package pantograph.io.common;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** What a reader gets beside its file: the user's choices, a cache, and a way to warn. */
public final class ReadContext {
  private final int level;
  private final Consumer<String> warnings;
  private final BlockCache cache = new BlockCache();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  /** {@code level} is 0 for the full resolution. */
  public ReadContext(int level, Consumer<String> warnings) {
    this.level = level;
    this.warnings = warnings;
  }

  public int level() {
    return level;
  }

  public BlockCache cache() {
    return cache;
  }

  /** Tells the user, once, a whole sentence about something that is left out or is in doubt. */
  public void warn(String sentence) {
    if (warned.add(sentence)) {
      warnings.accept(sentence);
    }
  }
}
