package pantograph.batch;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.io.common.FileKey;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.syntax.Options;
import pantograph.testing.Fixtures;
import pantograph.testing.Images;

/** The keys like and region from file to file. */
public class ThereAndBackTest extends BatchFixture {
  private static final List<String> ENDINGS = List.of("tif", "ome.tif", "ome.zarr");

  private final Random random = new Random(4);
  private int files;

  /** Blocks of 8 x 8 x 2, of which the last are partial. */
  private ImagePlus blocks() {
    return Pantograph.apply(
        Images.random(PixelType.GRAY16, 6, 4, 3, random),
        "sample scale=8 z=2 | sample scale=1 region=0,0,41,27 slices=1-5");
  }

  private Path saved(ImagePlus image, String name) throws IOException {
    Files.createDirectories(path(name).getParent());
    assertTrue(new FileSaver(image).saveAsTiff(path(name).toString()));
    return path(name);
  }

  private Path scaled(String steps, Path input, String ending) throws IOException {
    Path result = path(files++ + "." + ending);
    assertEquals(steps, List.of(), run(request(steps, input, result)));
    return result;
  }

  private static String like(Path reference) {
    return " like=" + Options.quote(reference.toString());
  }

  private void assertSameImage(String what, Path expected, Path actual) throws IOException {
    Picture one = read(expected);
    Picture other = read(actual);
    assertEquals(what, one.depth(), other.depth());
    for (int z = 0; z < one.depth(); z++) {
      assertArrayEquals(what, values(one, z), values(other, z), 0);
    }
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(what, one.grid().axis(axis).origin(), other.grid().axis(axis).origin(), 1e-6);
      assertEquals(
          what, one.grid().axis(axis).pixelSize(), other.grid().axis(axis).pixelSize(), 1e-6);
    }
  }

  /** Every mix of formats for the original, the reduced image and the result. */
  private void goThereAndBack(ImagePlus image, String factors) throws IOException {
    Path first = saved(image, "first.tif");
    for (String from : ENDINGS) {
      Path original = from.equals("tif") ? first : scaled("sample scale=1", first, from);
      Path part = scaled("sample scale=1 region=8,16,24,8 slices=3-4", original, "tif");
      for (String via : ENDINGS) {
        Path small = scaled("labels factor=8 zfactor=2", original, via);
        Path smallPart =
            scaled("labels factor=8 zfactor=1 region=8,16,24,8 slices=3-4", original, via);
        for (String to : ENDINGS) {
          assertSameImage(
              from + ", " + via + ", " + to,
              first,
              scaled("labels" + factors + like(original), small, to));
        }
        assertSameImage(
            from + ", a part in " + via,
            part,
            scaled("labels" + factors.replace("z=2", "z=1") + like(part), smallPart, "tif"));
      }
    }
  }

  private ImagePlus calibrated() {
    ImagePlus image = blocks();
    image.getCalibration().setUnit("um");
    image.getCalibration().pixelWidth = 0.325;
    image.getCalibration().pixelHeight = 0.325;
    image.getCalibration().pixelDepth = 1.7;
    return image;
  }

  @Test
  public void withAPixelSize() throws IOException {
    goThereAndBack(calibrated(), "");
  }

  @Test
  public void withAPosition() throws IOException {
    ImagePlus image = calibrated();
    image.getCalibration().xOrigin = -31234.7;
    image.getCalibration().yOrigin = 0.5;
    image.getCalibration().zOrigin = 3;
    goThereAndBack(image, "");
  }

  @Test
  public void withNoCalibration() throws IOException {
    goThereAndBack(blocks(), " scale=8 z=2");
  }

  @Test
  public void anOmeZarrThatAnotherProgramPlacedCountsFromPixelCenters() throws IOException {
    write("small.zarr/.zgroup", "{\"zarr_format\": 2}".getBytes(StandardCharsets.UTF_8));
    write(
        "small.zarr/.zattrs",
        """
      {"multiscales": [{"version": "0.4",
        "axes": [{"name": "y", "type": "space", "unit": "micrometer"},
                 {"name": "x", "type": "space", "unit": "micrometer"}],
        "datasets": [{"path": "0", "coordinateTransformations": [
          {"type": "scale", "scale": [2, 2]}, {"type": "translation", "translation": [0.5, 0.5]}]}]}]}
      """
            .getBytes(StandardCharsets.UTF_8));
    write(
        "small.zarr/0/.zarray",
        """
      {"zarr_format": 2, "shape": [1, 2], "chunks": [1, 2], "dtype": "|u1", "compressor": null,
       "fill_value": 0, "order": "C", "filters": null}
      """
            .getBytes(StandardCharsets.UTF_8));
    write("small.zarr/0/0.0", new byte[] {0, 100});
    ImagePlus image = IJ.createImage("", 4, 1, 1, 8);
    image.getCalibration().setUnit("um");
    Path first = saved(image, "first.tif");
    for (String ending : ENDINGS) {
      Path back =
          scaled(
              "linear" + like(scaled("sample scale=1", first, ending)), path("small.zarr"), "tif");
      assertArrayEquals(ending, new double[] {0, 25, 75, 100}, values(read(back), 0), 0);
    }
  }

  @Test
  public void edgesOnEdgesAfterBinningAreWarnedOf() throws IOException {
    Path original = saved(IJ.createImage("", 1001, 16, 1, 8), "original.tif");
    scaled("labels" + like(original), scaled("labels factor=8", original, "tif"), "tif");
    assertTrue(warnings.toString(), warnings.toString().contains("scale=8"));
  }

  @Test
  public void aFolderPairsFilesByName() throws IOException {
    for (String name : List.of("a", "sub/a", "b.1", "alone", "twice")) {
      flat("masks/" + name + ".png", 9);
    }
    saved(IJ.createImage("", 16, 8, 1, 8), "originals/a.tif");
    saved(IJ.createImage("", 32, 8, 1, 8), "originals/sub/a.ome.tif");
    Files.move(
        scaled("sample x=3", path("masks/a.png"), "ome.zarr"), path("originals/b.1.ome.zarr"));
    flat("originals/twice.png", 1);
    flat("originals/twice.tif", 1);
    Request request = request("labels" + like(path("originals")), path("masks"), path("back"));
    request.options = request.options.with(FileKey.RECURSIVE, true);
    List<String> failures = run(request).stream().sorted().toList();
    assertEquals(2, failures.size());
    assertTrue(failures.get(0), failures.get(0).startsWith("alone.png: It has no partner"));
    assertTrue(failures.get(1), failures.get(1).startsWith("twice.png: It has several partners"));
    assertEquals(
        List.of(16, 32, 24),
        List.of(
            read(path("back/a.png")).width(),
            read(path("back/sub/a.png")).width(),
            read(path("back/b.1.png")).width()));
  }

  @Test
  public void whatCannotWorkIsRefusedAndTheReferenceIsSpared() throws IOException {
    Path mask = flat("mask.png", 9);
    Path original = flat("original.png", 1);
    assertRefused(() -> request("area scale=2 replace", mask, path("out")), "'replace'");
    assertRefused(() -> request("area like=nothing.tif", mask, path("out")), "no such file");
    Request overwriting = request("area" + like(original), mask, original);
    overwriting.options = overwriting.options.with(FileKey.OVERWRITE, true);
    assertTrue(run(overwriting).get(0).contains("which 'like' names"));
    assertEquals(1, values(read(original), 0)[0], 0);
  }

  @Test
  public void aZarrIsNotResumedOntoAChangedReference() throws IOException {
    Path reference = saved(calibrated(), "reference.tif");
    Request request =
        request("labels" + like(reference), saved(calibrated(), "mask.tif"), path("out.ome.zarr"));
    request.options = request.options.with(FileKey.RESUME, true);
    assertEquals(List.of(), run(request));
    assertEquals(List.of(), run(request));
    Files.setLastModifiedTime(reference, java.nio.file.attribute.FileTime.fromMillis(0));
    assertEquals(1, run(request).size());
  }

  @Test
  public void aRegionIsReadOnlyThereEvenForItsAlpha() throws IOException {
    BufferedImage slide = new BufferedImage(1024, 1024, BufferedImage.TYPE_INT_ARGB);
    slide.setRGB(
        0,
        0,
        1024,
        1024,
        random.ints(1 << 20).map(color -> color | PixelType.OPAQUE).toArray(),
        0,
        1024);
    slide.setRGB(1023, 1023, 0);
    Request tiling =
        request(
            "sample scale=1",
            write("slide.png", Fixtures.encode("png", slide)),
            path("slide.ome.tif"));
    tiling.options = tiling.options.with(FileKey.TILE, 256);
    assertEquals(List.of(), run(tiling));
    // Damage to a tile elsewhere shows whether that is read.
    byte[] bytes = Files.readAllBytes(path("slide.ome.tif"));
    Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 400_000, (byte) 0);
    Path damaged = write("damaged.ome.tif", bytes);
    assertEquals(1, run(request("area factor=2", damaged, path("all.tif"))).size());
    for (String ending : ENDINGS) {
      assertEquals(
          null, read(scaled("auto scale=0.5 region=100,20,300,200", damaged, ending)).alpha());
    }
  }
}
