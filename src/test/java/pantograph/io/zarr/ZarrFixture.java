package pantograph.io.zarr;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.zarr.codec.ChunkCodec;
import pantograph.io.zarr.codec.ChunkCompressor;
import pantograph.kernel.Ids;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Raster;
import pantograph.kernel.RowReader;
import pantograph.picture.Channel;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.testing.FileJobs;

/** Pictures whose values follow a formula, and ways to write them as OME-Zarr. */
abstract class ZarrFixture extends FileJobs {
  /** The formula of {@link #valueAt}, over numpy's indices, for a type's name. */
  static final String FORMULA =
      """
      import json, os, sys, numpy as np
      def formula(shape, kind):
          n = np.arange(int(np.prod(shape)), dtype='int64').reshape(shape)
          v = (n // 3 * 2654435761 + 12345) % 2**32
          t = np.dtype(kind)
          if t.kind == 'f':
              return ((v % 2001 - 1000) / 4).astype(t)
          bits = min(32, 8 * t.itemsize)
          return (v % 2**bits - (2**(bits - 1) if t.kind == 'i' else 0)).astype(t)
      """;

  static final List<SampleType> WRITTEN =
      List.of(
          SampleType.UINT8,
          SampleType.UINT16,
          SampleType.INT16,
          SampleType.UINT32,
          SampleType.INT32,
          SampleType.FLOAT32);

  /** The nth value in the order t, c, z, y, x. Runs of three give the codecs something to find. */
  static double valueAt(long n, SampleType type) {
    long v = (n / 3 * 2654435761L + 12345) & 0xffffffffL;
    int bits = Math.min(32, 8 * type.bytes());
    return type.isFloat()
        ? (v % 2001 - 1000) / 4.0
        : (double) (v % (1L << bits) - (type.isSignedInteger() ? 1L << (bits - 1) : 0));
  }

  static Picture picture(
      SampleType type, int frames, int channels, int depth, int height, int width) {
    PixelValues values =
        switch (type) {
          case INT16 -> PixelValues.signed();
          case UINT32, INT32 -> PixelValues.ids(type == SampleType.UINT32);
          default -> PixelValues.PLAIN;
        };
    Raster raster =
        raster(
            type.pixelType(),
            width,
            height,
            depth,
            (n, into, i) -> {
              double value = valueAt(n, type);
              switch (type) {
                case UINT8 -> into.bytes()[i] = (byte) value;
                case UINT16, INT16 -> into.shorts()[i] = (short) (int) (value + values.zero());
                case FLOAT32 -> into.floats()[i] = (float) value;
                default ->
                    into.floats()[i] = Ids.toPixel((int) (long) value, values.areUnsignedIds());
              }
            });
    return new Picture(
        raster,
        Description.PLAIN
            .withFrames(frames)
            .withValues(values)
            .withChannels(
                channels == 1 ? List.of(Channel.PLAIN) : Channel.inUsualColors(channels),
                Description.ChannelMode.COMPOSITE));
  }

  /** As three channels, it has the values of the formula. */
  static Picture rgb(int height, int width) {
    long plane = (long) height * width;
    return new Picture(
        raster(
            PixelType.RGB,
            width,
            height,
            1,
            (n, into, i) -> {
              into.ints()[i] = 0xff;
              for (int c = 0; c < 3; c++) {
                into.ints()[i] =
                    into.ints()[i] << 8 | (int) valueAt(n + c * plane, SampleType.UINT8);
              }
            }));
  }

  private interface Setter {
    void set(long n, Pixels into, int index);
  }

  private static Raster raster(PixelType type, int width, int height, int depth, Setter setter) {
    return new Raster(type, width, height, depth) {
      @Override
      public RowReader open(int from, int to) {
        return new RowReader(type, to - from) {
          @Override
          public void read(int plane, int y, Pixels into, int offset) {
            for (int x = from; x < to; x++) {
              setter.set(((long) plane * height + y) * width + x, into, offset + x - from);
            }
          }
        };
      }
    };
  }

  WriteOptions options(String ngff, Compression compression, int tile) {
    WriteOptions options = new WriteOptions();
    options.chosen = options.chosen.with(FileKey.NGFF, ngff);
    options.chosen = options.chosen.with(FileKey.COMPRESS, compression);
    options.chosen = options.chosen.with(FileKey.TILE, tile);

    return options;
  }

  Path store(String name, WriteOptions options, Given layout, Picture... levels)
      throws IOException {
    layout.levels = Stream.of(levels).map(this::heard).toList();
    ZarrWriter.write(List.of(layout), path(name), options);
    return path(name);
  }

  Path store(String name, Picture... levels) throws IOException {
    return store(name, options("0.4", null, 16), new Given(), levels);
  }

  static WriteOptions overwriting(WriteOptions options) {
    options.chosen = options.chosen.with(FileKey.OVERWRITE, true);
    return options;
  }

  static void assertSays(String words, Throwable refusal) {
    assertTrue(refusal.getMessage(), refusal.getMessage().contains(words));
  }

  /** Writes JSON that is given with single quotes. */
  void put(String name, String json) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), json.replace('\'', '"'));
  }

  /** Reads every image in the test's folder, whose name ends in its type, and counts them. */
  int assertAllFollowTheFormula(int samples) throws IOException {
    List<Path> folders;
    try (Stream<Path> entries = Files.list(path(""))) {
      folders = entries.toList();
    }
    for (Path folder : folders) {
      String name = folder.getFileName().toString();
      SampleType type = SampleType.valueOf(name.replaceFirst(".*-", "").toUpperCase(Locale.ROOT));
      Picture picture = read(folder).exact();
      assertArrayEquals(
          name,
          IntStream.range(0, samples).mapToDouble(n -> valueAt(n, type)).toArray(),
          IntStream.range(0, (int) picture.planes())
              .mapToObj(plane -> values(picture, plane))
              .flatMapToDouble(Arrays::stream)
              .toArray(),
          0);
    }
    return folders.size();
  }

  static byte[] compressed(ChunkCodec codec, byte[] samples, int sampleBytes) throws IOException {
    ChunkCompressor compressor =
        new ChunkCompressor(codec, ChunkCodec.LZ4, sampleBytes, samples.length / sampleBytes);
    System.arraycopy(samples, 0, compressor.samples(), 0, samples.length);
    ByteBuffer packed = compressor.compress(samples.length);
    return Arrays.copyOf(packed.array(), packed.limit());
  }
}
