package pantograph.pyramid;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import pantograph.io.common.WriteOptions;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Box;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.Selection;
import pantograph.picture.SourceAccess;
import pantograph.step.Steps;
import pantograph.step.family.Chain;
import pantograph.testing.AnyOptions;

/** The chunks of all levels, against the steps that define them. */
public class LevelWriterTest {
  private static final List<String> METHODS =
      List.of("area", "rank pick=max", "rank pick=min", "rank pick=median", "labels", "sample");

  private final Random random = new Random(13);
  private final WriteOptions options = new WriteOptions();
  private MemorySink sink = new MemorySink();
  private double memory = 1e9;
  private int chunkDepth = 1;
  private int chunksPerFile = 1;

  public LevelWriterTest() {
    options.chosen = options.chosen.with(FileKey.TILE, 16);
    options.threads = 3;
  }

  private CountingSource source(PixelType type, int... size) {
    return new CountingSource(type, size, 1, 1000, random);
  }

  private ResultLevels levels(Picture source, String keys) {
    return ResultLevels.of(
        PyramidPlan.forFile(
            source, PyramidKeys.parse(keys), Format.OME_ZARR, options.get(FileKey.TILE)));
  }

  private void run(ResultLevels levels, int share, int shares) throws IOException {
    options.task = AnyOptions.parse("shard=" + (share + 1) + "/" + shares).get(FileKey.TASK);
    int side = options.get(FileKey.TILE);
    sink.begin(levels.levels(), Box.shape(side, side, chunkDepth, 1), chunksPerFile);
    new LevelWriter(levels, sink, options, memory).run();
  }

  /** The steps are written out here, so that the plan is checked too. */
  private static List<Picture> bySteps(Picture source, String step, int count, boolean halvesZ) {
    List<Picture> levels = new ArrayList<>(List.of(source));
    for (int factor = 2; factor <= 1 << count; factor *= 2) {
      int most = Integer.highestOneBit(2 * source.depth() - 1);
      String z = halvesZ ? " zfactor=" + Math.min(factor, most) : "";
      levels.add(Chain.plan(source, Steps.parse(step + " factor=" + factor + z)));
    }
    return levels;
  }

  private Picture randomPicture(PixelType type, boolean deep, boolean transparent) {
    int[] sides = {1, 2, 15, 33, 64, 97, 131};
    int[] size = {sides[random.nextInt(7)], sides[random.nextInt(7)], 1 + random.nextInt(2)};
    size[2] += deep ? 1 + random.nextInt(9) : 0;
    int channels = type == PixelType.RGB ? 1 : 1 + random.nextInt(2);
    int frames = 1 + random.nextInt(2);
    int values = random.nextBoolean() ? 4 : 1000;
    PixelType alpha = type == PixelType.GRAY16 ? type : PixelType.GRAY8;
    SourceAccess[] ways = {
      SourceAccess.IN_MEMORY,
      SourceAccess.inChunks(40, 24, 0),
      SourceAccess.inChunks(size[0], 1, 0),
      SourceAccess.fromTop(size[0], 0),
      SourceAccess.inChunks(12, 20, 0).withPlanes(3, 2)
    };
    return new Picture(
            new CountingSource(type, size, channels * frames, values, random),
            Description.PLAIN
                .withFrames(frames)
                .withChannels(Channel.inUsualColors(channels), Description.ChannelMode.COMPOSITE))
        .withAlpha(transparent ? new CountingSource(alpha, size, frames, values, random) : null)
        .withAccess(ways[random.nextInt(ways.length)]);
  }

  @Test
  public void everyLevelIsItsStepOnTheSource() throws IOException {
    for (int round = 0; round < 480; round++) {
      PixelType type = PixelType.values()[round % 4];
      String step = METHODS.get(round / 4 % METHODS.size());
      boolean deep = random.nextBoolean();
      Picture source = randomPicture(type, deep, type != PixelType.FLOAT && random.nextInt(5) == 0);
      if (type == PixelType.FLOAT && !step.equals("sample") && random.nextBoolean()) {
        step += " nan=spread";
      }
      if (type.hasByteChannels() && step.equals("area") && random.nextInt(3) == 0) {
        step += " light=srgb";
      }
      int side = Math.max(deep ? source.depth() : 1, Math.max(source.width(), source.height()));
      int count = random.nextInt(33 - Integer.numberOfLeadingZeros(side - 1));
      options.chosen =
          options.chosen.with(FileKey.TILE, new int[] {16, 16, 17, 24}[random.nextInt(4)]);
      memory = new double[] {1e9, 1e5, 2e4, 1e3}[random.nextInt(4)];
      String keys = "method=" + step + " levels=" + count + (deep ? " zfactor=2" : "");
      sink = new MemorySink();
      chunkDepth = new int[] {1, 1, 3, 4}[random.nextInt(4)];
      chunksPerFile = new int[] {1, 1, 2, 3}[random.nextInt(4)];
      for (int task = 0; round % 3 == 0 && task < 2; task++) {
        run(levels(source, keys), task, 3);
      }
      run(levels(source, keys), 0, 1);
      sink.assertHolds(round + ": " + keys, bySteps(source, step, count, deep));
    }
  }

  @Test
  public void partialBlocksCanBeDropped() throws IOException {
    for (String method : METHODS) {
      Picture source = new Picture(source(PixelType.GRAY16, 129, 67, 9));
      sink = new MemorySink();
      run(levels(source, "method=" + method + " edge=drop zfactor=2 levels=3"), 0, 1);
      sink.assertHolds(method, bySteps(source, method + " edge=drop", 3, true));
    }
  }

  @Test
  public void levelZeroHasTheTypeOfTheOthers() throws IOException {
    int[] colors = random.ints(256).toArray();
    Picture gray = new Picture(source(PixelType.GRAY8, 70, 41, 1));
    Picture palette = gray.described(plain -> plain.withColors(ColorTable.lutOrPalette(colors)));
    Picture selected = gray.withSelection(new Selection(3, 5, 60, 40));
    Map<String, Picture> cases =
        Map.of(
            "area output=32-bit", gray,
            "area values=sum", new Picture(source(PixelType.RGB, 70, 41, 2)),
            "area", palette,
            "rank", palette,
            "labels", palette,
            "area crop", selected,
            "labels crop", selected);
    for (String step : cases.keySet()) {
      List<Picture> expected = bySteps(cases.get(step), step, 3, false);
      expected.set(0, Chain.plan(cases.get(step), Steps.parse(step + " factor=1")));
      sink = new MemorySink();
      run(levels(cases.get(step), "method=" + step + " levels=3"), 0, 1);
      sink.assertHolds(step, expected);
    }
  }

  @Test
  public void theSourceIsReadOnceAndFromTheTop() throws IOException {
    for (PixelType type : PixelType.values()) {
      for (String method : METHODS) {
        CountingSource source = source(type, 90, 203, 11);
        sink = new MemorySink();
        Picture picture = new Picture(source).withAccess(SourceAccess.fromTop(90, 0));
        run(levels(picture, "method=" + method + " zfactor=2"), 0, 1);
        assertEquals(method, source.size(), source.read.get());
        assertEquals(method, 0, source.stepsBack.get());
      }
    }
  }

  @Test
  public void sumsAndExtremesNeedNoMemoryForASingleReading() throws IOException {
    memory = 1;
    for (String method : METHODS.subList(0, 3)) {
      CountingSource source = source(PixelType.GRAY16, 150, 99, 40);
      sink = new MemorySink();
      run(levels(new Picture(source), "method=" + method + " zfactor=2 levels=8"), 0, 1);
      assertEquals(method, source.size(), source.read.get());
    }
  }

  @Test
  public void tasksReadOnlyTheirShareAndTheLastRunNothing() throws IOException {
    for (String method : METHODS) {
      for (int depth : new int[] {1, 21}) {
        CountingSource source = source(PixelType.GRAY16, 301, depth == 1 ? 250 : 120, depth);
        Picture picture = new Picture(source);
        ResultLevels levels =
            levels(picture, "method=" + method + " levels=4" + (depth > 1 ? " zfactor=2" : ""));
        sink = new MemorySink();
        for (int share : new int[] {2, 0, 3, 1}) {
          long before = source.read.get();
          run(levels, share, 4);
          assertTrue(source.read.get() - before < source.size() / 2);
        }
        run(levels, 0, 1);
        assertEquals(source.size(), source.read.get());
        sink.assertHolds(method, bySteps(picture, method, 4, depth > 1));
      }
    }
  }

  @Test
  public void aRunThatEndsAtAnyTileIsContinuedToTheSamePixels() throws IOException {
    Picture picture = new Picture(source(PixelType.RGB, 150, 131, 1));
    ResultLevels levels = levels(picture, "");
    run(levels, 0, 1);
    int all = sink.chunks.size();
    for (int written = 0; written < all; written += written < all - 10 ? 7 : 1) {
      sink = new MemorySink();
      sink.room.set(written);
      assertEquals(
          "The disk is full",
          assertThrows(IOException.class, () -> run(levels, 0, 1)).getMessage());
      sink.room.set(all);

      run(levels, 0, 1);
      sink.assertHolds("after " + written, bySteps(picture, "area", 4, false));
    }
  }

  @Test
  public void theMonitorSeesProgressWithinAPlaneAndCanCancel() {
    CountingSource source = source(PixelType.GRAY8, 2000, 2000, 1);
    Picture wholePlane = new Picture(source).withAccess(SourceAccess.inChunks(2000, 2000, 0));
    options.chosen = options.chosen.with(FileKey.TILE, 256);
    options.monitor = fraction -> fraction < 0.3;
    assertThrows(CancellationException.class, () -> run(levels(wholePlane, ""), 0, 1));
    assertEquals(0.35, (double) source.read.get() / source.size(), 0.1);
  }

  @Test
  public void oneLevelTakesAnyChainOfSteps() throws IOException {
    Picture source = new Picture(source(PixelType.GRAY8, 70, 90, 3));
    for (String steps :
        List.of("linear scale=1.7 | to-binary method=floyd-steinberg", "rotate angle=20")) {
      Picture result = Chain.plan(source, Steps.parse(steps));
      sink = new MemorySink();
      run(ResultLevels.single(result, List.of()), 0, 1);
      sink.assertHolds(steps, List.of(result));
    }
  }

  /** A cache of four chunks would do, if no chunk is come back to after four others. */
  @Test
  public void chunksWithSeveralPlanesAreVisitedOnce() throws IOException {
    Set<String> left = new HashSet<>();
    Deque<String> recent = new ArrayDeque<>();
    Raster watched =
        new Raster(PixelType.GRAY8, 256, 256, 16) {
          @Override
          public RowReader open(int from, int to) {
            return new RowReader(type(), to - from) {
              @Override
              public void read(int plane, int y, Pixels into, int offset) {
                for (int x = from; x < to; x += 32) {
                  String chunk =
                      x / 32 + " " + y / 32 + " " + plane % 16 / 8 + " " + plane / 16 / 2;
                  assertFalse(chunk, left.contains(chunk));
                  recent.remove(chunk);
                  recent.add(chunk);
                  if (recent.size() > 4) {
                    left.add(recent.remove());
                  }
                }
              }
            };
          }
        };
    options.threads = 1;
    memory = 60_000;
    Picture picture =
        new Picture(watched, Description.PLAIN.withFrames(4))
            .withAccess(SourceAccess.inChunks(32, 32, 0).withPlanes(8, 2));
    run(levels(picture, "levels=2"), 0, 1);
    assertEquals(8 * 8 * 2 * 2, left.size() + recent.size());
  }

  @Test
  public void byDefaultTheLongerSideEndsWithinOneTile() {
    int[][] widthAndCount = {{1, 0}, {16, 0}, {17, 1}, {32, 1}, {33, 2}, {129, 4}};
    for (int[] expected : widthAndCount) {
      Picture picture = new Picture(source(PixelType.GRAY8, expected[0], 1, 1));
      assertEquals(expected[1], levels(picture, "").last());
    }
  }
}
