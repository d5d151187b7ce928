package pantograph.step;

import static org.junit.Assert.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.image.plane.Planes;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Plane;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.picture.Picture;
import pantograph.step.family.Chain;
import pantograph.testing.Images;

/**
 * Steps stream their rows. Not run on the Vector API path, which allocates until it is compiled.
 */
public class ScratchTest {
  private static final int WIDTH = 256;

  @Test
  public void scratchDoesNotGrowWithTheHeight() {
    for (PixelType type : PixelType.values()) {
      for (String steps :
          List.of(
              "area factor=2",
              "area scale=0.37" + (type.hasByteChannels() ? " light=srgb" : ""),
              "area width=100 height=3",
              "auto scale=0.8",
              "kernel scale=0.5",
              "to-binary scale=2 method=floyd-steinberg")) {
        allocated(type, 100, steps);
        long growth = allocated(type, 2100, steps) - allocated(type, 100, steps);
        // Tables may grow by a few numbers a row; the rows themselves would be far more.
        assertTrue(type + " " + steps + ": " + growth, growth < 2000 * WIDTH / 4);
      }
    }
  }

  private static long allocated(PixelType type, int height, String steps) {
    Plane sameRow =
        new Plane(Planes.pixels(Images.random(type, WIDTH, 1, new Random(5)).getPixels()), 0, 0);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Picture source = new Picture(new ArrayRaster(type, WIDTH, height, 1, number -> sameRow));
    Raster result = Chain.plan(source, Steps.parse(steps)).raster();
    RowReader rows = result.open(0, result.width());
    for (int y = 0; y < result.height(); y++) {
      rows.view(0, y);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
