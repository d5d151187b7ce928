package pantograph.batch;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import pantograph.testing.Fixtures;
import pantograph.testing.RealFiles;

/** Files that other programs wrote, where the checkout has them beside it. */
public class SharedFilesTest extends BatchFixture {
  @Test
  public void eachLooksAsExpected() throws IOException {
    Path folder = RealFiles.find("files");
    List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Path result = path(cells[0] + ".tif");
      assertEquals(List.of(), run(request("sample scale=1", folder.resolve(cells[0]), result)));
      ImageProcessor expected = look(folder.resolve(cells[1]));
      ImageProcessor actual = look(result);
      assertEquals(row, expected.getRoi(), actual.getRoi());
      for (int channel = 0; channel < expected.getNChannels(); channel++) {
        assertArrayEquals(
            row,
            (float[]) expected.toFloat(channel, null).getPixels(),
            (float[]) actual.toFloat(channel, null).getPixels(),
            Integer.parseInt(cells[2]));
      }
    }
  }

  private static ImageProcessor look(Path tiff) {
    ImageProcessor plane = IJ.openImage(tiff.toString()).getProcessor();
    return plane.getBitDepth() == 8 ? plane.convertToRGB() : plane;
  }

  @Test
  public void groupFourScanToGray() throws IOException {
    run(request("to-gray factor=3", RealFiles.find("images/feyn.tif"), path("page.png")));
    ImagePlus page = Fixtures.read(path("page.png"));
    assertEquals("843x1100", page.getWidth() + "x" + page.getHeight());
    assertEquals(0.01, page.getCalibration().pixelWidth, 0);
    assertTrue(page.getStatistics().mean > 200);
  }
}
