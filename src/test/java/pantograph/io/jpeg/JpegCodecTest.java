package pantograph.io.jpeg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import org.junit.Test;
import pantograph.step.ScalingException;

/** Streams in memory. */
public class JpegCodecTest {
  private static byte[] ramp(int width, int height, int samples) {
    byte[] pixels = new byte[width * height * samples];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) (20 + i / samples % width + i / samples / width + 50 * (i % samples));
    }
    return pixels;
  }

  @Test
  public void pixelsComeBackAtAnySize() {
    for (int samples : new int[] {1, 3}) {
      for (int[] size : new int[][] {{1, 1}, {1, 19}, {33, 1}, {47, 35}}) {
        for (boolean subsample : new boolean[] {false, true}) {
          byte[] pixels = ramp(size[0], size[1], samples);
          byte[] stream = JpegCodec.encode(pixels, size[0], size[1], samples, 95, subsample);
          for (int height : new int[] {(size[1] + 1) / 2, size[1], size[1] + 3}) {
            byte[] back = new byte[size[0] * height * samples];
            JpegCodec.decode(null, stream, true, size[0], height, samples, back);
            for (int i = 0; i < back.length; i++) {
              assertEquals(i < pixels.length ? pixels[i] & 255 : 0, back[i] & 255, 3);
            }
          }
        }
      }
    }
  }

  @Test
  public void componentsStayAsStoredIfAsked() {
    byte[] back = new byte[3];
    JpegCodec.decode(
        null, JpegCodec.encode(new byte[] {-1, 0, 0}, 1, 1, 3, 100, false), false, 1, 1, 3, back);
    assertArrayEquals(new byte[] {76, 85, (byte) 255}, back);
  }

  @Test
  public void cutOffDataIsDamaged() {
    byte[] stream = JpegCodec.encode(ramp(64, 64, 3), 64, 64, 3, 90, true);
    for (int length : new int[] {0, 1, 30, 200, stream.length - 40}) {
      byte[] cut = Arrays.copyOf(stream, length);
      ScalingException refusal =
          assertThrows(
              ScalingException.class,
              () -> JpegCodec.decode(null, cut, true, 64, 64, 3, new byte[64 * 64 * 3]));
      assertEquals(ScalingException.Kind.DAMAGED, refusal.kind());
    }
  }
}
