package pantograph.batch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import ij.io.FileSaver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Test;
import pantograph.files.FileListener;
import pantograph.files.ResultFile;
import pantograph.files.SourceFile;
import pantograph.io.common.FileKey;
import pantograph.io.publish.Disk;
import pantograph.io.publish.Draft;
import pantograph.io.zarr.ResultFolder;
import pantograph.kernel.PixelType;
import pantograph.step.ScalingException;
import pantograph.testing.AnyOptions;
import pantograph.testing.Images;
import pantograph.warning.Warning;

/** Runs that meet each other, lose their source, or are stopped: none leaves a wrong result. */
public class WholeOrAbsentTest extends BatchFixture {
  private static final String OLD = "method=sample";
  private static final String NEW = "method=area";

  private Path input;
  private Path result;
  private Map<String, Long> older;
  private Map<String, Long> newer;

  @Before
  public void buildUndisturbed() throws IOException {
    new FileSaver(Images.random(PixelType.GRAY16, 300, 200, 1, new Random(4)))
        .saveAsTiff(path("a.tif").toString());
    input = path("a.tif");
    result = path("out/k.ome.zarr");
    input = build("", "in.ome.zarr");
    build(OLD, "old.zarr");
    build(NEW, "new.zarr");
    older = contents("old.zarr");
    newer = contents("new.zarr");
  }

  private Path build(String keys, String name) {
    pyramid(keys, path(name), "", done -> true);
    return path(name);
  }

  private void pyramid(String keys, Path to, String flags, DoublePredicate progress) {
    try (SourceFile file =
        SourceFile.open(input.toString(), "", FileListener.of(progress, this::hear))) {
      new ResultFile(to, AnyOptions.parse("tile=32 " + flags), true)
          .writeAlone(List.of(file.image().pyramid(keys)), 1);
    }
  }

  private void pyramid(String keys, String flags) {
    pyramid(keys, result, flags, done -> true);
  }

  /** The pause gives the chunks before it the time to be noted. */
  private void stopped(String keys, String flags) {
    DoublePredicate pausing = halfWay(Executors.callable(() -> LockSupport.parkNanos(60_000_000)));
    assertThrows(
        CancellationException.class,
        () -> pyramid(keys, result, flags, done -> pausing.test(done) && done < 0.6));
  }

  /** A monitor that does something once, half way through. */
  private static DoublePredicate halfWay(Callable<?> event) {
    AtomicBoolean done = new AtomicBoolean();
    return fraction -> {
      try {
        if (fraction > 0.5 && !done.getAndSet(true)) {
          event.call();
        }
        return true;
      } catch (Exception e) {
        throw new AssertionError(e);
      }
    };
  }

  private void assertOnlyTheResult(Map<String, Long> expected) throws IOException {
    assertEquals(expected, contents("out/k.ome.zarr"));
    assertEquals(List.of(result), Disk.list(path("out")));
  }

  @Test
  public void aRunThatIsOvertakenFailsAndLeavesTheOthersResultWhole() throws IOException {
    // The first round writes in place, and the second in a draft.
    for (int round = 0; round < 2; round++) {
      DoublePredicate overtaken = halfWay(Executors.callable(() -> pyramid(NEW, "overwrite")));
      ScalingException failure =
          assertThrows(ScalingException.class, () -> pyramid(OLD, result, "overwrite", overtaken));
      assertTrue(failure.getMessage(), failure.getMessage().contains("Another run"));
      assertOnlyTheResult(newer);
    }
  }

  @Test
  public void ofRunsThatOverwriteAtOnceOneGivesItsWholeResult() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(2);
    for (int round = 0; round < 8; round++) {
      if (round % 2 == 0) {
        Disk.delete(result);
      }
      List<Callable<Map<String, Long>>> runs = new ArrayList<>();
      for (String keys : List.of(OLD, round < 4 ? NEW : OLD)) {
        runs.add(
            () -> {
              try {
                pyramid(keys, "overwrite");
                return keys.equals(OLD) ? older : newer;
              } catch (ScalingException refused) {
                return null;
              }
            });
      }
      List<Map<String, Long>> promised = new ArrayList<>();
      for (Future<Map<String, Long>> run : threads.invokeAll(runs)) {
        promised.add(run.get());
      }
      assertTrue("round " + round, promised.contains(contents("out/k.ome.zarr")));
    }
    threads.shutdown();
  }

  @Test
  public void aStoppedOverwriteKeepsTheOldResultAndIsContinued() throws IOException {
    pyramid(OLD, "");
    stopped(NEW, "overwrite");
    assertEquals(older, contents("out/k.ome.zarr"));
    pyramid(NEW, "resume");
    assertOnlyTheResult(newer);
    stopped(OLD, "overwrite");
    pyramid(NEW, "overwrite");
    assertOnlyTheResult(newer);
  }

  @Test
  public void theOldResultComesBackAfterAKillBetweenTheTwoRenames() throws IOException {
    pyramid(OLD, "");
    Files.move(result, Draft.ofFolder(result.toRealPath()).path().resolveSibling("old-1"));
    assertThrows(ScalingException.class, () -> pyramid(NEW, ""));
    assertEquals(older, contents("out/k.ome.zarr"));
  }

  @Test
  public void aSourceThatGoesInMidRunIsAnErrorAndTheRunCanBeContinued() throws IOException {
    for (Path gone : List.of(input, input.resolve("0/6"), input.resolve("0/6/9"))) {
      // The clock of a file system is coarse.
      DoublePredicate moving =
          halfWay(
              () -> {
                Thread.sleep(20);
                return Files.move(gone, path("away"));
              });
      ScalingException failure =
          assertThrows(ScalingException.class, () -> pyramid(NEW, result, "", moving));
      assertTrue(failure.getMessage(), failure.getMessage().contains("moved, deleted or changed"));
      assertFalse(ResultFolder.isWhole(result));
      Files.move(path("away"), gone);
      pyramid(NEW, "resume");
      assertOnlyTheResult(newer);
      Disk.delete(result);
    }
  }

  @Test
  public void afterAPowerCutOnlyNotedChunksAreKept() throws IOException {
    stopped(NEW, "");
    List<Path> chunks;
    try (Stream<Path> all = Files.walk(result.resolve("0"))) {
      chunks =
          all.filter(Files::isRegularFile)
              .sorted(Comparator.comparing(WholeOrAbsentTest::timeOf))
              .toList();
    }
    Path newest = chunks.get(chunks.size() - 1);
    Files.write(newest, new byte[(int) Files.size(newest)]);
    Files.write(result.resolve(".pantograph-unfinished/run/notes/0/1"), new byte[100]);
    Files.write(result.resolve("0/0/1"), new byte[9]);
    Files.setLastModifiedTime(result.resolve("0/0/0"), FileTime.fromMillis(1000));
    pyramid(NEW, "resume");
    assertOnlyTheResult(newer);
    assertEquals(FileTime.fromMillis(1000), timeOf(result.resolve("0/0/0")));
  }

  private static FileTime timeOf(Path file) {
    try {
      return Files.getLastModifiedTime(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  public void resumingAStoppedOverwriteOfAFolderReplacesWhatIsLeft() throws IOException {
    for (int i = 0; i < 6; i++) {
      flat("in/" + i + " a%.png", i);
    }
    run(request("area factor=2", path("in"), path("out")));
    run(request("area factor=4", path("in"), path("expected")));
    Request request = request("area factor=4", path("in"), path("out"));
    request.options = request.options.with(FileKey.OVERWRITE, true);
    Thread caller = Thread.currentThread();
    Batch.Listener stopping =
        new Batch.Listener() {
          @Override
          public void planned(Path input, Path result, List<ImageSummary> images) {}

          @Override
          public void written(Path written) {
            caller.interrupt();
            LockSupport.parkNanos(200_000_000);
          }

          @Override
          public void failed(Path failed, String cause) {}

          @Override
          public void warned(Path warned, Warning warning) {}

          @Override
          public boolean proceed(BatchProgress soFar) {
            return true;
          }
        };
    assertThrows(CancellationException.class, () -> new Batch(request).run(1, stopping));
    assertTrue(Thread.interrupted());
    assertNotEquals(contents("expected").get("5 a%.png"), contents("out").get("5 a%.png"));
    request.options = AnyOptions.parse("resume");
    assertEquals(List.of(), run(request));
    assertEquals(contents("expected"), contents("out"));
    assertFalse(tally.summary(), tally.summary().startsWith("6 written"));
  }

  @Test
  public void anOutputWithAnUnknownEndingIsAFolderWithAWarning() throws IOException {
    run(request("area factor=2", input, path("results")));
    assertEquals(List.of(), warnings);
    for (String name : List.of("result.mrc", "result.dzi")) {
      warnings.clear();
      run(request("area factor=2", input, path(name)));
      assertTrue(warnings.toString(), warnings.toString().contains("taken as a folder"));
      assertEquals(List.of("in.tif"), names(name));
    }
  }
}
