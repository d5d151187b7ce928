package pantograph.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.batch.Request;
import pantograph.io.common.FileKey;
import pantograph.io.zarr.ResultFolder;
import pantograph.kernel.PixelType;
import pantograph.pyramid.PyramidKeys;
import pantograph.testing.Images;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** Real processes that build one pyramid: they are killed, stopped, or run side by side. */
public class InterruptedPyramidIT extends BatchFixture {
  private static final int CHUNKS = 24 * 16;

  @Before
  public void buildUnbroken() throws IOException {
    ImagePlus noise = Images.random(PixelType.GRAY16, 1501, 1003, 1, new Random(4));
    new FileSaver(noise).saveAsTiff(path("a.tif").toString());
    Request request =
        Request.forPyramids(PyramidKeys.parse(""), List.of(path("a.tif")), path("unbroken.zarr"));
    request.options = request.options.with(FileKey.TILE, 64);
    assertEquals(List.of(), run(request));
  }

  private Program pyramid(String... options) throws IOException {
    List<String> command = Jvm.cli("pyramid", "a.tif", "-o", "out.zarr", "--tile", "64");
    command.addAll(List.of(options));
    return Program.start(path(""), command);
  }

  private void assertResumesToTheSameFiles() throws Exception {
    Program.Outcome outcome = pyramid("--resume").finish();
    assertEquals(outcome.err(), 0, outcome.status());
    assertEquals(contents("unbroken.zarr"), contents("out.zarr"));
  }

  private int chunksOfLevelZero() {
    File[] rows = path("out.zarr/0").toFile().listFiles(File::isDirectory);
    return rows == null ? 0 : Stream.of(rows).mapToInt(row -> row.list().length).sum();
  }

  @Test
  public void runsThatAreKilledOrStoppedResumeToTheSameFiles() throws Exception {
    for (int chunks : new int[] {1, CHUNKS / 4, CHUNKS / 2}) {
      Process victim = pyramid("--resume").process();
      while (victim.isAlive() && chunksOfLevelZero() < chunks) {
        Thread.sleep(1);
      }
      // Java treats the gentler signal as it does Ctrl-C.
      if (chunks == CHUNKS / 4) {
        victim.destroy();
      } else {
        victim.destroyForcibly();
      }
      victim.waitFor();
      zeroTheNewestChunk();
      assertTrue(!ResultFolder.isWhole(path("out.zarr")) || chunksOfLevelZero() == CHUNKS);
    }
    assertResumesToTheSameFiles();
  }

  @Test
  public void anImageThatIsKilledWhileItGainsLevelsOpensAsBeforeOrAsAfter() throws Exception {
    assertEquals(0, pyramid("--keys", "levels=0").finish().status());
    Map<String, Long> full = contents("out.zarr/0");
    List<String> command = Jvm.cli("pyramid", "out.zarr", "--in-place", "--resume");
    // The first level is begun, the last is begun, and the first has been moved into place.
    for (String sign : List.of(".pantograph-levels/1", ".pantograph-levels/5", "1")) {
      Process victim = Program.start(path(""), command).process();
      while (victim.isAlive() && !Files.exists(path("out.zarr/" + sign))) {
        Thread.onSpinWait();
      }
      victim.destroyForcibly().waitFor();
      int levels = open(path("out.zarr")).images().get(0).levelCount;
      assertTrue("It has " + levels + " levels.", levels == 1 || levels == 6);
      assertLevelsAreUnbroken(levels);
    }
    assertEquals(0, Program.start(path(""), command).finish().status());
    assertLevelsAreUnbroken(6);
    assertEquals(full, contents("out.zarr/0"));
    assertFalse(Files.exists(path("out.zarr/.pantograph-levels")));
  }

  private void assertLevelsAreUnbroken(int levels) throws IOException {
    for (int level = 0; level < levels; level++) {
      assertArrayEquals(
          values(open(path("unbroken.zarr"), "level=" + level).read(0), 0),
          values(open(path("out.zarr"), "level=" + level).read(0), 0),
          0);
    }
  }

  /** As a power cut may leave it. */
  private void zeroTheNewestChunk() throws IOException {
    try (Stream<Path> files = Files.walk(path("out.zarr/0"))) {
      Path newest =
          files
              .filter(Files::isRegularFile)
              .max(Comparator.comparing(file -> file.toFile().lastModified()))
              .orElseThrow();
      if (!ResultFolder.isWhole(path("out.zarr"))) {
        Files.write(newest, new byte[(int) Files.size(newest)]);
      }
    }
  }

  @Test
  public void fourTasksAtOnceAndALastRunEqualOneRun() throws Exception {
    List<Program> tasks = new ArrayList<>();
    for (int i = 1; i <= 4; i++) {
      tasks.add(pyramid("--shard", i + "/4"));
    }
    for (Program task : tasks) {
      Program.Outcome outcome = task.finish();
      assertEquals(outcome.err(), 0, outcome.status());
    }
    assertEquals(CHUNKS, chunksOfLevelZero());
    assertFalse(ResultFolder.isWhole(path("out.zarr")));
    assertResumesToTheSameFiles();
  }
}
