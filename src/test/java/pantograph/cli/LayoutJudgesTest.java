package pantograph.cli;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import pantograph.testing.OtherPrograms;

/** zarr-python, tensorstore and ome-zarr-py read each layout of OME-Zarr, and write its sources. */
public class LayoutJudgesTest extends CommandLineFixture {
  /** {@code levels} gives an image's arrays, once both readers agree on them. */
  private static final String PRELUDE =
      """
      import json, logging, os, sys, numpy as np, tensorstore, tifffile, zarr
      from ome_zarr.io import parse_url
      from ome_zarr.reader import Label, Plate, Reader
      os.chdir(sys.argv[1])
      logging.getLogger('ome_zarr').setLevel(logging.ERROR)
      def ome(group):
          return group.attrs.get('ome', group.attrs)
      def levels(name):
          group = zarr.open_group(name, mode='r')
          for dataset in ome(group)['multiscales'][0]['datasets']:
              values = group[dataset['path']][:]
              other = tensorstore.open({
                  'driver': 'zarr3' if group.metadata.zarr_format == 3 else 'zarr',
                  'kvstore': {'driver': 'file', 'path': os.path.abspath(name + '/' + dataset['path'])}})
              assert np.array_equal(other.result().read().result(), values), name
              yield values
      def assert_means(name, source, z_factors):
          for n, (level, z) in enumerate(zip(levels(name), z_factors, strict=True)):
              sums, counts = source.astype('float64'), np.ones(source.shape)
              for axis, factor in (-3, z), (-2, 2 ** n), (-1, 2 ** n):
                  starts = np.arange(0, source.shape[axis], factor)
                  sums, counts = (np.add.reduceat(a, starts, axis) for a in (sums, counts))
              assert level.dtype == source.dtype and np.abs(level - sums / counts).max() < 0.501, (name, n)
          print(name)
      """;

  private List<String> python(String script) throws Exception {
    return OtherPrograms.python(
            "zarr tensorstore ome_zarr tifffile", PRELUDE + script, path("").toString())
        .lines()
        .toList();
  }

  @Test
  public void deepChunksShardsLabelsPlatesAndSeries() throws Exception {
    volume("v.tif", 131, 70, 13);
    List<String> layouts =
        List.of(
            "--chunk-depth 4",
            "--chunk-depth 5 --ngff 0.5",
            "--chunks-per-shard 1 --compress none",
            "--chunk-depth 4 --chunks-per-shard 2",
            "--chunks-per-shard 3 --compress zstd",
            "--chunk-depth 64 --chunks-per-shard 16 --compress deflate");
    for (int i = 0; i < layouts.size(); i++) {
      succeed(
          "pyramid ./v.tif -o ./v" + i + ".zarr --tile 16 --keys zfactor=auto " + layouts.get(i));
    }
    plate("plate.zarr");
    succeed("pyramid ./plate.zarr -o ./p4.zarr --tile 16");
    succeed("pyramid ./plate.zarr -o ./p5.zarr --tile 16 --chunks-per-shard 2");
    succeed("scale 'sample factor=1' ./plate.zarr -o ./three.ome.tif");
    succeed("pyramid ./three.ome.tif -o ./series.zarr --tile 16");
    List<String> seen =
        python(
            """
        for i in range(6):
            assert_means(f'v{i}.zarr', tifffile.imread('v.tif'), [1, 1, 1, 2, 4])
        for i in ome(zarr.open_group('series.zarr/OME', mode='r'))['series']:
            assert_means(f'series.zarr/{i}', tifffile.imread(f'fields/{i}.tif'), [1, 1, 1])
        for name in 'p4.zarr', 'p5.zarr':
            for i, field in enumerate(['A/1/0', 'A/1/1', 'B/2/0']):
                assert_means(f'{name}/{field}', tifffile.imread(f'fields/{i}.tif'), [1, 1, 1])
            plate = next(Reader(parse_url(name))()).load(Plate)
            labels, = [node for node in Reader(parse_url(name + '/A/1/0'))() if node.load(Label)]
            assert np.array_equal(labels.data[0].compute(), tifffile.imread('fields/cells.tif'))
            print(*plate.well_paths, len(labels.data), len(list(levels(name + '/A/1/0/labels/cells'))))
        """);
    assertEquals(seen.toString(), 17, seen.size());
    assertEquals(List.of("A/1 B/2 3 3", "A/1 B/2 3 3"), List.of(seen.get(12), seen.get(16)));
  }

  @Test
  public void levelsInPlaceTakeTheTypeChunksAndCodecOfAnotherWriter() throws Exception {
    String sources =
        """
        import numcodecs as nc
        from zarr.codecs import BloscCodec, GzipCodec, ZstdCodec
        forms = [
            (2, 'uint16', dict(compressors=nc.Blosc('zstd', 3, 2), chunks=(2, 3, 16, 20))),
            (2, '>i2', dict(compressors=nc.Zlib(), chunks=(1, 7, 10, 10), order='F')),
            (2, 'int8', dict(compressors=nc.Zstd(), chunks=(1, 1, 20, 16))),
            (2, 'float64', dict(compressors=None, chunks=(2, 2, 16, 16))),
            (3, 'uint32', dict(compressors=GzipCodec(), chunks=(1, 2, 16, 16))),
            (3, 'int64', dict(compressors=ZstdCodec(), chunks=(1, 2, 8, 8), shards=(1, 4, 16, 32))),
            (3, 'uint8', dict(compressors=BloscCodec(cname='lz4'), chunks=(1, 2, 8, 8), shards=(2, 2, 16, 16)))]
        def values(i):
            return np.random.default_rng(i).integers(0, 120, (2, 7, 37, 45)).astype(forms[i][1])
        """;
    python(
        sources
            + """
        for i, (version, kind, form) in enumerate(forms):
            group = zarr.open_group(f'in/{i}.zarr', mode='w', zarr_format=version)
            group.create_array('s0', data=values(i), **form)
            image = {'multiscales': [{
                'axes': [{'name': 'c', 'type': 'channel'}]
                + [{'name': name, 'type': 'space', 'unit': 'micrometer'} for name in 'zyx'],
                'datasets': [{'path': 's0', 'coordinateTransformations': [
                    {'type': 'scale', 'scale': [1, 2, 0.5, 0.5]}]}]}]}
            if version == 2:
                image['multiscales'][0]['version'] = '0.4'
            group.attrs.update(image if version == 2 else {'ome': {'version': '0.5', **image}}, sample='liver')
        zarr.consolidate_metadata('in/0.zarr')
        """);
    succeed("pyramid ./in --in-place --keys 'zfactor=2 levels=2'");
    List<String> seen =
        python(
            sources
                + """
        for i in range(len(forms)):
            assert_means(f'in/{i}.zarr', values(i), [1, 2, 4])
            group = zarr.open_group(f'in/{i}.zarr', mode='r')
            assert group.attrs['sample'] == 'liver' and group['s1'].compressors == group['s0'].compressors
            assert group['s1'].chunks[2:] == tuple(map(min, group['s0'].chunks[2:], (19, 23)))
            assert (group['s1'].shards is None) == (group['s0'].shards is None)
            assert ome(group)['multiscales'][0]['datasets'][2]['coordinateTransformations'] == [
                {'type': 'scale', 'scale': [1, 8, 2, 2]}, {'type': 'translation', 'translation': [0, 3, 0.75, 0.75]}]
        """);
    assertEquals(7, seen.size());
  }
}
