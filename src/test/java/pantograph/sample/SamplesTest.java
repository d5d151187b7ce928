package pantograph.sample;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import ij.ImagePlus;
import java.util.Arrays;
import org.junit.Test;
import pantograph.step.ScalingException;

/** The samples are what their names promise. */
public class SamplesTest {
  @Test
  public void eachCallDrawsTheSamePixelsAnew() {
    for (String name : Samples.names()) {
      ImagePlus first = Samples.named(name);
      Object again = Samples.named(name).getProcessor().getPixels();
      assertEquals(name, first.getTitle());
      assertNotSame(first.getProcessor().getPixels(), again);
      assertArrayEquals(new Object[] {first.getProcessor().getPixels()}, new Object[] {again});
    }
  }

  @Test
  public void textIsDarkOnLightAt300Dpi() {
    ImagePlus page = Samples.text();
    int[] counts = page.getProcessor().getHistogram();
    assertTrue(page.getProcessor().isBinary());
    assertTrue(counts[0] > 10_000 && counts[255] > 5 * counts[0]);
    assertEquals(300, 1 / page.getCalibration().pixelWidth, 1e-9);
  }

  @Test
  public void rampHasEveryGrayAndEachCellItsOwnLabel() {
    assertEquals(256, distinctValues(Samples.ramp()));
    assertEquals(37, distinctValues(Samples.labels()));
  }

  @Test
  public void unknownNameListsTheChoices() {
    Exception refusal = assertThrows(ScalingException.class, () -> Samples.named("cat"));
    assertTrue(refusal.getMessage().contains("zone-plate"));
  }

  private static long distinctValues(ImagePlus image) {
    return Arrays.stream(image.getProcessor().getHistogram()).filter(count -> count > 0).count();
  }
}
