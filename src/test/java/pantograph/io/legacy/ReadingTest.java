package pantograph.io.legacy;

import static java.awt.image.BufferedImage.TYPE_3BYTE_BGR;
import static java.awt.image.BufferedImage.TYPE_BYTE_BINARY;
import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.io.legacy.Fixtures.HEIGHT;
import static pantograph.io.legacy.Fixtures.WIDTH;
import static pantograph.io.legacy.Fixtures.band;
import static pantograph.io.legacy.Fixtures.colors;
import static pantograph.io.legacy.Fixtures.compressed;
import static pantograph.io.legacy.Fixtures.encode;
import static pantograph.io.legacy.Fixtures.noise;
import static pantograph.io.legacy.Fixtures.values;
import static pantograph.testing.ImageAsserts.assertPixels;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.testing.Images;

/** Every kind of file is known by its content, and gives the picture that was saved. */
public class ReadingTest extends FileTest {
  @Test
  public void storedValuesOfEveryDepthAndCompression() throws IOException {
    for (int samples = 1; samples <= 4; samples++) {
      for (int bits : new int[] {8, 16}) {
        BufferedImage picture = noise(samples, bits);
        assertSamples(picture, encode("png", picture));
        assertSamples(picture, encode("png", Fixtures::progressive, picture));
        assertSamples(picture, encode("tiff", picture));
        for (String compression : List.of("LZW", "Deflate", "PackBits")) {
          assertSamples(picture, encode("tiff", compressed(compression), picture));
          assertSamples(
              picture, encode("tiff", compressed(compression).andThen(Fixtures::tiled), picture));
        }
      }
    }
    assertSamples(noise(1, 16), encode("bigtiff", noise(1, 16)));
    assertSamples(noise(TYPE_3BYTE_BGR), encode("bmp", noise(TYPE_3BYTE_BGR)));
  }

  private void assertSamples(BufferedImage expected, byte[] file) throws IOException {
    Page page = read(file);
    assertEquals(expected.getColorModel().hasAlpha(), page.alpha() != null);
    BufferedImage actual = Interleaved.of(page);
    for (int band = 0; band < expected.getRaster().getNumBands(); band++) {
      assertArrayEquals(band(expected, band), band(actual, band));
    }
  }

  @Test
  public void oneBitIsBlackZeroAndWhite255InEitherPolarity() throws IOException {
    for (BufferedImage page : List.of(noise(TYPE_BYTE_BINARY), noise(1, 1))) {
      for (byte[] file :
          List.of(
              encode("png", page),
              encode("bmp", page),
              encode("tiff", compressed("CCITT T.4"), page),
              encode("tiff", compressed("CCITT T.6"), page))) {
        Page read = read(file);
        assertArrayEquals(painted(page), colors(read));
        assertTrue(read.isOneBit() && read.plane(1).isBinary());
        assertFalse(read.image().isInvertedLut());
      }
    }
  }

  @Test
  public void blankScanIsNoBomb() throws IOException {
    BufferedImage blank = Interleaved.blank(8000, 400, 1, 1);
    Page page = read(encode("tiff", compressed("Deflate"), Interleaved.blank(3000, 3000, 1, 8)));
    assertEquals(3000, page.image().getHeight());
    Format.G4.write(1, index -> Planar.of(blank), path("blank"));
    assertEquals(255, Fixtures.read(path("blank")).plane(1).get(7999, 399));
  }

  @Test
  public void paletteKeepsItsIndicesAndIsKnownAsOne() throws IOException {
    BufferedImage picture = noise(TYPE_BYTE_INDEXED);
    for (String format : List.of("png", "gif", "bmp", "tiff")) {
      Page page = read(encode(format, picture));
      assertArrayEquals(format, band(picture, 0), values(page.plane(1)));
      assertArrayEquals(format, painted(picture), colors(page));
    }
    int[] twenty = new int[20];
    Arrays.setAll(twenty, i -> i * 0x0b0507);
    IndexColorModel few = new IndexColorModel(8, 20, twenty, 0, false, -1, 0);
    Page page = read(encode("png", new BufferedImage(4, 4, TYPE_BYTE_INDEXED, few)));
    assertEquals(24, Pantograph.apply(page.image(), "area factor=2").getBitDepth());
  }

  @Test
  public void shallowGrayFillsTheRangeAndDeepGrayKeepsItsValues() throws IOException {
    assertPixels("0 85 170 255", read(new RawTiff(4, 1, 2).page(0b00011011).bytes()).plane(1));
    assertPixels("17 255", read(new RawTiff(2, 1, 4).page(0x1f).bytes()).plane(1));
    assertPixels("0 255", read(new RawTiff(2, 1, 3).page(0b00011100).bytes()).plane(1));
    assertPixels("1 4094", read(new RawTiff(2, 1, 12).page(0, 0x1f, 0xfe).bytes()).plane(1));
    assertPixels("1 511", read(new RawTiff(2, 1, 9).page(0, 0xff, 0xc0).bytes()).plane(1));
  }

  @Test
  public void floatsAreNotClippedAndSignsAreKept() throws IOException {
    byte[] floats = RawTiff.buffer(12).putFloat(-7.5f).putFloat(1e6f).putFloat(Float.NaN).array();
    Page page = read(new RawTiff(3, 1, 32).with(Tags.SAMPLE_FORMAT, 3).strips(floats).bytes());
    assertPixels("-7.5 1000000 NaN", page.plane(1));
    byte[] wide = RawTiff.buffer(8).putDouble(-300).array();
    assertEquals(-300, value(new RawTiff(1, 1, 64).with(Tags.SAMPLE_FORMAT, 3).strips(wide)), 0);
    assertEquals(-2, value(new RawTiff(1, 1, 8).with(Tags.SAMPLE_FORMAT, 2).page(254)), 0);
    assertEquals(-2, value(new RawTiff(1, 1, 16).with(Tags.SAMPLE_FORMAT, 2).page(254, 255)), 0);
    assertEquals(0x1p31, value(new RawTiff(1, 1, 32).page(0, 0, 0, 128)), 0);
  }

  private double value(RawTiff tiff) throws IOException {
    ImagePlus image = read(tiff.bytes()).image();
    return image.getCalibration().getCValue(image.getProcessor().getf(0));
  }

  @Test
  public void planarColorAndWhiteIsZero() throws IOException {
    RawTiff planar = new RawTiff(1, 1, 8).with(Tags.SAMPLES, 3).with(Tags.PHOTOMETRIC, 2);
    planar.with(Tags.PLANAR, 2).strips(new byte[] {1}, new byte[] {2}, new byte[] {3});
    assertArrayEquals(new int[] {0x010203}, colors(read(planar.bytes())));
    Page inverted = read(new RawTiff(1, 1, 8).with(Tags.PHOTOMETRIC, 0).page(5).bytes());
    assertPixels("5", inverted.plane(1));
    assertTrue(inverted.image().isInvertedLut());
  }

  @Test
  public void everyOrientationOfTiffAndExif() throws IOException {
    String[] upright = {
      "1 2 3; 4 5 6", "3 2 1; 6 5 4", "6 5 4; 3 2 1", "4 5 6; 1 2 3",
      "1 4; 2 5; 3 6", "4 1; 5 2; 6 3", "6 3; 5 2; 4 1", "3 6; 2 5; 1 4"
    };
    for (int tag = 1; tag <= 8; tag++) {
      RawTiff tiff = new RawTiff(3, 2, 8).with(Tags.ORIENTATION, tag).resolution(100, 200, 2);
      byte[] bytes = tiff.page(1, 2, 3, 4, 5, 6).bytes();
      assertPixels(upright[tag - 1], read(bytes).plane(1));
      ImagePlus photo = read(withExif(encode("jpeg", noise(1, 8)), bytes)).image();
      assertEquals(tag < 5 ? WIDTH : HEIGHT, photo.getWidth());
      assertEquals(tag < 5 ? 0.01 : 0.005, photo.getCalibration().pixelWidth, 0);
    }
  }

  private static byte[] withExif(byte[] jpeg, byte[] tiff) {
    ByteBuffer file = ByteBuffer.allocate(jpeg.length + 10 + tiff.length).put(jpeg, 0, 20);
    file.putChar((char) 0xffe1).putChar((char) (8 + tiff.length));
    return file.put(latin("Exif\0\0")).put(tiff).put(jpeg, 20, jpeg.length - 20).array();
  }

  @Test
  public void resolutionBecomesCalibration() throws IOException {
    var micro = read(new RawTiff(1, 1, 8).resolution(20000, 20000, 3).page(0).bytes()).image();
    assertEquals(0.5, micro.getCalibration().pixelWidth, 1e-12);
    assertEquals("µm", micro.getCalibration().getUnit());
    var placeholder = read(new RawTiff(1, 1, 8).resolution(72, 72, 2).page(0).bytes()).image();
    assertFalse(placeholder.getCalibration().scaled());
  }

  @Test
  public void jpegAloneProgressiveAndInTiff() throws IOException {
    BufferedImage flat = new BufferedImage(WIDTH, HEIGHT, TYPE_3BYTE_BGR);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      flat.setRGB(i % WIDTH, i / WIDTH, 0xc86432);
    }
    for (byte[] file :
        List.of(
            encode("jpeg", Fixtures::progressive, flat),
            encode("tiff", compressed("JPEG"), flat))) {
      assertArrayEquals(new float[] {200, 100, 50}, middle(read(file)), 3);
    }
    byte[] noisy = encode("jpeg", noise(3, 8));
    assertArrayEquals(painted(ImageIO.read(new ByteArrayInputStream(noisy))), colors(read(noisy)));
  }

  @Test
  public void cmykBecomesRgb() throws IOException {
    RawTiff tiff = new RawTiff(1, 1, 8).with(Tags.SAMPLES, 4).with(Tags.PHOTOMETRIC, 5);
    float[] cyan = middle(read(tiff.page(255, 0, 0, 0).bytes()));
    assertTrue(cyan[0] < 60 && cyan[1] > 150 && cyan[2] > 200);
  }

  private static float[] middle(Page page) {
    int[] rgb = page.image().getPixel(page.image().getWidth() / 2, page.image().getHeight() / 2);
    return new float[] {rgb[0], rgb[1], rgb[2]};
  }

  @Test
  public void pnmInEveryVariant() throws IOException {
    assertPixels("0 255 0; 255 255 0", read(latin("P1\n# a\n3 2\n101\n0 0 1")).plane(1));
    assertPixels("0 255 0; 255 255 0", read(latin("P4 3 2\n\240\040")).plane(1));
    assertPixels("0 255", read(latin("P2\r\n2 1\r\n15\r\n0 15\r\n")).plane(1));
    assertPixels("258", read(latin("P5 1 1 1023\n\1\2")).plane(1));
    assertArrayEquals(new int[] {0x010203}, colors(read(latin("P3 1 1 255 1 2 3\n"))));
    assertArrayEquals(new int[] {0x0a200d}, colors(read(latin("P6 1 1 255\n\n \r"))));
  }

  @Test
  public void pagesThatAreAlikeMakeAStack() throws IOException {
    ImagePlus stack = read(new RawTiff(1, 1, 8).page(7).page(8).page(9).bytes()).image();
    assertEquals(3, stack.getNSlices());
    assertPixels("9", stack.getStack().getProcessor(3));
    BufferedImage frame = noise(TYPE_BYTE_INDEXED);
    assertEquals(2, read(encode("gif", frame, frame)).image().getStackSize());
  }

  @Test
  public void opaqueAlphaIsNone() throws IOException {
    BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    picture.setRGB(0, 0, 0xff102030);
    assertNull(read(encode("png", picture)).alpha());
  }

  @Test
  public void whatElseImageJOpens() throws IOException {
    FileSaver saver = new FileSaver(new ImagePlus("a", Images.floats("1.5 2; 3 4")));
    saver.saveAsZip(path("a.zip").toString());
    saver.saveAsFits(path("a.fits").toString());
    assertPixels("1.5 2; 3 4", Fixtures.read(path("a.zip")).plane(1));
    assertPixels("1.5 2; 3 4", Fixtures.read(path("a.fits")).plane(1));
  }

  @Test
  public void dicomSlopeNeedsNoDisplay() throws IOException {
    for (boolean signed : new boolean[] {false, true}) {
      assertEquals(514, read(Fixtures.dicom(signed, "0 ")).image().getStatistics().mean, 0);
      assertEquals(510, read(Fixtures.dicom(signed, "-4")).image().getStatistics().mean, 0);
    }
  }

  private static byte[] latin(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private static int[] painted(BufferedImage picture) {
    int[] colors = picture.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
    return Arrays.stream(colors).map(color -> color & 0xffffff).toArray();
  }
}
