package pantograph.io.web;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.InflaterInputStream;
import pantograph.io.common.ReadContext;
import pantograph.io.read.StoredProfiles;

/** Turns whichever way a PNG states its colors into an ICC profile. */
final class PngColors {
  private static final double UNIT = 100_000;
  private static final double USUAL_GAMMA = 2.2;

  /** The code points of sRGB in a cICP chunk: primaries, curve, no matrix, full range. */
  private static final int SRGB_CODES = 0x010d0001;

  private PngColors() {}

  /** Null for sRGB, which is also what a file without any statement means. */
  static byte[] profile(PngChunks chunks, boolean color, ReadContext context) {
    ByteBuffer codes = chunks.get("cICP", 4);
    if (codes != null && codes.getInt() != SRGB_CODES) {
      context.warnings.leftOut(
          "It states its colors in a cICP chunk, as HDR pictures do. That was left out, so the colors may look different.");
    }
    ByteBuffer embedded = chunks.get("iCCP");
    byte[] profile =
        embedded == null ? null : StoredProfiles.checked(inflate(embedded, context), context);
    return profile != null || chunks.get("sRGB") != null
        ? profile
        : ofNumbers(chunks, color, context);
  }

  private static byte[] inflate(ByteBuffer embedded, ReadContext context) {
    byte[] chunk = new byte[embedded.remaining()];
    embedded.get(chunk);
    // The profile follows a name, a zero, and the number of the compression.
    int start = new String(chunk, StandardCharsets.ISO_8859_1).indexOf(0) + 2;
    if (start >= chunk.length) {
      return null;
    }
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    try (InputStream stream =
        new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length - start))) {
      byte[] piece = new byte[1 << 12];
      for (int count = 0;
          count >= 0 && profile.size() < StoredProfiles.MAX_BYTES;
          count = stream.read(piece)) {
        profile.write(piece, 0, count);
      }
      return profile.toByteArray();
    } catch (IOException e) {
      StoredProfiles.warnOfBroken(context);
      return null;
    }
  }

  private static byte[] ofNumbers(PngChunks chunks, boolean color, ReadContext context) {
    ByteBuffer encoding = chunks.get("gAMA", 4);
    ByteBuffer stated = color ? chunks.get("cHRM", 32) : null;
    double gamma = encoding == null ? USUAL_GAMMA : UNIT / encoding.getInt();
    double[] colors = MadeProfiles.SRGB.clone();
    boolean usual = Math.abs(gamma - USUAL_GAMMA) < 0.03;
    for (int i = 0; stated != null && i < colors.length; i++) {
      colors[i] = stated.getInt() / UNIT;
      usual &= Math.abs(colors[i] - MadeProfiles.SRGB[i]) < 0.002;
    }
    if (usual) {
      return null;
    }
    byte[] profile = null;
    if (gamma > 0.05 && gamma < 20) {
      profile = color ? MadeProfiles.rgb(gamma, colors) : MadeProfiles.gray(gamma);
    }
    if (profile == null) {
      context.warnings.leftOut(
          "It states a gamma or primary colors that cannot be true, so they were left out.");
    }
    return profile;
  }
}
