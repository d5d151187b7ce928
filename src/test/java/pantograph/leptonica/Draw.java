package pantograph.leptonica;

import static org.bytedeco.leptonica.global.leptonica.L_CHOOSE_MAX;
import static org.bytedeco.leptonica.global.leptonica.L_CHOOSE_MAXDIFF;
import static org.bytedeco.leptonica.global.leptonica.L_CHOOSE_MIN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** The size and the arguments of one random case. */
final class Draw {
  /** Where some function changes its method, its box or its sharpening. */
  private static final float[] BOUNDARIES = {
    0.02f, 0.04375f, 0.0625f, 0.125f, 0.16666f, 0.16667f, 0.2f, 0.25f, 2 / 7f, 0.33333f, 1 / 3f,
    0.4f, 0.5f, 0.7f, 1, 1.4f, 2, 4
  };

  private static final int NEIGHBORS = 7;

  /** Cases with a lower number are a boundary or a neighbor of one, on both axes. */
  private static final int BOUNDARY_CASES = BOUNDARIES.length * NEIGHBORS;

  /** What Leptonica is passed for a name in capitals, and what the step is. */
  record Argument(List<?> values, String text) {}

  private final Random random;
  private final float sx;
  private final float sy;
  final int width;
  final int height;

  /** A small image that suits the factors. */
  Draw(Pairing pairing, int number, Random random) {
    this.random = random;
    boolean reduces = pairing.parameters().contains("SCALE");
    boolean listed = number < BOUNDARY_CASES;
    sx = listed ? boundary(number) : factor(reduces);
    sy = listed || reduces || random.nextInt(3) == 0 ? sx : factor(false);
    boolean scales = reduces || pairing.step().matches(".*=(SX|W|DW|DPI) .*");
    float implied = pairing.step().matches("to-gray.*|.*RANKS") ? 0.2f : 1;
    // Far along a row, float products begin to lose the bits that decide a pixel.
    boolean isLong = scales && !listed && number % 16 == 0 && sx < 2 && sy > 0.2;
    width = isLong ? random.nextInt(3000, 20000) : side(scales ? sx : implied, listed);
    // Leptonica's dithers corrupt the heap when given a single row.
    int lowest = pairing.function().endsWith("Dither") ? 2 : 1;
    height = isLong ? (int) (3 / sy) + 1 : Math.max(lowest, side(scales ? sy : implied, listed));
  }

  /** A given image. */
  Draw(int width, int height, float sx, float sy, Random random) {
    this.random = random;
    this.width = width;
    this.height = height;
    this.sx = sx;
    this.sy = sy;
  }

  static boolean isBoundary(int number) {
    return number < BOUNDARY_CASES && number % NEIGHBORS == 0;
  }

  private static float boundary(int number) {
    float boundary = BOUNDARIES[number / NEIGHBORS];
    return switch (number % NEIGHBORS) {
      case 0 -> boundary;
      case 1 -> Math.nextDown(boundary);
      case 2 -> Math.nextUp(boundary);
      case 3 -> boundary - 0.00009f;
      case 4 -> boundary + 0.00009f;
      case 5 -> boundary - 0.00011f;
      default -> boundary + 0.00011f;
    };
  }

  private float factor(boolean reduces) {
    return random.nextInt(3) == 0
        ? boundary(random.nextInt(BOUNDARY_CASES))
        : (float) Math.exp(random.nextDouble(Math.log(0.012), Math.log(reduces ? 1 : 5)));
  }

  private int side(float factor, boolean roomy) {
    if (!roomy && random.nextInt(8) == 0) {
      return random.nextInt(1, 7);
    }
    int least = (int) (3 / factor) + 1;
    return least + random.nextInt((int) (70 / Math.max(1, Math.sqrt(factor))));
  }

  Map<String, Argument> arguments(Pairing pairing) {
    Map<String, Argument> arguments = new HashMap<>();
    pairing.parameters().forEach(name -> arguments.computeIfAbsent(name, this::argument));
    if (arguments.containsKey("W") && random.nextInt(3) == 0) {
      arguments.put(random.nextBoolean() ? "W" : "H", whole(0));
    }
    return arguments;
  }

  private Argument argument(String name) {
    int wantedWidth = Math.max(1, Math.round(sx * width));
    int wantedHeight = Math.max(1, Math.round(sy * height));
    return switch (name) {
      case "SX", "SCALE" -> real(sx);
      case "SY" -> real(sy);
      case "W" -> whole(wantedWidth);
      case "H" -> whole(wantedHeight);
      case "DW" -> whole(wantedWidth - width);
      case "DH" -> whole(wantedHeight - height);
      case "DPI" -> real(240 * Math.min(sx, sy));
      case "ASSUMED" -> real(240);
      case "AMOUNT" -> real(Math.max(0, random.nextInt(-10, 120)) / 100f);
      case "RADIUS" -> whole(random.nextInt(1, 3));
      case "SHIFT" -> real(random.nextBoolean() ? 0.5f : 0);
      case "N", "NX", "NY" -> whole(random.nextInt(1, isLarge() ? 3 : 8));
      case "POWER" -> whole(1 << random.nextInt(isLarge() ? 2 : 5));
      case "THRESHOLD" -> whole(random.nextInt(0, 257));
      case "RANK" -> whole(random.nextInt(1, 5));
      case "RANKS" -> ranks();
      case "WEIGHTS" -> weights();
      case "PICK" ->
          choice(List.of(L_CHOOSE_MIN, L_CHOOSE_MAX, L_CHOOSE_MAXDIFF), "min", "max", "range");
      case "CHANNEL" -> choice(List.of(0, 1, 2), "red", "green", "blue");
      case "NULL" -> new Argument(Collections.singletonList(null), "");
      default -> throw new IllegalArgumentException("No values are known for " + name);
    };
  }

  private boolean isLarge() {
    return width * height > 100_000;
  }

  private Argument ranks() {
    List<Integer> ranks = new ArrayList<>(random.ints(random.nextInt(1, 5), 1, 5).boxed().toList());
    String text = ranks.stream().map(String::valueOf).collect(Collectors.joining(","));
    ranks.addAll(Collections.nCopies(4 - ranks.size(), 0));
    return new Argument(ranks, text);
  }

  private Argument weights() {
    int red = random.nextInt(101);
    int green = random.nextInt(101 - red);
    List<Float> weights = List.of(red / 100f, green / 100f, (100 - red - green) / 100f);
    return new Argument(weights, weights.stream().map(Draw::text).collect(Collectors.joining(",")));
  }

  private Argument choice(List<Integer> values, String... names) {
    int chosen = random.nextInt(names.length);
    return new Argument(List.of(values.get(chosen)), names[chosen]);
  }

  private static Argument whole(int value) {
    return new Argument(List.of(value), String.valueOf(value));
  }

  private static Argument real(float value) {
    return new Argument(List.of(value), text(value));
  }

  private static String text(float value) {
    return new BigDecimal(Float.toString(value)).stripTrailingZeros().toPlainString();
  }
}
