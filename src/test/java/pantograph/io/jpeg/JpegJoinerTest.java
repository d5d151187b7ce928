package pantograph.io.jpeg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.Test;

/** Encoding a picture in pieces and joining those must give the scan of encoding it whole. */
public class JpegJoinerTest {
  private final Random random = new Random(6);

  /** Flat blocks from black to white and patches of noise give codes of every length. */
  private byte[] picture(int side, int samples) {
    byte[] pixels = new byte[side * side * samples];
    random.nextBytes(pixels);
    int[] flat = random.ints(side * side / 256, -255, 512).toArray();
    for (int i = 0; i < pixels.length; i++) {
      int value = flat[i / samples / side / 16 * (side / 16) + i / samples % side / 16];
      if (value % 3 != 0) {
        pixels[i] = (byte) Math.max(0, Math.min(255, value + (value % 2) * (pixels[i] & 7)));
      }
    }
    return pixels;
  }

  private static List<byte[]> tiles(byte[] pixels, int side, int across, int samples, int quality) {
    List<byte[]> tiles = new ArrayList<>();
    int stride = side * samples;
    for (int i = 0; i < across * across; i++) {
      byte[] tile = new byte[side * stride];
      for (int y = 0; y < side; y++) {
        int from = ((i / across * side + y) * across + i % across) * stride;
        System.arraycopy(pixels, from, tile, y * stride, stride);
      }
      tiles.add(JpegCodec.encode(tile, side, side, samples, quality, true));
    }
    return tiles;
  }

  private static byte[] scan(byte[] stream, int side) {
    return Arrays.copyOfRange(stream, ScanHeader.of(null, stream, side).scanStart(), stream.length);
  }

  @Test
  public void joinedTilesAreTheWholePicture() {
    for (int round = 0; round < 60; round++) {
      int samples = round % 2 == 0 ? 1 : 3;
      int quality = round < 10 ? 100 : 1 + random.nextInt(100);
      int side = 16 * (1 + random.nextInt(3));
      int across = 1 + random.nextInt(4);
      int whole = side * across;
      byte[] pixels = picture(whole, samples);
      List<byte[]> tiles = tiles(pixels, side, across, samples, quality);
      byte[] joined = JpegJoiner.like(null, tiles.get(0), side, across).join(tiles);
      byte[] expected = JpegCodec.encode(pixels, whole, whole, samples, quality, true);
      assertArrayEquals(scan(expected, whole), scan(joined, whole));
    }
  }

  @Test
  public void otherKindsOfTileAreLeftAlone() {
    byte[] pixels = picture(32, 3);
    assertNull(JpegJoiner.like(null, JpegCodec.encode(pixels, 32, 32, 3, 90, false), 32, 2));
    assertNull(JpegJoiner.like(null, JpegCodec.encode(pixels, 32, 16, 3, 90, true), 32, 2));
    List<byte[]> tiles = tiles(pixels, 16, 2, 3, 90);
    JpegJoiner joiner = JpegJoiner.like(null, tiles.get(0), 16, 2);
    tiles.set(3, Arrays.copyOf(tiles.get(3), tiles.get(3).length - 4));
    assertNull(joiner.join(tiles));
    tiles.set(3, tiles(pixels, 16, 2, 3, 80).get(3));
    assertNull(joiner.join(tiles));
  }

  @Test
  public void damageNeverThrows() {
    List<byte[]> intact = tiles(picture(32, 3), 16, 2, 3, 95);
    int declined = 0;
    for (int round = 0; round < 1500; round++) {
      byte[] tile =
          Arrays.copyOf(intact.get(0), intact.get(0).length - random.nextInt(2) * round % 600);
      tile[random.nextInt(tile.length)] = (byte) random.nextInt();
      JpegJoiner joiner = JpegJoiner.like(null, tile, 16, 2);
      declined += joiner == null || joiner.join(Collections.nCopies(4, tile)) == null ? 1 : 0;
    }
    assertTrue("Declined: " + declined, declined > 500 && declined < 1500);
  }
}
