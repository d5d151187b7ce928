package pantograph.files;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.image.ImagePlusSource;
import pantograph.io.Format;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.testing.AnyOptions;
import pantograph.testing.Images;
import pantograph.testing.Jvm;
import pantograph.testing.OtherPrograms;
import pantograph.testing.Program;

/**
 * Ordinary inputs of awkward shapes, in a heap that they would overflow if held by rows or planes.
 */
public class AwkwardShapesTest extends BatchFixture {
  private Program.Outcome run(String heap, String temporaryFolder, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of("env", "TMPDIR=" + path(temporaryFolder)));
    command.addAll(
        Jvm.command(
            "-Xmx" + heap,
            "-XX:ActiveProcessorCount=2",
            "-cp",
            Jvm.CLASS_PATH,
            "pantograph.cli.Main"));
    command.addAll(List.of(arguments));
    OtherPrograms.require("env", "true");
    return Program.start(path(""), command).finish();
  }

  private void succeeds(String heap, String temporaryFolder, String... arguments) throws Exception {
    Program.Outcome outcome = run(heap, temporaryFolder, arguments);
    assertEquals(outcome.err(), 0, outcome.status());
  }

  private void python(String script) throws Exception {
    OtherPrograms.python(
        "tifffile zarr",
        "import os, sys, numpy as np, tifffile, zarr\nos.chdir(sys.argv[1])\n" + script,
        path("").toString());
  }

  @Test
  public void aLongStripHasTilesOfItsOwnHeight() throws Exception {
    write(
        scale(
            ImagePlusSource.describe(Images.stack(Images.gray16("7 900"))),
            "sample width=100000 height=64"),
        "strip.tif");
    for (String result : List.of("a.ome.tif", "a.ome.zarr")) {
      succeeds("64m", "absent", "pyramid", "strip.tif", "-o", result);
      assertEquals(900, values(open(path(result), "level=6").read(0), 0)[1500], 0);
    }
  }

  @Test
  public void smallPlanesAreNotPaddedToLargeTiles() throws IOException {
    WriteOptions options = new WriteOptions();
    options.chosen = AnyOptions.parse("compress=none");
    Picture stack =
        ImagePlusSource.describe(Images.random(PixelType.GRAY16, 16, 16, 500, new Random(1)));
    Path file = write(stack, "a.ome.tif", Format.OME_TIF, options);
    assertTrue(Files.size(file) < 500 * 1024);
    assertArrayEquals(values(stack, 499), values(read(file), 499), 0);
  }

  @Test
  public void manyInterleavedChannelsAreTakenApart() throws Exception {
    python(
        """
        data = np.random.default_rng(1).integers(0, 9, (530, 1030, 40), 'uint16') + np.arange(40, dtype='uint16')
        np.save('data', data.transpose(2, 0, 1))
        for name, options in dict(tiles=dict(tile=(128, 128), compression='zlib', predictor=True),
                                  strips=dict(rowsperstrip=7, compression='zlib', byteorder='>'), plain={}).items():
            tifffile.imwrite(name + '.tif', data, photometric='minisblack', planarconfig='contig', **options)
        """);
    Files.createDirectory(path("scratch"));
    succeeds("64m", "absent", "pyramid", "tiles.tif", "-o", "out.ome.tif", "--tile", "128");
    succeeds(
        "64m",
        "scratch",
        "scale",
        "sample scale=1",
        "tiles.tif",
        "strips.tif",
        "plain.tif",
        "-o",
        "flat",
        "--compress",
        "lzw");
    python(
        """
        for name in 'out.ome.tif', 'flat/tiles.tif', 'flat/strips.tif', 'flat/plain.tif':
            assert (tifffile.imread(name) == np.load('data.npy')).all(), name
        """);
  }

  @Test
  public void deepChunksNeedAScratchFileOnlyForAWideFlatResult() throws Exception {
    python(
        """
        data = np.random.default_rng(1).integers(0, 9, (40, 100, 8000), 'uint8') + np.arange(40, dtype='uint8')[:, None, None]
        zarr.create_array('in.zarr', data=data, chunks=(32, 64, 64), zarr_format=2)
        """);
    succeeds("64m", "absent", "pyramid", "in.zarr", "-o", "out.ome.zarr", "--tile", "128");
    Program.Outcome refused =
        run("64m", "absent", "scale", "sample scale=1", "in.zarr", "-o", "flat.tif");
    assertTrue(refused.err(), refused.err().contains("temporary file in " + path("absent")));
    Files.createDirectory(path("scratch"));
    succeeds("64m", "scratch", "scale", "sample scale=1", "in.zarr", "-o", "flat.tif");
    assertEquals(List.of(), names("scratch"));
    python(
        """
        source = zarr.open('in.zarr')[:]
        assert (zarr.open('out.ome.zarr')['0'][:] == source).all() and (tifffile.imread('flat.tif') == source).all()
        """);
  }
}
