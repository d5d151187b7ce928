package pantograph.docs;

import static org.junit.Assert.assertTrue;

import ij.process.ImageProcessor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.sample.Samples;

/** The manual's table of what a full turn in 15 steps loses. */
public class RotationErrorsTest {
  @Test
  public void eachMethodLosesWhatTheManualSays() throws Exception {
    ImageProcessor photo = Samples.photo().getProcessor();
    String page = Files.readString(Path.of("docs/methods.md"));
    for (String method : List.of("sample", "linear", "cubic", "bspline3")) {
      ImageProcessor turned = photo;
      for (String step : Collections.nCopies(15, "rotate angle=24 canvas=same method=" + method)) {
        turned = Pantograph.apply(turned, step);
      }
      String row = String.format(Locale.ROOT, "| `%s` | %.1f |", method, error(photo, turned));
      assertTrue("docs/methods.md lacks " + row, page.contains(row));
    }
  }

  /** The root mean square difference in all three colors, in a disk that no fill comes near. */
  private static double error(ImageProcessor before, ImageProcessor after) {
    double radius = 0.4 * Math.min(before.getWidth(), before.getHeight());
    double squares = 0;
    int count = 0;
    for (int y = 0; y < before.getHeight(); y++) {
      for (int x = 0; x < before.getWidth(); x++) {
        double distance =
            Math.hypot(x + 0.5 - before.getWidth() / 2.0, y + 0.5 - before.getHeight() / 2.0);
        for (int shift = 0; distance < radius && shift < 24; shift += 8, count++) {
          int change = ((after.get(x, y) >> shift) & 0xff) - ((before.get(x, y) >> shift) & 0xff);
          squares += change * change;
        }
      }
    }
    return Math.sqrt(squares / count);
  }
}
