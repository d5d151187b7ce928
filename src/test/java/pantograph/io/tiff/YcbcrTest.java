package pantograph.io.tiff;

import static org.junit.Assert.assertEquals;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.io.IOException;
import java.util.Random;
import org.junit.Test;
import pantograph.io.tiff.codec.LzwEncoder;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;

/** YCbCr without JPEG, against the formulas of TIFF 6. */
public class YcbcrTest extends TiffFiles {
  private static RawTiff ycbcr(int width, int height, int across, int down) {
    return new RawTiff(width, height, 8)
        .with(Tag.SAMPLES, 3)
        .with(Tag.PHOTOMETRIC, Photometric.YCBCR)
        .with(Tag.YCBCR_SUBSAMPLING, across, down);
  }

  private static int rgb(int luma, int blue, int red) {
    double[] exact = {
      luma + 1.402 * (red - 128),
      luma - 0.344136286 * (blue - 128) - 0.714136286 * (red - 128),
      luma + 1.772 * (blue - 128)
    };
    int color = 0;
    for (double value : exact) {
      color = color << 8 | (int) Math.max(0, Math.min(255, Math.round(value)));
    }
    return color;
  }

  @Test
  public void everySubsamplingAtOddSizes() throws IOException {
    Random random = new Random(6);
    for (int[] unit : new int[][] {{1, 1}, {2, 1}, {2, 2}, {4, 1}, {4, 2}, {4, 4}}) {
      for (int[] size : new int[][] {{1, 1}, {1, 2}, {8, 8}, {7, 9}}) {
        int lumas = unit[0] * unit[1];
        int across = (size[0] + unit[0] - 1) / unit[0];
        int[] stored =
            random
                .ints(across * ((size[1] + unit[1] - 1) / unit[1]) * (lumas + 2L), 0, 256)
                .toArray();
        double[] seen =
            values(read(ycbcr(size[0], size[1], unit[0], unit[1]).page(stored).bytes()), 0);
        for (int i = 0; i < size[0] * size[1]; i++) {
          int x = i % size[0];
          int y = i / size[0];
          int at = (y / unit[1] * across + x / unit[0]) * (lumas + 2);
          int luma = stored[at + y % unit[1] * unit[0] + x % unit[0]];
          assertEquals(rgb(luma, stored[at + lumas], stored[at + lumas + 1]), seen[i], 0);
        }
      }
    }
  }

  @Test
  public void theRangeOfVideoIsStretched() throws IOException {
    RawTiff tiff = ycbcr(2, 1, 2, 1).with(Tag.REFERENCE_BLACK_WHITE, 16, 235, 128, 240, 128, 240);
    assertValues(read(tiff.page(16, 235, 128, 128).bytes()), 0, 0xffffff);
  }

  @Test
  public void aPredictorIsUndoneBeforeTheColorsAreConverted() throws IOException {
    byte[] strip = LzwEncoder.encode(new byte[] {100, 90, 80, 10, 20, 30}, 6);
    RawTiff tiff = ycbcr(2, 1, 1, 1).with(Tag.COMPRESSION, 5).with(Tag.PREDICTOR, 2);
    assertValues(read(tiff.strips(strip).bytes()), rgb(100, 90, 80), rgb(110, 110, 110));
  }

  @Test
  public void aShortStripAndAnUnknownSubsamplingAreRefused() {
    assertRefused(() -> values(read(ycbcr(2, 2, 2, 2).page(new int[5]).bytes()), 0), "cut off");
    assertRefused(() -> values(read(ycbcr(2, 2, 0, 2).page(new int[6]).bytes()), 0), "subsampled");
  }
}
