package pantograph.io.tiff.codec;

import java.util.HashMap;
import java.util.Map;
import pantograph.io.common.Failures;

/** The compressions of TIFF that are read. */
public enum TiffCompression {
  NONE(1, 1),
  /** Group 3 rows that begin at whole bytes, with no end-of-line codes. */
  HUFFMAN_RUNS(2, Integer.MAX_VALUE),
  GROUP_3(3, Integer.MAX_VALUE),
  GROUP_4(4, Integer.MAX_VALUE),
  LZW(5, 4096),

  JPEG(7, 4096),
  DEFLATE(8, 1040),
  PACK_BITS(32773, 64),
  ZSTD(50000, 1 << 16);

  private static final Map<Integer, String> NOT_READ = new HashMap<>();

  static {
    name("old-style JPEG", 6);
    name("JPEG 2000", 33003, 33004, 33005, 34712);
    name("WebP", 34927, 50001);
    name("JPEG XL", 50002, 52546);
    name("JPEG XR", 22610, 34934);
    name("JBIG", 34661);
    name("SGI's LogLuv", 34676, 34677);
    name("LERC", 34887);
    name("LZMA", 34925);
    name("PNG", 34933);
  }

  private final int code;
  private final int maxRatio;

  TiffCompression(int code, int maxRatio) {
    this.code = code;
    this.maxRatio = maxRatio;
  }

  /** The compression that a tag names. Any other is refused. */
  public static TiffCompression of(int code) {
    int current = code == 32946 ? DEFLATE.code : code == 34926 ? ZSTD.code : Math.max(1, code);
    for (TiffCompression compression : values()) {
      if (compression.code == current) {
        return compression;
      }
    }
    throw Failures.forBioFormats(
        "It is compressed with "
            + NOT_READ.getOrDefault(code, "TIFF's method number " + code)
            + ", which cannot be read. Save it again with deflate, LZW or no compression.");
  }

  private static void name(String name, int... codes) {
    for (int code : codes) {
      NOT_READ.put(code, name);
    }
  }

  /** The value of the tag. */
  public int code() {
    return code;
  }

  /** Whether so few bytes can decode to so many rows. It exposes a header with absurd sizes. */
  public boolean canHold(long storedBytes, long rowBytes, int rows) {
    return isFax()
        ? rows <= 8 * storedBytes
        : (double) rowBytes * rows <= (double) storedBytes * maxRatio;
  }

  public boolean isFax() {
    return this == HUFFMAN_RUNS || this == GROUP_3 || this == GROUP_4;
  }

  /** With any other compression, the tag for the predictor has no meaning. */
  public boolean takesPredictor() {
    return this == LZW || this == DEFLATE || this == ZSTD;
  }
}
