package pantograph.io.zarr;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.Test;
import pantograph.io.common.Compression;
import pantograph.io.common.FileKey;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.io.zarr.codec.ChunkCodec;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.testing.AnyOptions;
import pantograph.testing.OtherPrograms;
import pantograph.testing.RealFiles;

/** The layouts of Zarr folders, and what is refused. */
public class ZarrReadingTest extends ZarrFixture {
  private final Picture small = picture(SampleType.UINT16, 1, 1, 1, 21, 35);

  private void assertRefused(String folder, ScalingException.Kind kind, String words) {
    ScalingException refusal = refusal(path(folder));
    assertSays(words, refusal);
    assertEquals(refusal.getMessage(), kind, refusal.kind());
  }

  private void assertUnsupported(String folder, String words) {
    assertRefused(folder, ScalingException.Kind.UNSUPPORTED, words);
  }

  private void assertDamaged(String folder, String words) {
    assertRefused(folder, ScalingException.Kind.DAMAGED, words);
  }

  /** A fresh image "a", with one piece of its metadata replaced. */
  private void change(String file, String pattern, String replacement) throws IOException {
    Given layout = new Given();
    if (Files.exists(path("a"))) {
      Files.move(path("a"), temporary.newFolder().toPath().resolve("a"));
    }
    store("a", options(file.endsWith("json") ? "0.5" : "0.4", null, 16), layout, small);
    String text = Files.readString(path("a/" + file)).replaceAll("\\s", "").replace('"', '\'');
    assertTrue(text, text.contains(pattern));
    put("a/" + file, text.replace(pattern, replacement));
  }

  @Test
  public void unknownFeaturesAreRefusedByName() throws IOException {
    String[][] cases = {
      {"0/.zarray", "'blosc'", "'jpegxl'", "codec 'jpegxl'"},
      {"0/.zarray", "'filters':null", "'filters':[{'id':'delta'}]", "filter 'delta'"},
      {"0/.zarray", "<u2", "<c8", "data type '<c8'"},
      {"0/.zarray", "[21,35]", "[21]", "not an image"},
      {"0/zarr.json", "'blosc'", "'zfp'", "codec 'zfp'"},
      {"0/zarr.json", "'bytes'", "'crc32c'", "codec 'crc32c'"},
      {"0/zarr.json", "'regular'", "'rectilinear'", "grid 'rectilinear'"},
      {"0/zarr.json", "'default'", "'hashed'", "encoding 'hashed'"},
      {"0/zarr.json", "'attributes'", "'offset'", "extension 'offset'"},
      {"0/zarr.json", "'attributes':{}", "'storage_transformers':[{}]", "storage transformer"},
      {"zarr.json", "'0.5'", "'0.6'", "version '0.6'"},
      {".zattrs", "'0.4'", "'1.2'", "version '1.2'"},
      {".zattrs", "'type':'translation'", "'type':'affine'", "transformation 'affine'"},
      {".zattrs", "'name':'y','type':'space'", "'name':'q','type':'angle'", "axis 'q'"},
      {".zattrs", "'path':'0'", "'path':'../b/0'", "leads outside"},
      {".zattrs", "'path':'0'", "'path':'0/../../b/0'", "leads outside"},
      {".zattrs", "'path':'0'", "'path':'" + path("b/0") + "'", "leads outside"},
    };
    store("b", small);
    for (String[] each : cases) {
      change(each[0], each[1], each[2]);
      assertUnsupported("a", each[3]);
    }
  }

  /** git-annex and DataLad keep every file as a link to their own folder. */
  @Test
  public void linksAreFollowedAndOneToNothingIsNoAbsentChunk() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(store("a", small))) {
      files = all.filter(Files::isRegularFile).toList();
    }
    Files.createDirectory(path("annex"));
    for (Path file : files) {
      Path kept = Files.move(file, path("annex/" + files.indexOf(file)));
      Files.createSymbolicLink(file, file.getParent().relativize(kept));
    }
    assertArrayEquals(
        values(small, 0), values(read(Files.createSymbolicLink(path("c"), path("a"))), 0), 0);
    Files.delete(path("a/0/1/1").toRealPath());
    assertSays("0/1/1 is a link to nothing", refusal(path("a")));
  }

  @Test
  public void everyVersionFromTheFirstIsRead() throws IOException {
    for (String version : List.of("0.1", "0.2", "0.3")) {
      boolean named = version.equals("0.3");
      put(
          version + "/.zattrs",
          "{'multiscales': [{'version': '"
              + version
              + "', 'datasets': [{'path': '0'}]"
              + (named ? ", 'axes': ['c', 'y', 'x']}]}" : "}]}"));
      String shape = named ? "[2, 1, 2]" : "[1, 2, 1, 1, 2]";
      put(
          version + "/0/.zarray",
          "{'zarr_format': 2, 'shape': "
              + shape
              + ", 'chunks': "
              + shape
              + ", 'dtype': '|u1', 'order': 'C'}");
      Path chunk =
          path(
              version
                  + "/0/"
                  + (named ? "0.0.0" : version.equals("0.1") ? "0.0.0.0.0" : "0/0/0/0/0"));
      Files.createDirectories(chunk.getParent());
      Files.write(chunk, new byte[] {10, 11, 20, 21});
      Picture picture = read(path(version));
      assertEquals(2, picture.channels());
      assertArrayEquals(new double[] {20, 21}, values(picture, 1), 0);
      assertFalse(picture.grid().isCalibrated());
    }
  }

  @Test
  public void plainLz4IsReadAsNumcodecsWritesIt() throws Exception {
    OtherPrograms.python(
        "zarr numcodecs",
        FORMULA
            + """
      import zarr, numcodecs
      array = zarr.create_array(sys.argv[1], shape=(3, 21, 35), chunks=(2, 16, 16), dtype='uint16',
                                zarr_format=2, compressors=numcodecs.LZ4())
      array[:] = formula(array.shape, 'uint16')
      """,
        path("lz4-uint16").toString());
    assertEquals(1, assertAllFollowTheFormula(3 * 21 * 35));
  }

  @Test
  public void plainLz4BeginsWithItsLength() {
    byte[] chunk = {3, 0, 0, 0, 0x30, 7, 8, 9};
    assertArrayEquals(new byte[] {7, 8, 9}, ChunkCodec.LENGTH_AND_LZ4.expand(chunk, 0, 8, 3));
    assertSays(
        "cut off",
        assertThrows(
            ScalingException.class, () -> ChunkCodec.LENGTH_AND_LZ4.expand(chunk, 0, 8, 4)));
  }

  @Test
  public void badMetadataIsNamed() throws IOException {
    change("0/.zarray", "'order':'C'", "'order':C'");
    assertDamaged("a", "0/.zarray is not valid JSON");
    change("0/.zarray", "[16,16]", "[16,0]");
    assertDamaged("a", "'chunks' in its 0/.zarray");
    change("0/.zarray", "'fill_value':0", "'fill_value':65536");
    assertDamaged("a", "'fill_value'");
    change(".zattrs", "'path':'0'", "'path':'7'");
    assertDamaged("a", "lacks its array '7'");
    change("0/.zarray", "[16,16]", "[99999,99999]");
    assertRefused("a", ScalingException.Kind.TOO_LARGE, "A chunk of the shape");
    change("0/.zarray", "[21,35]", "[1e18,35]");
    assertRefused("a", ScalingException.Kind.TOO_LARGE, "a side can have");
    for (String huge : List.of("[".repeat(100_000), " ".repeat(17 << 20), "0,".repeat(2 << 20))) {
      put("a/.zattrs", "{'a':[" + huge + "0]}");
      assertRefused("a", ScalingException.Kind.TOO_LARGE, ".zattrs is too large");
    }
  }

  @Test
  public void aChunkOfTheWrongLengthIsNamed() throws IOException {
    for (String name : List.of("BLOSC", "ZSTD", "DEFLATE", "NONE")) {
      for (String ngff : List.of("0.4", "0.5")) {
        Compression compression = Compression.valueOf(name);
        String key = ngff.equals("0.4") ? "0/0/0" : "0/c/0/0";
        Given layout = new Given();
        Path chunk =
            store("a", overwriting(options(ngff, compression, 16)), layout, small).resolve(key);
        byte[] whole = Files.readAllBytes(chunk);
        for (int length : new int[] {0, 9, whole.length - 1}) {
          Files.write(chunk, Arrays.copyOf(whole, length));
          assertDamaged("a", "(" + key + ")");
        }
        Path larger =
            store("b", overwriting(options(ngff, compression, 17)), layout, small).resolve(key);
        Files.write(chunk, Files.readAllBytes(larger));
        assertDamaged("a", "inflates past its size");
      }
    }
  }

  @Test
  public void anUnfinishedResultIsRefused() throws IOException {
    WriteOptions oneOfTwo = options("0.4", null, 16);
    oneOfTwo.task = AnyOptions.parse("shard=1/2").get(FileKey.TASK);
    store("a", oneOfTwo, new Given(), small);
    assertSays("unfinished", refusal(path("a")));
  }

  @Test
  public void seriesFieldsAndLabelsAreListed() throws IOException {
    store("a/0", small);
    put("a/.zattrs", "{'bioformats2raw.layout': 3}");
    put("a/OME/.zattrs", "{}");
    put("a/0/labels/.zattrs", "{'labels': ['cells']}");
    assertArrayEquals(values(small, 0), values(read(path("a")), 0), 0);
    store("a/1", small);
    assertEquals(
        List.of("SERIES 1", "LABELS 1", "SERIES 2"),
        open(path("a")).images().stream().map(image -> image.role + " " + image.number).toList());
    put("a/.zattrs", "{'plate': {'wells': [{'path': 'B/2'}]}}");
    put("a/B/2/.zattrs", "{'well': {'images': [{'path': '0'}]}}");
    assertDamaged("a", "lacks its image B/2/0");
    Files.move(path("a/1"), path("a/B/2/0"));
    assertEquals("B/2/0", open(path("a")).images().get(0).name);
    assertArrayEquals(values(small, 0), values(read(path("a/B/2")), 0), 0);
    assertUnsupported("a/B", "not a Zarr image");
  }

  @Test
  public void shardsAreReadWithTheIndexAtEitherEnd() throws IOException {
    for (String location : List.of("start", "end")) {
      put(
          "a/zarr.json",
          """
          {'zarr_format': 3, 'node_type': 'array', 'shape': [3, 5], 'data_type': 'uint8',
           'chunk_grid': {'name': 'regular', 'configuration': {'chunk_shape': [2, 4]}},
           'chunk_key_encoding': {'name': 'v2'}, 'fill_value': 9,
           'codecs': [{'name': 'sharding_indexed', 'configuration': {'chunk_shape': [1, 2],
             'codecs': ['bytes'], 'index_location': '%s',
             'index_codecs': [{'name': 'bytes', 'configuration': {'endian': 'big'}}, 'crc32c']}}]}
          """
              .formatted(location));
      int data = location.equals("start") ? 68 : 0;
      int index = location.equals("start") ? 0 : 6;
      ByteBuffer shard = ByteBuffer.allocate(74).put(data, new byte[] {5, 6, 1, 2, 3, 4});
      shard.position(index);
      LongStream.of(data + 2, 2, data + 4, 2, -1, -1, data, 2).forEach(shard::putLong);
      CRC32C sum = new CRC32C();
      sum.update(shard.array(), index, 64);
      shard.putInt(Integer.reverseBytes((int) sum.getValue()));
      Files.write(path("a/0.0"), shard.array());
      assertArrayEquals(
          new double[] {1, 2, 3, 4, 9, 9, 9, 5, 6, 9, 9, 9, 9, 9, 9},
          values(read(path("a")), 0),
          0);
      Files.write(path("a/0.0"), shard.put(index + 7, (byte) 1).array());
      assertDamaged("a", "checksum");
      Files.write(path("a/0.0"), new byte[9]);
      assertDamaged("a", "shard is cut off");
    }
  }

  @Test
  public void filesOfOtherProgramsAreRead() throws IOException {
    Picture older = read(RealFiles.find("real/cells-0.4.ome.zarr"));
    Picture newer = read(RealFiles.find("real/cells-0.5.ome.zarr"));
    assertEquals(List.of(), warnings);
    assertEquals("GFP", newer.description().channels().get(1).name());
    assertEquals(0.5, newer.grid().z().pixelSize(), 0);
    assertEquals(16, newer.planes());
    // The values are those that zarr-python and numcodecs decode.
    assertEquals(0.7178510427474976, values(older, 12)[0], 0);
    assertEquals(0.24024975299835205, values(newer, 12)[0], 0);
    assertTrue(
        read(RealFiles.find("real/cells-0.5.ome.zarr/labels/nuclei")).exact().values().areIds());
    assertEquals("A/1/0", open(RealFiles.find("real/plate.ome.zarr")).images().get(0).name);
    Picture sharded = read(RealFiles.find("real/sharded.zarr"));
    for (int z = 0; z < 16; z++) {
      assertArrayEquals(
          IntStream.range(256 * z, 256 * z + 256).asDoubleStream().toArray(),
          values(sharded, z),
          0);
    }
  }

  @Test
  public void zstandardMayAskForALargeWindow() throws IOException {
    byte[] samples = new byte[3 << 20];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) (i / 1000);
    }
    byte[] frame = compressed(ChunkCodec.ZSTD, samples, 1);
    assertEquals("The frame states a window.", 0, frame[4] & 0x20);
    frame[5] = (byte) 0x88;
    assertArrayEquals(samples, ChunkCodec.ZSTD.expand(frame, 0, frame.length, samples.length));
  }
}
