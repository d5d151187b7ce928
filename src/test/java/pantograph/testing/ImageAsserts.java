package pantograph.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import org.junit.function.ThrowingRunnable;
import pantograph.step.ScalingException;

/** Exact comparisons of stored pixels. NaN equals NaN, and RGB's top byte is left out. */
public final class ImageAsserts {
  private ImageAsserts() {}

  /** Compares with rows written as for {@link Images}, and read as the actual image's type. */
  public static void assertPixels(String expectedRows, ImageProcessor actual) {
    assertSamePixels(expectedRows, Images.parse(Images.typeOf(actual), expectedRows), actual);
  }

  public static void assertSamePixels(String what, ImageProcessor expected, ImageProcessor actual) {
    assertEquals(what, shape(expected), shape(actual));
    for (int y = 0; y < expected.getHeight(); y++) {
      for (int x = 0; x < expected.getWidth(); x++) {
        if (Float.compare(value(expected, x, y), value(actual, x, y)) != 0) {
          fail(
              "%s: pixel (%d, %d) is %s, not %s"
                  .formatted(what, x, y, text(actual, x, y), text(expected, x, y)));
        }
      }
    }
  }

  public static void assertSamePixels(String what, ImagePlus expected, ImagePlus actual) {
    assertEquals(what + ": planes", expected.getStackSize(), actual.getStackSize());
    for (int n = 1; n <= expected.getStackSize(); n++) {
      assertSamePixels(
          what + ", plane " + n,
          expected.getStack().getProcessor(n),
          actual.getStack().getProcessor(n));
    }
  }

  /** Asserts a {@link ScalingException} whose message has all these parts. */
  public static void assertRefused(ThrowingRunnable request, String... parts) {
    String message = assertThrows(ScalingException.class, request).getMessage();
    for (String part : parts) {
      assertTrue("\"" + part + "\" is not in: " + message, message.contains(part));
    }
  }

  private static String shape(ImageProcessor image) {
    return image.getWidth() + " x " + image.getHeight() + " " + Images.typeOf(image);
  }

  private static float value(ImageProcessor image, int x, int y) {
    // Adding zero makes -0 and 0 one value.
    return image.getBitDepth() == 24 ? image.get(x, y) & 0xffffff : image.getf(x, y) + 0f;
  }

  private static String text(ImageProcessor image, int x, int y) {
    float value = value(image, x, y);
    return image.getBitDepth() == 24 ? "%06x".formatted((int) value) : Float.toString(value);
  }
}
