package pantograph.io.tiff.codec;

import pantograph.step.ScalingException;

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
    throw ScalingException.unsupported(
        "It is compressed with "
            + nameOf(code)
            + ", which cannot be read. Save it again with deflate, LZW or no compression.");
  }

  private static String nameOf(int code) {
    switch (code) {
      case 6:
        return "old-style JPEG";
      case 33003:
      case 33004:
      case 33005:
      case 34712:
        return "JPEG 2000";
      case 34927:
      case 50001:
        return "WebP";
      case 50002:
      case 52546:
        return "JPEG XL";
      case 22610:
      case 34934:
        return "JPEG XR";
      case 34661:
        return "JBIG";
      case 34676:
      case 34677:
        return "SGI's LogLuv";
      case 34887:
        return "LERC";
      case 34925:
        return "LZMA";
      case 34933:
        return "PNG";
      default:
        return "TIFF's method number " + code;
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
