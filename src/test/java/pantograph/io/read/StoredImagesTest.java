package pantograph.io.read;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.InputFile;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.Bands;
import pantograph.io.write.PageLayout;
import pantograph.kernel.ArrayRaster;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Scheduler;
import pantograph.picture.Picture;
import pantograph.testing.FileJobs;

/**
 * Each kind of stored image gives the same pixels for any span, in any order, and on any thread.
 */
public class StoredImagesTest extends FileJobs {
  private static final SampleLayout BYTES =
      new SampleLayout(SampleType.UINT8, ByteOrder.BIG_ENDIAN, 1);

  private static byte pixel(long layer, int x, int y) {
    return (byte) (x * 7 + y * 13 + (x >> 8) + (y >> 8) + layer * 101);
  }

  private static byte[] block(long layer, int left, int top, int width, int height) {
    byte[] bytes = new byte[width * height];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = pixel(layer, left + i % width, top + i / width);
    }
    return bytes;
  }

  private static Picture twoLayers(StoredImage image) {
    return new StoredPictures(image, 2, 1, (channel, z, frame) -> z).gray(BYTES, 1, channel -> 0);
  }

  private static TopDownImage.RowDecoder decoder(long layer, int width) {
    return new TopDownImage.RowDecoder() {
      private int top;

      @Override
      public void decode(byte[] into, int rows) {
        System.arraycopy(block(layer, 0, top, width, rows), 0, into, 0, rows * width);
        top += rows;
      }

      @Override
      public void close() {}
    };
  }

  private static void assertRandomReads(StoredImage image) {
    Raster raster = twoLayers(image).raster();
    new Scheduler<RuntimeException>(3)
        .run(
            IntStream.range(0, 12).boxed().toList(),
            () ->
                (task, turn) -> {
                  Random random = new Random(task);
                  int from = random.nextInt(raster.width());
                  int length = 1 + random.nextInt(raster.width() - from);
                  RowReader rows = raster.open(from, from + length);
                  for (int i = 0, y = 0; i < 60; i++) {
                    y =
                        random.nextInt(4) == 0
                            ? random.nextInt(raster.height())
                            : (y + 1) % raster.height();
                    Row row = rows.view(i / 20 % 2, y);
                    assertArrayEquals(block(i / 20 % 2, from, y, length, 1), row.pixels().bytes());
                  }
                });
  }

  @Test
  public void anySpanInAnyOrder() throws IOException {
    for (int[] size : new int[][] {{1, 1}, {1, 70}, {33, 17}, {5000, 150}}) {
      int width = size[0];
      int height = size[1];
      ChunkCache cache = new ChunkCache();
      assertRandomReads(
          new TiledImage(
              width,
              height,
              8,
              16,
              5,
              (layer, column, row) -> block(layer, 16 * column, 5 * row, 16, 5),
              cache));
      assertRandomReads(new TopDownImage(width, height, 8, layer -> decoder(layer, width), cache));
      Files.write(path("raw"), block(0, 0, 0, width, height));
      Files.write(path("raw"), block(1, 0, 0, width, height), StandardOpenOption.APPEND);
      try (InputFile file = new InputFile(path("raw"))) {
        assertRandomReads(
            new UncompressedImage(
                file,
                width,
                height,
                8,
                40,
                (layer, strip) -> (layer * height + 40L * strip) * width));
      }
    }
  }

  @Test
  public void threadsThatPullBandsDecodeEachBlockOnce() throws IOException {
    AtomicInteger tiles = new AtomicInteger();
    AtomicInteger starts = new AtomicInteger();
    ChunkCache cache = new ChunkCache();
    TiledImage.Decoder counted =
        (layer, column, row) -> {
          tiles.incrementAndGet();
          return block(layer, 100 * column, 100 * row, 100, 100);
        };
    TopDownImage.Starter starter =
        layer -> {
          starts.incrementAndGet();
          return decoder(layer, 1000);
        };
    for (StoredImage image :
        List.of(
            new TiledImage(1000, 900, 8, 100, 100, counted, cache),
            new TopDownImage(1000, 900, 8, starter, cache))) {
      ByteArrayOutputStream written = new ByteArrayOutputStream();
      WriteOptions options = new WriteOptions();
      options.threads = 4;
      PageLayout layout = PageLayout.ofPlanes(twoLayers(image), ByteOrder.BIG_ENDIAN);
      Bands.write(
          layout, 7, options, band -> Arrays.copyOf(band.bytes(), band.length()), written::write);
      assertArrayEquals(
          block(1, 0, 0, 1000, 900), Arrays.copyOfRange(written.toByteArray(), 900_000, 1_800_000));
    }
    assertEquals(List.of(180, 2), List.of(tiles.get(), starts.get()));
  }

  @Test
  public void everyOrientation() {
    String[] upright = {
      "123456", "321654", "654321", "456123", "142536", "415263", "635241", "362514"
    };
    Picture stored = new Picture(ArrayRaster.of(Pixels.of(new byte[] {1, 2, 3, 4, 5, 6}), 3, 2));
    for (int tag = 1; tag <= 8; tag++) {
      Picture turned = Orientation.upright(stored.withAlpha(stored.raster()), tag);
      assertEquals(tag > 4 ? 2 : 3, turned.width());
      assertArrayEquals(
          upright[tag - 1].chars().mapToDouble(digit -> digit - '0').toArray(),
          values(turned, 0),
          0);
      assertArrayEquals(values(turned, 0), alphas(turned, 0), 0);
    }
  }

  @Test
  public void bitsFromAnyColumn() {
    byte[] bits = new byte[600];
    new Random(5).nextBytes(bits);
    for (int x : new int[] {0, 3, 8, 15}) {
      for (int count : new int[] {1, 4, 9, 4097, 4700}) {
        Pixels fast = Pixels.allocate(PixelType.GRAY8, count + 2);
        Pixels plain = Pixels.allocate(PixelType.GRAY8, count + 2);
        Unpackers.oneBit(255, 1).unpack(bits, 2, x, count, fast, 1);
        Unpackers.packedBits(1, 1, 0, new int[] {255, 1}).unpack(bits, 2, x, count, plain, 1);
        assertArrayEquals(plain.bytes(), fast.bytes());
      }
    }
  }
}
