package pantograph.batch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.io.common.FileKey;
import pantograph.io.publish.Draft;
import pantograph.kernel.PixelType;
import pantograph.testing.Fixtures;
import pantograph.testing.Images;

/** Which files a batch takes, what it calls the results, and what it never touches. */
public class BatchTest extends BatchFixture {
  private Request halve(String input, String output) {
    return request("area factor=2", path(input), path(output));
  }

  @Test
  public void mirrorsTheTreeAndCountsWhatItPassesOver() throws IOException {
    for (String name :
        List.of("a.PNG", "b.bmp", "c.ome.tif", "scan.001", "sub/d.jpeg", "._a.png", ".git/e.png")) {
      flat("in/" + name, 1);
    }
    write("in/Thumbs.db", new byte[] {1, 2, 3});
    write("in/notes.txt", "BM is short for bone marrow".getBytes());
    Files.createSymbolicLink(path("in/sub/loop"), path("in"));
    Request request = halve("in", "in/out");
    request.options = request.options.with(FileKey.RECURSIVE, true);
    request.options = request.options.with(FileKey.OVERWRITE, true);
    for (int round = 0; round < 2; round++) {
      assertEquals(List.of(), run(request));
      assertEquals(
          List.of("a.PNG", "b.tif", "c.tif", "scan.001.tif", "sub/d.jpeg"), names("in/out"));
      assertTrue(tally.summary(), tally.summary().startsWith("5 written, 0 failed, 4 passed over"));
    }
  }

  @Test
  public void inputIsNeverOverwrittenNotEvenThroughALink() throws IOException {
    Path input = flat("in/a.png", 1);
    Map<String, Long> before = contents("in");
    Files.createSymbolicLink(path("folder-link"), path("in"));
    Files.createSymbolicLink(path("soft.png"), input);
    Files.createLink(path("hard.png"), input);
    for (String output :
        List.of("in/a.png", "in", "in/../in", "in/new/..", "folder-link", "soft.png", "hard.png")) {
      Request request = halve("in/a.png", output);
      request.options = request.options.with(FileKey.OVERWRITE, true);
      assertRefused(() -> run(request), "would replace the input");
    }
    Request throughLink = halve("soft.png", "in/a.png");
    throughLink.options = throughLink.options.with(FileKey.OVERWRITE, true);
    assertRefused(() -> run(throughLink), "would replace the input");
    assertEquals(before, contents("in"));
  }

  @Test
  public void sharedNameIsReportedBeforeAnythingIsWritten() throws IOException {
    flat("in/a.png", 1);
    flat("in/z.png", 1);
    flat("in/z.tif", 1);
    Request request = halve("in", "out");
    request.options = request.options.with(FileKey.FORMAT, "png");
    assertRefused(() -> run(request), "z.png and ", "z.tif would both become", "Rename one");
    assertFalse(Files.exists(path("out")));
  }

  @Test
  public void existingResultIsReplacedOnlyOnRequestAndOnlyByAWholeOne() throws IOException {
    flat("in/a.png", 1);
    flat("out/a.png", 2);
    Map<String, Long> before = contents("out");
    Request request = halve("in", "out");
    assertTrue(run(request).get(0).contains("exists"));
    Request failing = request("area factor=2 output=32-bit", path("in"), path("out"));
    failing.options = failing.options.with(FileKey.OVERWRITE, true);
    assertTrue(run(failing).get(0).contains("PNG cannot hold 32-bit"));
    assertEquals(before, contents("out"));
    request.options = request.options.with(FileKey.OVERWRITE, true);
    assertEquals(List.of(), run(request));
    assertNotEquals(before, contents("out"));
  }

  @Test
  public void resumeDoesWhatIsMissingAndSweepsOnlyItsOwnDrafts() throws IOException {
    flat("in/a.png", 1);
    flat("in/b.png", 1);
    flat("out/a.png", 2);
    Path stale = Draft.ofFile(path("out/b.png")).path();
    Path foreign = Draft.ofFile(path("out/c.png")).path();
    Request request = halve("in", "out");
    request.options = request.options.with(FileKey.RESUME, true);
    run(request);
    assertTrue(tally.summary().startsWith("1 written, 0 failed, 1 done before"));
    assertEquals(2, Fixtures.read(path("out/a.png")).getProcessor().get(0));
    assertTrue(!Files.exists(stale) && Files.exists(foreign));
  }

  @Test
  public void shardsAreDisjointAndDoNotMoveWhenFilesAreAdded() throws IOException {
    for (int i = 0; i < 30; i++) {
      flat("in/" + i + ".png", i);
    }
    Request request = halve("in", "out");
    for (int i = 1; i <= 3; i++) {
      request.options = request.options.with(FileKey.TASK, FileKey.TASK.parse(i + "/3"));
      int before = i == 1 ? 0 : names("out").size();
      assertEquals(List.of(), run(request));
      assertTrue(names("out").size() >= before + 4);
    }
    assertEquals(names("in"), names("out"));
    int size = new Batch(request).inputs().size();
    flat("in/0a.png", 0);
    assertEquals(
        request.get(FileKey.TASK).contains(Path.of("0a.png")) ? size + 1 : size,
        new Batch(request).inputs().size());
    for (String wrong : List.of("0/3", "4/3", "1", "a/b", "1/0")) {
      assertRefused(() -> FileKey.TASK.parse(wrong), "from 1 to N");
    }
  }

  @Test
  public void folderThatCannotBeMadeFailsOnlyItsFiles() throws IOException {
    flat("in/a.png", 1);
    flat("in/sub/b.png", 1);
    write("out/sub", new byte[0]);
    Request request = halve("in", "out");
    request.options = request.options.with(FileKey.RECURSIVE, true);
    assertTrue(run(request).get(0).matches("b.png: The result .* could not be written: .*"));
    assertEquals(List.of("a.png", "sub"), names("out"));
  }

  @Test
  public void streamedHyperstackEqualsTheOneInMemory() throws IOException {
    for (PixelType type : PixelType.values()) {
      ImagePlus image = Images.random(type, 11, 9, 20, new Random(4));
      image.setDimensions(2, 5, 2);
      write("in.tif", new FileSaver(image).serialize());
      String steps = "area scale=0.6 z=0.4";
      assertEquals(List.of(), run(request(steps, path("in.tif"), path(type + ".tif"))));
      ImagePlus result = IJ.openImage(path(type + ".tif").toString());
      assertSamePixels("" + type, Pantograph.apply(image, steps), result);
      assertEquals(2, result.getNSlices());
      assertTrue(result.getInfoProperty().contains("Pantograph: " + steps));
    }
  }

  @Test
  public void noFolderIsMadeWithoutAResult() throws IOException {
    flat("in/a.png", 1);
    assertEquals(1, run(request("to-gray scale=2", path("in"), path("out/deep"))).size());
    assertEquals(1, run(request("area x=2 output=32-bit", path("in"), path("out/deep"))).size());
    assertFalse(Files.exists(path("out")));
    assertEquals(List.of("in/a.png"), names(""));
    Path stale = Draft.ofFile(path("out/deep/a.png")).path();
    Path foreign = Draft.ofFile(path("out/other/a.png")).path();
    assertEquals(List.of(), run(halve("in", "out/deep")));
    assertEquals(List.of("deep/a.png"), names("out"));
    assertTrue(!Files.exists(stale) && Files.exists(foreign));
  }
}
