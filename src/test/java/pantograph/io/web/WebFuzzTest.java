package pantograph.io.web;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.io.ImageFile;
import pantograph.io.common.FileOptions;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** A damaged file gives a refusal in our own words, and never part of a picture. */
public class WebFuzzTest extends WebFiles {
  private static List<byte[]> pngs() throws IOException {
    return List.of(
        encode("png", true, noise(9, 7, 4, 16)),
        encode("png", true, noise(BufferedImage.TYPE_BYTE_BINARY)),
        png(
            3,
            1,
            2,
            3,
            "0018",
            chunk("PLTE", "010203 040506 070809"),
            chunk("tRNS", "00"),
            chunk("eXIf", exif(6))),
        png(
            1,
            2,
            8,
            2,
            "04010203 03010203",
            chunk("gAMA", "000186a0"),
            chunk("pHYs", "00000f61 00001ec2 01"),
            chunk("tRNS", "000100020003")));
  }

  private static List<byte[]> everyKind() throws IOException {
    BufferedImage rgb = noise(BufferedImage.TYPE_3BYTE_BGR);
    BufferedImage indexed = noise(BufferedImage.TYPE_BYTE_INDEXED);
    List<byte[]> files = new ArrayList<>(pngs());
    files.addAll(
        List.of(
            encode("jpeg", false, rgb),
            encode("jpeg", true, rgb),
            encode("bmp", false, rgb),
            encode("bmp", false, indexed),
            encode("gif", true, indexed),
            encode("gif", false, indexed, indexed),
            latin("P5 9 9 255\n" + "x".repeat(81)),
            latin("P2 9 9 255\n" + "7 ".repeat(81))));
    return files;
  }

  /** The last plane's values, or null after a proper refusal. A huge picture is not read. */
  private double[] attempt(byte[] content) throws IOException {
    try (ImageFile file =
        ImageFile.open(Files.write(path("file"), content), FileOptions.DEFAULTS, warning -> {})) {
      Picture picture = file.read(0);
      return (long) picture.width() * picture.height() > 1e6
          ? new double[0]
          : values(picture, (int) picture.planes() - 1);
    } catch (ScalingException e) {
      assertTrue(
          e.getMessage(),
          e.getMessage().matches("[A-Z1].*\\.") && !e.getMessage().contains("Exception"));
      boolean isPng = latin(content).startsWith("\211PNG");
      assertFalse(
          "A check is missing: " + e.getCause(), isPng && e.getCause() instanceof RuntimeException);
      return null;
    }
  }

  @Test
  public void onlyPaddingMayBeCutOff() throws IOException {
    for (byte[] whole : everyKind()) {
      double[] expected = attempt(whole);
      assertNotNull(expected);
      for (int end :
          IntStream.concat(
                  IntStream.of(9, whole.length - 1, whole.length - 3),
                  new Random(5).ints(25, 9, whole.length))
              .toArray()) {
        double[] cut = attempt(Arrays.copyOf(whole, end));
        assertTrue(end + " of " + whole.length, cut == null || Arrays.equals(expected, cut));
      }
    }
  }

  @Test
  public void changedBitsGiveAPictureOrARefusal() throws IOException {
    Random random = new Random(8);
    int refusals = 0;
    for (byte[] whole : everyKind()) {
      for (int round = 0; round < 30; round++) {
        byte[] changed = whole.clone();
        changed[random.nextInt(Math.min(200, whole.length))] ^= (byte) (1 << random.nextInt(8));
        refusals += attempt(changed) == null ? 1 : 0;
      }
    }
    assertTrue(refusals > 100);
  }

  @Test
  public void changedPngChunksWithRightChecksums() throws IOException {
    Random random = new Random(9);
    int[] outcomes = new int[2];
    for (byte[] whole : pngs()) {
      for (int round = 0; round < 250; round++) {
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        changed.write(whole, 0, 8);
        for (int at = 8, length; at < whole.length; at += length + 12) {
          length = ByteBuffer.wrap(whole).getInt(at);
          byte[] content =
              Arrays.copyOfRange(
                  whole,
                  at + 8,
                  at + 8 + (random.nextInt(20) == 0 ? random.nextInt(length + 3) : length));
          if (content.length > 0 && random.nextInt(3) == 0) {
            content[random.nextInt(content.length)] ^= (byte) (1 << random.nextInt(8));
          }
          changed.writeBytes(chunk(latin(whole).substring(at + 4, at + 8), content));
        }
        outcomes[attempt(changed.toByteArray()) == null ? 0 : 1]++;
      }
    }
    assertTrue(Arrays.toString(outcomes), outcomes[0] > 100 && outcomes[1] > 100);
  }
}
