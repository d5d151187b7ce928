package pantograph.leptonica;

import static org.bytedeco.leptonica.global.leptonica.pixCopy;
import static org.bytedeco.leptonica.global.leptonica.pixRead;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import pantograph.Pantograph;
import pantograph.step.ScalingException;
import pantograph.testing.RealFiles;

/** Runs each row of the table in docs/leptonica.md through real Leptonica and through our step. */
@RunWith(Parameterized.class)
public class OracleTest {
  /** Cases with a result; those that both sides refuse come on top. */
  private static final int CASES = Integer.getInteger("pantograph.oracleCases", 220);

  private static final Map<Kind, List<String>> REAL_IMAGES =
      Map.of(
          Kind.BINARY, List.of("feyn.tif", "rabi.png"),
          Kind.GRAY, List.of("test8.jpg"),
          Kind.DEEP, List.of("test16.png"),
          Kind.RGB, List.of("test24.jpg"),
          Kind.PALETTE, List.of("weasel8.240c.png"));
  private static final Map<String, ImageProcessor> OPENED = new HashMap<>();

  private final Pairing pairing;
  private final Random random;
  private final List<String> differences = new ArrayList<>();

  public OracleTest(Pairing pairing) {
    this.pairing = pairing;
    this.random = new Random(pairing.function().hashCode());
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<Pairing> rows() throws IOException {
    return Pairing.fromManual();
  }

  @Before
  public void needsLeptonica() {
    Leptonica.assumeAvailable();
  }

  @Test
  public void agreesOnRandomCases() {
    int results = 0;
    for (int number = 0; results < CASES || number < CASES; number++) {
      assertTrue("Leptonica refuses most cases", number < 3 * CASES);
      Draw draw = new Draw(pairing, number, random);
      for (Kind kind : kindsFor(number)) {
        if (kind != Kind.PALETTE || draw.width * draw.height >= Kind.FEWEST_COLORS) {
          results += compare(kind, kind.random(random, draw.width, draw.height), draw) ? 1 : 0;
        }
      }
    }
    assertNoDifference();
  }

  /** A boundary itself is tried on every kind of image, and any other case on one. */
  private List<Kind> kindsFor(int number) {
    List<Kind> kinds = pairing.kinds();
    return Draw.isBoundary(number) ? kinds : List.of(kinds.get(random.nextInt(kinds.size())));
  }

  @Test
  public void agreesOnRealImages() {
    int results = 0;
    for (Kind kind : pairing.kinds()) {
      for (String name : REAL_IMAGES.get(kind)) {
        ImageProcessor image = OPENED.computeIfAbsent(name, key -> open(kind, key));
        float most = kind == Kind.BINARY ? 0.6f : 1.5f;
        float sx = random.nextFloat(0.05f, most);
        float sy = random.nextFloat(0.05f, most);
        Draw draw = new Draw(image.getWidth(), image.getHeight(), sx, sy, random);
        results += compare(kind, image, draw) ? 1 : 0;
      }
    }
    assertNoDifference();
    assertTrue("Leptonica refuses every image", results > 0);
  }

  /** Leptonica would cut a 16-bit file to 8 bits, and ImageJ cannot read a fax. */
  private static ImageProcessor open(Kind kind, String name) {
    String path = RealFiles.find("images").resolve(name).toString();
    return kind == Kind.DEEP
        ? IJ.openImage(path).getProcessor()
        : Leptonica.call(pixRead(path), pix -> pixCopy(null, pix)).get();
  }

  /** Notes any difference, and tells whether Leptonica gave a result. */
  private boolean compare(Kind kind, ImageProcessor image, Draw draw) {
    Map<String, Draw.Argument> arguments = draw.arguments(pairing);
    String step = pairing.stepWith(arguments);
    Optional<ImageProcessor> expected =
        Leptonica.call(kind.toPix(image), pix -> pairing.call(pix, arguments));
    String difference;
    try {
      ImageProcessor actual = Pantograph.apply(image, step);
      difference =
          expected.map(right -> difference(right, actual)).orElse("only Leptonica refuses");
    } catch (ScalingException e) {
      difference =
          expected
              .map(right -> "only we refuse " + shape(right) + ": " + e.getMessage())
              .orElse("");
    }
    if (!difference.isEmpty()) {
      differences.add(step + " on " + kind + " " + shape(image) + ": " + difference);
    }
    return expected.isPresent();
  }

  private static String difference(ImageProcessor expected, ImageProcessor actual) {
    if (!shape(expected).equals(shape(actual))) {
      return shape(actual) + " instead of " + shape(expected);
    }
    int[] right = displayed(expected);
    int[] ours = displayed(actual);
    int at = Arrays.mismatch(right, ours);
    int width = expected.getWidth();
    return at < 0
        ? ""
        : "%x instead of %x at (%d, %d) of %s"
            .formatted(ours[at], right[at], at % width, at / width, shape(actual));
  }

  /** Binary and palette images are compared by color, as either LUT can show the same picture. */
  private static int[] displayed(ImageProcessor image) {
    int[] values = new int[image.getPixelCount()];
    if (image.getBitDepth() == 8) {
      int[] colors = new int[256];
      Arrays.setAll(colors, image.getColorModel()::getRGB);
      Arrays.setAll(values, i -> colors[image.get(i)]);
    } else {
      Arrays.setAll(values, i -> image.get(i) & 0xffffff);
    }
    return values;
  }

  private static String shape(ImageProcessor image) {
    return image.getWidth() + "x" + image.getHeight() + "x" + image.getBitDepth();
  }

  private void assertNoDifference() {
    assertEquals(String.join("\n", differences.stream().limit(6).toList()), 0, differences.size());
  }
}
