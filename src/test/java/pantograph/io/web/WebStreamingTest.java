package pantograph.io.web;

import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** Pictures that are far larger than the heap go from file to file. */
public class WebStreamingTest extends WebFiles {
  @Test
  public void pngAndJpegStreamBothWays() throws Exception {
    Files.write(path("small.pgm"), latin("P2 2 2 255 10 60 110 160 "));
    for (String large : List.of("large.png", "large.jpg")) {
      scaleInSmallHeap("replicate factor=4000", "small.pgm", large);
      scaleInSmallHeap("area factor=4000", large, large + ".png");
      assertValues(read(path(large + ".png")), 10, 60, 110, 160);
    }
  }

  private void scaleInSmallHeap(String steps, String input, String output) throws Exception {
    Program.output(
        new ProcessBuilder(
            Jvm.command(
                "-Xmx32m",
                "-XX:ActiveProcessorCount=2",
                "-cp",
                Jvm.CLASS_PATH,
                "pantograph.cli.Main",
                "scale",
                steps,
                path(input).toString(),
                "-o",
                path(output).toString())));
  }
}
