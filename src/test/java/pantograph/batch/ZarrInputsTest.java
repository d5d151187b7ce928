package pantograph.batch;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.Test;
import pantograph.io.common.FileKey;

/** A Zarr folder is one input, and not a folder of inputs. */
public class ZarrInputsTest extends BatchFixture {
  private Path array(String name) throws IOException {
    String metadata =
        """
        {"zarr_format": 2, "shape": [2, 2], "chunks": [2, 2], "dtype": "|u1", "order": "C"}""";
    write(name + "/0.0", new byte[] {10, 20, 30, 40});
    return write(name + "/.zarray", metadata.getBytes(StandardCharsets.UTF_8)).getParent();
  }

  @Test
  public void inAFolderOfInputs() throws IOException {
    array("in/a.ome.zarr");
    array("in/b.1");
    array("in/more/c.zarr");
    Request request = request("area factor=2", path("in"), path("out"));
    request.options = request.options.with(FileKey.RECURSIVE, true);
    assertEquals(List.of(), run(request));
    assertEquals(List.of("a.tif", "b.1.tif", "more/c.tif"), names("out"));
  }

  @Test
  public void byItself() throws IOException {
    Path input = array("a.zarr");
    assertEquals(List.of(), run(request("area factor=2", input, path("out/small.png"))));
    assertEquals(List.of(), run(request("area factor=2", input.resolve("."), path("out"))));
    assertEquals(List.of("a.tif", "small.png"), names("out"));
    assertEquals(25, ImageIO.read(path("out/small.png").toFile()).getRaster().getSample(0, 0, 0));
  }
}
