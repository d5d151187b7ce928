package pantograph.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.picture.Picture;

/** Files as the planes of one image, and what the user states of it. */
public class StackTest extends CommandLineFixture {
  private void slices(int... numbers) throws IOException {
    for (int number : numbers) {
      flat("scan/z" + number + ".png", number);
    }
  }

  private List<Integer> graysOf(String name) throws IOException {
    Picture picture = read(path(name));
    return IntStream.range(0, (int) picture.planes())
        .mapToObj(plane -> (int) values(picture, plane)[0])
        .toList();
  }

  @Test
  public void aFolderIsTakenInNaturalOrderWithoutItsOtherFiles() throws IOException {
    slices(8, 9, 10, 11);
    flat("scan/._z1.png", 1);
    write("scan/scan.log", "voltage 50 kV".getBytes(StandardCharsets.UTF_8));
    succeed("scale 'area factor=2 zfactor=2' ./scan --stack z --voxel 0.5x0.5x2um -o ./v.tif");
    assertEquals(List.of(9, 11), graysOf("v.tif"));
    assertTrue(
        out.toString(), succeed("info ./v.tif").contains("4 x 4 x 2 uint8, voxel 1 x 1 x 4 µm"));
    succeed("pyramid ./scan --stack t -o ./results");
    assertEquals(4, read(path("results/scan.ome.tif")).frames());
    assertEquals(List.of(8, 9, 10, 11), graysOf("results/scan.ome.tif"));
  }

  @Test
  public void namedFilesKeepTheirOrderAndNameTheChannels() throws IOException {
    slices(1, 2, 7);
    succeed("scale 'area factor=2' ./scan/z7.png ./scan/z1.png --stack c -o ./c.ome.tif");
    assertEquals(List.of(7, 1), graysOf("c.ome.tif"));
    assertEquals("z7", read(path("c.ome.tif")).channelName(0));
    for (String name : List.of("d.tif", "d.ome.tif", "d.ome.zarr")) {
      succeed("scale 'area factor=2' ./c.ome.tif --channel-names 'DAPI, <GFP> & µ' -o ./" + name);
      assertEquals("<GFP> & µ", read(path(name)).channelName(1));
    }
    assertRefused(
        "has 3 names, and the image has 2 channels",
        "scale 'area factor=2' ./c.ome.tif --channel-names a,b,c -o ./e.tif");
  }

  @Test
  public void stacksAreStackedAlongAnotherAxis() throws IOException {
    volume("series/t1.tif", 9, 7, 3);
    volume("series/t2.tif", 9, 7, 3);
    for (String axis : List.of("t", "c")) {
      succeed("scale 'sample factor=1' ./series --stack " + axis + " -o ./" + axis + ".ome.zarr");
      Picture stacked = read(path(axis + ".ome.zarr"));
      assertEquals(1.1, stacked.grid().z().pixelSize(), 1e-6);
      assertArrayEquals(values(read(path("series/t2.tif")), 1), values(stacked, 4), 0);
    }
    assertRefused(
        "t1.tif has 3 planes along z already",
        "scale 'sample factor=1' ./series --stack z -o ./z.tif");
  }

  @Test
  public void aGapOrAnUnlikeFileIsNamed() throws IOException {
    String line = "scale 'area factor=2' ./scan --stack z -o ./v.tif";
    slices(1, 2, 4, 5);
    assertRefused("gap in its numbering, between z2.png and z4.png", line);
    volume("scan/z3.tif", 8, 9, 1);
    assertRefused("z3.tif differs from z1.png in its size", line);
    volume("scan/z3.tif", 8, 8, 1);
    assertRefused("z3.tif differs from z1.png in its pixel type", line);
    write("scan/z3.tif", new byte[0]);
    assertRefused("z3.tif: The file is empty", line);
    assertFalse(Files.exists(path("v.tif")));
  }

  @Test
  public void doubtfulNamesAndAnUnknownDepthGetAWarning() throws IOException {
    slices(1, 2, 3);
    succeed("info ./scan --stack z --voxel 1x1x1um");
    assertFalse(out.toString(), out.toString().contains("Warning"));
    assertTrue(
        succeed("info ./scan --stack z --voxel 1x1um").contains("how far apart the slices lie"));
    for (String odd : List.of("MAX_z.png", "z-1.png")) {
      Path file = flat("scan/" + odd, 1);
      assertTrue(
          out.toString(), succeed("info ./scan --stack z").contains(odd + " is unlike z1.png"));
      Files.delete(file);
    }
    for (int i = 0; i < 6; i++) {
      flat("two/z" + i / 2 + "_ch" + i % 2 + ".png", i);
    }
    assertTrue(
        out.toString(), succeed("info ./two --stack z").contains("count along several axes"));
  }

  @Test
  public void aSliceIsNeverOverwritten() throws IOException {
    slices(1, 2);
    Map<String, Long> before = contents("");
    assertRefused(
        "z2.png", "scale 'area factor=2 zfactor=2' ./scan --stack z -o ./scan/z2.png --overwrite");
    assertEquals(before, contents(""));
  }

  @Test
  public void moreSlicesThanOpenFilesGiveTheSamePyramidAsOneFile() throws IOException {
    ImagePlus whole = volume("whole.tif", 37, 21, 150);
    for (int z = 1; z <= 150; z++) {
      Files.createDirectories(path("scan"));
      new FileSaver(new ImagePlus("", whole.getStack().getProcessor(z)))
          .saveAsTiff(path("scan/" + z + ".tif").toString());
    }
    succeed(
        "pyramid ./scan --stack z --voxel 250x250x1100nm -o ./v.zarr --tile 16 --chunk-depth 100 --keys 'zfactor=2'");
    assertSamePixels(
        scale(read(path("whole.tif")), "area factor=4 zfactor=4"),
        open(path("v.zarr"), "level=2").read(0));
  }

  @Test
  public void aVoxelNeedsPositiveSizesAndAUnitOfLength() throws IOException {
    slices(1);
    for (String voxel : List.of("1x1", "1um", "0x1um", "1x1x1x1um", "1x1s", "-1x1um")) {
      assertSentence(
          2, "'voxel' must be", words("scale 'area factor=2' ./scan -o ./out --voxel=" + voxel));
    }
    for (String voxel : List.of("0.5x0.25um", "'0.5 × 0.25 µm'", "5e-1X0.25micron")) {
      assertTrue(
          out.toString(), succeed("info ./scan --voxel " + voxel).contains("voxel 0.5 x 0.25 µm"));
    }
  }
}
