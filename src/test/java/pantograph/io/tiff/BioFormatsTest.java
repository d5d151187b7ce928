package pantograph.io.tiff;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.ImageFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.WriteOptions;
import pantograph.io.jpeg.JpegCodec;
import pantograph.io.tiff.directory.Photometric;
import pantograph.io.tiff.directory.Tag;
import pantograph.kernel.PixelType;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.picture.Unit;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.testing.AnyOptions;
import pantograph.testing.BioFormats;
import pantograph.testing.Fixtures;
import pantograph.testing.Images;
import pantograph.testing.RealFiles;

/** Bio-Formats, the reader of Fiji, QuPath and OMERO, opens our OME-TIFF, and we open its own. */
public class BioFormatsTest extends TiffFiles {
  private static final String NAME = "<5 µm> & \"細胞\" &#181; 'ж' ]]> \uD83D\uDD2C";

  private Path pyramid(Picture source, String keys, String options) throws IOException {
    Path file = temporary.newFolder().toPath().resolve("a.ome.tif");
    WriteOptions writing = new WriteOptions();
    writing.chosen = AnyOptions.parse(options);
    writing.threads = 2;
    Format.OME_TIF.write(
        List.of(
            ResultLevels.of(
                PyramidPlan.forFile(
                    heard(source),
                    PyramidKeys.parse(keys),
                    Format.OME_TIF,
                    writing.get(FileKey.TILE)))),
        file,
        writing);
    return file;
  }

  private static Picture noise(PixelType type, int channels, int depth, int frames) {
    ImagePlus image = Images.random(type, 45, 37, channels * depth * frames, new Random(4));
    image.setDimensions(channels, depth, frames);
    image.getCalibration().setUnit("µm");
    image.getCalibration().pixelWidth = 0.25;
    image.getCalibration().pixelHeight = 0.5;
    image.getCalibration().pixelDepth = 2;
    return picture(image);
  }

  private static void assertSees(String what, Picture expected, BioFormats seen, double tolerance) {
    assertArrayEquals(
        what,
        new int[] {
          expected.width(),
          expected.height(),
          expected.channels(),
          expected.depth(),
          expected.frames()
        },
        seen.sizes());
    int samples = expected.type().channels();
    assertEquals(
        what, samples + (expected.alpha() == null ? 0 : 1), seen.number("getRGBChannelCount"));
    for (int plane = 0; plane < expected.planes(); plane++) {
      int z = plane % expected.depth();
      int channel = plane / expected.depth() % expected.channels();
      int frame = plane / expected.depth() / expected.channels();
      for (int sample = 0; sample < samples; sample++) {
        int shift = 16 - 8 * sample;
        double[] ours =
            Arrays.stream(values(expected, plane))
                .map(value -> samples == 1 ? value : (int) value >> shift & 0xff)
                .toArray();
        assertArrayEquals(what, ours, seen.values(channel, z, frame, sample), tolerance);
      }
      if (expected.alpha() != null) {
        assertArrayEquals(what, alphas(expected, plane), seen.values(0, z, frame, samples), 0);
      }
    }
  }

  /** Each level must be what the step gives with that level's factor. */
  private void assertLevels(Path file, Picture source, String method, double tolerance)
      throws IOException {
    try (BioFormats seen = new BioFormats(file)) {
      assertEquals("OME-TIFF", seen.ask("getFormat"));
      assertEquals(1, seen.number("getSeriesCount"));
      assertEquals(3, seen.number("getResolutionCount"));
      for (int level = 0; level < 3; level++) {
        seen.ask("setResolution", level);
        Picture expected = level == 0 ? source : scale(source, method + " factor=" + (1 << level));
        assertSees("Level " + level, expected, seen, tolerance);
      }
    }
  }

  @Test
  public void everyTypeInEveryLosslessCompression() throws IOException {
    Map<String, Picture> types = new TreeMap<>();
    types.put("uint8", noise(PixelType.GRAY8, 2, 3, 2));
    types.put("uint8 rgb", noise(PixelType.RGB, 1, 2, 2));
    types.put("uint16", noise(PixelType.GRAY16, 3, 2, 1));
    types.put(
        "int16",
        noise(PixelType.GRAY16, 1, 1, 2).described(d -> d.withValues(PixelValues.signed())));
    types.put("float", noise(PixelType.FLOAT, 2, 1, 1));
    for (int format = 1; format <= 2; format++) {
      ByteBuffer ids = RawTiff.buffer(4 * 45 * 37);
      new Random(5).ints(45 * 37).forEach(ids::putInt);
      RawTiff tiff = new RawTiff(45, 37, 32).with(Tag.SAMPLE_FORMAT, format).strips(ids.array());
      types.put(format == 1 ? "uint32" : "int32", read(tiff.bytes()).exact());
    }
    for (Map.Entry<String, Picture> type : types.entrySet()) {
      for (String compression : List.of("none", "deflate", "lzw")) {
        String method = type.getKey().endsWith("32") ? "labels" : "area";
        Path file =
            pyramid(
                type.getValue(), "levels=2 method=" + method, "tile=32 compress=" + compression);
        assertLevels(file, type.getValue(), method, type.getKey().equals("float") ? 0.001 : 0);
        try (BioFormats seen = new BioFormats(file)) {
          assertEquals(type.getKey().replace(" rgb", ""), seen.pixelType());
        }
      }
    }
  }

  @Test
  public void transparencyAndDeepColor() throws IOException {
    for (int[] kind : new int[][] {{2, 8}, {2, 16}, {4, 8}, {3, 16}}) {
      Picture source = read(Fixtures.encode("tiff", Fixtures.noise(kind[0], kind[1])));
      try (BioFormats seen = new BioFormats(pyramid(source, "levels=2", "tile=16"))) {
        assertEquals("OME-TIFF 3", seen.ask("getFormat") + " " + seen.ask("getResolutionCount"));
        assertSees(Arrays.toString(kind), source, seen, 0);
      }
    }
  }

  @Test
  public void aPaletteKeepsItsIndicesAndColors() throws IOException {
    Picture source = read(Fixtures.encode("tiff", Fixtures.noise(BufferedImage.TYPE_BYTE_INDEXED)));
    try (BioFormats seen = new BioFormats(pyramid(source, "levels=2 method=labels", "tile=16"))) {
      assertSees("indices", source, seen, 0);
      byte[][] lut = (byte[][]) seen.ask("get8BitLookupTable");
      int[] colors = new int[256];
      Arrays.setAll(
          colors, i -> (lut[0][i] & 0xff) << 16 | (lut[1][i] & 0xff) << 8 | (lut[2][i] & 0xff));
      assertArrayEquals(source.colors().table(), colors);
    }
  }

  @Test
  public void voxelNamesAndColors() throws IOException {
    List<Channel> channels =
        List.of(
            Channel.PLAIN.withName(NAME).withColors(ColorTable.rampTo(0xff8000)),
            Channel.PLAIN.withName("two\nlines").withColors(ColorTable.rampTo(0x0000ff)));
    Picture source =
        noise(PixelType.GRAY16, 2, 3, 2)
            .described(
                plain ->
                    plain
                        .withTitle(NAME)
                        .withInfo(NAME + "\n\tnext\0")
                        .withFrameInterval(1.5, "us")
                        .withChannels(channels, Description.ChannelMode.COMPOSITE));
    try (BioFormats seen = new BioFormats(pyramid(source, "levels=2", "tile=32"))) {
      assertEquals("0.25 µm", seen.quantity("getPixelsPhysicalSizeX", 0));
      assertEquals("0.5 µm", seen.quantity("getPixelsPhysicalSizeY", 0));
      assertEquals("2.0 µm", seen.quantity("getPixelsPhysicalSizeZ", 0));
      assertEquals("1.5 µs", seen.quantity("getPixelsTimeIncrement", 0));
      assertEquals(NAME, seen.metadata("getImageName", 0));
      assertTrue(seen.metadata("getImageDescription", 0).toString().startsWith(NAME + "\n\tnext"));
      assertEquals(NAME, seen.metadata("getChannelName", 0, 0));
      assertEquals("two lines", seen.metadata("getChannelName", 0, 1));
      assertArrayEquals(new int[] {0xff8000, 0x0000ff}, new int[] {seen.color(0), seen.color(1)});
    }
  }

  @Test
  public void everyUnitOfLengthAndAPosition() throws IOException {
    for (Unit unit : Stream.of(Unit.values()).filter(Unit::isLength).toList()) {
      AxisCalibration axis = new AxisCalibration(0.5, unit.toString(), -4);
      Picture source = noise(PixelType.GRAY8, 1, 1, 1).withGrid(Grid.ofPlane(axis, axis));
      try (BioFormats seen = new BioFormats(pyramid(source, "levels=1", ""))) {
        assertEquals("0.5 " + unit.symbol(), seen.quantity("getPixelsPhysicalSizeX", 0));
        assertEquals("2.0 " + unit.symbol(), seen.quantity("getPlanePositionY", 0, 0));
      }
    }
  }

  @Test
  public void jpegTilesThatAreEncodedCopiedOrJoined() throws IOException {
    for (PixelType type : List.of(PixelType.GRAY8, PixelType.RGB)) {
      ImageProcessor ramp = Images.blank(type, 128, 96);
      for (int i = 0; i < 128 * 96; i++) {
        int x = i % 128;
        ramp.set(i, (240 - x / 4) << 16 | (20 + i / 512) << 8 | (90 + x / 4));
      }
      Picture source = picture(Images.stack(ramp));
      Path encoded = pyramid(source, "levels=2", "compress=jpeg tile=32");
      assertLevels(encoded, source, "area", 8);
      for (String tile : List.of("32", "64")) {
        assertLevels(
            pyramid(read(encoded), "levels=2", "compress=jpeg tile=" + tile), source, "area", 8);
      }
    }
  }

  @Test
  public void jpegTilesWithColorAtFullResolution() throws IOException {
    byte[] pixels = new byte[32 * 32 * 3];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) new int[] {200, 60, 130}[i % 3];
    }
    RawTiff tiff =
        new RawTiff(32, 32, 8)
            .with(Tag.SAMPLES, 3)
            .with(Tag.COMPRESSION, 7)
            .with(Tag.PHOTOMETRIC, Photometric.YCBCR)
            .with(Tag.YCBCR_SUBSAMPLING, 1, 1)
            .with(Tag.TILE_WIDTH, 32)
            .with(Tag.TILE_HEIGHT, 32)
            .strips(JpegCodec.encode(pixels, 32, 32, 3, 90, false));
    Picture source = read(tiff.bytes());
    assertLevels(
        pyramid(source, "levels=2", "compress=jpeg quality=95 tile=32"), source, "area", 3);
  }

  @Test
  public void filesThatItOnceMisreadAfterUs() throws IOException {
    Picture stack = read(RealFiles.find("misread/micrometers.ome.tif"));
    Path file = pyramid(stack, "levels=2", "");
    assertLevels(file, stack, "area", 0);
    try (BioFormats seen = new BioFormats(file)) {
      assertArrayEquals(new int[] {16, 16, 2, 3, 1}, seen.sizes());
      assertEquals("0.25 µm", seen.quantity("getPixelsPhysicalSizeX", 0));
      assertEquals("2.0 µm", seen.quantity("getPixelsPhysicalSizeZ", 0));
    }
    Picture tissue = read(RealFiles.find("misread/jpeg-tiles-444.tif"));
    try (BioFormats seen =
        new BioFormats(pyramid(tissue, "", "compress=jpeg quality=95 tile=64"))) {
      double[] ours = values(tissue, 0);
      for (int sample = 0; sample < 3; sample++) {
        double[] theirs = seen.values(0, 0, 0, sample);
        int shift = 16 - 8 * sample;
        double error =
            IntStream.range(0, ours.length)
                    .mapToDouble(i -> Math.abs(((int) ours[i] >> shift & 0xff) - theirs[i]))
                    .sum()
                / ours.length;
        assertTrue("The mean error is " + error, error < 4);
      }
    }
  }

  private Path converted(String image, String flags) throws IOException {
    Path file = temporary.newFolder().toPath().resolve("a.ome.tif");
    String[] words = flags.isEmpty() ? new String[0] : flags.split(" ");
    BioFormats.convert("a&sizeX=80&sizeY=48&" + image + ".fake", file, words);
    return file;
  }

  private Picture assertReadAlike(String image, String flags) throws IOException {
    Path file = converted(image, flags);
    try (BioFormats seen = new BioFormats(file)) {
      for (int level = 0; level < seen.number("getResolutionCount"); level++) {
        seen.ask("setResolution", level);
        try (ImageFile ours =
            ImageFile.open(file, AnyOptions.parse("level=" + level), this::hear)) {
          assertEquals(seen.number("getResolutionCount"), ours.images().get(0).levelCount);
          assertSees(
              image + " " + flags, ours.read(0).exact(), seen, flags.contains("JPEG") ? 2 : 0);
        }
      }
    }
    return read(file);
  }

  @Test
  public void weReadWhatBfconvertWrites() throws IOException {
    String tiles = "-tilex 32 -tiley 32 ";
    for (String type : "int8 uint8 int16 uint16 int32 uint32 float double".split(" ")) {
      for (String flags : List.of("", tiles + "-compression LZW", "-bigtiff -compression zlib")) {
        assertReadAlike("sizeC=2&sizeZ=3&sizeT=2&pixelType=" + type, flags);
      }
    }
    for (String image : List.of("sizeC=2", "sizeC=3&rgb=3", "sizeC=3&rgb=3&interleaved=true")) {
      assertReadAlike(image, "-compression JPEG");
      assertReadAlike(image, tiles + "-noflat -pyramid-resolutions 3 -pyramid-scale 2");
    }
    Grid grid =
        assertReadAlike("sizeZ=2&physicalSizeX=0.25&physicalSizeY=0.5&physicalSizeZ=3", "").grid();
    assertEquals(
        "0.25 0.5 3.0 µm",
        grid.x().pixelSize()
            + " "
            + grid.y().pixelSize()
            + " "
            + grid.z().pixelSize()
            + " "
            + grid.z().unit());
    assertEquals(List.of(), warnings);
  }

  @Test
  public void weReadItsChannelsThatHaveLutsAsPalettes() throws IOException {
    for (String type : List.of("uint8", "uint16")) {
      for (String flags : List.of("", "-noflat -pyramid-resolutions 2 -pyramid-scale 2")) {
        Picture picture =
            assertReadAlike(
                "sizeC=2&sizeZ=2&indexed=true&falseColor=true&pixelType=" + type, flags);
        assertEquals(picture.type(), scale(picture, "area factor=2").type());
      }
    }
  }
}
