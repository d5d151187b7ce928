package pantograph.io.bioformats;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.batch.Request;
import pantograph.io.ImageFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.ome.OmeImage;
import pantograph.io.ome.OmeXmlWriter;
import pantograph.kernel.PixelType;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.testing.BioFormats;
import pantograph.testing.Jvm;
import pantograph.testing.OtherPrograms;
import pantograph.testing.Program;
import pantograph.testing.RealFiles;

/** What comes through Bio-Formats is what Bio-Formats itself reads. */
public class BioFormatsSourceTest extends BatchFixture {
  private static final String STEPS = "area factor=2";

  static Path jar() {
    return OtherPrograms.judge("bioformats/bioformats_jar/bioformats_package.jar");
  }

  private ImageFile through(Path file, int level) throws IOException {
    return open(file, "bioformats=[" + jar() + "] level=" + level);
  }

  private Path fake(String shape) {
    return path("a&" + shape + ".fake");
  }

  /** Compares each plane of each series, and what a step makes of it, with the judge's. */
  private void assertReadAsJudged(Path file, int level) throws IOException {
    ImageFile ours = through(file, level);
    try (BioFormats judge = new BioFormats(file)) {
      assertEquals(judge.number("getSeriesCount"), ours.images().size());
      for (NamedImage image : ours.images()) {
        judge.ask("setSeries", image.number - 1);
        assertEquals(judge.number("getResolutionCount"), image.levelCount);
        String name = (String) judge.metadata("getImageName", image.number - 1);
        assertEquals(name.replaceFirst(".*/", ""), image.name);
        judge.ask("setResolution", level);
        assertSamePlanes(file + " " + image.number, judge, ours.read(image));
      }
    }
  }

  private static void assertSamePlanes(String name, BioFormats judge, Picture picture) {
    int samples = judge.number("getRGBChannelCount");
    boolean isRgb = samples == 3 && judge.pixelType().equals("uint8");
    int perPlane = isRgb ? 1 : samples;
    int[] sizes = judge.sizes();
    sizes[2] *= perPlane;
    assertArrayEquals(
        name,
        sizes,
        new int[] {
          picture.width(), picture.height(), picture.channels(), picture.depth(), picture.frames()
        });
    assertEquals(name, isRgb, picture.type() == PixelType.RGB);
    for (int plane = 0; plane < picture.planes(); plane++) {
      int z = plane % picture.depth();
      int channel = plane / picture.depth() % picture.channels();
      int frame = plane / picture.depth() / picture.channels();
      double[] expected = judge.values(channel / perPlane, z, frame, channel % perPlane);
      for (int sample = 1; isRgb && sample < 3; sample++) {
        double[] next = judge.values(channel, z, frame, sample);
        Arrays.setAll(expected, i -> 256 * expected[i] + next[i]);
      }
      Arrays.setAll(expected, i -> (float) expected[i]);
      assertArrayEquals(name + " plane " + plane, expected, values(picture, plane), 0);
    }
  }

  @Test
  public void everyPixelTypeInBothByteOrders() throws IOException {
    for (String type :
        List.of("int8", "uint8", "int16", "uint16", "int32", "uint32", "float", "double")) {
      for (boolean little : new boolean[] {true, false}) {
        assertReadAsJudged(
            fake("sizeX=53&sizeY=13&sizeZ=2&pixelType=" + type + "&little=" + little), 0);
      }
    }
  }

  @Test
  public void everyDimensionOrderWithSeries() throws IOException {
    for (String order : List.of("CZT", "CTZ", "ZCT", "ZTC", "TCZ", "TZC")) {
      assertReadAsJudged(
          fake("sizeX=53&sizeY=11&sizeC=2&sizeZ=3&sizeT=4&series=2&dimOrder=XY" + order), 0);
    }
  }

  @Test
  public void colorsSideBySideOrApart() throws IOException {
    for (String shape :
        List.of(
            "sizeC=3&rgb=3", "sizeC=6&rgb=3", "sizeC=4&rgb=4", "sizeC=3&rgb=3&pixelType=uint16")) {
      for (boolean interleaved : new boolean[] {true, false}) {
        assertReadAsJudged(
            fake("sizeX=53&sizeY=11&sizeZ=2&" + shape + "&interleaved=" + interleaved), 0);
      }
    }
  }

  @Test
  public void storedLevelsHaveTheirOwnPixelSize() throws IOException {
    Path file =
        fake(
            "sizeX=203&sizeY=101&sizeC=2&series=2&resolutions=3&physicalSizeX=0.5&physicalSizeY=0.25");
    assertReadAsJudged(file, 2);
    Grid grid = through(file, 2).read(1).grid();
    assertEquals(
        "2.0 1.0 µm", grid.x().pixelSize() + " " + grid.y().pixelSize() + " " + grid.x().unit());
  }

  @Test
  public void metadataArrives() throws IOException {
    Path file =
        Files.createFile(
            fake("sizeX=20&sizeY=10&sizeC=2&sizeT=2&physicalSizeX=0.5&physicalSizeY=0.5"));
    Files.writeString(
        Path.of(file + ".ini"),
        """
        [series_0]
        ChannelName_0=DAPI
        ChannelName_1=GFP
        PositionX_0=0.1
        PositionXUnit_0=mm
        PositionY_0=-3
        PositionYUnit_0=mm
        DeltaT_0=1
        DeltaT_1=1
        DeltaT_2=3.5
        DeltaT_3=3.5
        """);
    ImageFile opened = through(file, 0);
    Picture picture = opened.read(0);
    assertEquals(
        List.of("DAPI", "GFP"),
        picture.description().channels().stream().map(Channel::name).toList());
    assertEquals(-200, picture.grid().x().origin(), 1e-9);
    assertEquals(6000, picture.grid().y().origin(), 1e-9);
    assertEquals(2.5, picture.description().frameInterval(), 0);
    assertEquals("Image", picture.description().annotation(OmeImage.class).image.getLocalName());
    assertEquals(Set.of(file, Path.of(file + ".ini")), opened.files());
  }

  @Test
  public void indicesKeepTheirPaletteAndAFurtherAxisIsWarnedOf() throws IOException {
    Path file = fake("sizeX=53&sizeY=11&indexed=true&lutLength=3");
    assertReadAsJudged(file, 0);
    ColorTable colors = through(file, 0).read(0).colors();
    try (BioFormats judge = new BioFormats(file)) {
      judge.values(0, 0, 0, 0);
      byte[][] table = (byte[][]) judge.ask("get8BitLookupTable");
      for (int i = 0; i < 256; i++) {
        assertEquals(
            (table[0][i] & 0xff) << 16 | (table[1][i] & 0xff) << 8 | (table[2][i] & 0xff),
            colors.color(i));
      }
    }
    assertEquals(List.of(), warnings);
    Path folded = path("flim.ome.tif");
    BioFormats.convert("a&sizeX=20&sizeY=20&sizeT=4.fake", folded);
    String modulo =
        "<StructuredAnnotations><XMLAnnotation ID='Annotation:9' Namespace='openmicroscopy.org/omero/dimension/modulo'><Value><Modulo><ModuloAlongT Type='lifetime' Start='0' End='1' Step='1'/></Modulo></Value></XMLAnnotation></StructuredAnnotations>";
    BioFormats.describe(
        folded,
        xml ->
            xml.replace(
                "</Pixels></Image>",
                "</Pixels><AnnotationRef ID='Annotation:9'/></Image>" + modulo));
    assertRefused(() -> open(folded), "other axes", "--bioformats");
    assertEquals(4, through(folded, 0).read(0).frames());
    assertTrue(warnings.toString(), warnings.toString().contains("further axis (lifetime)"));
  }

  @Test
  public void nikonFilesGiveWhatTheirExportsGive() throws IOException {
    for (String name : List.of("example-multichannel", "example-zstack")) {
      Path file = RealFiles.find("real/" + name + ".nd2");
      assertReadAsJudged(file, 0);
      BioFormats.convert(file.toString(), path(name + ".ome.tif"));
      Picture expected = scale(read(path(name + ".ome.tif")), STEPS);
      Picture result = scale(through(file, 0).read(0), STEPS);
      for (int plane = 0; plane < expected.planes(); plane++) {
        assertArrayEquals(values(expected, plane), values(result, plane), 0);
      }
      assertEquals(0.646780685188096, result.grid().x().pixelSize(), 1e-12);
      try (BioFormats judge = new BioFormats(file)) {
        for (int c = 0; c < result.channels(); c++) {
          Channel channel = result.description().channels().get(c);
          assertEquals(judge.metadata("getChannelName", 0, c), channel.name());
          assertEquals(judge.color(c), OmeXmlWriter.colorOf(channel));
        }
      }
      byte[] bytes = Files.readAllBytes(file);
      assertRefused(
          () -> through(write("cut.nd2", Arrays.copyOf(bytes, bytes.length / 2)), 0), "cut off");
    }
  }

  @Test
  public void thePhotographsOfASlideAreNoImages() throws IOException {
    Path slide = RealFiles.find("real/CMU-1-Small-Region.svs");
    ReadContext context =
        new ReadContext(
            FileOptions.DEFAULTS.with(FileKey.BIOFORMATS, jar().toString()), this::hear);
    try (BioFormats judge = new BioFormats(slide)) {
      List<NamedImage> images =
          BioFormatsSource.open(BioFormatsLibrary.find(context, null), slide, true, context)
              .images(null);
      assertTrue(judge.number("getSeriesCount") > 1);
      assertEquals(List.of(1), images.stream().map(image -> image.number).toList());
      assertSamePlanes("slide", judge, images.get(0).level(0));
    } finally {
      context.cache().close();
    }
  }

  @Test
  public void tilesInACompressionThatWeDoNotReadGoToIt() throws IOException {
    Path file = path("tiles.tif");
    BioFormats.convert(
        "a&sizeX=100&sizeY=70&sizeC=3&rgb=3.fake",
        file,
        "-compression",
        "JPEG-2000",
        "-tilex",
        "32",
        "-tiley",
        "32");
    assertRefused(() -> open(file), "JPEG 2000", "--bioformats");
    assertReadAsJudged(file, 0);
    assertFalse(through(file, 0).read(0).grid().isCalibrated());
  }

  /** A volume of 16-bit zeros, which takes no room on most disks. */
  private Path mrc(String name, int side, int depth) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(side).putInt(side).putInt(depth).putInt(1).position(28);
    header.putInt(side).putInt(side).putInt(depth).putFloat(side).putFloat(side).putFloat(depth);
    header.position(208).put(new byte[] {'M', 'A', 'P', ' ', 0x44, 0x44});
    try (java.io.RandomAccessFile file =
        new java.io.RandomAccessFile(write(name, header.array()).toFile(), "rw")) {
      file.setLength(1024 + 2L * side * side * depth);
    }
    return path(name);
  }

  @Test
  public void aPlaneThatIsLargerThanTheHeapIsReducedInSilence() throws Exception {
    Path file = mrc("in/big.mrc", 6000, 2);
    Path fiji = Files.createDirectories(path("Fiji/jars/bio-formats"));
    Files.createSymbolicLink(fiji.resolve("all.jar"), jar());
    ProcessBuilder run =
        new ProcessBuilder(
            Jvm.command(
                "-Xmx64m",
                "-cp",
                Jvm.CLASS_PATH,
                "pantograph.cli.Main",
                "scale",
                "area factor=20",
                file.toString(),
                "-o",
                path("small.tif").toString()));
    run.environment().put("PANTOGRAPH_BIOFORMATS", path("Fiji").toString());
    String output = Program.output(run);
    assertEquals(
        output,
        List.of(),
        output.lines().filter(line -> !line.matches(".*small.tif|1 written.*")).toList());
    assertEquals(300, read(path("small.tif")).width());
    assertEquals(List.of("big.mrc"), names("in"));
  }

  @Test
  public void itsFailuresAreOursAndDoNotStopAFolder() throws IOException {
    byte[] volume = Files.readAllBytes(mrc("in/whole.mrc", 40, 3));
    write("in/cut.mrc", Arrays.copyOf(volume, 4000));
    write(
        "in/junk.nrrd", "NRRD0004\nsizes: x\n\n".getBytes(java.nio.charset.StandardCharsets.UTF_8));
    write("in/b&sizeX=20&sizeY=20.fake", new byte[0]);
    Request request = request(STEPS, path("in"), path("out"));
    request.options = FileOptions.DEFAULTS.with(FileKey.BIOFORMATS, jar().toString());
    List<String> failures = run(request).stream().sorted().toList();
    assertEquals(failures.toString(), 2, failures.size());
    assertTrue(failures.get(0), failures.get(0).startsWith("cut.mrc: The file is cut off"));
    assertTrue(
        failures.get(1), failures.get(1).startsWith("junk.nrrd: Bio-Formats fails to read it."));
    assertEquals(List.of("b&sizeX=20&sizeY=20.tif", "whole.tif"), names("out"));
  }

  @Test
  public void noSchemaIsFetched() throws IOException {
    BioFormats.convert("a&sizeX=20&sizeY=20.fake", path("a.ome"));
    List<URI> asked = new CopyOnWriteArrayList<>();
    ProxySelector usual = ProxySelector.getDefault();
    ProxySelector.setDefault(
        new ProxySelector() {
          @Override
          public List<Proxy> select(URI address) {
            asked.add(address);
            throw new AssertionError(address);
          }

          @Override
          public void connectFailed(URI address, SocketAddress socket, IOException failure) {}
        });
    try {
      assertEquals(400, values(through(path("a.ome"), 0).read(0), 0).length);
    } finally {
      ProxySelector.setDefault(usual);
    }
    assertEquals(List.of(), asked);
  }
}
