package pantograph.io.read;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.kernel.PixelType;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;

/** Files state only the sizes of their levels, and writers round those either way. */
public class LevelPicturesTest {
  private static Picture blank(int width, int height, int depth) {
    return new Picture(
        new Raster(PixelType.GRAY8, width, height, depth) {
          @Override
          public RowReader open(int from, int to) {
            throw new AssertionError("No pixel is needed.");
          }
        });
  }

  private static void assertFactors(Grid full, Grid level, double... expected) {
    assertArrayEquals(
        expected,
        IntStream.range(0, 3)
            .mapToDouble(axis -> LevelPictures.factor(full, level, axis))
            .toArray(),
        0);
  }

  private static Grid sized(int... sizes) {
    return Grid.UNCALIBRATED.sized(sizes);
  }

  private static Grid calibrated(double size, int... sizes) {
    AxisCalibration axis = new AxisCalibration(size, "um");
    return Grid.ofPlane(axis, axis).sized(sizes);
  }

  @Test
  public void aRemainderDoesNotChangeAWholeFactor() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int factor = new int[] {2, 3, 4, 5, 8, 16, 64}[random.nextInt(7)];
      int[] sides = {1 + random.nextInt(300), 1000 + random.nextInt(9000)};
      int width = sides[round % 2];
      int height = sides[1 - round % 2];
      int up = random.nextBoolean() ? factor - 1 : 0;
      Picture full = blank(width, height, 1).withGrid(calibrated(0.5, 1, 1, 1));
      Picture level =
          blank(Math.max(1, (width + up) / factor), Math.max(1, (height + up) / factor), 1);
      Grid described = LevelPictures.of(full, level, 1).grid();
      assertEquals(0.5 * factor, described.x().pixelSize(), 0);
      assertEquals(0.5 * factor, described.y().pixelSize(), 0);
      assertFactors(full.grid(), described, factor, factor, 1);
      assertFactors(sized(width, height, 1), level.grid(), factor, factor, 1);
    }
  }

  @Test
  public void pixelSizesCountWhereTheyFitTheSides() {
    assertFactors(calibrated(1, 101, 7, 1), calibrated(2.5, 40, 3, 1), 2.5, 2.5, 1);
    assertFactors(calibrated(0.1, 10, 10, 1), calibrated(0.3, 3, 3, 1), 3, 3, 1);
    assertFactors(calibrated(1, 101, 101, 1), calibrated(7, 51, 51, 1), 2, 2, 1);
  }

  @Test
  public void axesMayHaveFactorsOfTheirOwn() {
    assertFactors(sized(101, 101, 31), sized(51, 26, 10), 2, 4, 3);
    assertFactors(sized(300, 150, 1), sized(200, 100, 1), 1.5, 1.5, 1);
  }

  @Test
  public void theNumberOfALevelDecidesAmongFactorsThatFitThePlane() {
    Picture full = blank(3, 3, 3).withGrid(calibrated(1, 1, 1, 1));
    for (int number = 1; number <= 3; number++) {
      Grid level = LevelPictures.of(full, blank(1, 1, 1), number).grid();
      assertEquals(1 << number, level.x().pixelSize(), 0);
      assertEquals(2, level.z().pixelSize(), 0);
    }
  }
}
