package pantograph.io.common;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** What a reader gets beside its file: the user's choices, a cache, and a way to warn. */
public final class ReadContext {
  private final FileOptions options;
  private final Consumer<String> warnings;
  private final BlockCache cache = new BlockCache();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  public ReadContext(FileOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
  }

  public <T> T get(FileKey<T> key) {
    return options.get(key);
  }

  /** The stored resolution that is to be read; 0 is the full one. */
  public int level() {
    return get(FileKey.LEVEL);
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
