package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** The one installed jar reads files by itself, and changes nothing for the plugins beside it. */
public class InstalledFilesIT {
  private static final String TRUE_COLOR = "tile [241, 239, 240]";
  private static final int JAVA_8 = 52;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private Path folder;
  private final List<String> classPath = new ArrayList<>();

  @Before
  public void install() throws Exception {
    folder = temporary.getRoot().toPath();
    temporary.newFolder("Fiji", "jars");
    assertEquals(0, Program.start(folder, Jvm.cli("install", "Fiji")).finish().status());
    try (Stream<Path> files = Files.walk(folder)) {
      files.map(Path::toString).filter(name -> name.endsWith(".jar")).forEach(classPath::add);
    }
    classPath.add(Jvm.hostJars("ome-.*|kryo-.*|guava-.*|slf4j-.*"));
    classPath.add(Jvm.location(getClass()));
  }

  private List<String> runOtherPlugin(String imageJ, Path... toOpen) throws Exception {
    Path tile = Files.write(folder.resolve("tile.jpg"), unconvertedJpeg(241, 239, 240));
    String[] arguments =
        Stream.concat(Stream.of(tile), Stream.of(toOpen))
            .map(Path::toString)
            .toArray(String[]::new);
    String all =
        String.join(File.pathSeparator, classPath)
            + File.pathSeparator
            + Jvm.hostJars("ij-" + imageJ);
    return Jvm.run(all, OtherPlugin.class, arguments)
        .lines()
        .filter(line -> !line.startsWith("SLF4J"))
        .toList();
  }

  @Test
  public void bioFormatsDecodesASlidesTileInItsTrueColors() throws Exception {
    assertEquals(List.of(TRUE_COLOR), runOtherPlugin("1.54p"));
  }

  /** This shows that the test above can fail. */
  @Test
  public void theSameTileGoesWrongBesideTheCodecJarsThatWereOnceInstalled() throws Exception {
    Stream.of(Jvm.CLASS_PATH.split(File.pathSeparator))
        .filter(jar -> jar.contains("twelvemonkeys"))
        .forEach(classPath::add);
    assertNotEquals(List.of(TRUE_COLOR), runOtherPlugin("1.54p"));
  }

  @Test
  public void everyImageJReadsFilesWithThatJarAloneAndNoSharedStateChanges() throws Exception {
    Path stored = Path.of("src/test/resources/released/0.1.0/stored").toAbsolutePath();
    Path cmyk = Files.write(folder.resolve("cmyk.jpg"), unconvertedJpeg(10, 20, 30, 40));
    for (String version : Jvm.IMAGEJ_VERSIONS) {
      assertEquals(
          List.of(
              "opened group4.tif 21",
              "opened alpha.tif 12",
              "opened hyperstack.tif 12",
              "opened 16-bit.png 12",
              "opened cmyk.jpg 16",
              TRUE_COLOR),
          runOtherPlugin(
              version,
              stored.resolve("group4.tif"),
              stored.resolve("alpha.tif"),
              stored.resolve("hyperstack.tif"),
              stored.resolve("16-bit.png"),
              cmyk));
    }
  }

  @Test
  public void thePluginJarHoldsOnlyItsOwnNamesAndJava8Classes() throws IOException {
    try (ZipFile jar = new ZipFile(Jvm.PLUGIN_JAR)) {
      List<String> names =
          jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      String own =
          "plugins.config|(META-INF/(versions/17/|services/|maven/)?)?pantograph[/.].*"
              + "|META-INF/(MANIFEST.MF|licenses/.*|json/.*)";
      assertEquals(List.of(), names.stream().filter(name -> !name.matches(own)).toList());
      assertTrue(names.contains("META-INF/licenses/Apache-2.0.txt"));
      assertTrue(names.stream().anyMatch(name -> name.startsWith("META-INF/versions/17/")));
      try (InputStream manifest = jar.getInputStream(jar.getEntry("META-INF/MANIFEST.MF"))) {
        assertTrue(new String(manifest.readAllBytes()).contains("Multi-Release: true"));
      }
      for (String name : names) {
        if (name.matches("pantograph/.*\\.class")) {
          try (InputStream code = jar.getInputStream(jar.getEntry(name))) {
            assertTrue(name, ByteBuffer.wrap(code.readNBytes(8)).getShort(6) <= JAVA_8);
          }
        }
      }
    }
    try (ZipFile jar = new ZipFile(Jvm.CLI_JAR)) {
      assertTrue(jar.stream().noneMatch(entry -> entry.getName().contains("services/javax.")));
    }
  }

  /**
   * A flat JPEG like a tile of an Aperio slide: its samples are stored as they are, its components
   * are numbered from 0, and no segment names a color space.
   */
  private static byte[] unconvertedJpeg(int... samples) throws IOException {
    WritableRaster flat =
        Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 16, 16, samples.length, null);
    for (int i = 0; i < 16 * 16; i++) {
      flat.setPixel(i % 16, i / 16, samples);
    }
    ImageWriter writer = null;
    for (var all = ImageIO.getImageWritersByFormatName("jpeg"); all.hasNext(); ) {
      ImageWriter next = all.next();
      writer = next.getClass().getName().startsWith("com.sun.") ? next : writer;
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(flat, null, null));
    }
    ByteBuffer jpeg = ByteBuffer.wrap(file.toByteArray());
    for (int at = 2, marker = 0; marker != 0xffda; at += 2 + jpeg.getChar(at + 2)) {
      marker = jpeg.getChar(at);
      for (int component = 0; component < samples.length; component++) {
        if (marker == 0xffc0) {
          jpeg.put(at + 10 + 3 * component, (byte) component);
        } else if (marker == 0xffda) {
          jpeg.put(at + 5 + 2 * component, (byte) component);
        }
      }
    }
    return jpeg.array();
  }
}
