package pantograph.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.Before;
import org.junit.Test;
import pantograph.io.ImageFile;
import pantograph.io.publish.Disk;
import pantograph.picture.Picture;
import pantograph.testing.BioFormats;

/** Files with several images: which are taken, and where their results go. */
public class SeriesTest extends CommandLineFixture {
  @Before
  public void writeThreeSeries() throws IOException {
    plate("plate.zarr");
    succeed("scale 'sample factor=1' ./plate.zarr -o ./in/three.ome.tif");
  }

  private Picture halved(int field) throws IOException {
    return scale(read(path("fields/" + field + ".tif")), "area factor=2");
  }

  @Test
  public void aFolderGetsAResultForEachSeriesWhoseNameStaysText() throws IOException {
    succeed("scale 'area factor=2' ./in -o ./out");
    assertEquals(List.of("three_s1.tif", "three_s2.tif", "three_s3.tif"), names("out"));
    for (int i = 0; i < 3; i++) {
      assertSamePixels(halved(i), read(path("out/three_s" + (i + 1) + ".tif")));
    }
    assertTrue(read(path("out/three_s3.tif")).description().info().contains("Series 3: B/2/0"));
  }

  @Test
  public void chosenSeriesKeepTheirNumbersAndResumeDoesTheRest() throws IOException {
    succeed("scale 'area factor=2' ./in -o ./out --series 1,3");
    assertEquals(List.of("three_s1.tif", "three_s3.tif"), names("out"));
    assertRefused("three_s1.tif exists", "scale 'area factor=2' ./in -o ./out --series 1");
    assertEquals(
        path("out/three_s2.tif").toString(),
        succeed("scale 'area factor=2' ./in -o ./out --resume").trim());
    assertSaid("1 written, 0 failed, 2 done before");
  }

  @Test
  public void oneOmeFileHoldsThemAll() throws IOException {
    for (String name : List.of("all.ome.tif", "all.ome.zarr")) {
      succeed("scale 'area factor=2' ./in/three.ome.tif -o ./" + name + " --series 2-3");
      ImageFile file = open(path(name));
      assertEquals(
          List.of("A/1/1", "B/2/0"), file.images().stream().map(image -> image.name).toList());
      assertSamePixels(halved(1), file.read(0));
      assertSamePixels(halved(2), file.read(1));
    }
    assertEquals(3, json("all.ome.zarr/.zattrs").get("bioformats2raw.layout").getAsInt());
  }

  @Test
  public void likePairsEachSeriesWithItsOwnOrRefuses() throws IOException {
    volume("fields/1.tif", 20, 30, 3);
    succeed("scale 'sample factor=1' ./fields/1.tif -o ./other.zarr");
    Disk.delete(path("plate.zarr/A/1/1"));
    Files.move(path("other.zarr"), path("plate.zarr/A/1/1"));
    succeed("scale 'sample factor=1' ./plate.zarr -o ./in/three.ome.tif --overwrite");
    succeed("scale 'area factor=4' ./in/three.ome.tif -o ./two.ome.tif --series 2-3");
    succeed("scale 'area factor=4' ./in -o ./small");
    String back = "scale 'linear like=" + path("in");
    succeed(back + "/three.ome.tif' ./two.ome.tif -o ./back.ome.tif");
    succeed(back + "' ./small -o ./back");
    assertEquals(
        List.of(20, 41),
        List.of(
            open(path("back.ome.tif")).read(0).width(),
            open(path("back.ome.tif")).read(1).width()));
    assertEquals(
        List.of(20, 41),
        List.of(read(path("back/three_s2.tif")).width(), read(path("back/three_s3.tif")).width()));
    assertRefused(
        "nothing says which goes with this one",
        back + "/three.ome.tif' ./fields/1.tif -o ./a.tif");
  }

  @Test
  public void anotherFileTakesOnlyOne() throws IOException {
    assertRefused(
        "It holds 3 series: 1 (A/1/0), 2 (A/1/1), 3 (B/2/0). Choose one with --series",
        "scale 'area factor=2' ./in/three.ome.tif -o ./one.tif");
    assertRefused(
        "It has no series 4", "scale 'area factor=2' ./in/three.ome.tif -o ./one.tif --series 2-4");
    for (String list : List.of("0", "3-1", "1,", "x")) {
      assertSentence(
          2, "'series' must be", "scale", "area factor=2", "./in", "-o", "./out", "--series", list);
    }
    assertFalse(Files.exists(path("one.tif")));
    succeed("scale 'area factor=2' ./in/three.ome.tif -o ./one.tif --series 2");
    assertSamePixels(halved(1), read(path("one.tif")));
  }

  @Test
  public void theResultOfASeriesNeverMeetsThatOfAnotherFile() throws IOException {
    volume("in/three_s2.tif", 8, 8, 1);
    assertEquals(1, call(words("scale 'area factor=2' ./in -o ./out")));
    assertEquals(4, read(path("out/three_s2.tif")).width());
    assertSaid("three_s2.tif");
  }

  @Test
  public void bioFormatsFindsEachSeriesWithItsLevels() throws IOException {
    succeed("pyramid ./in/three.ome.tif -o ./levels.ome.tif --tile 16");
    try (BioFormats judge = new BioFormats(path("levels.ome.tif"))) {
      assertEquals(3, judge.number("getSeriesCount"));
      for (int series = 0; series < 3; series++) {
        judge.ask("setSeries", series);
        assertEquals(
            List.of("A/1/0", "A/1/1", "B/2/0").get(series), judge.metadata("getImageName", series));
        assertEquals("1.1 µm", judge.quantity("getPixelsPhysicalSizeZ", series));
        assertEquals(3, judge.number("getResolutionCount"));
        judge.ask("setResolution", 1);
        assertArrayEquals(values(halved(series), 2), judge.values(0, 2, 0, 0), 0);
      }
    }
  }

  @Test
  public void infoNamesEachImageFromTheMetadata() throws IOException {
    Files.delete(path("plate.zarr/B/2/0/0/0/0/0"));
    List<String> lines = succeed("info ./plate.zarr").lines().toList();
    assertEquals(
        List.of(
            path("plate.zarr") + ": OME-Zarr, read by Pantograph",
            "  1: A/1/0: 41 x 35 x 3 uint16, voxel 0.25 x 0.25 x 1.1 µm, 1 level, chunks of 16 x 16, with A/1/0/labels/cells"),
        lines.subList(0, 2));
    assertEquals(4, lines.size());
    write("in/bad.tif", new byte[0]);
    assertEquals(1, call(words("info ./in --json --series 2")));
    List<JsonObject> json =
        out.toString().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    assertEquals("The file is empty.", json.get(0).get("error").getAsString());
    assertEquals("OME-TIFF", json.get(1).get("format").getAsString());
    assertEquals(
        JsonParser.parseString(
            """
        [{name: 'A/1/1', size: {x: 41, y: 35, z: 3, c: 1, t: 1}, type: uint16,
          voxel: {x: 0.25, y: 0.25, z: 1.1, unit: 'µm'}, channels: [null], levels: 1, series: 2,
          chunk: {x: 41, y: 35, z: 1}}]"""),
        json.get(1).get("images"));
  }

  @Test
  public void aDryRunListsResultsAndRefusalsAndWritesNothing() throws IOException {
    write("in/bad.tif", new byte[0]);
    Map<String, Long> before = contents("");
    for (String format : List.of("tif", "ome.tif", "ome.zarr")) {
      assertEquals(
          1,
          call(
              words(
                  "scale 'area factor=2' ./in -o ./out --dry-run --json --series 3 --format "
                      + format)));
      Map<Boolean, JsonObject> lines =
          out.toString()
              .lines()
              .map(line -> JsonParser.parseString(line).getAsJsonObject())
              .collect(Collectors.toMap(line -> line.has("error"), line -> line));
      assertEquals(path("in/bad.tif").toString(), lines.get(true).get("input").getAsString());
      assertEquals(
          path("out/three_s3." + format).toString(), lines.get(false).get("output").getAsString());
      JsonObject image = lines.get(false).getAsJsonArray("images").get(0).getAsJsonObject();
      assertEquals(JsonParser.parseString("{x: 21, y: 18, z: 3, c: 1, t: 1}"), image.get("size"));
      assertEquals(0.5, image.getAsJsonObject("voxel").get("x").getAsDouble(), 0);
      assertEquals(21 * 18 * 3 * 2, image.get("bytes").getAsInt());
    }
    assertRefused(
        "PNG", "scale 'area factor=2' ./in/three.ome.tif -o ./out --dry-run --format png");
    assertRefused("exists", "scale 'area factor=2' ./in/three.ome.tif -o ./plate.zarr --dry-run");
    assertSentence(
        2, "--json goes with --dry-run", words("scale 'area factor=2' ./in -o ./out --json"));
    assertEquals(before, contents(""));
    assertFalse(Files.exists(path("out")));
  }
}
