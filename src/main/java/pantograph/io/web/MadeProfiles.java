package pantograph.io.web;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** ICC profiles for files that state their colors by numbers, so that any result can carry them. */
final class MadeProfiles {
  /** The x and y of white, red, green and blue. */
  static final double[] SRGB = {0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};

  private static final double[] ADOBE = {0.3127, 0.329, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06};

  /** The white of the space in which profiles meet, as XYZ. */
  private static final double[] D50 = {0.9642, 1, 0.8249};

  /** The cone responses to X, to Y and to Z in Bradford's way of adapting to another white. */
  private static final double[][] CONES = {
    {0.8951, -0.7502, 0.0389}, {0.2664, 1.7135, -0.0685}, {-0.1614, 0.0367, 1.0296}
  };

  private static final int HEADER = 128;

  private MadeProfiles() {}

  static byte[] adobeRgb() {
    return rgb(563 / 256.0, ADOBE);
  }

  /** Light is the value to the power of {@code gamma}. */
  static byte[] gray(double gamma) {
    Map<String, byte[]> tags = commonTags("Gray", gamma);
    tags.put("kTRC", curve(gamma));
    return profile("GRAY", tags);
  }

  /** The colors are given as in {@link #SRGB}. Returns null if they span no color space. */
  static byte[] rgb(double gamma, double[] colors) {
    double[][] primaries = new double[3][];
    Arrays.setAll(primaries, i -> xyz(colors, i + 1));
    double[] white = xyz(colors, 0);
    double[] amounts = solve(primaries, white);
    double[] before = mix(CONES, white);
    double[] after = mix(CONES, D50);
    Map<String, byte[]> tags = commonTags("RGB", gamma);
    for (int c = 0; c < 3; c++) {
      double[] response = mix(CONES, primaries[c]);
      for (int i = 0; i < 3; i++) {
        response[i] *= amounts[c] / white[1] * after[i] / (before[i] / white[1]);
      }
      double[] adapted = solve(CONES, response);
      if (!Arrays.stream(adapted).allMatch(value -> Math.abs(value) < 100)) {
        return null;
      }
      tags.put("rgb".charAt(c) + "XYZ", color(adapted));
      tags.put("rgb".charAt(c) + "TRC", curve(gamma));
    }
    return profile("RGB ", tags);
  }

  private static double[] xyz(double[] colors, int index) {
    double x = colors[2 * index];
    double y = colors[2 * index + 1];
    return new double[] {x, y, 1 - x - y};
  }

  private static double[] mix(double[][] vectors, double[] amounts) {
    double[] sum = new double[3];
    Arrays.setAll(
        sum,
        i -> vectors[0][i] * amounts[0] + vectors[1][i] * amounts[1] + vectors[2][i] * amounts[2]);
    return sum;
  }

  /** The inverse of {@link #mix}, by Cramer's rule. */
  private static double[] solve(double[][] vectors, double[] sum) {
    double[] amounts = new double[3];
    for (int i = 0; i < 3; i++) {
      double[][] replaced = vectors.clone();
      replaced[i] = sum;
      amounts[i] = determinant(replaced) / determinant(vectors);
    }
    return amounts;
  }

  private static double determinant(double[][] m) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      sum +=
          m[0][i] * (m[1][(i + 1) % 3] * m[2][(i + 2) % 3] - m[1][(i + 2) % 3] * m[2][(i + 1) % 3]);
    }
    return sum;
  }

  private static Map<String, byte[]> commonTags(String kind, double gamma) {
    byte[] name = ascii(String.format(Locale.ROOT, "%s with gamma %.2f\0", kind, gamma));
    Map<String, byte[]> tags = new LinkedHashMap<>();
    // The name is followed by two translations, which are empty.
    tags.put("desc", tag("desc", 4 + name.length + 78).putInt(name.length).put(name).array());
    tags.put("cprt", tag("text", 13).put(ascii("No copyright")).array());
    tags.put("wtpt", color(D50));
    return tags;
  }

  private static byte[] curve(double gamma) {
    return tag("curv", 6).putInt(1).putChar((char) Math.round(256 * gamma)).array();
  }

  private static byte[] color(double[] xyz) {
    ByteBuffer numbers = ByteBuffer.allocate(12);
    Arrays.stream(xyz).forEach(value -> numbers.putInt((int) Math.round(65536 * value)));
    return tag("XYZ ", 12).put(numbers.array()).array();
  }

  private static ByteBuffer tag(String type, int length) {
    return ByteBuffer.allocate((8 + length + 3) / 4 * 4).put(ascii(type)).putInt(0);
  }

  private static byte[] profile(String space, Map<String, byte[]> tags) {
    int next = HEADER + 4 + 12 * tags.size();
    int length = next + tags.values().stream().mapToInt(tag -> tag.length).sum();
    ByteBuffer profile = ByteBuffer.allocate(length).putInt(length).putInt(0).putInt(0x02100000);
    profile
        .put(ascii("mntr" + space + "XYZ "))
        .putChar((char) 2000)
        .putInt(0x10001)
        .put(new byte[6]);
    profile.put(ascii("acsp")).put(new byte[28]).put(color(D50), 8, 12).position(HEADER);
    profile.putInt(tags.size());
    for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
      profile.put(ascii(tag.getKey())).putInt(next).putInt(tag.getValue().length);
      next += tag.getValue().length;
    }
    tags.values().forEach(profile::put);
    return profile.array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
