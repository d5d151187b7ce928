package pantograph.plugin.desktop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.Before;
import org.junit.Test;

/** Macros that meet bad files, in an ImageJ that has {@link FakeReaders}. */
public class OtherReaderScenarios {
  private Path input;
  private Path output;

  @Before
  public void start() throws IOException {
    Desktop.reset();
    Path root = Files.createTempDirectory(Path.of("").toAbsolutePath(), "readers");
    input = Files.createDirectory(root.resolve("in"));
    output = root.resolve("out");
  }

  private static String quoted(Path path) {
    return "[" + path.toString().replace('\\', '/') + "]";
  }

  private String scaleFolder() {
    return "run('Scale Folder...', 'steps=[area factor=2] input=%s output=%s');"
        .formatted(quoted(input), quoted(output));
  }

  private static void assertLogged(String file, String cause) {
    assertTrue(
        IJ.getLog(),
        IJ.getLog().lines().anyMatch(line -> line.contains(file + ": ") && line.contains(cause)));
  }

  @Test
  public void filesThatCannotBeDecodedDoNotEndAFolder() throws IOException {
    new FileSaver(Specimens.gray()).saveAsTiff(input + "/a.tif");
    new FileSaver(Specimens.gray()).saveAsPng(input + "/z.png");
    byte[] tiff = Files.readAllBytes(input.resolve("a.tif"));
    Files.write(input.resolve("cut.tif"), Arrays.copyOf(tiff, tiff.length / 2));
    Files.writeString(input.resolve("new.webp"), "RIFF\0\0\0\0WEBPVP8 \0\0\0\0");
    Files.writeString(input.resolve("film.avi"), "RIFF\4\0\0\0AVI \0\0\0\0");
    Files.writeString(input.resolve("broken.lif"), "\0");

    String error = Desktop.errorOfMacro(scaleFolder());
    assertTrue(error, error.startsWith("4 of the files could not be scaled"));
    assertEquals(Set.of("a.tif", "z.png"), Set.of(output.toFile().list()));
    assertEquals(32, IJ.openImage(output + "/z.png").getWidth());
    assertLogged("cut.tif", "cut off");
    assertLogged("new.webp", "WebP");
    assertLogged("film.avi", "AVI");
    assertLogged("broken.lif", "put that jar into the plugins folder");
    assertEquals(IJ.getLog(), 5, IJ.getLog().lines().count());
  }

  @Test
  public void aReadersComplaintIsLoggedAndTheRefusalIsOurs() throws IOException {
    Path file = Files.writeString(input.resolve("a.odd"), "\0");
    String error = Desktop.errorOfMacro("run('Open Image File...', 'open=" + quoted(file) + "');");
    assertTrue(error, error.contains("a.odd: It is not an image of a kind that can be read."));
    assertLogged("Odd Importer", "The key block is missing.");
  }

  @Test
  public void anotherPluginsReaderIsAskedAndMayLeaveSeriesOut() throws IOException {
    Files.writeString(input.resolve("one.lif"), "1");
    IJ.runMacro(scaleFolder());
    assertEquals(List.of("one.tif"), List.of(output.toFile().list()));
    assertEquals(10, IJ.openImage(output + "/one.tif").getWidth());
    assertLogged("one.lif", "only the first is scaled");
  }

  /** Bio-Formats shows a subclass of ImagePlus, and closes its reader with the window. */
  @Test
  public void aVirtualResultOfAClosedSourceSaysSoAndWritesNothing() {
    VirtualStack planes =
        new VirtualStack(64, 48, 5000) {
          @Override
          public ImageProcessor getProcessor(int n) {
            return Specimens.gray().getProcessor();
          }
        };
    ImagePlus source = Specimens.shown(new ImagePlus("cells.lif", planes) {});
    IJ.run(source, "Expand by Replication...", "factor=8");
    ImagePlus result = Desktop.newestImage();
    assertTrue(result.getStack().isVirtual());
    assertTrue(IJ.getLog(), IJ.getLog().contains("Keep the source open"));
    source.close();
    assertThrows(RuntimeException.class, () -> result.getStack().getProcessor(9));
    assertLogged("Pantograph", "'cells.lif', which has been closed");

    for (String command :
        List.of(
            "run('Scale by Area...', 'factor=16');",
            "run('Build Pyramid...', 'output_file="
                + quoted(input.resolve("p.ome.zarr"))
                + "');")) {
      String error = Desktop.errorOfMacro("selectImage(" + result.getID() + ");" + command);
      assertTrue(error, error.contains("'cells.lif', which has been closed"));
      assertFalse(result.isLocked());
    }
    assertEquals(List.of(), List.of(input.toFile().list()));
  }
}
