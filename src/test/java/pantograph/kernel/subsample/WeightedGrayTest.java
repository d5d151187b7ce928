package pantograph.kernel.subsample;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;
import pantograph.kernel.Axis;
import pantograph.kernel.PixelType;
import pantograph.kernel.rank.Volume;

/** The weighted mean against whole-number arithmetic. */
public class WeightedGrayTest {
  private final Random random = new Random(5);

  @Test
  public void isTheMeanRoundedHalfUp() {
    for (int run = 0; run < 150; run++) {
      Volume source =
          Volume.drawn(
              PixelType.RGB,
              Volume.awkwardWidth(random),
              1 + random.nextInt(9),
              1,
              random::nextInt);
      int red = random.nextInt(11);
      check(source, 1 + random.nextInt(5), 1 + random.nextInt(5), red, random.nextInt(11 - red));
      check(source, 2, 2, red, random.nextInt(11 - red));
    }
  }

  @Test
  public void hugeBlocksDoNotOverflow() {
    Volume white = Volume.drawn(PixelType.RGB, 20_000, 3, 1, () -> -1);
    check(white, Integer.MAX_VALUE, Integer.MAX_VALUE, 3, 6);
  }

  /** The weights are in tenths. */
  private void check(Volume source, int blockWidth, int blockHeight, int red, int green) {
    int blue = 10 - red - green;
    Axis x = Volume.blocks(source.width(), blockWidth, random.nextBoolean());
    Axis y = Volume.blocks(source.height(), blockHeight, random.nextBoolean());
    double[] weights = {red / 10.0, green / 10.0, blue / 10.0};
    Volume.of(
            PixelType.GRAY8,
            x.result(),
            y.result(),
            1,
            (i, j, plane) -> {
              var tenths =
                  source
                      .under(x, y, Axis.unchanged(1), i, j, plane)
                      .map(c -> red * (c >> 16 & 255) + green * (c >> 8 & 255) + blue * (c & 255))
                      .summaryStatistics();
              return (int) ((tenths.getSum() + 5 * tenths.getCount()) / (10 * tenths.getCount()));
            })
        .assertComputedBy(
            Arrays.toString(weights), WeightedGray.exact(source.raster(), x, y, weights), random);
  }
}
