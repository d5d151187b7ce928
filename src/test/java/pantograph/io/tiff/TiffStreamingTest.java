package pantograph.io.tiff;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import pantograph.testing.Images;
import pantograph.testing.Jvm;
import pantograph.testing.OtherPrograms;
import pantograph.testing.Program;

/** Planes that are several times as large as the heap go from file to file. */
public class TiffStreamingTest extends TiffFiles {
  @Test
  public void stripsAndTilesStreamBothWays() throws Exception {
    write(picture(Images.stack(Images.gray16("10 600; 7000 60000"))), "small.tif");
    run("replicate factor=4000", "small.tif", "strip.tif");
    run("sample scale=1", "strip.tif", "tiles.ome.tif");
    run("sample scale=1", "tiles.ome.tif", "strips.tif", "--compress", "deflate");
    for (String large : List.of("strip.tif", "strips.tif")) {
      run("area factor=4000", large, "reduced-" + large);
      assertValues(read(path("reduced-" + large)), 10, 600, 7000, 60000);
    }
  }

  @Test
  public void jpegTilesStream() throws Exception {
    write(picture(Images.stack(Images.rgb("0a0a0a c8c8c8"))), "small.tif");
    run("replicate factor=4096", "small.tif", "slide.ome.tif", "--compress", "jpeg");
    run("area factor=4096", "slide.ome.tif", "reduced.tif");
    assertValues(read(path("reduced.tif")), 0x0a0a0a, 0xc8c8c8);
  }

  @Test
  public void oneCompressedStripStreams() throws Exception {
    OtherPrograms.python(
        "tifffile",
        """
        import sys, numpy as np, tifffile
        values = np.array([[10, 60], [110, 160]], 'u1').repeat(4000, 0).repeat(4000, 1)
        tifffile.imwrite(sys.argv[1], values, compression='zlib', rowsperstrip=8000)
        """,
        path("strip.tif").toString());
    run("area factor=4000", "strip.tif", "reduced.tif");
    assertValues(read(path("reduced.tif")), 10, 60, 110, 160);
  }

  private void run(String steps, String input, String output, String... flags) throws Exception {
    List<String> command =
        new ArrayList<>(
            Jvm.command(
                "-Xmx48m",
                "-XX:ActiveProcessorCount=2",
                "-cp",
                Jvm.CLASS_PATH,
                "pantograph.cli.Main"));
    command.addAll(List.of("scale", steps, path(input).toString(), "-o", path(output).toString()));
    command.addAll(List.of(flags));
    Program.output(new ProcessBuilder(command));
  }
}
