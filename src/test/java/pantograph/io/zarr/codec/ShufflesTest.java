package pantograph.io.zarr.codec;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

/** Blosc's byte shuffle against its definition, around the sizes at which it works in pieces. */
public class ShufflesTest {
  private final Random random = new Random(7);

  @Test
  public void theSameByteOfAllSamplesLiesTogether() {
    int piece = ByteTransposer.PIECE;
    for (int sampleBytes : new int[] {1, 2, 3, 4, 8}) {
      for (int count : new int[] {1, piece - 1, piece, piece + 1, 3 * piece + 5}) {
        int size = count * sampleBytes;
        int offset = random.nextInt(9);
        byte[] samples = new byte[offset + size];
        random.nextBytes(samples);
        byte[] expected = new byte[size];
        for (int i = 0; i < size; i++) {
          expected[i % sampleBytes * count + i / sampleBytes] = samples[offset + i];
        }
        byte[] shuffled = new byte[size];
        Shuffles.shuffleBytes(samples, offset, size, sampleBytes, shuffled);
        assertArrayEquals(expected, shuffled);
        byte[] restored = Arrays.copyOf(Arrays.copyOf(samples, offset), offset + size);
        Shuffles.unshuffleBytes(expected, size, sampleBytes, restored, offset);
        assertArrayEquals(samples, restored);
      }
    }
  }
}
