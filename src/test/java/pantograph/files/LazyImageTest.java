package pantograph.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.batch.BatchFixture;
import pantograph.batch.Request;
import pantograph.io.Format;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidKeys;
import pantograph.step.ScalingException;
import pantograph.testing.AnyOptions;
import pantograph.testing.Fixtures;
import pantograph.testing.ImageAsserts;
import pantograph.testing.Images;
import pantograph.warning.Warning;

/** The Java API for files. */
public class LazyImageTest extends BatchFixture {
  private String stack() {
    ImagePlus image = Images.random(PixelType.GRAY16, 40, 30, 6, new Random(2));
    image.setDimensions(2, 3, 1);
    image.getCalibration().setUnit("µm");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().xOrigin = -4;
    new FileSaver(image).saveAsTiff(path("a.tif").toString());
    return path("a.tif").toString();
  }

  @Test
  public void anImageTellsItsGridBeforeAndAfterSteps() {
    try (SourceFile file = SourceFile.open(stack())) {
      LazyImage small = file.image().apply("area factor=4");
      assertEquals(
          List.of(40, 10, 8, 3, 2, 1),
          List.of(
              file.image().size("x"),
              small.size("x"),
              small.size("y"),
              small.size("z"),
              small.size("c"),
              small.size("t")));
      assertEquals(
          "2.0 2.0 µm", small.spacing("x") + " " + small.position("x") + " " + small.unit("x"));
      assertThrows(ScalingException.class, () -> small.spacing("c"));
      ImageAsserts.assertSamePixels(
          "", Pantograph.apply(IJ.openImage(stack()), "area factor=4"), small.toImagePlus());
    }
  }

  @Test
  public void itWritesWhatTheBatchWritesAndSparesWhatExists() throws IOException {
    String input = stack();
    run(request("area factor=2", path("a.tif"), path("batch.ome.zarr")));
    try (SourceFile file = SourceFile.open(input)) {
      LazyImage half = file.image().apply("area factor=2");
      half.write(path("api.ome.zarr").toString(), "");
      assertEquals(contents("batch.ome.zarr"), contents("api.ome.zarr"));
      String[][] refusals = {
        {"api.ome.zarr", "", "exists"},
        {"a.tif", "overwrite", "would replace the input"},
        {"b.png", "tile=32", "does not apply"},
        {"b.tif", "recursive", "recursive"},
        {"b.mrc", "", "must end in"}
      };
      for (String[] refusal : refusals) {
        String message =
            assertThrows(
                    ScalingException.class,
                    () -> half.write(path(refusal[0]).toString(), refusal[1]))
                .getMessage();
        assertTrue(message, message.contains(refusal[2]));
      }
      half.pyramid("levels=2").write(path("b.ome.tif").toString(), "compress=lzw");
    }
    try (SourceFile file =
        SourceFile.open(path("b.ome.tif").toString(), "level=2", FileListener.NONE)) {
      assertEquals(
          "3 5 4.0",
          file.image().storedLevels()
              + " "
              + file.image().size("x")
              + " "
              + file.image().spacing("x"));
    }
  }

  @Test
  public void aListenerHearsTypedWarningsAndCancels() throws IOException {
    List<Warning.Kind> kinds = new CopyOnWriteArrayList<>();
    try (SourceFile file =
        SourceFile.open(
            flat("a.png", 9).toString(),
            "",
            FileListener.of(done -> false, warning -> kinds.add(warning.kind())))) {
      assertThrows(
          CancellationException.class,
          () -> file.image().apply("area dpi=150").write(path("b.tif").toString(), ""));
    }
    assertEquals(List.of(Warning.Kind.ASSUMED), kinds);
    assertEquals(List.of("a.png"), names(""));
  }

  /** Its last rows are damaged, so that anything that reads all its alpha fails. */
  @Test
  public void neitherOpeningNorOneTaskReadsAllOfAnOpaqueImage() throws IOException {
    BufferedImage opaque = new BufferedImage(64, 4096, BufferedImage.TYPE_INT_ARGB);
    opaque.setRGB(
        0,
        0,
        64,
        4096,
        new Random(1).ints(64 * 4096).map(color -> color | 0xff000000).toArray(),
        0,
        64);
    WriteOptions deflate = new WriteOptions();
    deflate.chosen = AnyOptions.parse("compress=deflate");
    Picture rgba = open(write("a.png", Fixtures.encode("png", opaque))).read(0);
    byte[] tiff = Files.readAllBytes(write(rgba, "a.tif", Format.TIF, deflate));
    tiff[tiff.length * 9 / 10] ^= 1;
    assertEquals(ScalingException.Kind.DAMAGED, refusal(write("a.tif", tiff)).kind());
    Request request =
        Request.forPyramids(
            PyramidKeys.parse("levels=1"), List.of(path("a.tif")), path("a.ome.zarr"));
    request.options = AnyOptions.parse("tile=32 shard=1/4");
    assertEquals(List.of(), run(request));
    opaque.setRGB(3, 4000, 0);
    List<String> failures =
        run(
            request(
                "area factor=2",
                write("b.png", Fixtures.encode("png", opaque)),
                path("b.ome.zarr")));
    assertTrue(failures.toString(), failures.get(0).contains("cannot hold transparency"));
    assertFalse(Files.exists(path("b.ome.zarr")));
  }

  @Test
  public void labelsKeepTheirColorsAndPropertiesAndGetNoDisplaySettings() throws IOException {
    run(request("labels factor=1", flat("a.png", 7), path("in.zarr")));
    String stated =
        "\"image-label\": {\"colors\": [{\"label-value\": 7, \"rgba\": [255, 0, 0, 128]}], \"properties\": [{\"label-value\": 7, \"class\": \"nucleus\"}],";
    Files.writeString(
        path("in.zarr/.zattrs"),
        Files.readString(path("in.zarr/.zattrs")).replace("\"image-label\": {", stated));
    try (SourceFile file = SourceFile.open(path("in.zarr").toString())) {
      assertTrue(file.image().isLabels());
      file.image().apply("labels factor=2").write(path("a.zarr").toString(), "");
      file.image().pyramid("method=sample").write(path("b.zarr").toString(), "");
    }
    for (String name : List.of("a", "b")) {
      String attributes = Files.readString(path(name + ".zarr/.zattrs")).replaceAll("\\s", "");
      assertTrue(
          attributes,
          attributes.contains(stated.replace(" ", "")) && !attributes.contains("omero"));
    }
  }
}
