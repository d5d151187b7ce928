package pantograph.io.legacy;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.io.legacy.Fixtures.band;
import static pantograph.io.legacy.Fixtures.colors;
import static pantograph.io.legacy.Fixtures.noise;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.Test;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** What is written reads back the same, here and elsewhere, or is refused. */
public class WritingTest extends FileTest {
  private Path write(Format format, Page... pages) throws IOException {
    Path file = path("result." + format.ending());
    Files.deleteIfExists(file);
    format.write(pages.length, index -> pages[index], Files.createFile(file));
    return file;
  }

  private static ImagePlus random(PixelType type, int depth) {
    return Images.random(type, 9, 7, depth, new Random(2));
  }

  @Test
  public void everyDepthWithAndWithoutAlpha() throws IOException {
    for (Format format : List.of(Format.PNG, Format.TIF)) {
      for (int samples = 1; samples <= 4; samples++) {
        for (int bits : new int[] {8, 16}) {
          BufferedImage picture = noise(samples, bits);
          BufferedImage written = ImageIO.read(write(format, Planar.of(picture)).toFile());
          for (int band = 0; band < samples; band++) {
            assertArrayEquals(band(picture, band), band(written, band));
          }
        }
      }
    }
  }

  @Test
  public void paletteAndInvertingLutLookTheSame() throws IOException {
    Page inverted = Planar.of(noise(1, 8));
    inverted.plane(1).invertLut();
    for (Page page : List.of(inverted, Planar.of(noise(BufferedImage.TYPE_BYTE_INDEXED)))) {
      assertArrayEquals(colors(page), colors(Fixtures.read(write(Format.PNG, page))));
      assertArrayEquals(colors(page), colors(Fixtures.read(write(Format.TIF, page))));
    }
    inverted.plane(1).set(10);
    assertEquals(0xf5f5f5, colors(Fixtures.read(write(Format.JPG, inverted)))[0]);
  }

  @Test
  public void blackAndWhiteInOneBit() throws IOException {
    Page page = Planar.of(noise(1, 1));
    for (Format format : List.of(Format.PNG, Format.G4)) {
      Path file = write(format, page);
      assertEquals(1, ImageIO.read(file.toFile()).getColorModel().getPixelSize());
      assertArrayEquals(colors(page), colors(Fixtures.read(file)));
    }
    try (FileInput input = new FileInput(write(Format.G4, page, page, page))) {
      assertEquals(4, Tags.first(input, 0).number(Tags.COMPRESSION, 0));
    }
    assertEquals(3, Fixtures.read(path("result.tif")).image().getStackSize());
    Path mask = write(Format.PNG, new Page(page.image()));
    assertEquals(8, ImageIO.read(mask.toFile()).getColorModel().getPixelSize());
  }

  @Test
  public void resolutionInEveryFormat() throws IOException {
    for (Format format : Format.values()) {
      for (double dpi : new double[] {100, 300, 37.5, 50800}) {
        Page page = Resolution.calibrate(Planar.of(noise(1, 1)), Resolution.perInch(dpi, 2 * dpi));
        Resolution read = Resolution.of(Fixtures.read(write(format, page)).image());
        double tolerance = format == Format.PNG && dpi == 37.5 ? 0.013 : 1e-9;
        assertArrayEquals(new double[] {dpi, 2 * dpi}, new double[] {read.x, read.y}, tolerance);
      }
    }
  }

  @Test
  public void imageJOpensTheExactPixelSize() throws IOException {
    for (double size : new double[] {1 / 72.0, 7777, 0.8333333, 1e-4, 123456.7}) {
      ImagePlus image = random(PixelType.GRAY8, 1);
      image.getCalibration().setUnit("inch");
      image.getCalibration().pixelWidth = size;
      ImagePlus opened = IJ.openImage(write(Format.TIF, new Page(image)).toString());
      assertEquals(1, opened.getCalibration().pixelWidth / size, 1e-7);
    }
  }

  @Test
  public void hyperstackKeepsAllThatImageJKnows() throws IOException {
    ImagePlus planes = random(PixelType.GRAY16, 12);
    planes.setDimensions(2, 3, 2);
    CompositeImage image = new CompositeImage(planes, IJ.COMPOSITE);
    image.setChannelLut(LUT.createLutFromColor(Color.MAGENTA), 2);
    image.setDisplayRange(5, 500);
    Calibration calibration = image.getCalibration();
    calibration.setUnit("um");
    calibration.pixelWidth = 0.25;
    calibration.pixelDepth = 3;
    calibration.xOrigin = 4;
    calibration.frameInterval = 1.5;
    calibration.setSigned16BitCalibration();
    image.getStack().setSliceLabel("fifth µ", 5);
    image.setProperty("Info", "stained");
    image.setOverlay(new Overlay(new Roi(1, 2, 3, 4)));
    image.setRoi(2, 2, 5, 3);
    Path file = write(Format.TIF, new Page(image));
    try (ImageFile ours = ImageFile.open(file)) {
      for (ImagePlus read : List.of(IJ.openImage(file.toString()), ours.read(0).image())) {
        assertSamePixels("pixels", image, read);
        assertArrayEquals(image.getDimensions(), read.getDimensions());
        assertEquals(calibration.toString(), read.getCalibration().toString());
        assertEquals(4, read.getCalibration().xOrigin, 0);
        assertEquals(1.5, read.getCalibration().frameInterval, 0);
        assertEquals(0xffff00ff, read.getLuts()[1].getRGB(255));
        assertEquals(500, read.getLuts()[0].max, 0);
        assertEquals("fifth µ", read.getStack().getSliceLabel(5));
        assertEquals("stained", read.getInfoProperty());
        assertEquals(image.getOverlay().get(0), read.getOverlay().get(0));
        assertEquals(image.getRoi(), read.getRoi());
      }
    }
  }

  @Test
  public void unlikePagesStayApart() throws IOException {
    Page[] pages = {
      Planar.of(noise(1, 16)),
      new Page(random(PixelType.FLOAT, 1)),
      new Page(random(PixelType.GRAY8, 1)),
      Planar.of(noise(BufferedImage.TYPE_BYTE_INDEXED)),
      Resolution.calibrate(Planar.of(noise(3, 8)), Resolution.perInch(200, 200))
    };
    pages[0].image().getCalibration().setSigned16BitCalibration();
    try (ImageFile file = ImageFile.open(write(Format.TIF, pages))) {
      assertEquals(pages.length, file.pageCount());
      for (int i = 0; i < pages.length; i++) {
        assertSamePixels("page " + i, pages[i].image(), file.read(i).image());
      }
      assertTrue(file.read(0).image().getCalibration().isSigned16Bit());
      assertArrayEquals(colors(pages[3]), colors(file.read(3)));
      assertEquals(0.005, file.read(4).image().getCalibration().pixelWidth, 0);
    }
  }

  @Test
  public void whatAFormatCannotHoldIsRefused() {
    Page gray = new Page(random(PixelType.GRAY8, 1));
    for (Format format : List.of(Format.PNG, Format.JPG)) {
      assertRefused(() -> write(format, new Page(random(PixelType.FLOAT, 1))), "32-bit", "tif");
      assertRefused(() -> write(format, new Page(random(PixelType.GRAY8, 3))), "3 planes");
      assertRefused(() -> write(format, gray, gray), "2 pages");
    }
    Page signed = new Page(random(PixelType.GRAY16, 1));
    assertRefused(() -> write(Format.JPG, signed), "16-bit");
    signed.image().getCalibration().setSigned16BitCalibration();
    assertRefused(() -> write(Format.PNG, signed), "signed");
    assertRefused(() -> write(Format.JPG, Planar.of(noise(4, 8))), "transparency");
    assertRefused(() -> write(Format.G4, gray), "black and white");
  }

  @Test
  public void ourOwn72DpiIsNoPlaceholder() throws IOException {
    for (Format format : Format.values()) {
      assertKeeps72Dpi(format, Planar.of(noise(1, 1)));
    }
    assertKeeps72Dpi(Format.TIF, Planar.of(noise(4, 8)));
    String png = Files.readString(path("result.png"), StandardCharsets.ISO_8859_1);
    Files.writeString(
        path("other.png"), png.replace("Pantograph", "OtherMaker"), StandardCharsets.ISO_8859_1);
    assertNull(Resolution.of(Fixtures.read(path("other.png")).image()));
  }

  private void assertKeeps72Dpi(Format format, Page page) throws IOException {
    Resolution.calibrate(page, Resolution.trustedPerMetre(2835, 2835));
    Calibration read = Fixtures.read(write(format, page)).image().getCalibration();
    assertEquals(
        format.name(),
        List.of("inch", 1 / 72.0, 1 / 72.0),
        List.of(read.getUnit(), read.pixelWidth, read.pixelHeight));
  }
}
