package pantograph.io.tiff;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import pantograph.io.ImageFile;
import pantograph.io.ome.OmeImage;
import pantograph.picture.Picture;
import pantograph.testing.BioFormats;

/** OME-TIFF with several series, or in several files. */
public class OmeSeriesTest extends TiffFiles {
  private static String ome(String uuid, String content) {
    return "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06' UUID='%s'>%s</OME>"
        .formatted(uuid, content);
  }

  private static String series(String name, int depth, String runs) {
    return "<Image Name='%s'><Pixels DimensionOrder='XYZCT' SizeZ='%d'>%s</Pixels></Image>"
        .formatted(name, depth, runs);
  }

  /** A plane in a file whose UUID is its name. */
  private static String run(String file, int page, int z) {
    return "<TiffData IFD='%d' FirstZ='%d'><UUID FileName='%s'>%s</UUID></TiffData>"
        .formatted(page, z, file, file);
  }

  /** A page of one pixel for each value. */
  private Path tiff(String name, String description, int... values) throws IOException {
    RawTiff tiff = new RawTiff(1, 1, 8).description(description);
    IntStream.of(values).forEach(tiff::page);
    return Files.write(path(name), tiff.bytes());
  }

  private static final String SPREAD =
      series("A", 3, run("a.tif", 1, 0) + run("b.tif", 0, 1) + run("a.tif", 0, 2))
          + series("../B", 1, run("b.tif", 1, 0));

  private void assertSpread(String name, String... files) throws IOException {
    ImageFile file = open(path(name));
    assertEquals(
        List.of("1 A", "2 ../B"),
        file.images().stream().map(image -> image.number + " " + image.name).toList());
    assertValues(file.read(0), 2, 3, 1);
    assertValues(file.read(1), 4);
    assertEquals(
        "../B", file.read(1).description().annotation(OmeImage.class).image.getAttribute("Name"));
    assertEquals(Stream.of(files).map(this::path).collect(Collectors.toSet()), file.files());
    assertEquals(List.of(), warnings);
  }

  @Test
  public void anyFileOfASetGivesAllOfIt() throws IOException {
    tiff("a.tif", ome("a.tif", SPREAD), 1, 2);
    tiff("b.tif", ome("b.tif", SPREAD), 3, 4);
    assertSpread("a.tif", "a.tif", "b.tif");
    assertSpread("b.tif", "a.tif", "b.tif");
    Files.move(path("b.tif"), path("renamed.tif"));
    assertSpread("renamed.tif", "a.tif", "renamed.tif");
    assertRefused(() -> open(path("a.tif")), "'b.tif' is not in its folder");
    tiff("b.tif", ome("another", SPREAD), 3, 4);
    assertRefused(() -> open(path("a.tif")), "'b.tif' belongs to another image");
  }

  @Test
  public void theDescriptionMayStandInACompanionOrInTheFirstFile() throws IOException {
    String link = "<BinaryOnly MetadataFile='%s' UUID='%s'/>";
    Files.writeString(path("x.companion.ome"), ome("x", SPREAD));
    tiff("a.tif", ome("a.tif", link.formatted("x.companion.ome", "x")), 1, 2);
    tiff("b.tif", ome("b.tif", link.formatted("x.companion.ome", "x")), 3, 4);
    assertSpread("b.tif", "a.tif", "b.tif", "x.companion.ome");
    assertSpread("x.companion.ome", "a.tif", "b.tif", "x.companion.ome");
    tiff("a.tif", ome("a.tif", SPREAD), 1, 2);
    tiff("b.tif", ome("b.tif", link.formatted("a.tif", "a.tif")), 3, 4);
    assertSpread("b.tif", "a.tif", "b.tif");
  }

  @Test
  public void aRenamedCopyReadsItself() throws IOException {
    String xml = ome("a.tif", series("A", 1, run("a.tif", 0, 0)));
    tiff("a.tif", xml, 1);
    ImageFile copy = open(tiff("copy.tif", xml, 9));
    assertValues(copy.read(0), 9);
    assertEquals(Set.of(path("copy.tif")), copy.files());
  }

  @Test
  public void aMissingOrChangedFileFailsByName() throws IOException {
    String content =
        Stream.of("a.tif", "b.tif", "c.tif")
            .map(name -> series(name, 1, run(name, 0, 0)))
            .collect(Collectors.joining());
    tiff("c.tif", ome("c.tif", content), 3);
    ImageFile file = open(tiff("a.tif", ome("a.tif", content), 1));
    assertRefused(() -> file.read(1), "'b.tif' is not in its folder");
    assertValues(file.read(2), 3);
    file.requireUnchanged();
    tiff("c.tif", ome("c.tif", content), 3, 4);
    assertRefused(file::requireUnchanged, "c.tif was changed");
  }

  @Test
  public void noNameLeadsOutOfTheFolder() throws IOException {
    Files.createDirectory(path("in"));
    Path outside = tiff("b.tif", "", 3);
    for (String name : List.of("../b.tif", "..\\b.tif", outside.toString(), "..")) {
      Path file =
          tiff("in/a.tif", ome("a.tif", series("A", 2, run("a.tif", 0, 0) + run(name, 0, 1))), 1);
      assertRefused(() -> open(file), "not a file of its own folder");
      tiff("in/a.tif", ome("a.tif", "<BinaryOnly MetadataFile='" + name + "'/>"), 1);
      assertRefused(() -> open(file), "not a file of its own folder");
    }
  }

  @Test
  public void fewOfManyFilesAreOpen() throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    org.junit.Assume.assumeTrue(Files.isDirectory(descriptors));
    StringBuilder runs = new StringBuilder();
    for (int z = 0; z < 200; z++) {
      tiff(z + ".tif", "", z);
      runs.append(run(z + ".tif", 0, z));
    }
    Path companion =
        Files.writeString(path("x.companion.ome"), ome("x", series("A", 200, runs.toString())));
    int before = descriptors.toFile().list().length;
    assertValues(open(companion).read(0), IntStream.range(0, 200).asDoubleStream().toArray());
    assertTrue(descriptors.toFile().list().length < before + 40);
  }

  @Test
  public void whatBfconvertWritesIsReadAsItReadsIt() throws IOException {
    String fake =
        "a&sizeX=64&sizeY=48&sizeC=2&sizeZ=3&series=3&resolutions=2&pixelType=uint16&physicalSizeX=0.5&physicalSizeY=0.5.fake";
    BioFormats.convert(fake, path("one.ome.tif"), "-noflat");
    BioFormats.convert(fake.replace("&resolutions=2", ""), path("s%s_z%z.ome.tif"));
    for (String name : List.of("one.ome.tif", "s1_z2.ome.tif")) {
      int level = name.startsWith("one") ? 1 : 0;
      ImageFile file = open(path(name), "level=" + level);
      assertEquals(level == 1 ? 1 : 9, file.files().size());
      assertEquals(3, file.images().size());
      try (BioFormats judge = new BioFormats(path(name))) {
        for (int series = 0; series < 3; series++) {
          judge.ask("setSeries", series);
          judge.ask("setResolution", level);
          Picture picture = file.read(series);
          assertEquals(0.5 * (1 << level), picture.grid().x().pixelSize(), 0);
          for (int plane = 0; plane < 6; plane++) {
            assertArrayEquals(judge.values(plane / 3, plane % 3, 0, 0), values(picture, plane), 0);
          }
        }
      }
    }
    assertEquals(List.of(), warnings);
  }
}
