package pantograph.io.tiff.write;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.batch.Request;
import pantograph.io.common.FileKey;
import pantograph.pyramid.PyramidKeys;
import pantograph.testing.AnyOptions;
import pantograph.testing.OtherPrograms;

/** Pyramids from TIFF to OME-TIFF, as tifffile, libtiff and vips see them. */
public class OmeTiffSinkTest extends BatchFixture {
  private static final String PRELUDE =
      """
      import os, sys, subprocess, numpy as np, tifffile
      os.chdir(sys.argv[1])
      os.makedirs('in', exist_ok=True)
      random = np.random.default_rng(3)
      def levels(name):
          return [level.asarray() for level in tifffile.TiffFile(name).series[0].levels]
      def means(source, n, axes=(-2, -1)):
          sums, counts = source.astype(np.float64), np.ones(source.shape)
          for axis in axes:
              starts = np.arange(0, source.shape[axis], 2 ** n)
              sums, counts = (np.add.reduceat(a, starts, axis) for a in (sums, counts))
          return sums / counts if source.dtype.kind == 'f' else np.floor(sums / counts + 0.5)
      def tiles(name):
          data = open(name, 'rb').read()
          return [data[at:at + length] for page in tifffile.TiffFile(name).pages
                  for at, length in zip(page.dataoffsets, page.databytecounts)]
      def quiet(*command):
          done = subprocess.run(command, capture_output=True, check=True)
          assert not done.stderr, (command, done.stderr)
          return done.stdout.decode()
      def by_vips(name, n):
          quiet('vips', 'copy', f'{name}[subifd={n - 1}]', 'plain.tif')
          return tifffile.imread('plain.tif')
      """;

  private String python(String script) throws Exception {
    return OtherPrograms.python("tifffile", PRELUDE + script, path("").toString()).trim();
  }

  /** The options are pairs of a name and a value. */
  private Request pyramid(String keys, String output, String... options) {
    Request request =
        Request.forPyramids(PyramidKeys.parse(keys), List.of(path("in")), path(output));
    Map<String, String> given = new HashMap<>(Map.of("tile", "32"));
    for (int i = 0; i < options.length; i += 2) {
      given.put(options[i], options[i + 1]);
    }
    request.options =
        AnyOptions.parse(
            given.entrySet().stream().map(Object::toString).collect(Collectors.joining(" ")));
    return request;
  }

  private void build(String keys, String output, String... options) throws IOException {
    assertEquals(List.of(), run(pyramid(keys, output, options)));
  }

  @Test
  public void everyTypeInEveryLosslessCompressionHasTheBlockMeans() throws Exception {
    python(
        """
        for kind in 'uint8 uint16 int16 float32'.split():
            tifffile.imwrite(f'in/{kind}.tif', random.integers(-30000, 30000, (45, 71)).astype(kind))
        tifffile.imwrite('in/rgb.tif', random.integers(0, 256, (45, 71, 3), 'uint8'))
        """);
    for (String compression : List.of("deflate", "lzw", "zstd", "none")) {
      build("", compression, "compress", compression);
    }
    String check =
        """
        count = 0
        for name in os.listdir('in'):
            source, result = tifffile.imread('in/' + name), name[:-3] + 'ome.tif'
            for folder in 'deflate', 'lzw', 'zstd', 'none':
                quiet('tiffinfo', '-D', f'{folder}/{result}')
            # tifffile decodes only deflate without further modules.
            seen = [*enumerate(levels('deflate/' + result)), *enumerate(levels('none/' + result)),
                    (1, by_vips('lzw/' + result, 1)), (2, by_vips('zstd/' + result, 2))]
            for n, level in seen:
                assert level.dtype == source.dtype, name
                assert np.allclose(level, means(source, n, (0, 1)), 0, 0.01), (name, n)
                count += 1
        print(count)
        """;
    assertEquals("40", python(check));
  }

  @Test
  public void tilesOfTheWantedFormAreCopiedFromAnyOrderOfPagesAndBytes() throws Exception {
    python(
        """
        source = random.integers(0, 4096, (2, 3, 65, 129), 'uint16')
        for name, order, predictor, axes in ('a', '<', 1, 'ZCYX'), ('b', '>', 2, 'CZYX'):
            tifffile.imwrite(f'in/{name}.ome.tif', source, byteorder=order, predictor=predictor,
                             tile=(32, 32), compression='zlib', photometric='minisblack',
                             metadata={'axes': axes})
        """);
    build("", "out");
    build("edge=drop", "dropped");
    String check =
        """
        for name, order in ('a', (0, 1, 2, 3)), ('b', (1, 0, 2, 3)):
            source = tifffile.imread(f'in/{name}.ome.tif').transpose(order)
            for folder in 'out', 'dropped':
                result = f'{folder}/{name}.ome.tif'
                assert sorted(tiles(result)) == sorted(tiles(f'in/{name}.ome.tif')), result
                assert np.array_equal(levels(result)[0], source), result
            print([np.array_equal(level, means(source, n))
                   for n, level in enumerate(levels(f'out/{name}.ome.tif'))].count(True))
        """;
    assertEquals("4\n4", python(check));
  }

  @Test
  public void jpegIsCopiedUnlessALowerQualityIsAskedFor() throws Exception {
    python(
        """
        y, x = np.indices((96, 96))
        tifffile.imwrite('ramp.tif', np.dstack([100 + x, 250 - y, 30 + x + y]).astype('uint8'))
        quiet('vips', 'copy', 'ramp.tif', 'in/a.tif[tile,tile-width=32,tile-height=32,compression=jpeg,Q=85]')
        """);
    build("", "same", "compress", "jpeg");
    build("", "lower", "compress", "jpeg", "quality", "80");
    String check =
        """
        source = by_vips('in/a.tif', 0)
        for name in 'same/a.ome.tif', 'lower/a.ome.tif':
            # tiffinfo -D cannot show subsampled tiles, whoever wrote them.
            quiet('tiffinfo', name)
            quiet('tiffcp', '-c', 'none', name, 'decoded.tif')
            for n in range(3):
                error = abs(by_vips(name, n) - means(source, n, (0, 1)))
                assert error.mean() < 3 and error.max() < 15, (name, n, error.mean(), error.max())
            print(tiles(name) == tiles('in/a.tif'))
        """;
    assertEquals("True\nFalse", python(check));
  }

  @Test
  public void smallerJpegTilesAreJoinedWithNoNewLoss() throws Exception {
    python(
        """
        noise = random.integers(0, 200, (150, 210), 'uint8')
        for name, pixels in ('gray', noise), ('color', np.dstack([noise, noise + 20, noise + 50])):
            tifffile.imwrite('plain.tif', pixels)
            quiet('vips', 'copy', 'plain.tif', f'in/{name}.tif[tile,tile-width=32,tile-height=32,compression=jpeg]')
        """);
    build("", "out", "compress", "jpeg", "tile", "64");
    String check =
        """
        for name in 'gray', 'color':
            source, result = by_vips(f'in/{name}.tif', 0).astype(int), by_vips(f'out/{name}.ome.tif', 0)
            # The tiles at the edge reach past the source's, and are encoded anew.
            print(np.array_equal(source[:128, :192], result[:128, :192]), 0 < abs(source - result).max() < 30)
        """;
    assertEquals("True True\nTrue True", python(check));
  }

  @Test
  public void idsOf32BitsAreTheMajorityOfTheirWholeBlock() throws Exception {
    python(
        """
        ids = np.array([0, 2 ** 24 + 1, 2 ** 31 + 1, 2 ** 32 - 1], np.uint32)
        tifffile.imwrite('in/a.tif', random.choice(ids, (37, 70)))
        tifffile.imwrite('in/b.tif', random.choice(ids, (37, 70)), tile=(32, 32), compression='zlib')
        """);
    build("method=labels levels=4", "out");
    String check =
        """
        for name in 'ab':
            source = tifffile.imread(f'in/{name}.tif')
            for n, level in enumerate(levels(f'out/{name}.ome.tif')):
                assert level.dtype == np.uint32
                for place in np.ndindex(level.shape):
                    block = source[tuple(slice(i << n, i + 1 << n) for i in place)]
                    assert (block == level[place]).sum() == np.unique(block, return_counts=True)[1].max()
            print(n)
        """;
    assertEquals("4\n4", python(check));
  }

  @Test
  public void transparencyIsAFourthSample() throws Exception {
    python(
        "tifffile.imwrite('in/a.tif', random.integers(1, 256, (45, 71, 4), 'uint8'), extrasamples=[2])");
    build("", "out");
    String check =
        """
        quiet('tiffinfo', '-D', 'out/a.ome.tif')
        source, found = tifffile.imread('in/a.tif'), levels('out/a.ome.tif')
        print(np.array_equal(found[0], source), np.array_equal(found[2][..., 3], means(source[..., 3], 2)))
        """;
    assertEquals("True True", python(check));
    assertTrue(run(pyramid("", "no", "compress", "jpeg")).get(0).contains("transparency"));
  }

  @Test
  public void transparencyDoesNotBecomeFurtherChannels() throws Exception {
    python(
        "tifffile.imwrite('in/a.tif', random.integers(1, 9999, (45, 71, 4), 'uint16'), metadata={'axes': 'YXS'})");
    assertTrue(run(pyramid("", "no")).get(0).contains("transparency beside several channels"));
  }

  @Test
  public void scaleWritesOneLevelAndReadsAStoredOne() throws Exception {
    python(
        """
        tifffile.imwrite('in/a.ome.tif', random.integers(0, 4096, (2, 45, 71), 'uint16'), metadata={
            'axes': 'CYX', 'PhysicalSizeX': 0.5, 'PhysicalSizeY': 0.25, 'Channel': {'Name': ['a', 'b']}})
        """);
    build("", "out");
    Request stored = request("sample scale=1", path("out/a.ome.tif"), path("stored.ome.tif"));
    stored.options = stored.options.with(FileKey.LEVEL, 2);
    assertEquals(List.of(), run(stored));
    assertEquals(
        List.of(), run(request("area factor=4", path("in/a.ome.tif"), path("scaled.ome.tif"))));
    String check =
        """
        assert 'Name="a"><Description' in tifffile.TiffFile('out/a.ome.tif').ome_metadata
        for name in 'stored.ome.tif', 'scaled.ome.tif':
            assert np.array_equal(levels(name), [means(tifffile.imread('in/a.ome.tif'), 2)])
            pixels = tifffile.xml2dict(tifffile.TiffFile(name).ome_metadata)['OME']['Image']['Pixels']
            print(pixels['PhysicalSizeX'], pixels['PhysicalSizeY'], *(c['Name'] for c in pixels['Channel']))
        """;
    assertEquals("2 1 a b\n2 1 a b", python(check));
  }

  @Test
  public void aBrokenTileIsNeverCopied() throws Exception {
    python(
        """
        tifffile.imwrite('in/a.tif', random.integers(0, 9, (65, 65), 'uint8'), tile=(32, 32), compression='zlib')
        with tifffile.TiffFile('in/a.tif') as tiff, open('in/a.tif', 'r+b') as file:
            file.seek(tiff.pages[0].dataoffsets[-1] + 2)
            file.write(b'\\xff' * 8)
        """);
    for (String keys : List.of("", "edge=drop", "method=sample", "levels=0")) {
      assertTrue(keys, run(pyramid(keys, "out")).get(0).contains("damaged"));
    }
    assertEquals(List.of("in/a.tif"), names(""));
  }
}
