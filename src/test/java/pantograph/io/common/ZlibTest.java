package pantograph.io.common;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.Test;

/** With libdeflate or without it, the same bytes come back. */
public class ZlibTest {
  private static byte[] sample(int length, int values) {
    byte[] bytes = new byte[length];
    Random random = new Random(length);
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) random.nextInt(values);
    }
    return bytes;
  }

  @Test
  public void javaInflatesWhatEitherWayDeflates() throws IOException {
    for (int length : new int[] {1, 100, 65_536, 300_000}) {
      for (int values : new int[] {1, 40, 256}) {
        byte[] bytes = sample(length, values);
        byte[] longer = Arrays.copyOf(bytes, length + 9);
        for (byte[] packed :
            List.of(Zlib.deflate(longer, length), Zlib.deflateInJava(longer, length))) {
          assertArrayEquals(
              bytes, new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes());
        }
      }
    }
  }

  @Test
  public void onlyAWholeStreamOfTheRightLengthIsAccepted() {
    byte[] bytes = sample(999, 40);
    assumeTrue("libdeflate does not run here.", Zlib.tryDeflateEnd(bytes, 1) != null);
    byte[] packed = Zlib.deflateInJava(bytes, 999);
    byte[] into = new byte[1002];
    assertTrue(Zlib.tryInflate(packed, 0, packed.length, into, 2, 999));
    assertArrayEquals(bytes, Arrays.copyOfRange(into, 2, 1001));
    assertFalse(Zlib.tryInflate(packed, 0, packed.length, into, 0, 998));
    assertFalse(Zlib.tryInflate(packed, 0, packed.length, into, 0, 1000));
    assertFalse(Zlib.tryInflate(packed, 0, packed.length - 1, into, 0, 999));
    packed[packed.length - 1] ^= 1;
    assertFalse(Zlib.tryInflate(packed, 0, packed.length, into, 0, 999));
  }
}
