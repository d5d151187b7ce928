package pantograph.io.zarr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import pantograph.io.Format;
import pantograph.io.common.Compression;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.picture.Channel;
import pantograph.picture.ColorTable;
import pantograph.picture.Description;
import pantograph.picture.Picture;
import pantograph.pyramid.PyramidKeys;
import pantograph.pyramid.PyramidPlan;
import pantograph.pyramid.ResultLevels;
import pantograph.testing.OtherPrograms;

/** zarr-python and ome-zarr-py, which is napari's reader, open the OME-Zarr that we write. */
@RunWith(Parameterized.class)
public class OmeZarrJudgesTest extends ZarrFixture {
  /** {@code opened} gives ome-zarr-py's node, after checking its levels against zarr-python's. */
  private static final String PRELUDE =
      """
      import logging, zarr
      from ome_zarr.io import parse_url
      from ome_zarr.reader import Label, Reader
      os.chdir(sys.argv[1])
      version = sys.argv[2]
      # It warns of each version but its newest, and of a label image that stands alone.
      logging.getLogger('ome_zarr').setLevel(logging.ERROR)
      def opened(name):
          group = zarr.open_group(name, mode='r', zarr_format={'0.4': 2, '0.5': 3}[version])
          image, = (group.attrs['ome'] if version == '0.5' else group.attrs)['multiscales']
          location = parse_url(name)
          assert location.version == version, name
          node, = Reader(location)()
          node.data = [level.compute(scheduler='synchronous') for level in node.data]
          for level, dataset in zip(node.data, image['datasets'], strict=True):
              array = group[dataset['path']]
              assert array.dtype == level.dtype and np.array_equal(array[:], level), name
              if version == '0.5':
                  assert array.metadata.dimension_names == tuple(axes(node)), name
          return node
      def axes(node):
          return ''.join(axis['name'] for axis in node.metadata['axes'])
      """;

  @Parameterized.Parameter public String ngff;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> versions() {
    return List.of("0.4", "0.5");
  }

  private List<String> python(String script) throws Exception {
    String all = FORMULA + PRELUDE + script;
    return OtherPrograms.python("zarr ome_zarr", all, path("").toString(), ngff).lines().toList();
  }

  @Test
  public void everyTypeInEveryCompression() throws Exception {
    int count = 0;
    for (String name : List.of("BLOSC", "ZSTD", "DEFLATE", "NONE")) {
      WriteOptions options = options(ngff, Compression.valueOf(name), 32);
      Given layout = new Given();
      for (SampleType type : WRITTEN) {
        store(name + "-" + type, options, layout, picture(type, 2, 3, 2, 33, 35));
        store(name + "-thin-" + type, options, layout, picture(type, 1, 1, 1, 1, count++ + 1));
      }
      store(name + "-rgb-UINT8", options, layout, rgb(33, 35));
    }
    store(
        "blocks-UINT16",
        options(ngff, null, 600),
        new Given(),
        picture(SampleType.UINT16, 1, 1, 1, 601, 603));
    List<String> seen =
        python(
            """
            for name in os.listdir():
                node, kind = opened(name), name.split('-')[-1].lower()
                values = node.data[0]
                assert values.dtype == kind and (values == formula(values.shape, kind)).all(), name
                print(name, axes(node), values.shape)
            """);
    assertEquals(seen.toString(), 2 * count + 5, seen.size());
    assertTrue(
        seen.toString(),
        seen.containsAll(
            List.of(
                "BLOSC-INT16 tczyx (2, 3, 2, 33, 35)",
                "ZSTD-UINT32 tczyx (2, 3, 2, 33, 35)",
                "DEFLATE-rgb-UINT8 cyx (3, 33, 35)",
                "BLOSC-thin-UINT8 yx (1, 1)")));
  }

  @Test
  public void levelsHoldTheMeansOrTheLabelsOfTheirBlocksAndStateTheirCenters() throws Exception {
    Picture cells =
        picture(SampleType.UINT16, 2, 2, 5, 37, 71)
            .described(
                d ->
                    d.withChannels(
                        List.of(
                            Channel.PLAIN.withName("DAPI").withColors(ColorTable.rampTo(0x0000ff)),
                            Channel.PLAIN.withName("GFP").withColors(ColorTable.rampTo(0x00ff00))),
                        Description.ChannelMode.COMPOSITE));
    build("means", cells, "zfactor=2");
    build("labels", picture(SampleType.UINT32, 1, 1, 1, 21, 35), "method=labels");
    List<String> seen =
        python(
            """
            node, source = opened('means'), formula((2, 2, 5, 37, 71), 'uint16')
            for n, level in enumerate(node.data):
                sums, counts = source.astype('int64'), np.ones(source.shape, 'int64')
                for axis in 2, 3, 4:
                    starts = np.arange(0, source.shape[axis], 2 ** n)
                    sums, counts = (np.add.reduceat(a, starts, axis) for a in (sums, counts))
                assert np.array_equal(level, (2 * sums + counts) // (2 * counts)), n
                scale, shift = (t[t['type']] for t in node.metadata['coordinateTransformations'][n])
                print(level.shape, '%g,%g,%g %g,%g,%g' % (*scale[2:], *shift[2:]))
            print(*node.metadata['channel_names'], *(ramp[1] for ramp in node.metadata['colormap']))
            assert not node.load(Label)

            node, source = opened('labels'), formula((21, 35), 'uint32')
            assert node.load(Label) and np.array_equal(node.data[0], source)
            for n, level in enumerate(node.data):
                for (y, x), label in np.ndenumerate(level):
                    block = source[y << n : y + 1 << n, x << n : x + 1 << n]
                    assert (block == label).sum() == np.unique(block, return_counts=True)[1].max()
            print(len(node.data), 'levels of', node.data[-1].dtype)
            """);
    assertEquals(
        List.of(
            "(2, 2, 5, 37, 71) 1,1,1 0,0,0",
            "(2, 2, 3, 19, 36) 2,2,2 0.5,0.5,0.5",
            "(2, 2, 2, 10, 18) 4,4,4 1.5,1.5,1.5",
            "(2, 2, 1, 5, 9) 8,8,8 3.5,3.5,3.5",
            "DAPI GFP [0.0, 0.0, 1.0] [0.0, 1.0, 0.0]",
            "3 levels of uint32"),
        seen);
  }

  private void build(String name, Picture source, String keys) throws Exception {
    PyramidPlan plan = PyramidPlan.forFile(source, PyramidKeys.parse(keys), Format.OME_ZARR, 16);
    ZarrWriter.write(
        List.of(ResultLevels.of(plan)), path(name), options(ngff, Compression.BLOSC, 16));
  }
}
