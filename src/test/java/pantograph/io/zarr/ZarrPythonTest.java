package pantograph.io.zarr;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.io.zarr.codec.ChunkCodec;
import pantograph.testing.OtherPrograms;

/** We read what zarr-python writes. */
public class ZarrPythonTest extends ZarrFixture {
  private void python(String script) throws Exception {
    String prelude =
        """
        import imagecodecs, zarr, numcodecs as nc
        os.chdir(sys.argv[1])
        class Blosc(nc.Blosc):
            # The library in numcodecs is built without Snappy.
            def encode(self, data):
                if self.cname != 'snappy':
                    return super().encode(data)
                return imagecodecs.blosc_encode(
                    np.asarray(data).tobytes(), self.clevel, compressor=self.cname, shuffle=self.shuffle,
                    typesize=data.itemsize, blocksize=self.blocksize)
        """;
    OtherPrograms.python("zarr imagecodecs", FORMULA + prelude + script, path("").toString());
  }

  @Test
  public void writesEveryCodecAndShuffleOfBlosc() throws Exception {
    python(
        """
        for codec in 'blosclz lz4 lz4hc snappy zlib zstd'.split():
            for shuffle in range(3):
                for kind, block in ('uint8', 0), ('uint16', 1000), ('float32', 0), ('int64', 4096):
                    zarr.create_array(f'{codec}-{shuffle}-{kind}', data=formula((65, 131), kind),
                                      chunks=(63, 128 - block % 3), zarr_format=2,
                                      compressors=Blosc(codec, 9, shuffle, block))
        """);
    assertEquals(72, assertAllFollowTheFormula(65 * 131));
    Random random = new Random(3);
    for (String codec : List.of("blosclz", "lz4", "snappy", "zlib", "zstd")) {
      for (String rest : List.of("-0-uint8", "-1-float32", "-2-int64")) {
        byte[] packed = Files.readAllBytes(path(codec + rest + "/0.0"));
        int length = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).getInt(4);
        assertTrue(ZarrFuzzTest.refusalsOfChanged(ChunkCodec.BLOSC, packed, length, random) > 0);
      }
    }
  }

  /** Noise that comes again after 20000 bytes makes matches that are long and far away. */
  @Test
  public void writesLargeChunksOfBlosc() throws Exception {
    python(
        """
        noise = np.random.default_rng(1).integers(0, 256, 20000, 'uint8')
        data = np.tile(np.concatenate([noise[:900], np.zeros(19100, 'uint8'), noise // 64]), 30)
        data.tofile('plain')
        for codec in 'blosclz lz4 snappy zlib zstd'.split():
            for shuffle in range(3):
                packed = Blosc(codec, 9, shuffle).encode(data.view('uint16'))
                assert len(packed) < data.size * 0.8
                open(f'{codec}{shuffle}', 'wb').write(packed)
        """);
    byte[] plain = Files.readAllBytes(path("plain"));
    for (String codec : List.of("blosclz", "lz4", "snappy", "zlib", "zstd")) {
      for (int shuffle = 0; shuffle < 3; shuffle++) {
        byte[] packed = Files.readAllBytes(path(codec + shuffle));
        assertArrayEquals(plain, ChunkCodec.BLOSC.expand(packed, 0, packed.length, plain.length));
      }
    }
  }

  @Test
  public void writesEveryTypeOrderAndShapeOfChunk() throws Exception {
    python(
        """
        random = np.random.default_rng(1)
        codecs = [None, nc.Zlib(), nc.GZip(), nc.Zstd(19), nc.Blosc()]
        kinds = 'uint8 int8 uint16 int16 uint32 int32 uint64 int64 float16 float32 float64'.split()
        for n, kind in enumerate(kinds * 5):
            data = formula((2, 3, 5, 7, 9), kind).astype(np.dtype(kind).newbyteorder('<>'[n % 2]))
            order = random.permutation(5) if n % 3 == 0 else range(5)
            group = zarr.open_group(f'{n}-{kind}', mode='w', zarr_format=2)
            group.create_array(
                's0', data=data.transpose(order), order='CF'[n // 2 % 2], compressors=codecs[n % 5],
                chunks=[int(random.integers(2, data.shape[i] + 3)) for i in order],
                chunk_key_encoding={'name': 'v2', 'separator': './'[n // 4 % 2]})
            stated = json.load(open(f'{n}-{kind}/s0/.zarray'))
            assert (stated['dtype'], stated['order']) == (data.dtype.str, 'CF'[n // 2 % 2])
            types = 'time channel space space space'.split()
            group.attrs['multiscales'] = [{
                'version': '0.4', 'datasets': [{'path': 's0'}],
                'axes': [{'name': 'tczyx'[i], 'type': types[i]} for i in order]}]
        """);
    assertEquals(55, assertAllFollowTheFormula(2 * 3 * 5 * 7 * 9));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void writesEveryChainOfCodecsInZarr3() throws Exception {
    python(
        """
        from zarr.codecs import BloscCodec, BytesCodec, GzipCodec, TransposeCodec, ZstdCodec
        forms = {
            'little': dict(compressors=None),
            'big': dict(compressors=None, serializer=BytesCodec(endian='big'),
                        chunk_key_encoding={'name': 'default', 'separator': '.'}),
            'zstd': dict(compressors=ZstdCodec(level=9)),
            'gzip': dict(compressors=GzipCodec()),
            'blosc': dict(compressors=BloscCodec(cname='zstd', shuffle='bitshuffle', typesize=4)),
            'turned': dict(compressors=None, filters=TransposeCodec(order=(1, 2, 0))),
            'sharded': dict(shards=(5, 32, 48))}
        for form, codecs in forms.items():
            for kind in 'uint16', 'int32', 'float32':
                zarr.create_array(f'{form}-{kind}', data=formula((7, 21, 35), kind),
                                  chunks=(5, 16, 24), zarr_format=3, **codecs)
        """);
    assertEquals(21, assertAllFollowTheFormula(7 * 21 * 35));
  }

  @Test
  public void leavesChunksToTheFillValue() throws Exception {
    python(
        """
        for n, (kind, fill) in enumerate([
                ('>i2', -300), ('<u4', 4000000000), ('<f4', np.nan), ('>f8', -np.inf),
                ('<f2', -1.5), ('<f2', 2**-20), ('|b1', True), ('|u1', None)]):
            zarr.create_array(str(n), shape=(1, 2), chunks=(1, 1), dtype=kind, fill_value=fill,
                              zarr_format=2)[0, 0] = 0
        zarr.zeros((2, 2, 2, 2), store='four')
        zarr.zeros((9, 9, 3), store='color')
        """);
    double[] fills = {-300, 4e9, Double.NaN, Double.NEGATIVE_INFINITY, -1.5, 0x1p-20, 1, 0};
    for (int n = 0; n < fills.length; n++) {
      assertArrayEquals(new double[] {0, fills[n]}, values(read(path("" + n)).exact(), 0), 0);
    }
    assertSays("bare array of 4 dimensions", refusal(path("four")));
    assertEquals(9, read(path("color")).depth());
    assertTrue(warnings.get(0), warnings.get(0).contains("3 pixels wide"));
  }
}
