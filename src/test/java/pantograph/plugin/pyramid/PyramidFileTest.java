package pantograph.plugin.pyramid;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.Test;
import pantograph.files.SourceFile;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.step.ScalingException;
import pantograph.step.syntax.Options;
import pantograph.testing.FileJobs;
import pantograph.testing.Images;
import pantograph.testing.OtherPrograms;

/** Build Pyramid... to a file, as other people's readers see it. */
public class PyramidFileTest extends FileJobs {
  /** Defines {@code levels}, and checks each against the block means of the raw source. */
  private static final String BLOCK_MEANS =
      """
      source = np.fromfile(sys.argv[2], '>u2').reshape(2, 7, 3, 45, 71).transpose(0, 2, 1, 3, 4)
      assert len(levels) == 4
      for n, level in enumerate(levels):
          sums, counts = source.astype(np.int64), np.ones(source.shape, np.int64)
          for axis in reduced:
              starts = np.arange(0, source.shape[axis], 2 ** n)
              sums, counts = (np.add.reduceat(a, starts, axis) for a in (sums, counts))
          assert np.array_equal(level, (2 * sums + counts) // (2 * counts)), n
      print('equal')
      """;

  private static final String OPEN_ZARR =
      """
      import sys, numpy as np, zarr
      group = zarr.open(sys.argv[1], mode='r')
      datasets = group.attrs['multiscales'][0]['datasets']
      levels = [group[d['path']][:] for d in datasets]
      reduced = (2, 3, 4)
      """;

  /** Prints the physical centroid of each level, as Z, Y and X. */
  private static final String CENTROIDS =
      """
      for level, dataset in zip(levels, datasets):
          scale, shift = (t[t['type']] for t in dataset['coordinateTransformations'])
          center = [(level * index).sum() / level.sum() for index in np.indices(level.shape)]
          print('%.3f %.3f %.3f' % tuple(np.array(center) * scale + shift))
      """;

  private final ImagePlus image = Images.random(PixelType.GRAY16, 71, 45, 42, new Random(8));

  private String build(ImagePlus source, String name, String keys) {
    build(source, name, keys, Monitor.NONE);
    return path(name).toString();
  }

  private void build(ImagePlus source, String name, String keys, Monitor monitor) {
    String file = Options.quote(path(name).toString());
    new Pyramid(source, keys + " tile=16 output_file=" + file).write(monitor);
  }

  private String rawHyperstack() throws IOException {
    image.setDimensions(3, 7, 2);
    ByteBuffer raw = ByteBuffer.allocate(2 * 71 * 45 * 42);
    ShortBuffer values = raw.asShortBuffer();
    for (int page = 1; page <= 42; page++) {
      values.put((short[]) image.getStack().getPixels(page));
    }
    return Files.write(path("raw"), raw.array()).toString();
  }

  @Test
  public void zarrPythonFindsTheBlockMeansInFiveDimensions() throws Exception {
    String raw = rawHyperstack();
    String zarr = build(image, "a.ome.zarr", "zfactor=2");
    assertEquals("equal", OtherPrograms.python("zarr", OPEN_ZARR + BLOCK_MEANS, zarr, raw).trim());
  }

  @Test
  public void tifffileFindsTheBlockMeansInFiveDimensions() throws Exception {
    String raw = rawHyperstack();
    String open =
        """
        import sys, numpy as np, tifffile
        series = tifffile.TiffFile(sys.argv[1]).series[0]
        order = [series.axes.index(axis) for axis in 'TCZYX']
        levels = [level.asarray().transpose(order) for level in series.levels]
        reduced = (3, 4)
        """;
    String tiff = build(image, "a.ome.tif", "");
    assertEquals("equal", OtherPrograms.python("tifffile", open + BLOCK_MEANS, tiff, raw).trim());
  }

  /** A cube of 16 pixels, off the blocks, has a centroid that blocks of up to 16 keep exactly. */
  @Test
  public void aBrightSpotKeepsItsPhysicalCentroid() throws Exception {
    ImagePlus spot = calibrated(IJ.createImage("spot", "16-bit black", 71, 53, 37));
    for (int z = 5; z < 21; z++) {
      ImageProcessor slice = spot.getStack().getProcessor(z + 1);
      slice.setRoi(27, 11, 16, 16);
      slice.setColor(0x8000);
      slice.fill();
    }
    String zarr = build(spot, "a.ome.zarr", "zfactor=2");
    assertEquals(
        Collections.nCopies(4, "26.000 4.750 15.500"),
        OtherPrograms.python("zarr", OPEN_ZARR + CENTROIDS, zarr).lines().toList());

    String fromCorner =
        """
        import sys, numpy as np, tifffile
        tiff = tifffile.TiffFile(sys.argv[1])
        pixels = tifffile.xml2dict(tiff.ome_metadata)['OME']['Image']['Pixels']
        for n, level in enumerate(level.asarray() for level in tiff.series[0].levels):
            center = [(level * index).sum() / level.sum() + 0.5 for index in np.indices(level.shape)]
            print('%.3f %.3f %.3f' % tuple(
                place * factor * pixels['PhysicalSize' + axis] + pixels['Plane'][0]['Position' + axis]
                for place, factor, axis in zip(center, (1, 2 ** n, 2 ** n), 'ZYX')))
        """;
    assertEquals(
        Collections.nCopies(4, "26.000 4.750 15.500"),
        OtherPrograms.python("tifffile", fromCorner, build(spot, "a.ome.tif", ""))
            .lines()
            .toList());
  }

  @Test
  public void samplesLieWhereTheMetadataSays() throws Exception {
    ImagePlus ramp = calibrated(IJ.createImage("ramp", "16-bit black", 64, 8, 3));
    for (int i = 0; i < 64 * 8 * 3; i++) {
      ((short[]) ramp.getStack().getPixels(i / 512 + 1))[i % 512] = (short) i;
    }
    String check =
        """
        for level, dataset in zip(levels, datasets):
            scale, shift = (t[t['type']] for t in dataset['coordinateTransformations'])
            z, y, x = (i * s + t for i, s, t in zip(np.indices(level.shape), scale, shift))
            expected = (z / 2 - .5) * 512 + (y / .25 - .5) * 64 + x / .5 + 4 - .5
            # The sample of a partial block lies nearer, which no scale can say.
            print(np.array_equal(level[0], expected[0]))
        """;
    String zarr = build(ramp, "a.ome.zarr", "method=sample zfactor=2 levels=5");
    assertEquals(
        Collections.nCopies(6, "True"),
        OtherPrograms.python("zarr", OPEN_ZARR + check, zarr).lines().toList());
  }

  private static ImagePlus calibrated(ImagePlus image) {
    Calibration calibration = image.getCalibration();
    calibration.setUnit("µm");
    calibration.pixelWidth = 0.5;
    calibration.pixelHeight = 0.25;
    calibration.pixelDepth = 2;
    calibration.xOrigin = 4;
    return image;
  }

  @Test
  public void idsOf32BitsAreTheMajorityOfTheirWholeBlock() throws Exception {
    String draw =
        """
        import sys, numpy as np, zarr
        ids = np.array([0, 2 ** 24 + 1, 2 ** 31 + 1, 2 ** 32 - 1], np.uint32)
        zarr.save_array(sys.argv[1], np.random.default_rng(2).choice(ids, (9, 37, 70)), zarr_format=2)
        """;
    String check =
        """
        assert 'image-label' in group.attrs and len(levels) == 4
        source = zarr.open(sys.argv[2], mode='r')[:]
        for n, level in enumerate(levels):
            assert level.dtype == np.uint32
            for place in np.ndindex(level.shape if n else (1, 37, 70)):
                block = source[tuple(slice(i << n, i + 1 << n) for i in place)]
                assert (block == level[place]).sum() == np.unique(block, return_counts=True)[1].max()
        print('majority')
        """;
    String ids = path("ids.zarr").toString();
    OtherPrograms.python("zarr", draw, ids);
    try (SourceFile file = SourceFile.open(ids)) {
      file.image().pyramid("method=labels zfactor=2").write(path("a.zarr").toString(), "tile=16");
    }
    assertEquals(
        "majority",
        OtherPrograms.python("zarr", OPEN_ZARR + check, path("a.zarr").toString(), ids).trim());
  }

  @Test
  public void escapeLeavesNothing() {
    for (String name : List.of("a.ome.zarr", "a.ome.tif")) {
      assertThrows(CancellationException.class, () -> build(image, name, "", done -> done < 0.5));
      assertEquals(List.of(), List.of(path("").toFile().list()));
      assertFalse(image.isLocked());
    }
  }

  @Test
  public void aResultIsReplacedOnRequestButNeverTheSource() {
    build(image, "a.ome.zarr", "");
    assertRefusal("choose overwrite", () -> build(image, "a.ome.zarr", ""));
    build(image, "a.ome.zarr", "levels=1 overwrite");
    assertFalse(Files.exists(path("a.ome.zarr/2")));
    FileInfo origin = new FileInfo();
    origin.directory = path("").toString();
    origin.fileName = "a.ome.zarr";
    image.setFileInfo(origin);
    assertRefusal("would replace the input", () -> build(image, "a.ome.zarr", "overwrite"));
  }

  @Test
  public void theFormatGivesANameItsEndingAndAFolderGetsTheTitle() {
    image.setTitle("well a/1.ome.tif");
    build(image, "a", "format=ome.zarr");
    build(image, "b.zarr", "format=OME.ZARR");
    build(image, "", "");
    build(image, "", "format=ome.zarr");
    assertEquals(
        Set.of("a.ome.zarr", "b.zarr", "well a_1.ome.tif", "well a_1.ome.zarr"),
        Set.of(path("").toFile().list()));
    assertRefusal("does not fit the name", () -> build(image, "c.ome.tif", "format=ome.zarr"));
    assertRefusal("must be ome.tif or ome.zarr", () -> build(image, "c", "format=png"));
  }

  @Test
  public void keysThatWouldDoNothingAreRefused() {
    assertRefusal("'output_file'", () -> new Pyramid(image, "tile=64"));
    assertRefusal("'ngff' does not apply", () -> build(image, "a.ome.tif", "ngff=0.5"));
    assertRefusal("must end in", () -> build(image, "a.png", ""));
  }

  private static void assertRefusal(String part, Runnable call) {
    String message = assertThrows(ScalingException.class, call::run).getMessage();
    assertTrue(message, message.contains(part));
  }
}
