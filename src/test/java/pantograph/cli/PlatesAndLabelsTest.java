package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Test;
import pantograph.io.ImageFile;
import pantograph.io.publish.Disk;
import pantograph.io.zarr.ResultFolder;
import pantograph.picture.Picture;

/** What lies in and around an OME-Zarr image stays with it. */
public class PlatesAndLabelsTest extends CommandLineFixture {
  private static final String FIELD = "plate.zarr/A/1/0";

  @Before
  public void writePlate() throws IOException {
    plate("plate.zarr");
  }

  @Test
  public void labelsAreScaledByLabelsOntoTheGridOfTheirImage() throws IOException {
    Picture cells = read(path("fields/cells.tif"));
    int count = 0;
    for (String keys :
        List.of("factor=2", "factor=3 zfactor=2", "scale=0.7", "factor=2 region=4,6,20,21")) {
      String result = count++ + ".zarr";
      succeed("scale 'area " + keys + "' ./" + FIELD + " -o ./" + result);
      assertEquals("", err.toString());
      ImageFile file = open(path(result));
      assertEquals("labels/cells", file.images().get(1).name);
      assertSamePixels(scale(cells, "labels " + keys), file.read(1));
      assertEquals(file.read(0).grid().x().origin(), file.read(1).grid().x().origin(), 0);
      assertEquals(file.read(0).grid().z().pixelSize(), file.read(1).grid().z().pixelSize(), 0);
    }
  }

  @Test
  public void labelsThatCannotGoAlongAreNamed() {
    succeed("scale 'rotate angle=10' ./" + FIELD + " -o ./turned.zarr");
    assertSaid("Its label images are left out. Labels are not rotated");
    succeed("scale 'area factor=2' ./" + FIELD + " -o ./a.ome.tif");
    assertSaid(path(FIELD + "/labels/cells").toString());
  }

  @Test
  public void aLabelImageJoinsTheListOfItsImage() throws IOException {
    succeed(
        "pyramid ./fields/0.tif -o ./" + FIELD + "/labels/nuclei --keys 'method=labels levels=0'");
    assertEquals(
        "[\"cells\",\"nuclei\"]", json(FIELD + "/labels/.zattrs").get("labels").toString());
    assertSamePixels(read(path("fields/0.tif")), open(path(FIELD)).read(2));
    Map<String, Long> before = contents("");
    assertRefused(
        "scaled by the method labels",
        "scale 'area factor=1' ./fields/0.tif -o ./" + FIELD + "/labels/means");
    assertEquals(before, contents(""));
  }

  @Test
  public void addedLabelsLieOnTheirImageOrAreRefused() throws IOException {
    flat("mask.png", 3);
    succeed("pyramid ./mask.png --voxel 0.5x0.5um -o ./a.zarr --keys levels=1");
    succeed("pyramid ./mask.png -o ./a.zarr/labels/bare --keys 'method=labels levels=1'");
    assertEquals("", err.toString());
    assertEquals(datasets("a.zarr"), datasets("a.zarr/labels/bare"));
    succeed("scale 'labels factor=2' ./mask.png --voxel 0.5x0.5um -o ./half.ome.tif");
    succeed("scale 'labels factor=1' ./half.ome.tif -o ./a.zarr/labels/half");
    assertSaid("Its image has 2 levels");
    assertEquals(
        datasets("a.zarr").get(1).toString().replace("\"path\":\"1\"", "\"path\":\"0\""),
        datasets("a.zarr/labels/half").get(0).toString());
    assertRefused(
        "has not the size of its image",
        "scale 'labels factor=2' ./mask.png -o ./a.zarr/labels/small");
    assertRefused("use method=labels", "pyramid ./a.zarr/labels/half --in-place");
  }

  private com.google.gson.JsonArray datasets(String image) throws IOException {
    return json(image + "/.zattrs")
        .getAsJsonArray("multiscales")
        .get(0)
        .getAsJsonObject()
        .getAsJsonArray("datasets");
  }

  @Test
  public void aPlateStaysAPlateWhicheverTasksWriteIt() throws IOException {
    for (String command : List.of("pyramid", "scale 'area factor=2'")) {
      String line = command + " ./plate.zarr --tile 16 -o ./" + command.charAt(0);
      succeed(line + "one.zarr");
      for (int tasks : new int[] {2, 5}) {
        for (int task = 1; task <= tasks; task++) {
          succeed(line + tasks + ".zarr --task " + task + "/" + tasks);
        }
        assertFalse(ResultFolder.isWhole(path(command.charAt(0) + "" + tasks + ".zarr")));
        succeed(line + tasks + ".zarr --resume");
        assertEquals(
            contents(command.charAt(0) + "one.zarr"),
            contents(command.charAt(0) + "" + tasks + ".zarr"));
      }
    }
    assertEquals(json("plate.zarr/.zattrs").get("plate"), json("pone.zarr/.zattrs").get("plate"));
    assertEquals(json("plate.zarr/A/1/.zattrs"), json("pone.zarr/A/1/.zattrs"));
    assertSamePixels(
        scale(read(path("fields/cells.tif")), "labels factor=4"),
        open(path("pone.zarr"), "level=2").read(1));
    succeed("pyramid ./plate.zarr -o ./pone.zarr --overwrite --series 1-2");
    assertEquals(
        1, json("pone.zarr/.zattrs").getAsJsonObject("plate").getAsJsonArray("wells").size());
  }

  @Test
  public void levelsAreAddedInPlaceAndNothingElseChanges() throws IOException {
    succeed("pyramid ./plate.zarr -o ./copy.zarr --tile 16 --keys zfactor=2");
    Map<String, Long> before = contents("plate.zarr");
    succeed("pyramid ./plate.zarr --in-place --keys zfactor=2");
    Map<String, Long> after = contents("plate.zarr");
    before.entrySet().removeAll(after.entrySet());
    assertEquals(
        List.of("A/1/0/.zattrs", "A/1/0/labels/cells/.zattrs", "A/1/1/.zattrs", "B/2/0/.zattrs"),
        List.copyOf(before.keySet()));
    for (int image = 0; image < 4; image++) {
      Picture expected = open(path("copy.zarr"), "level=2").read(image);
      Picture added = open(path("plate.zarr"), "level=2").read(image);
      assertSamePixels(expected, added);
      assertEquals(expected.grid().z().origin(), added.grid().z().origin(), 1e-9);
      assertEquals(expected.grid().x().pixelSize(), added.grid().x().pixelSize(), 0);
    }
    assertRefused("Add --overwrite", "pyramid ./plate.zarr --in-place");
    assertEquals(after, contents("plate.zarr"));
    succeed("pyramid ./plate.zarr --in-place --overwrite --keys 'method=rank pick=max levels=1'");
    assertSamePixels(
        scale(read(path("fields/2.tif")), "rank pick=max factor=2"),
        open(path("plate.zarr"), "level=1").read(3));
    assertEquals(
        List.of(".zattrs", ".zgroup", "0", "1b"),
        Disk.list(path("plate.zarr/B/2/0")).stream()
            .map(entry -> entry.getFileName().toString())
            .sorted()
            .toList());
  }

  @Test
  public void tasksAddLevelsInPlaceAsOneRunDoes() throws IOException {
    String field = "./plate.zarr/B/2/0";
    for (String task : List.of("1/2", "2/2")) {
      succeed("pyramid " + field + " --in-place --task " + task);
      assertEquals(1, open(path("plate.zarr/B/2/0")).images().get(0).levelCount);
    }
    succeed("pyramid " + field + " --in-place --resume");
    assertSamePixels(
        scale(read(path("fields/2.tif")), "area factor=4"),
        open(path("plate.zarr/B/2/0"), "level=2").read(0));
  }

  @Test
  public void onlyAnOmeZarrTakesLevelsInPlace() throws IOException {
    Map<String, Long> before = contents("");
    assertRefused("only to an OME-Zarr image", "pyramid ./fields/0.tif --in-place");
    assertRefused("contradict each other", "pyramid ./plate.zarr --in-place --tile 64");
    assertRefused(
        "would not have the values or the type of level 0",
        "pyramid ./plate.zarr --in-place --keys output=32-bit");
    assertRefused(
        "Name the result with -o, or else", "pyramid ./plate.zarr --in-place -o ./b.zarr");
    succeed("pyramid ./plate.zarr --in-place --dry-run");
    assertEquals(before, contents(""));
  }
}
