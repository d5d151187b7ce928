package pantograph.kernel.rotate;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.Test;
import pantograph.kernel.Affine;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Renderer;
import pantograph.kernel.RowReader;
import pantograph.kernel.Words;

/** What the kernel promises about tiles and windows. The step's tests check the values. */
public class RotatedTest {
  private final Random random = new Random(15);

  @Test
  public void pixelsDoNotDependOnTheSplit() {
    for (PixelType type : PixelType.values()) {
      for (Interpolation method : Interpolation.values()) {
        Raster source = ArrayRaster.of(noise(type, 330 * 170), 330, 170);
        Raster turned = turned(source, random.nextDouble(360), random.nextDouble(0.7, 2), method);
        Pixels whole = Renderer.render(turned);
        for (int i = 0; i < 12; i++) {
          int from = random.nextInt(turned.width());
          int length = 1 + random.nextInt(i % 2 == 0 ? turned.width() - from : 1);
          RowReader span = turned.open(from, from + length);
          Pixels row = Pixels.allocate(type, length);
          for (int j = 0; j < 3; j++) {
            int y = random.nextInt(turned.height());
            span.read(0, y, row, 0);
            assertArrayEquals(
                type + " " + method,
                bits(whole, y * turned.width() + from, length),
                bits(row, 0, length));
          }
        }
      }
    }
  }

  @Test
  public void aBandOfAHugePlaneReadsOnlyNarrowWindowsNearItsLine() {
    Coordinates source = new Coordinates(100_000, 100_000);
    RowReader rows = turned(source, 45, 1, Interpolation.LINEAR).open(0, 100_000);
    for (int y = 50_000; y < 50_064; y++) {
      rows.view(0, y);
    }
    assertTrue("widest " + source.widest, source.widest.get() <= 300);
    assertTrue("read " + source.read, source.read.get() <= 12L * 64 * 100_000);
  }

  @Test
  public void theEndOfTheLongestRowIsWithinAThousandthOfAPixel() {
    int width = Pixels.MAX_LENGTH;
    Affine toSource = Affine.rotation(-0.01).then(Affine.shift(0, 400_000));
    Raster source = new Coordinates(width, 500_000);
    Pixels fill = Pixels.of(new float[] {Float.NaN});
    Raster turned =
        new Rotated(() -> source, toSource, width, 1, Interpolation.LINEAR, fill, false);
    float actual = turned.open(width - 1, width).view(0, 0).pixels().floats()[0];
    double angle = Math.toRadians(0.01);
    double x = (width - 0.5) * Math.cos(angle) + 0.5 * Math.sin(angle);
    assertEquals((x - 0.5) % Coordinates.PERIOD, actual, 1e-3);
  }

  /** Each pixel holds its column, modulo a period. It counts what is read. */
  private static final class Coordinates extends Raster {
    static final int PERIOD = 1000;

    final AtomicLong widest = new AtomicLong();
    final AtomicLong read = new AtomicLong();

    Coordinates(int width, int height) {
      super(PixelType.FLOAT, width, height, 1);
    }

    @Override
    public RowReader open(int from, int to) {
      widest.accumulateAndGet(to - from, Math::max);
      return new RowReader(type(), to - from) {
        @Override
        public void read(int plane, int y, Pixels into, int offset) {
          read.addAndGet(length());
          for (int i = 0; i < length(); i++) {
            into.floats()[offset + i] = (from + i) % PERIOD;
          }
        }
      };
    }
  }

  private static Raster turned(Raster source, double angle, double scale, Interpolation method) {
    Affine toSource =
        Affine.shift(-source.width() / 2.0, -source.height() / 2.0)
            .then(Affine.rotation(-angle))
            .then(Affine.scaling(1 / scale, 1 / scale))
            .then(Affine.shift(source.width() / 2.0, source.height() / 2.0));
    Pixels fill = Pixels.allocate(source.type(), 1);
    return new Rotated(
        () -> source, toSource, source.width(), source.height(), method, fill, false);
  }

  private Pixels noise(PixelType type, int length) {
    Pixels pixels = Pixels.allocate(type, length);
    if (type == PixelType.FLOAT) {
      for (int i = 0; i < length; i++) {
        pixels.floats()[i] = random.nextInt(3000) == 0 ? Float.NaN : random.nextFloat();
      }
    } else {
      Words.store(random.ints(length).toArray(), pixels, 0, length);
    }
    return pixels;
  }

  private static int[] bits(Pixels pixels, int offset, int length) {
    int[] words = new int[length];
    Words.load(pixels, offset, length, words);
    return words;
  }
}
