package pantograph.io.tiff;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.Fixtures.HEIGHT;
import static pantograph.testing.Fixtures.WIDTH;
import static pantograph.testing.Fixtures.band;
import static pantograph.testing.Fixtures.colors;
import static pantograph.testing.Fixtures.compressed;
import static pantograph.testing.Fixtures.encode;
import static pantograph.testing.Fixtures.noise;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.Test;
import pantograph.io.ImageFile;
import pantograph.io.common.FileOptions;
import pantograph.io.common.Resolution;
import pantograph.io.tiff.directory.Tag;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.testing.Fixtures;
import pantograph.testing.ImageAsserts;
import pantograph.testing.Images;

/** Small files, tag by tag: each is read as TIFF defines it, or refused by name. */
public class TiffReadingTest extends TiffFiles {
  private Picture read(RawTiff tiff) throws IOException {
    return read(tiff.bytes());
  }

  @Test
  public void javasFilesOfEveryDepthAndCompressionComeBack() throws IOException {
    for (int samples = 1; samples <= 4; samples++) {
      for (int bits : new int[] {8, 16}) {
        BufferedImage picture = noise(samples, bits);
        assertComesBack(picture, encode("tiff", picture));
        for (String compression : List.of("LZW", "Deflate", "PackBits")) {
          assertComesBack(picture, encode("tiff", compressed(compression), picture));
          assertComesBack(
              picture, encode("tiff", compressed(compression).andThen(Fixtures::tiled), picture));
        }
      }
    }
  }

  private void assertComesBack(BufferedImage expected, byte[] file) throws IOException {
    Picture picture = read(file);
    assertEquals(expected.getColorModel().hasAlpha(), picture.alpha() != null);
    BufferedImage actual = ImageIO.read(write(picture, "a.tif").toFile());
    for (int band = 0; band < expected.getRaster().getNumBands(); band++) {
      assertArrayEquals(band(expected, band), band(actual, band));
    }
  }

  @Test
  public void oneBitIsBlackZeroAndWhite255InEitherPolarity() throws IOException {
    for (BufferedImage page : List.of(noise(BufferedImage.TYPE_BYTE_BINARY), noise(1, 1))) {
      for (String compression : List.of("CCITT RLE", "CCITT T.4", "CCITT T.6", "LZW")) {
        ImagePlus image = image(encode("tiff", compressed(compression), page));
        assertArrayEquals(compression, painted(page), colors(image));
        assertTrue(image.getProcessor().isBinary());
        assertFalse(image.isInvertedLut());
      }
    }
  }

  @Test
  public void paletteKeepsItsIndices() throws IOException {
    BufferedImage picture = noise(BufferedImage.TYPE_BYTE_INDEXED);
    ImagePlus image = image(encode("tiff", picture));
    assertArrayEquals(band(picture, 0), Fixtures.values(image.getProcessor()));
    assertArrayEquals(painted(picture), colors(image));
  }

  private static int[] painted(BufferedImage picture) {
    return Arrays.stream(picture.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH))
        .map(color -> color & 0xffffff)
        .toArray();
  }

  @Test
  public void shallowGrayFillsTheRangeAndDeepGrayKeepsItsValues() throws IOException {
    assertValues(read(new RawTiff(4, 1, 2).page(0b00011011)), 0, 85, 170, 255);
    assertValues(read(new RawTiff(2, 1, 4).page(0x1f)), 17, 255);
    assertValues(read(new RawTiff(2, 1, 3).page(0b00011100)), 0, 255);
    assertValues(read(new RawTiff(2, 1, 12).page(0, 0x1f, 0xfe)), 1, 4094);
    assertValues(read(new RawTiff(2, 1, 9).page(0, 0xff, 0xc0)), 1, 511);
  }

  @Test
  public void whiteIsZeroKeepsItsValuesUnderAnInvertingLut() throws IOException {
    ImagePlus image = image(new RawTiff(1, 1, 8).with(Tag.PHOTOMETRIC, 0).page(5).bytes());
    assertEquals(5, image.getProcessor().get(0));
    assertTrue(image.isInvertedLut());
  }

  @Test
  public void everyOrientationTurnsPixelsAndResolution() throws IOException {
    String[] upright = {
      "1 2 3; 4 5 6", "3 2 1; 6 5 4", "6 5 4; 3 2 1", "4 5 6; 1 2 3",
      "1 4; 2 5; 3 6", "4 1; 5 2; 6 3", "6 3; 5 2; 4 1", "3 6; 2 5; 1 4"
    };
    for (int tag = 1; tag <= 8; tag++) {
      RawTiff tiff = new RawTiff(3, 2, 8).with(Tag.ORIENTATION, tag).resolution(100, 200, 2);
      ImagePlus image = image(tiff.page(1, 2, 3, 4, 5, 6).bytes());
      ImageAsserts.assertPixels(upright[tag - 1], image.getProcessor());
      assertEquals(tag < 5 ? 0.01 : 0.005, image.getCalibration().pixelWidth, 0);
    }
  }

  @Test
  public void resolutionBecomesCalibration() throws IOException {
    Grid micro = read(new RawTiff(1, 1, 8).resolution(20000, 20000, 3).page(0)).grid();
    assertEquals(0.5, micro.x().pixelSize(), 1e-12);
    assertEquals("µm", micro.x().unit());
    assertFalse(read(new RawTiff(1, 1, 8).resolution(72, 72, 2).page(0)).grid().isCalibrated());
    RawTiff noUnit = new RawTiff(1, 1, 8).resolution(300, 300, 2).description("ImageJ=1.54p\n");
    assertEquals(300, Resolution.of(read(noUnit.page(0))).x, 1e-9);
    RawTiff slide =
        new RawTiff(1, 1, 8).description("Aperio Image Library|AppMag = 20|MPP = 0.2521");
    assertEquals(0.2521, read(slide.page(0)).grid().y().pixelSize(), 0);
  }

  @Test
  public void cmykBlackIsBlack() throws IOException {
    RawTiff tiff = new RawTiff(3, 1, 8).with(Tag.SAMPLES, 4).with(Tag.PHOTOMETRIC, 5);
    assertValues(read(tiff.page(0, 0, 0, 255, 0, 0, 0, 0, 255, 0, 0, 0)), 0, 0xffffff, 0x00ffff);
  }

  @Test
  public void premultipliedColorsAreDividedAndOpaqueAlphaIsNone() throws IOException {
    RawTiff half = new RawTiff(1, 1, 8).with(Tag.SAMPLES, 2).with(Tag.EXTRA_SAMPLES, 1);
    assertValues(read(half.page(17, 51)), 85);
    assertNull(
        read(new RawTiff(1, 1, 8).with(Tag.SAMPLES, 2).with(Tag.EXTRA_SAMPLES, 2).page(9, 255))
            .alpha());
  }

  @Test
  public void noDataIsMissing() throws IOException {
    Picture picture =
        read(new RawTiff(2, 2, 8).text(Tag.GDAL_NO_DATA, "255").page(10, 10, 255, 10));
    assertValues(picture, 10, 10, Double.NaN, 10);
    assertValues(scale(picture, "area factor=2"), 10);
  }

  @Test
  public void imageJsOrderIsFollowed() throws IOException {
    RawTiff tiff =
        new RawTiff(1, 1, 8)
            .description("ImageJ=1.51\nimages=4\nchannels=2\nslices=2\norder=zct\n");
    IntStream.of(1, 3, 101, 103).forEach(tiff::page);
    assertValues(scale(read(tiff), "area zfactor=2"), 2, 102);
  }

  @Test
  public void stackWithOneDirectoryIsWhole() throws IOException {
    RawTiff tiff = new RawTiff(1, 1, 8).description("ImageJ=1.54p\nimages=3\nslices=3\n");
    assertValues(read(tiff.page(7, 8, 9)), 7, 8, 9);
  }

  @Test
  public void whatIsLeftOutIsWarnedOf() throws IOException {
    read(new RawTiff(1, 1, 8).with(33550, 1, 1, 0).page(0));
    assertWarned("georeference");
    RawTiff sparse = new RawTiff(1, 2, 8).with(Tag.COMPRESSION, 32773).with(Tag.ROWS_PER_STRIP, 1);
    assertValues(read(sparse.strips(new byte[] {0, 7}, new byte[0])), 7, 0);
    assertWarned("never written");
  }

  @Test
  public void whatIsNotReadIsRefusedByName() {
    Map<String, RawTiff> files = new TreeMap<>();
    files.put("Lab", color().with(Tag.PHOTOMETRIC, 8));
    files.put("planar YCbCr", color().with(Tag.PHOTOMETRIC, 6).with(Tag.PLANAR, 2));
    files.put("12-bit JPEG", new RawTiff(1, 1, 12).with(Tag.COMPRESSION, 7));
    files.put("WebP", color().with(Tag.COMPRESSION, 50001));
    files.put("JPEG 2000", color().with(Tag.COMPRESSION, 33003));
    files.put("ImageDepth", color().with(Tag.IMAGE_DEPTH, 5));
    files.put("complex", new RawTiff(1, 1, 64).with(Tag.SAMPLE_FORMAT, 6));
    files.put("Zeiss LSM", color().with(34412, 0));
    files.put("different numbers of bits", color().with(Tag.BITS, 5, 6, 5));
    files.forEach((name, tiff) -> assertRefused(() -> read(tiff.page(new int[15])), name));
  }

  private static RawTiff color() {
    return new RawTiff(1, 1, 8).with(Tag.SAMPLES, 3).with(Tag.PHOTOMETRIC, 2);
  }

  @Test
  public void zippedTiffIsRead() throws IOException {
    new FileSaver(new ImagePlus("a", Images.floats("1.5 2; 3 4")))
        .saveAsZip(path("a.zip").toString());
    assertValues(read(path("a.zip")), 1.5, 2, 3, 4);
  }

  @Test
  public void resolutionsInMillimetersAndMicrometers() throws IOException {
    for (int[] perUnit : new int[][] {{4000, 4}, {4, 5}}) {
      Picture picture =
          read(new RawTiff(1, 1, 8).resolution(perUnit[0], perUnit[0], perUnit[1]).page(0));
      assertEquals(0.25, picture.grid().x().pixelSize(), 1e-12);
      assertEquals("µm", picture.grid().x().unit());
    }
  }

  @Test
  public void noDataIsRoundedAsThePixelsWere() throws IOException {
    RawTiff half = new RawTiff(2, 1, 16).with(Tag.SAMPLE_FORMAT, 3).text(Tag.GDAL_NO_DATA, "-9999");
    assertValues(read(half.page(0xe2, 0xf0, 0, 0x3c)), Double.NaN, 1);
    RawTiff single =
        new RawTiff(1, 1, 32).with(Tag.SAMPLE_FORMAT, 3).text(Tag.GDAL_NO_DATA, "-3.40282e+38");
    assertValues(read(single.page(0xff, 0xff, 0x7f, 0xff)), Double.NaN);
  }

  @Test
  public void aDoubleNeverBecomesInfinite() throws IOException {
    RawTiff tiff =
        new RawTiff(1, 1, 64)
            .with(Tag.SAMPLE_FORMAT, 3)
            .strips(RawTiff.buffer(8).putDouble(2e41).array());
    assertRefused(() -> values(read(tiff), 0), "2.00e+41", "too large");
  }

  @Test
  public void calibrationsThatAreNotReadAreWarnedOf() throws IOException {
    String item = "<Item name=\"SCALE\" sample=\"0\" role=\"scale\">%s</Item>";
    read(new RawTiff(1, 1, 8).text(42112, item.formatted("1.0")).with(33445, 128).page(0));
    assertEquals(0, warnings.size());
    read(new RawTiff(1, 1, 8).text(42112, item.formatted("0.01")).page(0));
    assertWarned("scale and offset");
    read(new RawTiff(1, 1, 8).with(33445, 2).page(0));
    assertWarned("square roots");
    read(new RawTiff(1, 1, 8).text(34682, "[Scan]").page(0));
    assertWarned("pixel size");
  }

  @Test
  public void tifffilesGuessesAreWarnedOf() throws IOException {
    RawTiff mask = new RawTiff(1, 1, 1).text(Tag.SOFTWARE, "tifffile.py").page(0x80);
    RawTiff four =
        color()
            .with(Tag.SAMPLES, 4)
            .with(Tag.EXTRA_SAMPLES, 2)
            .text(Tag.SOFTWARE, "tifffile.py")
            .page(new int[8]);
    assertValues(read(mask), 255);
    read(four);
    assertEquals(0, warnings.size());
    assertValues(read(mask.with(Tag.PHOTOMETRIC, 0)), 0);
    assertWarned("True becomes 0");
    read(four.with(Tag.BITS, 16));
    assertWarned("fourth plane");
  }

  @Test
  public void eachPageKeepsItsOwnNoDataValue() throws IOException {
    byte[] file =
        new RawTiff(2, 1, 8).text(Tag.GDAL_NO_DATA, "77").page(77, 78).page(77, 78).bytes();
    file[new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("77\0") + 1] = '8';
    try (ImageFile pages =
        ImageFile.open(Files.write(path("a.tif"), file), FileOptions.DEFAULTS, this::hear)) {
      assertValues(pages.read(0), Double.NaN, 78);
      assertValues(pages.read(1), 77, Double.NaN);
    }
  }
}
