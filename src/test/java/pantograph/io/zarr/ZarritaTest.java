package pantograph.io.zarr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.common.Compression;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.pyramid.TiledResult;
import pantograph.testing.OtherPrograms;
import pantograph.testing.Program;

/** zarrita reads the Zarr 3 that we write, and writes what we read. */
public class ZarritaTest extends ZarrFixture {
  /** Where .ci/run installs it. */
  private static final Path HOME = Path.of("target/zarrita").toAbsolutePath();

  private static final String PRELUDE =
      """
      import * as zarr from 'zarrita';
      import FileSystemStore from '@zarrita/storage/fs';
      import fs from 'node:fs';
      import assert from 'node:assert';
      const root = zarr.root(new FileSystemStore(process.argv[1]));
      function formula(n, kind) {
        const v = (Math.floor(n / 3) * 2654435761 + 12345) % 2 ** 32;
        const bits = Math.min(32, kind.replace(/\\D/g, ''));
        if (kind[0] == 'f') return (v % 2001 - 1000) / 4;
        return v % 2 ** bits - (kind[0] == 'i' ? 2 ** (bits - 1) : 0);
      }
      """;

  private String node(String script) throws Exception {
    OtherPrograms.require(
        "sh", "-c", "command -v node && test -d \"$0\"", HOME + "/node_modules/zarrita");
    return Program.output(
        new ProcessBuilder(
                "node", "--input-type=module", "-e", PRELUDE + script, path("").toString())
            .directory(HOME.toFile()));
  }

  @Test
  public void readsEveryTypeInEveryCompression() throws Exception {
    for (String name : List.of("BLOSC", "ZSTD", "DEFLATE", "NONE")) {
      WriteOptions options = options("0.5", Compression.valueOf(name), 32);
      for (SampleType type : WRITTEN) {
        store(name + "-" + type, options, new ZarrSink.Layout(), picture(type, 2, 3, 2, 33, 35));
      }
      store(name + "-rgb-UINT8", options, new ZarrSink.Layout(), rgb(5, 35));
    }
    String out =
        node(
            """
            for (const name of fs.readdirSync(process.argv[1])) {
              const group = await zarr.open.v3(root.resolve(name), {kind: 'group'});
              const image = group.attrs.ome.multiscales[0];
              const array = await zarr.open.v3(group.resolve(image.datasets[0].path));
              const kind = name.split('-').pop().toLowerCase();
              assert.equal(array.dtype, kind);
              assert.deepEqual(array.dimensionNames, image.axes.map(axis => axis.name));
              const {data} = await zarr.get(array);
              assert(data.every((value, n) => value == formula(n, kind)), name);
              console.log(name, array.dimensionNames.join(''), data.length);
            }
            """);
    assertEquals(out, 28, out.lines().count());
    assertTrue(out, out.contains("ZSTD-UINT32 tczyx 13860"));
    assertTrue(out, out.contains("DEFLATE-rgb-UINT8 cyx 525"));
  }

  @Test
  public void findsTheBlockMeansAndTheirCentersAtEveryLevel() throws Exception {
    PyramidPlan plan =
        PyramidPlan.forFile(
            picture(SampleType.UINT16, 2, 3, 5, 37, 71),
            PyramidKeys.parse("zfactor=2"),
            Format.OME_ZARR,
            16);
    new TiledResult(path("a"), Format.OME_ZARR)
        .write(ResultLevels.of(plan), options("0.5", Compression.BLOSC, 16));
    String out =
        node(
            """
            const group = await zarr.open.v3(root.resolve('a'), {kind: 'group'});
            for (const [n, level] of group.attrs.ome.multiscales[0].datasets.entries()) {
              const {data, shape} = await zarr.get(await zarr.open.v3(group.resolve(level.path)));
              const sums = new Float64Array(data.length), counts = new Float64Array(data.length);
              for (let i = 0; i < 6 * 5 * 37 * 71; i++) {
                const x = i % 71, y = i / 71 % 37, z = i / 71 / 37 % 5, series = i / (71 * 37 * 5) | 0;
                const at = ((series * shape[2] + (z >> n)) * shape[3] + (y >> n)) * shape[4] + (x >> n);
                sums[at] += formula(i, 'uint16');
                counts[at]++;
              }
              assert(data.every((mean, at) => mean == Math.round(sums[at] / counts[at])), level.path);
              const [{scale}, {translation}] = level.coordinateTransformations;
              console.log(shape.join('x'), scale.slice(2).join(), translation.slice(2).join());
            }
            """);
    assertEquals(
        List.of(
            "2x3x5x37x71 1,1,1 0,0,0",
            "2x3x3x19x36 2,2,2 0.5,0.5,0.5",
            "2x3x2x10x18 4,4,4 1.5,1.5,1.5",
            "2x3x1x5x9 8,8,8 3.5,3.5,3.5"),
        out.lines().toList());
  }

  @Test
  public void writesWhatWeRead() throws Exception {
    node(
        """
        const little = {name: 'bytes', configuration: {endian: 'little'}};
        const blosc = {cname: 'zstd', clevel: 5, shuffle: 'bitshuffle', typesize: 4, blocksize: 0};
        const forms = {
          little: [little],
          big: [{name: 'bytes', configuration: {endian: 'big'}}],
          zstd: [little, {name: 'zstd', configuration: {level: 9, checksum: false}}],
          blosc: [little, {name: 'blosc', configuration: blosc}],
          turned: [{name: 'transpose', configuration: {order: [1, 2, 0]}}, little],
        };
        const types = {uint16: Uint16Array, int32: Int32Array, float32: Float32Array};
        for (const [form, codecs] of Object.entries(forms)) {
          for (const [dtype, Type] of Object.entries(types)) {
            const shape = [7, 21, 35];
            const array = await zarr.create(root.resolve(form + '-' + dtype), {
              shape, dtype, codecs, chunkShape: [5, 16, 24], chunkSeparator: form == 'big' ? '.' : '/'});
            const data = Type.from({length: 7 * 21 * 35}, (_, n) => formula(n, dtype));
            await zarr.set(array, null, {data, shape, stride: [21 * 35, 35, 1]});
          }
        }
        """);
    assertEquals(15, assertAllFollowTheFormula(7 * 21 * 35));
  }
}
