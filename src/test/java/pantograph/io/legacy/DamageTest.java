package pantograph.io.legacy;

import static java.awt.image.BufferedImage.TYPE_3BYTE_BGR;
import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.io.legacy.Fixtures.compressed;
import static pantograph.io.legacy.Fixtures.encode;
import static pantograph.io.legacy.Fixtures.noise;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.plugin.filter.AVI_Writer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.kernel.PixelType;
import pantograph.step.ScalingException;
import pantograph.testing.Images;

/** A damaged file gives an error in words, and never part of a picture. */
public class DamageTest extends FileTest {
  private Map<String, byte[]> everyKind() throws IOException {
    BufferedImage rgb = noise(TYPE_3BYTE_BGR);
    BufferedImage indexed = noise(TYPE_BYTE_INDEXED);
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String format : new String[] {"png", "jpeg", "bmp", "tiff", "bigtiff"}) {
      files.put(format, encode(format, rgb));
    }
    for (String compression : new String[] {"LZW", "Deflate", "PackBits", "JPEG"}) {
      files.put(compression, encode("tiff", compressed(compression), rgb));
    }
    files.put("group 3", encode("tiff", compressed("CCITT T.4"), noise(1, 1)));
    files.put("group 4", encode("tiff", compressed("CCITT T.6"), noise(1, 1), noise(1, 1)));
    files.put("tiled", encode("tiff", Fixtures::tiled, rgb));
    files.put("pages", encode("tiff", rgb, rgb, rgb));
    files.put("progressive", encode("jpeg", Fixtures::progressive, rgb));
    files.put("gif", encode("gif", indexed));
    files.put("animated", encode("gif", indexed, indexed));
    files.put("pgm", ("P5 9 9 255\n" + "x".repeat(81)).getBytes(ISO_8859_1));
    files.put("plain pgm", ("P2 9 9 255\n" + "7 ".repeat(81)).getBytes(ISO_8859_1));
    ImagePlus stack = Images.random(PixelType.GRAY8, 30, 20, 4, new Random(1));
    files.put("imagej", new FileSaver(stack).serialize());
    new FileSaver(stack).saveAsZip(path("a.zip").toString());
    new FileSaver(stack).saveAsFits(path("a.fits").toString());
    new AVI_Writer().writeImage(stack, path("a.avi").toString(), AVI_Writer.NO_COMPRESSION, 0);
    for (String name : new String[] {"a.zip", "a.fits", "a.avi"}) {
      files.put(name, Files.readAllBytes(path(name)));
    }
    files.put("dicom", Fixtures.dicom(false, "0 "));
    return files;
  }

  @Test
  public void cutOffAtSeededPoints() throws IOException {
    for (Map.Entry<String, byte[]> file : everyKind().entrySet()) {
      byte[] whole = file.getValue();
      ImagePlus expected = read(whole).image();
      IntStream ends = IntStream.of(0, 3, 9, whole.length - 1, whole.length - 3);
      int refusals = 0;
      for (int end : IntStream.concat(ends, new Random(5).ints(25, 1, whole.length)).toArray()) {
        String what = file.getKey() + " cut at " + end + " of " + whole.length;
        try {
          // Only padding may be missing from a file that is accepted.
          assertSamePixels(what, expected, read(Arrays.copyOf(whole, end)).image());
        } catch (ScalingException e) {
          assertTrue(
              what + ": " + e.getMessage(), e.getMessage().matches("(The file|It is) .*\\."));
          refusals++;
        }
      }
      assertTrue(file.getKey(), refusals > 10);
    }
  }

  @Test
  public void changedBytesGiveAPictureOrARefusal() throws IOException {
    Random random = new Random(8);
    int refusals = 0;
    for (byte[] whole : everyKind().values()) {
      for (int round = 0; round < 10; round++) {
        byte[] changed = whole.clone();
        changed[random.nextInt(Math.min(200, whole.length))] ^= (byte) (1 << random.nextInt(8));
        try (ImageFile file = ImageFile.open(Files.write(path("changed"), changed))) {
          assertTrue(file.planeBytes() > 1e6 || file.read(0).image().getWidth() > 0);
        } catch (ScalingException e) {
          assertFalse(e.getMessage(), e.getMessage().contains("\n"));
          refusals++;
        }
      }
    }
    assertTrue(refusals > 20);
  }

  @Test
  public void jpegThatLacksItsMiddleAndPngWithAWrongBit() {
    byte[] jpeg = encode("jpeg", noise(3, 8));
    byte[] shorter = Arrays.copyOf(jpeg, jpeg.length - 200);
    System.arraycopy(jpeg, jpeg.length - 2, shorter, shorter.length - 2, 2);
    assertRefused(() -> read(shorter), "cut off or damaged");
    byte[] png = encode("png", noise(3, 8));
    png[png.length / 2] ^= 1;
    assertRefused(() -> read(png), "checksum");
  }

  @Test
  public void headerThatClaimsTooMuch() {
    assertRefused(
        () -> read(new RawTiff(60000, 60000, 8).page(0).bytes()), "60000 x 60000", "at most");
    assertRefused(() -> read(new RawTiff(40000, 40000, 32).page(0).bytes()), "GB", "heap");
    assertRefused(() -> read("P5 99999 99999 255\n0".getBytes(ISO_8859_1)), "99999 x 99999");
    byte[] jpeg = encode("jpeg", noise(3, 8));
    int frame = new String(jpeg, ISO_8859_1).indexOf("\377\300");
    ByteBuffer.wrap(jpeg).putInt(frame + 5, -1);
    assertRefused(() -> read(jpeg), "65535 x 65535");
    RawTiff stack = new RawTiff(1, 1, 8).description("ImageJ=1.54p\nimages=999999999\n");
    assertRefused(() -> read(stack.page(0).bytes()), "planes");
  }

  @Test
  public void pagesThatFormALoop() {
    byte[] tiff = new RawTiff(1, 1, 8).page(0).bytes();
    System.arraycopy(tiff, 4, tiff, tiff.length - 4, 4);
    assertRefused(() -> read(tiff), "loop");
  }
}
