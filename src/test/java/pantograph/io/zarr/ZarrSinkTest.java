package pantograph.io.zarr;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.Test;
import pantograph.io.common.FileKey;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.publish.Disk;
import pantograph.picture.AxisCalibration;
import pantograph.picture.ColorTable;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.pyramid.ResultLevels;
import pantograph.step.ScalingException;
import pantograph.testing.AnyOptions;

/** What the sink does to its folder, and what it refuses. */
public class ZarrSinkTest extends ZarrFixture {
  private final Picture picture = picture(SampleType.UINT16, 1, 2, 3, 21, 35);
  private final WriteOptions options = options("0.4", null, 16);

  private void write(String flags) throws IOException {
    WriteOptions own = options.copy();
    own.chosen = AnyOptions.parse(options.chosen + " " + flags);
    own.task = own.get(FileKey.TASK);
    ZarrWriter.write(List.of(ResultLevels.single(picture, List.of())), path("a.zarr"), own);
  }

  private void assertRefused(String words, String flags) {
    assertSays(words, assertThrows(ScalingException.class, () -> write(flags)));
  }

  private List<String> names(Path folder) throws IOException {
    return Disk.list(folder).stream()
        .map(entry -> entry.getFileName().toString())
        .sorted()
        .toList();
  }

  @Test
  public void isWholeOnlyOnceFinishedAndThenKeepsNoNotes() throws IOException {
    options.identity = "";
    write("shard=1/2");
    assertFalse(ResultFolder.isWhole(path("a.zarr")));
    assertRefused("Add --resume", "");
    for (int run = 0; run < 2; run++) {
      write("resume");
      assertEquals(List.of(".zattrs", ".zgroup", "0"), names(path("a.zarr")));
    }
    assertArrayEquals(values(picture, 5), values(read(path("a.zarr")), 5), 0);
  }

  @Test
  public void continuesOnlyTheSameRun() throws IOException {
    for (String flags : List.of("shard=1/2", "resume")) {
      options.identity = "";
      write(flags);
      assertRefused("cannot be continued", "resume compress=zstd");
      options.identity = "other keys";
      assertRefused("cannot be continued", "resume");
    }
  }

  @Test
  public void aWholeResultOfTheReleaseBeforeIsKept() throws IOException {
    put("a.zarr/.zattrs", "{'multiscales': [], 'pantograph': {'identity': 'of 0.2.0'}}");
    options.identity = "";
    options.chosen = options.chosen.with(FileKey.RESUME, true);
    store("a.zarr", options, new Given(), picture);
    assertEquals(List.of(".zattrs"), names(path("a.zarr")));
    assertTrue(warnings.toString(), warnings.toString().contains("earlier release"));
  }

  @Test
  public void ofTasksThatBeginAtOnceOnlyThoseOfOneIdentityGoOn() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(6);
    for (int round = 0; round < 10; round++) {
      Path folder = path(round + "/a.zarr");
      List<Callable<String>> runs = new ArrayList<>();
      for (int i = 1; i <= 6; i++) {
        WriteOptions own = options.copy();
        own.task = AnyOptions.parse("shard=" + i + "/6").get(FileKey.TASK);
        own.identity = i % 2 == 0 ? "a" : "b";
        runs.add(
            () -> {
              try {
                ZarrWriter.write(List.of(ResultLevels.single(picture, List.of())), folder, own);
                return own.identity;
              } catch (ScalingException e) {
                return "";
              }
            });
      }
      StringBuilder winners = new StringBuilder();
      for (Future<String> run : threads.invokeAll(runs)) {
        winners.append(run.get());
      }
      assertTrue(winners.toString(), winners.toString().matches("aaa|bbb"));
    }
    threads.shutdown();
  }

  @Test
  public void overwritesOnlyAZarrImage() throws IOException {
    Path notes = Files.writeString(Files.createDirectory(path("a.zarr")).resolve("notes"), "mine");
    assertRefused("not a Zarr image", "overwrite");
    Files.writeString(path("a.zarr/.zattrs"), "{\"plate\": {}}");
    assertRefused("not a Zarr image", "overwrite");
    assertEquals(List.of(".zattrs", "notes"), names(path("a.zarr")));
    Path image = store("b.zarr", picture, scale(picture, "area factor=2"));
    assertSays("--overwrite", assertThrows(ScalingException.class, () -> store("b.zarr", picture)));
    Files.createSymbolicLink(image.resolve("link"), path("a.zarr"));
    store("b.zarr", overwriting(options("0.5", null, 16)), new Given(), picture);
    assertEquals(List.of("0", "zarr.json"), names(image));
    assertEquals("mine", Files.readString(notes));
  }

  @Test
  public void aRunThatCannotBeContinuedLeavesNothing() throws IOException {
    options.monitor = done -> done < 0.5;
    assertThrows(CancellationException.class, () -> write(""));
    assertEquals(List.of(), names(path("")));
  }

  @Test
  public void refusesOrWarnsOfWhatItCannotHold() throws IOException {
    Picture gray = picture(SampleType.UINT8, 1, 1, 1, 3, 3);
    Picture clear = gray.withAlpha(gray.raster());
    assertSays("transparency", assertThrows(ScalingException.class, () -> store("a", clear)));
    Picture indexed = gray.described(d -> d.withColors(ColorTable.palette(new int[] {-1, -256})));
    assertSays("palette", assertThrows(ScalingException.class, () -> store("a", indexed)));
    assertFalse(Files.exists(path("a")));

    AxisCalibration degrees = new AxisCalibration(2, "deg");
    store("b", gray.withGrid(Grid.ofPlane(degrees, degrees)));

    store("d", gray.described(d -> d.withColors(ColorTable.INVERTED_GRAYS)));
    assertTrue(warnings.toString(), warnings.toString().matches(".*unit 'deg'.*lookup table.*"));
    assertEquals(2, warnings.size());
  }
}
