package pantograph.io.web;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.step.ScalingException.Kind.DAMAGED;
import static pantograph.step.ScalingException.Kind.UNSUPPORTED;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.Test;
import pantograph.io.common.Resolution;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;

/** GIF, BMP and PNM. */
public class OlderFormatsTest extends WebFiles {
  private static final int RED = 0xff0000;
  private static final int GREEN = 0x00ff00;
  private static final int BLUE = 0x0000ff;

  @Test
  public void palettesKeepTheirIndices() throws IOException {
    // Noise of this size fills the LZW table several times.
    BufferedImage image = filled(new BufferedImage(150, 101, BufferedImage.TYPE_BYTE_INDEXED));
    for (byte[] file :
        List.of(
            encode("gif", false, image), encode("gif", true, image), encode("bmp", false, image))) {
      assertValues(read(file), band(image, 0));
      assertArrayEquals(painted(image), painted(read(file)), 0);
      assertTrue(read(file).colors().isDeclaredPalette());
    }
  }

  /** Three pixels in a row, with red, green, blue and white, of which blue is the background. */
  private static byte[] gif(byte[]... frames) {
    return join(
        latin("GIF89a"),
        hex("0300 0100 81 02 00 ff0000 00ff00 0000ff ffffff"),
        join(frames),
        hex("3b"));
  }

  /** Codes of 8 bits are the indices themselves. With transparency, it is that of index 3. */
  private static byte[] frame(int left, int disposal, boolean transparency, String indices) {
    int count = indices.length() / 2;
    return hex(
        "21f904 %02x 0000 03 00 2c %02x00 0000 %02x00 0100 00 07 %02x 80 %s 81 00"
            .formatted(disposal << 2 | (transparency ? 1 : 0), left, count, count + 2, indices));
  }

  @Test
  public void framesAreDrawnOverOneAnother() throws IOException {
    Picture stack =
        read(
            gif(
                frame(0, 1, false, "000000"),
                frame(1, 3, true, "0103"),
                frame(0, 2, false, "03"),
                frame(2, 0, false, "01")));
    double[][] shown = {
      {RED, RED, RED}, {RED, GREEN, RED}, {0xffffff, RED, RED}, {BLUE, RED, GREEN}
    };
    assertEquals(4, stack.depth());
    assertNull(stack.alpha());
    for (int z : new int[] {3, 0, 2, 1}) {
      assertArrayEquals(shown[z], values(stack, z), 0);
    }
  }

  @Test
  public void gifKeepsItsTransparency() throws IOException {
    Picture still = read(gif(frame(0, 0, true, "000301")));
    assertValues(still, 0, 3, 1);
    assertEquals(List.of(255, 0), List.of(still.colors().alpha(0), still.colors().alpha(3)));
    assertArrayEquals(new double[] {0, 255, 0}, alphas(read(gif(frame(1, 0, true, "01"))), 0), 0);
    assertArrayEquals(
        new double[] {0, 0, 255},
        alphas(read(gif(frame(0, 2, true, "0000"), frame(2, 0, true, "01"))), 1),
        0);
    assertRefused(gif(frame(0, 0, false, "008100")), DAMAGED, "too early");
  }

  @Test
  public void anInterlacedGifMayBeTooLowForSomePasses() throws IOException {
    byte[] file =
        hex(
            "0100 0300 81 00 00 ff0000 00ff00 0000ff ffffff 2c 0000 0000 0100 0300 40 07 05 80 010302 81 00 3b");
    assertValues(read(join(latin("GIF89a"), file)), 1, 2, 3);
  }

  @Test
  public void grayAnimationIsGray() throws IOException {
    BufferedImage frame = noise(BufferedImage.TYPE_BYTE_GRAY);
    Picture stack = read(encode("gif", false, frame, frame));
    assertEquals(PixelType.GRAY8, stack.type());
    assertValues(stack, band(frame, 0));
  }

  @Test
  public void oneBitBmpIsBlackZeroAndWhite255InEitherPolarity() throws IOException {
    for (byte[] levels : new byte[][] {{0, -1}, {-1, 0}}) {
      var image =
          filled(
              new BufferedImage(
                  37,
                  5,
                  BufferedImage.TYPE_BYTE_BINARY,
                  new IndexColorModel(1, 2, levels, levels, levels)));
      Picture page = scale(read(encode("bmp", false, image)), "sample scale=1");
      assertArrayEquals(painted(image), painted(page), 0);
      assertTrue(page.colors().isPlain() && page.description().wantsOneBit());
    }
  }

  /** At 300 dpi. {@code table} is the palette or the masks. */
  private static byte[] bmp(
      int width, int height, int bits, int compression, String table, String pixels) {
    ByteBuffer header =
        ByteBuffer.allocate(54).order(ByteOrder.LITTLE_ENDIAN).put(latin("BM")).putLong(0);
    header
        .putInt(54 + hex(table).length)
        .putInt(40)
        .putInt(width)
        .putInt(height)
        .putChar((char) 1)
        .putChar((char) bits);
    return join(
        header.putInt(compression).putInt(0).putInt(11811).putInt(11811).array(),
        hex(table),
        hex(pixels));
  }

  @Test
  public void bmpOfEveryDepthAndDirection() throws IOException {
    BufferedImage image = noise(BufferedImage.TYPE_3BYTE_BGR);
    assertValues(read(encode("bmp", false, image)), painted(image));
    assertValues(read(bmp(1, -2, 32, 0, "", "03020100 06050400")), 0x010203, 0x040506);
    assertValues(read(bmp(1, 2, 16, 0, "", "007c0000 1f000000")), BLUE, RED);
    assertValues(read(bmp(1, 1, 16, 3, "00f80000 e0070000 1f000000", "e0070000")), GREEN);
    Picture transparent = read(bmp(1, 1, 32, 6, "ff000000 00ff0000 0000ff00 000000ff", "01020380"));
    assertValues(transparent, 0x010203);
    assertArrayEquals(new double[] {128}, alphas(transparent, 0), 0);
    assertEquals(300, Resolution.of(transparent).x, 1e-9);
  }

  @Test
  public void bmpRuns() throws IOException {
    String palette = "01020300 04050600 07080900";
    assertValues(
        read(bmp(4, 2, 8, 1, palette, "0102 0003 01020100 0000 0002 0200 0201 0001")),
        0,
        0,
        1,
        1,
        2,
        1,
        2,
        1);
    assertValues(
        read(bmp(8, 1, 4, 2, palette, "0312 0005 210120 00 0001")), 1, 2, 1, 2, 1, 0, 1, 2);
    assertValues(read(bmp(3, 2, 8, 1, palette, "0402 0000 0401 0001")), 1, 1, 1, 2, 2, 2);
    assertRefused(bmp(4, 1, 8, 1, palette, "4001 0001"), DAMAGED, "past the end");
    assertRefused(bmp(4, 2, 8, 1, palette, "0401"), DAMAGED, "cut off");
  }

  @Test
  public void rareBmpIsRefusedByName() throws IOException {
    assertRefused(bmp(1, 1, 0, 4, "", "00"), UNSUPPORTED, "JPEG inside");
    assertRefused(bmp(1, 1, 64, 0, "", "00"), UNSUPPORTED, "64 bits");
    assertRefused(
        bmp(1, 1, 32, 3, "0000f03f 00fc0f00 ff030000", "00000000"), UNSUPPORTED, "10 bits");
  }

  @Test
  public void pnmInEveryVariant() throws IOException {
    assertValues(read(latin("P1\n# a\n3 2\n101\n0 0 1")), 0, 255, 0, 255, 255, 0);
    assertValues(read(latin("P4 3 2\n\240\040")), 0, 255, 0, 255, 255, 0);
    assertValues(read(latin("P2\r\n2 1\r\n15# a\r\n0 15\r\n")), 0, 255);
    assertValues(read(latin("P5 2 1 15\n\1\17")), 17, 255);
    assertValues(read(latin("P5 1 1 1023\n\1\2")), 258);
    assertValues(read(latin("P5 1 1 65535\n\1\2")), 258);
    assertValues(read(latin("P3 1 1 255 1 2 3\n")), 0x010203);
    assertValues(read(latin("P6 1 1 255\n\n \r")), 0x0a200d);
    assertArrayEquals(new double[] {900}, values(read(latin("P3 1 1 999 1 2 900\n")), 2), 0);
  }

  @Test
  public void pnmThatWouldBeMisreadIsRefused() throws IOException {
    assertRefused(latin("P5 1 1 255\n0P5 1 1 255\n0"), UNSUPPORTED, "several pictures");
    assertRefused(latin("P2 1 1 255 0\nP2 1 1 255 0"), UNSUPPORTED, "several pictures");
    assertRefused(latin("P5 1 1 1023\n\20\0"), DAMAGED, "above 1023");
    assertRefused(latin("P2 2 1 255 1.5 2"), DAMAGED, "whole number");
    assertRefused(latin("P5 99999 99999 255\n0"), DAMAGED, "cut off");
  }
}
