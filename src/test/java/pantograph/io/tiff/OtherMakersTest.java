package pantograph.io.tiff;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.io.ImageFile;
import pantograph.io.jpeg.JpegCodec;
import pantograph.io.ome.OmeXmlWriter;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.picture.Picture;
import pantograph.testing.AnyOptions;
import pantograph.testing.RealFiles;

/** What other programs and makers add to TIFF is read right, warned of, or refused by name. */
public class OtherMakersTest extends TiffFiles {
  private static RawTiff withScreenResolution() {
    return new RawTiff(2, 2, 8).resolution(10, 10, 3).page(1, 2, 3, 4);
  }

  @Test
  public void aMakersRecordThatIsNotReadLeavesNoPixelSize() throws IOException {
    List<RawTiff> files = new ArrayList<>();
    for (int tag : new int[] {33560, 33628, 34118, 34682, 37706, 50431, 51023, 65326}) {
      files.add(withScreenResolution().text(tag, "record"));
    }
    files.add(withScreenResolution().text(65003, "nm").with(65009, 2));
    files.add(withScreenResolution().text(700, "<iScan ScanRes='0.25'/>"));
    files.add(withScreenResolution().description("<Attribute Name='DICOM_PIXEL_SPACING'>0.00025"));
    files.add(withScreenResolution().description("Aperio Image Library|MPP = 0.00025 or so"));
    for (RawTiff file : files) {
      Picture picture = read(file.bytes());
      assertFalse(picture.grid().isCalibrated());
      assertFalse(picture.description().info().contains("0.00025"));
      assertWarned("pixel size");
    }
    assertTrue(read(withScreenResolution().text(65003, "other").bytes()).grid().isCalibrated());
    RawTiff described =
        withScreenResolution().text(33628, "record").description("ImageJ=1.54\nunit=cm");
    assertEquals(0.1, read(described.bytes()).grid().x().pixelSize(), 0);
    assertEquals(List.of(), warnings);
  }

  @Test
  public void everySpellingOfAPixelSize() throws IOException {
    for (String number :
        List.of("0.065", "6.5e-002", "6,5E-2", "0,065", ".065", "+65e-3", " 0.065 ")) {
      for (String text :
          List.of(
              "Aperio Image Library|MPP = %s|Left = 2",
              "Aperio Image Library|MPP=%s",
              "SCIFIO=0.41\naxes=X,Y\nscales=%s,1\nunits=um,um"
                  .replace("%s", number.replace(',', '.')),
              ome("<Image><Pixels DimensionOrder='XYCZT' PhysicalSizeX='%s'/></Image>"))) {
        Picture picture =
            read(withScreenResolution().description(text.replace("%s", number)).bytes());
        Picture result = scale(picture, "area factor=2");
        assertEquals(
            text + number,
            "0.13 µm",
            result.grid().x().pixelSize() + " " + result.grid().x().unit());
        assertEquals(text.startsWith("Aperio"), result.description().info().contains("MPP = 0.13"));
      }
    }
  }

  private Picture scifio(String axes, String lengths, String more) throws IOException {
    RawTiff tiff = new RawTiff(1, 1, 8).resolution(10000, 10000, 3);
    tiff.description(
        "SCIFIO=0.41.0\naxes=X,Y,%s\nlengths=1,1,%s\nimages=6\nmode=composite\nunit=null\n%s"
            .formatted(axes, lengths, more));
    IntStream.range(0, 6).forEach(page -> tiff.page(10 * page));
    return read(tiff.bytes());
  }

  @Test
  public void imageJ2sAxesInAnyOrder() throws IOException {
    String counts = "channels=3\nslices=2\n";
    Picture plain =
        scifio("Channel,Z", "3,2", counts + "scales=1.0,1.0,1.0,1.0\nunits=null,null,null,null");
    assertValues(scale(plain, "area zfactor=2"), 15, 25, 35);
    assertFalse(plain.grid().isCalibrated());
    assertValues(scale(scifio("Z,Channel", "2,3", counts), "area zfactor=2"), 5, 25, 45);
    Picture timed =
        scifio(
            "Time,Z", "3,2", "frames=3\nslices=2\nscales=0.5,0.5,4,200\nunits=\\u00B5m,um,ms,nm");
    assertValues(timed, 0, 30, 10, 40, 20, 50);
    assertEquals(
        "0.5 µm, 200.0 nm, 4.0 ms",
        "%s %s, %s %s, %s %s"
            .formatted(
                timed.grid().x().pixelSize(),
                timed.grid().x().unit(),
                timed.grid().z().pixelSize(),
                timed.grid().z().unit(),
                timed.description().frameInterval(),
                timed.description().timeUnit()));
    assertEquals(6, scifio("Unknown", "6", "").depth());
    assertRefused(() -> scifio("Lifetime,Z", "3,2", "slices=2"), "Lifetime");
  }

  private static String ome(String images) {
    return "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06'>" + images + "</OME>";
  }

  @Test
  public void aUnitMayBeACharacterReference() throws IOException {
    String xml =
        ome(
            "<Image><Pixels DimensionOrder='XYCZT' PhysicalSizeX='2' PhysicalSizeXUnit='&#181;m'/></Image>");
    assertEquals("µm", read(withScreenResolution().description(xml).bytes()).grid().x().unit());
  }

  private ImageFile withSecondSeries(String name) throws IOException {
    String image =
        "<Image Name='%s'><Pixels DimensionOrder='XYCZT' SizeX='%d'><TiffData IFD='%d'/></Pixels></Image>";
    String xml = ome(image.formatted("control", 2, 0) + image.formatted(name, 1, 1));
    return open(
        Files.write(
            temporary.newFile().toPath(),
            new RawTiff(2, 1, 8).description(xml).page(1, 2).page(3, 4).bytes()));
  }

  @Test
  public void noWordInItsNameMakesASeriesAThumbnail() throws IOException {
    for (String name :
        List.of(
            "macrophages",
            "labeled cells",
            "label",
            "Overview",
            "preview 2",
            "my macro image",
            "")) {
      assertEquals(name, 2, withSecondSeries(name).images().size());
    }
    assertEquals(1, withSecondSeries("label image").images().size());
    assertWarned("label image is left out");
  }

  @Test
  public void eachChannelHasThePaletteOfItsPageAsItsLut() throws IOException {
    int[] red = IntStream.range(0, 768).map(i -> i < 256 ? i * 257 : 0).toArray();
    RawTiff tiff = new RawTiff(2, 1, 8).with(Tag.PHOTOMETRIC, Photometric.PALETTE);
    tiff.description(ome("<Image><Pixels DimensionOrder='XYCZT' SizeC='2'/></Image>"));
    ByteBuffer file =
        ByteBuffer.wrap(tiff.with(Tag.COLOR_MAP, red).page(10, 20).page(30, 50).bytes());
    int lastMap = new String(file.array(), StandardCharsets.ISO_8859_1).lastIndexOf("\0\0\1\1\2\2");
    file.put(lastMap + 1024, file.array(), lastMap, 512);
    Picture result = scale(read(file.array()), "area factor=2");
    assertValues(result, 15, 40);
    assertEquals(
        List.of(0xff0000, 0xff00ff),
        result.description().channels().stream().map(OmeXmlWriter::colorOf).toList());
  }

  private static RawTiff unnamedColors(int samples) {
    return new RawTiff(1, 1, 8)
        .without(Tag.PHOTOMETRIC)
        .with(Tag.SAMPLES, samples)
        .page(255, 0, 0, 0);
  }

  @Test
  public void colorsThatNoTagNamesAreNotGuessed() throws IOException {
    assertValues(read(unnamedColors(4).with(Tag.INK_SET, 1).bytes()), 0x00ffff);
    assertValues(read(unnamedColors(4).with(Tag.EXTRA_SAMPLES, 2).bytes()), 0xff0000);
    assertValues(read(unnamedColors(3).bytes()), 0xff0000);
    int[] map = new Random(1).ints(768, 0, 65536).toArray();
    assertTrue(read(unnamedColors(1).with(Tag.COLOR_MAP, map).bytes()).colors().isPalette());
    assertRefused(() -> read(unnamedColors(4).bytes()), "PhotometricInterpretation");
    assertRefused(
        () -> read(unnamedColors(3).with(Tag.INK_SET, 2).bytes()), "PhotometricInterpretation");
    assertRefused(() -> read(unnamedColors(4).with(Tag.INK_SET, 2).bytes()), "inks");
  }

  @Test
  public void aJfifStreamIsYcbcrEvenInAPageOfRgb() throws IOException {
    byte[] stream = JpegCodec.encode(new byte[] {90, 90, 90}, 1, 1, 3, 100, true);
    RawTiff tiff = new RawTiff(1, 1, 8).with(Tag.SAMPLES, 3).with(Tag.PHOTOMETRIC, Photometric.RGB);
    assertValues(read(tiff.with(Tag.COMPRESSION, 7).strips(stream).bytes()), 0x5a5a5a);
  }

  @Test
  public void oldStyleJpegIsRefused() {
    assertRefused(
        () -> read(withScreenResolution().with(Tag.COMPRESSION, 6).bytes()), "old-style JPEG");
  }

  /** The second row of a file whose strips for that row were never written. */
  private double blank(int bits, int samples, int photometric, int planar, String color)
      throws IOException {
    RawTiff tiff =
        new RawTiff(3, 2, bits).with(Tag.SAMPLES, samples).with(Tag.PHOTOMETRIC, photometric);
    tiff.with(Tag.PLANAR, planar).with(Tag.ROWS_PER_STRIP, 1).with(Tag.COMPRESSION, 32773);
    byte[][] strips = new byte[planar == 2 ? 2 * samples : 2][];
    Arrays.setAll(strips, i -> i % 2 == 0 ? new byte[] {-30, 0} : new byte[0]);
    Path file = Files.write(path("sparse.tif"), tiff.strips(strips).bytes());
    try (ImageFile image =
        ImageFile.open(file, AnyOptions.parse("background=" + color), this::hear)) {
      return values(image.read(0), 0)[5];
    }
  }

  @Test
  public void blocksThatWereNeverWrittenTakeTheBackground() throws IOException {
    assertEquals(0x102030, blank(8, 3, Photometric.RGB, 1, "#102030"), 0);
    assertEquals(0x102030, blank(8, 3, Photometric.RGB, 2, "#102030"), 0);
    assertEquals(0x102030, blank(8, 4, Photometric.CMYK, 1, "#102030"), 0);
    assertEquals(0x1010, blank(16, 3, Photometric.RGB, 1, "#102030"), 0);
    assertEquals(255, blank(8, 1, Photometric.BLACK_IS_ZERO, 1, "white"), 0);
    assertEquals(4095, blank(12, 1, Photometric.BLACK_IS_ZERO, 1, "white"), 0);
    assertEquals(255, blank(1, 1, Photometric.BLACK_IS_ZERO, 1, "white"), 0);
    assertEquals(0, blank(1, 1, Photometric.WHITE_IS_ZERO, 1, "black"), 0);
    assertEquals(List.of(), warnings);
    assertEquals(0, blank(32, 1, Photometric.BLACK_IS_ZERO, 1, "white"), 0);
    assertWarned("never written");
  }

  private Picture misread(String name, String steps) throws IOException {
    return scale(read(RealFiles.find("misread/" + name)), steps);
  }

  @Test
  public void realFilesThatWereOnceMisread() throws IOException {
    Picture channels = misread("written-by-bfconvert.ome.tif", "sample scale=1");
    assertEquals(
        "2 8-bit 151.0",
        channels.channels() + " " + channels.type() + " " + values(channels, 1)[1023]);
    assertEquals(
        2, open(RealFiles.find("misread/series-named-macrophages.ome.tif")).images().size());
    Picture stack = misread("scifio.tif", "area factor=2");
    assertArrayEquals(new int[] {3, 2}, new int[] {stack.channels(), stack.depth()});
    for (String name : List.of("philips-slide.tif", "gatan.tif")) {
      assertFalse(misread(name, "area factor=2").grid().isCalibrated());
      assertWarned("pixel size");
    }
    assertEquals(
        0.13, misread("size-with-an-exponent.svs", "area factor=2").grid().x().pixelSize(), 0);
    assertValues(misread("inks-with-no-photometric-tag.tif", "area factor=4"), 0x00ffff);
    assertFalse(misread("no-position.ome.tif", "area factor=2").grid().x().hasPosition());
    Path slide = RealFiles.find("misread/unscanned-tiles.tif");
    try (ImageFile file = ImageFile.open(slide, AnyOptions.parse("background=white"), this::hear)) {
      assertValues(scale(file.read(0), "area factor=16"), 0xc8c8c8, 0xffffff, 0xc8c8c8, 0xc8c8c8);
    }
  }
}
