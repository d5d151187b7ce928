package pantograph.io.tiff;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.Fixtures.band;
import static pantograph.testing.Fixtures.blank;
import static pantograph.testing.Fixtures.colors;
import static pantograph.testing.Fixtures.compressed;
import static pantograph.testing.Fixtures.encode;
import static pantograph.testing.Fixtures.noise;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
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
import pantograph.io.Format;
import pantograph.io.ImageFile;
import pantograph.io.common.Compression;
import pantograph.io.common.Pages;
import pantograph.io.common.Resolution;
import pantograph.io.common.WriteOptions;
import pantograph.io.tiff.directory.Tag;
import pantograph.kernel.PixelType;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.testing.Fixtures;
import pantograph.testing.Images;

/** What is written reads back the same, here and in ImageJ, or is refused. */
public class TiffWritingTest extends TiffFiles {
  private static final List<Compression> READ_BY_IMAGEJ =
      List.of(Compression.NONE, Compression.DEFLATE, Compression.LZW);

  @Test
  public void everyTypeAndSizeInEveryLosslessCompression() throws IOException {
    Random random = new Random(4);
    for (PixelType type : PixelType.values()) {
      for (int[] size : new int[][] {{1, 1, 1}, {1, 70, 2}, {65, 1, 1}, {700, 450, 2}}) {
        ImagePlus image = Images.random(type, size[0], size[1], size[2], random);
        for (Compression compression : READ_BY_IMAGEJ) {
          Path file = write(picture(image), compression);
          assertSamePixels(type + " " + compression, image, IJ.openImage(file.toString()));
          assertSamePixels(type + " " + compression, image, Fixtures.read(file));
        }
        assertSamePixels(
            type + " zstd", image, Fixtures.read(write(picture(image), Compression.ZSTD)));
      }
    }
  }

  @Test
  public void paletteAndInvertingLutLookTheSame() throws IOException {
    ImagePlus inverted = Images.random(PixelType.GRAY8, 9, 7, 1, new Random(1));
    inverted.getProcessor().invertLut();
    for (ImagePlus image :
        List.of(inverted, image(encode("tiff", noise(BufferedImage.TYPE_BYTE_INDEXED))))) {
      Path file = write(picture(image), "a.tif");
      assertArrayEquals(colors(image), colors(Fixtures.read(file)));
      assertArrayEquals(colors(image), colors(IJ.openImage(file.toString())));
    }
  }

  @Test
  public void groupFourHasOneBitAndAllPages() throws IOException {
    Picture pages = read(encode("tiff", noise(1, 1), noise(1, 1), noise(1, 1)));
    Path file = write(pages, "a.tif", Format.G4, new WriteOptions());
    assertArrayEquals(band(noise(1, 1), 0), band(ImageIO.read(file.toFile()), 0));
    assertArrayEquals(values(pages, 2), values(read(file), 2), 0);
    assertRefused(
        () -> write(random(PixelType.GRAY8, 1), "b.tif", Format.G4, new WriteOptions()),
        "black and white");
  }

  @Test
  public void blankScanIsNoBomb() throws IOException {
    Picture blank = read(encode("tiff", compressed("Deflate"), blank(8000, 400, 1, 1)));
    assertEquals(
        255,
        Fixtures.read(write(blank, "a.tif", Format.G4, new WriteOptions()))
            .getProcessor()
            .get(7999, 399));
    assertEquals(255, Fixtures.read(write(blank, Compression.ZSTD)).getProcessor().get(7999, 399));
  }

  @Test
  public void resolutionReadsBackAndOurOwn72DpiIsNoPlaceholder() throws IOException {
    Picture page = read(encode("tiff", noise(1, 1)));
    for (Format format : List.of(Format.TIF, Format.G4)) {
      for (double dpi : new double[] {72, 300, 37.5, 50800}) {
        AxisCalibration axis = new AxisCalibration(1 / dpi, "inch");
        Path file =
            write(page.withGrid(Grid.ofPlane(axis, axis)), "a.tif", format, new WriteOptions());
        assertEquals(dpi, Resolution.of(read(file)).y, 1e-6);
      }
    }
  }

  @Test
  public void imageJOpensTheExactPixelSize() throws IOException {
    for (double size : new double[] {1 / 72.0, 7777, 0.8333333, 1e-4, 123456.7}) {
      ImagePlus image = Images.random(PixelType.GRAY8, 2, 2, 1, new Random(1));
      image.getCalibration().setUnit("inch");
      image.getCalibration().pixelWidth = size;
      ImagePlus opened = IJ.openImage(write(picture(image), "a.tif").toString());
      assertEquals(1, opened.getCalibration().pixelWidth / size, 1e-7);
    }
  }

  private static ImagePlus hyperstack() {
    ImagePlus planes = Images.random(PixelType.GRAY16, 9, 7, 12, new Random(2));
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
    return image;
  }

  @Test
  public void hyperstackKeepsAllThatImageJKnows() throws IOException {
    ImagePlus image = hyperstack();
    new FileSaver(image).saveAsTiff(path("theirs.tif").toString());
    for (Compression compression : READ_BY_IMAGEJ) {
      Path file = write(read(path("theirs.tif")), compression);
      // ImageJ itself passes over the labels and ROIs of a compressed stack.
      ImagePlus labelled =
          compression == Compression.NONE ? IJ.openImage(file.toString()) : Fixtures.read(file);
      assertEquals("fifth µ", labelled.getStack().getSliceLabel(5));
      assertEquals(image.getOverlay().get(0), labelled.getOverlay().get(0));
      assertEquals(image.getRoi(), labelled.getRoi());
      for (ImagePlus read : List.of(IJ.openImage(file.toString()), Fixtures.read(file))) {
        assertSamePixels(compression.name(), image, read);
        assertArrayEquals(image.getDimensions(), read.getDimensions());
        assertEquals(image.getCalibration().toString(), read.getCalibration().toString());
        assertEquals(4, read.getCalibration().xOrigin, 0);
        assertEquals(1.5, read.getCalibration().frameInterval, 0);
        assertEquals(0xffff00ff, read.getLuts()[1].getRGB(255));
        assertEquals(500, read.getLuts()[0].max, 0);
        assertEquals("stained", read.getInfoProperty());
      }
    }
  }

  @Test
  public void unlikePagesStayApart() throws IOException {
    Picture[] pages = {
      read(new RawTiff(1, 1, 16).with(Tag.SAMPLE_FORMAT, 2).page(254, 255).bytes()),
      random(PixelType.FLOAT, 1),
      random(PixelType.GRAY8, 1),
      read(encode("tiff", noise(BufferedImage.TYPE_BYTE_INDEXED))),
      Resolution.calibrate(random(PixelType.RGB, 1), Resolution.perInch(200, 200))
    };
    Format.TIF.write(Pages.of(pages), Files.createFile(path("a.tif")), new WriteOptions());
    ImageFile file = open(path("a.tif"));
    assertEquals(pages.length, file.images().size());
    for (int i = 0; i < pages.length; i++) {
      assertArrayEquals(values(pages[i], 0), values(file.read(i), 0), 0);
    }
    assertTrue(file.read(3).colors().hasColorsOf(pages[3].colors()));
    assertEquals(0.005, file.read(4).grid().x().pixelSize(), 0);
  }

  @Test
  public void jpegCompressionIsOnlyForEightBits() {
    assertRefused(() -> write(random(PixelType.GRAY16, 1), Compression.JPEG), "JPEG", "deflate");
  }

  @Test
  public void deepColorWithAlphaCountsItsPagesAndNotItsSamples() throws IOException {
    RawTiff tiff =
        new RawTiff(1, 1, 16)
            .with(Tag.SAMPLES, 4)
            .with(Tag.PHOTOMETRIC, 2)
            .with(Tag.EXTRA_SAMPLES, 2);
    Path file =
        write(
            read(tiff.page(1, 0, 2, 0, 3, 0, 4, 0).page(5, 0, 6, 0, 7, 0, 8, 0).bytes()),
            Compression.NONE);
    assertTrue(
        Files.readString(file, StandardCharsets.ISO_8859_1).contains("images=2\nslices=2\n"));
    Picture back = read(file);
    assertValues(back, 1, 5, 2, 6, 3, 7);
    assertTrue(back.hasColorChannels() && back.alpha() != null);
  }

  @Test
  public void pyramidWarnsWhereLevelZeroMayBeRounded() throws IOException {
    Picture ids = read(new RawTiff(1, 1, 32).page(1, 0, 0, 1).bytes());
    WriteOptions options = new WriteOptions();

    for (String method : List.of("labels", "area")) {
      assertEquals(List.of(), warnings);
      PyramidPlan plan =
          PyramidPlan.forFile(ids, PyramidKeys.parse("method=" + method), Format.OME_TIF, 512);
      Format.OME_TIF.write(List.of(ResultLevels.of(plan)), path(method + ".ome.tif"), options);
    }
    assertWarned("32-bit floats");
    assertValues(read(path("labels.ome.tif")).exact(), 0x1000001);
  }
}
