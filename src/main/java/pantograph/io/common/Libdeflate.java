package pantograph.io.common;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;

/** The only class that names jlibdeflate, so the only one that fails to load without it. */
final class Libdeflate {
  private Libdeflate() {}

  static byte[] compress(byte[] bytes, int length, int level, boolean asZlib) {
    try (LibdeflateCompressor compressor = new LibdeflateCompressor(level)) {
      return asZlib
          ? compressor.zlibCompress(bytes, 0, length)
          : compressor.deflateCompress(bytes, 0, length);
    }
  }

  static boolean expand(byte[] packed, int from, int count, byte[] into, int offset, int length) {
    try (LibdeflateDecompressor decompressor = new LibdeflateDecompressor()) {
      return decompressor
              .zlibDecompressEx(packed, from, count, into, offset, length)
              .outputBytesProduced()
          == length;
    } catch (LibdeflateException e) {
      return false;
    }
  }
}
