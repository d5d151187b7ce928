package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;

/** The keys {@code fit} and {@code enlarge}. */
public class FitTest {
  private static String size(int width, int height, String steps) {
    ImageProcessor result = Pantograph.apply(new ByteProcessor(width, height), steps);
    return result.getWidth() + "x" + result.getHeight();
  }

  @Test
  public void insideKeepsTheAspectRatio() {
    assertEquals("100x75", size(400, 300, "area width=100 height=100 fit=inside"));
    assertEquals("75x100", size(300, 400, "area width=100 height=100 fit=inside"));
    assertEquals("100x75", size(4, 3, "linear width=100 height=100 fit=inside"));
    assertEquals("100x1", size(4000, 1, "area width=100 height=100 fit=inside"));
    assertEquals("100x100", size(400, 300, "area width=100 height=100"));
  }

  @Test
  public void insideTouchesTheBoxAndNeverLeavesIt() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      int[] sides = random.ints(4, 1, 60).toArray();
      ImageProcessor result =
          Pantograph.apply(
              new ByteProcessor(sides[0], sides[1]),
              "sample fit=inside width=" + sides[2] + " height=" + sides[3]);
      assertEquals(0, Math.min(sides[2] - result.getWidth(), sides[3] - result.getHeight()));
    }
  }

  @Test
  public void smallImagesStayWithoutEnlarging() {
    for (String step : List.of("auto", "area", "kernel", "labels", "bresenham", "to-gray")) {
      assertEquals("40x30", size(40, 30, step + " width=100 height=100 fit=inside enlarge=off"));
      assertEquals("40x30", size(40, 30, step + " width=100 enlarge=off"));
      assertEquals("20x30", size(40, 30, step + " width=20 height=100 enlarge=off"));
      assertEquals("20x15", size(40, 30, step + " width=20 height=20 fit=inside enlarge=off"));
    }
  }

  @Test
  public void fitNeedsABox() {
    ScalingException refusal =
        assertThrows(ScalingException.class, () -> size(4, 4, "area scale=2 fit=inside"));
    assertEquals(ScalingException.Kind.WRONG_KEY, refusal.kind());
    assertEquals("fit", refusal.key());
  }
}
