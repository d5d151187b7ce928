package pantograph.io.zarr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import pantograph.io.common.Compression;
import pantograph.io.common.SampleType;
import pantograph.io.common.WriteOptions;
import pantograph.testing.OtherPrograms;

/** zarr-python reads what we write, and writes what we read. */
public class ZarrPythonTest extends ZarrFixture {
  @Test
  public void readsEveryTypeInEveryCompression() throws Exception {
    int count = 0;
    for (String name : List.of("BLOSC", "ZSTD", "DEFLATE", "NONE")) {
      WriteOptions options = options("0.4", Compression.valueOf(name), 32);
      ZarrSink.Layout layout = new ZarrSink.Layout();
      for (SampleType type : WRITTEN) {
        store(name + "-" + type, options, layout, picture(type, 2, 3, 2, 33, 35));
        store(name + "-thin-" + type, options, layout, picture(type, 1, 1, 1, 1, count++ + 1));
      }
      store(name + "-rgb-UINT8", options, layout, rgb(33, 35));
    }
    store(
        "blocks-UINT16",
        options("0.4", null, 600),
        new ZarrSink.Layout(),
        picture(SampleType.UINT16, 1, 1, 1, 601, 603));
    String script =
        """
        import zarr
        for name in sorted(os.listdir(sys.argv[1])):
            a = zarr.open_group(os.path.join(sys.argv[1], name), 'r')['0']
            kind = name.split('-')[-1].lower()
            assert a.dtype == kind and (a[:] == formula(a.shape, kind)).all(), name
            print(name, a.shape)
        """;
    String out = OtherPrograms.python("zarr", FORMULA + script, path("").toString());
    assertEquals(2 * count + 5, out.lines().count());
    assertTrue(out, out.contains("BLOSC-INT16 (2, 3, 2, 33, 35)"));
    assertTrue(out, out.contains("ZSTD-rgb-UINT8 (3, 33, 35)"));
    assertTrue(out, out.contains("BLOSC-thin-UINT8 (1, 1)"));
  }
}
