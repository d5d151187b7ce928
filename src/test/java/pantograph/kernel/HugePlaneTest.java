package pantograph.kernel;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.kernel.SyntheticRaster.row;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import pantograph.picture.Picture;
import pantograph.step.Steps;
import pantograph.step.family.Chain;
import pantograph.testing.Jvm;

/** Strong reductions of a plane of three billion pixels need little memory and read rows once. */
public class HugePlaneTest {
  private static final int WIDTH = 64000;
  private static final int HEIGHT = 48000;

  @Test
  public void inAHeapOf256Megabytes() throws Exception {
    assertEquals("done", Jvm.run(Jvm.CLASS_PATH, HugePlaneTest.class).strip());
  }

  public static void main(String[] arguments) {
    for (String steps :
        List.of(
            "area factor=32",
            "rank factor=32 pick=median",
            "rank factor=32 pick=max",
            "labels factor=32",
            "labels factor=1600",
            "bresenham scale=0.03125",
            "to-binary threshold=99 | to-gray factor=32")) {
      endsAsItsCornerDoes(steps);
    }
    for (String steps :
        List.of(
            "area scale=0.037",
            "auto scale=0.01",
            "kernel scale=0.02 kernel=lanczos3",
            "labels scale=0.011",
            "bresenham scale=0.011")) {
      readsEachRowOnce(steps);
    }
    System.out.println("done");
  }

  private static void endsAsItsCornerDoes(String steps) {
    Raster source = source(PixelType.GRAY8);
    Raster whole = plan(source, steps);
    Raster corner = plan(new Cropped(source, WIDTH - 1600, HEIGHT - 1600, 1600, 1600), steps);
    int[] last = row(whole.open(0, whole.width()), 0, whole.height() - 1);
    assertArrayEquals(
        steps,
        row(corner.open(0, corner.width()), 0, corner.height() - 1),
        Arrays.copyOfRange(last, last.length - corner.width(), last.length));
  }

  private static void readsEachRowOnce(String steps) {
    SyntheticRaster source = source(PixelType.RGB);
    Raster result = plan(source, steps);
    RowReader rows = result.open(0, result.width());
    rows.view(0, result.height() - 6);
    source.rowsRead.set(0);
    rows.view(0, result.height() - 5);
    rows.view(0, result.height() - 4);
    assertTrue(steps, source.rowsRead.get() <= 2 * 1.5 * HEIGHT / result.height());
    assertEquals(steps, 0, source.furthestBack.get());
    assertEquals(steps, 1, source.readers.get());
  }

  private static SyntheticRaster source(PixelType type) {
    return new SyntheticRaster(type, WIDTH, HEIGHT, 1, 0, false);
  }

  private static Raster plan(Raster source, String steps) {
    return Chain.plan(new Picture(source), Steps.parse(steps), Long.MAX_VALUE).raster();
  }
}
