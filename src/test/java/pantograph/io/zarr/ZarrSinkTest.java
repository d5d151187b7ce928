package pantograph.io.zarr;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.Test;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.SamplePacker;
import pantograph.kernel.Pixels;
import pantograph.picture.AxisCalibration;
import pantograph.picture.ColorTable;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** What the sink does to its folder, and what it refuses. */
public class ZarrSinkTest extends ZarrFixture {
  private final Picture picture = picture(SampleType.UINT16, 1, 2, 3, 21, 35);
  private final ZarrSink.Layout layout = new ZarrSink.Layout();
  private final WriteOptions options = options("0.4", null, 16);

  private ZarrSink begin() throws IOException {
    return ZarrSink.open(path("a.zarr"), List.of(picture), options, layout);
  }

  private List<String> names(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  public void givesBackTheTilesThatItTook() throws IOException {
    List<Picture> pictures = new ArrayList<>(List.of(rgb(21, 35), rgb(1, 1)));
    WRITTEN.forEach(type -> pictures.add(picture(type, 2, 2, 1, 9, 35)));
    layout.overwrite = true;
    for (Picture each : pictures) {
      try (ZarrSink sink = ZarrSink.open(path("a.zarr"), List.of(each), options, layout)) {
        int plane = (int) each.planes() - 1;
        int column = each.width() / 16;
        assertFalse(sink.has(0, plane, column, 0));
        Pixels tile = tileOf(each, plane, column, 0, 16);
        sink.write(0, plane, column, 0, tile, null);
        assertTrue(sink.has(0, plane, column, 0));
        Pixels back = tileOf(each, 0, 0, 0, 16);
        sink.read(0, plane, column, 0, back);
        assertArrayEquals(bytesOf(tile), bytesOf(back));
      }
    }
  }

  private static byte[] bytesOf(Pixels pixels) {
    byte[] bytes = new byte[4 * pixels.length()];
    SamplePacker.pack(
        pixels, 0, pixels.length(), SampleType.FLOAT32, ByteOrder.BIG_ENDIAN, bytes, 0, 4);
    return bytes;
  }

  @Test
  public void isWholeOnlyOnceFinishedAndThenKeepsNoScratchData() throws IOException {
    try (ZarrSink sink = begin()) {
      fill(sink, 0, picture, 16);
      sink.putPartial("sums/1", new byte[] {1, 2});
    }
    assertFalse(ZarrSink.isWhole(path("a.zarr")));
    assertTrue(ZarrSink.isZarrImage(path("a.zarr")));
    assertSays("Add --resume", assertThrows(ScalingException.class, this::begin));
    layout.continues = true;
    try (ZarrSink sink = begin()) {
      assertTrue(sink.has(0, 5, 2, 1));
      assertArrayEquals(new byte[] {1, 2}, sink.getPartial("sums/1"));
      assertNull(sink.getPartial("sums/2"));
      sink.finish();
    }
    assertTrue(ZarrSink.isWhole(path("a.zarr")));
    begin().close();
    assertEquals(List.of(".zattrs", ".zgroup", "0"), names(path("a.zarr")));
  }

  @Test
  public void continuesOnlyTheSameRun() throws IOException {
    layout.continues = true;
    layout.overwrite = true;
    for (boolean whole : new boolean[] {false, true}) {
      try (ZarrSink sink = begin()) {
        fill(sink, 0, picture, 16);
        if (whole) {
          sink.finish();
        }
      }
      layout.identity = "other keys";
      assertSays("cannot be continued", assertThrows(ScalingException.class, this::begin));
      layout.identity = "";
      options.chosen = options.chosen.with(FileKey.COMPRESS, Compression.ZSTD);
      assertSays("cannot be continued", assertThrows(ScalingException.class, this::begin));
      options.chosen = options.chosen.with(FileKey.COMPRESS, null);
    }
  }

  @Test
  public void ofRunsThatBeginAtOnceOnlyThoseOfOneIdentityGoOn() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(6);
    for (int round = 0; round < 10; round++) {
      Path folder = path(round + "/a.zarr");
      List<Callable<String>> runs = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        ZarrSink.Layout own = new ZarrSink.Layout();
        own.continues = true;
        own.identity = i % 2 == 0 ? "a" : "b";
        runs.add(
            () -> {
              try (ZarrSink sink = ZarrSink.open(folder, List.of(picture), options, own)) {
                sink.write(0, 0, 0, 0, tileOf(picture, 0, 0, 0, 16), null);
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
    layout.overwrite = true;
    assertSays("not a Zarr image", assertThrows(ScalingException.class, this::begin));
    Files.writeString(path("a.zarr/.zattrs"), "{\"plate\": {}}");
    assertSays("not a Zarr image", assertThrows(ScalingException.class, this::begin));
    assertEquals("mine", Files.readString(notes));

    Path image = store("b.zarr", picture, scale(picture, "area factor=2"));
    assertSays("--overwrite", assertThrows(ScalingException.class, () -> store("b.zarr", picture)));
    Files.createSymbolicLink(image.resolve("link"), path("a.zarr"));
    store("b.zarr", options("0.5", null, 16), layout, picture);
    assertEquals(List.of("0", "zarr.json"), names(image));
    assertEquals("mine", Files.readString(notes));
  }

  @Test
  public void discardingLeavesNothing() throws IOException {
    try (ZarrSink sink = begin()) {
      fill(sink, 0, picture, 16);
      sink.discard();
    }
    assertFalse(Files.exists(path("a.zarr")));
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
