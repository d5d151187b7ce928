package pantograph.batch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.Before;
import org.junit.Test;
import pantograph.io.ImageFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.io.zarr.ResultFolder;
import pantograph.pyramid.PyramidKeys;
import pantograph.step.ScalingException;

/** Pyramids from file to folder: names, shares, continuing, and what may be replaced. */
public class PyramidBatchTest extends BatchFixture {
  private Path input;
  private Path result;

  @Before
  public void drawInput() throws IOException {
    BufferedImage noise = new BufferedImage(203, 150, BufferedImage.TYPE_BYTE_GRAY);
    noise.getRaster().setPixels(0, 0, 203, 150, new Random(5).ints(203 * 150, 0, 256).toArray());
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(noise, "png", png);
    input = write("in/a.png", png.toByteArray());
    result = path("a.ome.zarr");
  }

  private static Request pyramid(String keys, Path from, Path to) {
    Request request = Request.forPyramids(PyramidKeys.parse(keys), List.of(from), to);
    request.options = request.options.with(FileKey.TILE, 16);
    return request;
  }

  private Request resumed(String keys) {
    Request request = pyramid(keys, input, result);
    request.options = request.options.with(FileKey.RESUME, true);
    return request;
  }

  private Request overwriting(Path from, Path to) {
    Request request = pyramid("method=sample", from, to);
    request.options = request.options.with(FileKey.OVERWRITE, true);
    return request;
  }

  private void runShare(String share) throws IOException {
    Request request = pyramid("", input, result);
    request.options = request.options.with(FileKey.TASK, FileKey.TASK.parse(share));
    assertEquals(List.of(), run(request));
    assertFalse(ResultFolder.isWhole(result));
  }

  @Test
  public void overwritingSparesWhatWasStoredInsideAnImage() throws IOException {
    assertEquals(List.of(), run(pyramid("", input, result)));
    for (String inner : List.of("labels/nuclei", "tables", "mask")) {
      assertEquals(List.of(), run(pyramid("method=labels", input, path("inner.ome.zarr"))));
      Files.createDirectories(result.resolve(inner).getParent());
      Files.move(path("inner.ome.zarr"), result.resolve(inner));
      String name = inner.split("/", -1)[0];
      Map<String, Long> before = contents("");
      assertFails(overwriting(input, result), "holds '" + name + "' beside its image");
      assertEquals(before, contents(""));
      Files.move(result.resolve(name), path(name));
    }
    assertEquals(List.of(), run(overwriting(input, result)));
  }

  @Test
  public void warnsWhereDeclaredLabelsAreMixed() throws IOException {
    assertEquals(List.of(), run(pyramid("method=labels", input, result)));
    assertEquals(List.of(), run(pyramid("", input, path("plain.ome.zarr"))));
    List<Request> harmless =
        List.of(
            pyramid("method=labels", result, path("b.ome.zarr")),
            request("rotate angle=3 method=sample", result, path("b.tif")),
            request("area factor=2", path("plain.ome.zarr"), path("c.tif")));
    for (Request request : harmless) {
      assertEquals(List.of(), run(request));
      assertEquals(List.of(), warnings);
    }
    Path group = Files.createDirectory(path("labels"));
    Files.writeString(group.resolve(".zattrs"), "{\"labels\": [\"nuclei\"]}");
    Path unmarked = Files.move(path("plain.ome.zarr"), group.resolve("nuclei"));
    List<Request> mixing =
        List.of(
            request("area factor=2", unmarked, path("f.tif")),
            pyramid("", result, path("d.ome.tif")),
            request("sample scale=2 | area factor=3", result, path("d.tif")),
            request("rotate angle=3", result, path("e.ome.zarr")));
    for (Request request : mixing) {
      warnings.clear();
      assertEquals(List.of(), run(request));
      assertTrue(warnings.toString(), warnings.toString().contains("invents labels"));
    }
  }

  private void assertFails(Request request, String part) throws IOException {
    List<String> failures = run(request);
    assertTrue(failures.toString(), failures.size() == 1 && failures.get(0).contains(part));
  }

  private void assertWrong(Request request, String part) {
    String message = assertThrows(ScalingException.class, () -> new Batch(request)).getMessage();
    assertTrue(message, message.contains(part));
  }

  @Test
  public void sharesAndALastRunGiveTheFilesOfASingleRun() throws IOException {
    assertEquals(List.of(), run(pyramid("", input, path("single.ome.zarr"))));
    for (String share : List.of("3/4", "1/4", "3/4", "4/4")) {
      runShare(share);
    }
    assertEquals(List.of(), run(resumed("threads=2")));
    assertEquals(contents("single.ome.zarr"), contents("a.ome.zarr"));
  }

  @Test
  public void resumingAWholeResultRestoresLostChunks() throws IOException {
    run(resumed(""));
    Map<String, Long> whole = contents("a.ome.zarr");
    Files.delete(result.resolve("0/2/3"));
    Files.delete(result.resolve("3/0/0"));
    assertEquals(List.of(), run(resumed("")));
    assertEquals(whole, contents("a.ome.zarr"));
  }

  @Test
  public void anotherSourceOrOtherKeysAreNotContinued() throws IOException {
    runShare("1/2");
    Map<String, Long> begun = contents("a.ome.zarr");
    for (String keys : List.of("method=rank", "levels=2", "light=srgb")) {
      assertFails(resumed(keys), "cannot be continued");
    }
    assertFails(pyramid("", input, result), "is unfinished");
    Files.setLastModifiedTime(input, FileTime.fromMillis(1_000_000));
    assertFails(resumed(""), "cannot be continued");
    assertEquals(begun, contents("a.ome.zarr"));
  }

  @Test
  public void aChangedChunkOfAZarrSourceIsNoticed() throws IOException {
    run(request("area factor=1", input, path("source.zarr")));
    input = path("source.zarr");
    runShare("1/2");
    Files.setLastModifiedTime(input.resolve("0/0/0"), FileTime.fromMillis(1_000_000));
    assertFails(resumed(""), "cannot be continued");
  }

  @Test
  public void onlyAZarrImageIsReplacedAndOnlyByAWholeOne() throws IOException {
    write("notes.zarr/thesis.txt", new byte[] {1});
    assertFails(overwriting(input, path("notes.zarr")), "not a Zarr image");
    assertEquals(List.of("thesis.txt"), names("notes.zarr"));

    run(pyramid("", input, result));
    run(pyramid("", input, path("broken.zarr")));
    write("broken.zarr/0/5/5", new byte[] {1, 2, 3});
    Map<String, Long> before = contents("");
    assertFails(pyramid("", input, result), "exists");
    assertFails(overwriting(path("broken.zarr"), result), "damaged");
    assertFails(overwriting(path("broken.zarr"), path("new.zarr")), "damaged");
    assertEquals(before, contents(""));

    assertEquals(List.of(), run(overwriting(input, result)));
    run(overwriting(input, path("fresh.zarr")));
    assertEquals(contents("fresh.zarr"), contents("a.ome.zarr"));
  }

  @Test
  public void noResultReplacesOrEntersAnInput() throws IOException {
    run(pyramid("", input, result));
    Path inside = Files.copy(input, result.resolve("kept.png"));
    assertWrong(overwriting(result, result), "would replace the input");
    assertWrong(overwriting(inside, result), "would replace the input");
    Path link = Files.createSymbolicLink(path("link.png"), inside);
    assertWrong(overwriting(link, result), "would replace the input");
    assertWrong(overwriting(result, result.resolve("more/b.ome.zarr")), "within the input");
  }

  @Test
  public void wrongCallsAreRefusedBeforeAnyFileIsRead() {
    assertWrong(pyramid("zfactor=2", input, path("a.ome.tif")), "write OME-Zarr");
    assertWrong(pyramid("", input, path("a.tif")), "must end in .ome.tif or .ome.zarr");
    assertWrong(pyramid("", path("in"), result), "name a folder");
    assertWrong(pyramid("method=rank pick=range", input, result), "pick=range");
    Request request = overwriting(input, result);
    request.options = request.options.with(FileKey.TASK, FileKey.TASK.parse("1/2"));
    assertWrong(request, "delete the work of the others");
    request = pyramid("", input, path("a.ome.tif"));
    request.options = request.options.with(FileKey.TASK, FileKey.TASK.parse("1/2"));
    assertWrong(request, "cannot write one OME-TIFF");
  }

  @Test
  public void aFolderOfInputsIsSharedOutByFile() throws IOException {
    flat("in/b.ome.tif", 7);
    for (String share : List.of("1/2", "2/2", "1/1")) {
      Request request = pyramid("", path("in"), path("out"));
      request.options = request.options.with(FileKey.FORMAT, "ome.zarr");
      request.options = request.options.with(FileKey.TASK, FileKey.TASK.parse(share));
      request.options = request.options.with(FileKey.RESUME, true);
      assertEquals(List.of(), run(request));
    }
    assertTrue(tally.summary(), tally.summary().startsWith("0 written, 0 failed, 2 done before"));
    assertEquals(Set.of("a.ome.zarr", "b.ome.zarr"), Set.of(path("out").toFile().list()));
  }

  @Test
  public void resultsInAFolderAreOmeTiff() throws IOException {
    flat("in/b.ome.tif", 7);
    assertEquals(List.of(), run(pyramid("", path("in"), path("out"))));
    assertEquals(List.of("a.ome.tif", "b.ome.tif"), names("out"));
    try (ImageFile file =
        ImageFile.open(path("out/a.ome.tif"), FileOptions.DEFAULTS, warning -> {})) {
      assertEquals(5, file.images().get(0).levelCount);
    }
  }
}
