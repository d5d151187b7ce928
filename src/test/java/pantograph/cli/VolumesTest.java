package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.Test;
import pantograph.picture.Picture;

/** Cubic voxels, deep chunks and shards. */
public class VolumesTest extends CommandLineFixture {
  @Test
  public void autoHalvesTheSlicesOnlyOnceVoxelsAreAsWideAsDeep() throws IOException {
    volume("v.tif", 131, 70, 13);
    succeed("pyramid ./v.tif -o ./v.zarr --tile 16 --chunk-depth 4 --keys zfactor=auto");
    int[] zFactors = {1, 1, 1, 2, 4};
    for (int level = 0; level < zFactors.length; level++) {
      Picture expected =
          scale(read(path("v.tif")), "area factor=" + (1 << level) + " zfactor=" + zFactors[level]);
      Picture stored = open(path("v.zarr"), "level=" + level).read(0);
      assertSamePixels(expected, stored);
      assertEquals(1.1 * zFactors[level], stored.grid().z().pixelSize(), 1e-6);
      assertEquals(0, stored.grid().z().origin(), 1e-9);
    }
  }

  @Test
  public void autoNeedsAVoxelSize() throws IOException {
    flat("scan/1.png", 1);
    flat("scan/2.png", 1);
    assertRefused(
        "zfactor=auto needs a voxel size",
        "pyramid ./scan --stack z -o ./v.zarr --keys zfactor=auto");
    assertRefused("write OME-Zarr", "pyramid ./scan --stack z -o ./v.ome.tif --keys zfactor=auto");
  }

  @Test
  public void aGridThatIsLikelyWrongGetsAWarning() throws IOException {
    volume("v.tif", 64, 64, 8);
    flat("scan/1.png", 1);
    flat("scan/2.png", 1);
    succeed("scale 'linear isotropic' ./scan --stack z --voxel 0.5x0.5um -o ./a.tif");
    assertSaid("It states no distance between its slices, so 1 µm was assumed");
    String back = "scale 'labels like=" + path("v.tif");
    succeed(back + " scale=0.125 z=4' ./scan --stack z -o ./b.tif");
    assertSaid("along X it covers only a part of");
    succeed(back + " scale=8' ./scan --stack z -o ./c.tif");
    assertSaid("state it with z=");
    succeed(back + " z=4' ./scan --stack z --voxel 2x2x1um -o ./d.tif");
    assertEquals("", err.toString());
  }

  @Test
  public void tasksAndALastRunGiveTheBytesOfOneRun() throws IOException {
    volume("v.tif", 150, 100, 21);
    int count = 0;
    for (String layout :
        List.of(
            "--chunk-depth 8",
            "--chunk-depth 5 --chunks-per-shard 2",
            "--chunks-per-shard 3 --compress zstd")) {
      for (String keys : List.of("zfactor=auto", "'method=labels zfactor=2'")) {
        String line =
            "pyramid ./v.tif --tile 16 " + layout + " --keys " + keys + " -o ./" + count++;
        succeed(line + "one.zarr");
        // The second task never ran, so the last run does its share.
        succeed(line + "tasks.zarr --task 3/3");
        succeed(line + "tasks.zarr --task 1/3");
        assertRefused("unfinished", "info ./" + (count - 1) + "tasks.zarr");
        succeed(line + "tasks.zarr --resume");
        assertEquals(line, contents(count - 1 + "one.zarr"), contents(count - 1 + "tasks.zarr"));
      }
    }
  }

  @Test
  public void shardsAndChunksAreNoLargerThanTheirLevel() throws IOException {
    volume("v.tif", 70, 40, 6);
    succeed(
        "pyramid ./v.tif -o ./v.zarr --tile 16 --chunk-depth 4 --chunks-per-shard 4 --keys zfactor=2");
    assertEquals(List.of("c/0/0/0", "c/0/0/1", "zarr.json"), names("v.zarr/0"));
    assertTrue(json("v.zarr/0/zarr.json").toString().contains("\"chunk_shape\":[8,48,64]"));
    assertTrue(json("v.zarr/3/zarr.json").toString().contains("\"chunk_shape\":[1,5,9]"));
    assertRefused(
        "chunks-per-shard", "pyramid ./v.tif -o ./w.zarr --chunks-per-shard 4 --ngff 0.4");
    assertRefused("chunk-depth", "pyramid ./v.tif -o ./w.ome.tif --chunk-depth 4");
  }

  @Test
  public void manyFilesAreAnnouncedWithTheWayToFewer() throws IOException {
    flat("a.png", 1);
    String line = "scale 'sample width=6400' ./a.png -o ./a.zarr --tile 16 --dry-run";
    succeed(line);
    assertSaid("The result will have 160,000 files. There are fewer with --chunks-per-shard");
    succeed(line + " --chunks-per-shard 2");
    assertEquals("", err.toString());
  }
}
