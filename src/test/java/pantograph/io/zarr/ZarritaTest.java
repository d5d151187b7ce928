package pantograph.io.zarr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import pantograph.io.common.Compression;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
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
