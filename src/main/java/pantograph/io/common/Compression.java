package pantograph.io.common;

import java.util.Locale;

/** The ways to compress a result. Each format takes some of them. */
public enum Compression {
  NONE,
  DEFLATE,
  LZW,
  ZSTD,
  JPEG,
  BLOSC;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
