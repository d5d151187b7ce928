package pantograph.io.read;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import pantograph.io.common.ReadContext;

/** Checks the ICC profiles that files hold, so that no result carries a broken one. */
public final class StoredProfiles {
  /** No real profile comes near this, and a JPEG could not hold a larger one. */
  public static final int MAX_BYTES = 16_000_000;

  private static final int HEADER = 132;

  private StoredProfiles() {}

  /**
   * The profile without any padding. It is null for an empty one, and with a warning for a broken
   * one.
   */
  public static byte[] checked(byte[] profile, ReadContext context) {
    if (profile == null || profile.length == 0) {
      return null;
    }
    int length = profile.length < HEADER ? 0 : ByteBuffer.wrap(profile).getInt();
    if (length < HEADER || length > profile.length || !text(profile, 36).equals("acsp")) {
      warnOfBroken(context);
      return null;
    }
    return Arrays.copyOf(profile, length);
  }

  public static void warnOfBroken(ReadContext context) {
    context.warnings.leftOut(
        "Its color profile is broken and was left out, so the colors may look different.");
  }

  /** Whether a profile, which may be null, describes a color space such as "CMYK". */
  public static boolean describes(byte[] profile, String space) {
    return profile != null && profile.length >= 20 && text(profile, 16).equals(space);
  }

  private static String text(byte[] profile, int position) {
    return new String(profile, position, 4, StandardCharsets.ISO_8859_1);
  }
}
