package pantograph.docs;

import static org.junit.Assert.assertEquals;
import static pantograph.testing.ImageAsserts.assertPixels;

import ij.ImagePlus;
import ij.plugin.Binner;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.testing.Images;

/** Both answers in each row of the page's table of pixels are what the two programs give. */
public class FromImageJTest {
  private static final String ROW =
      "(?m)^\\|[^|]*\\| (\\d+)-bit `(.*?)` \\| (Size|Bin) (\\d+), (\\w+)(, average)? \\| `(.*?)` \\| `(.*?)` \\| `(.*?)` \\|";

  @Test
  public void theTableIsTrue() {
    Page page = new Page(Path.of("docs/from-imagej.md"));
    List<MatchResult> rows = page.find(ROW);
    assertEquals(page.find("-bit `").size(), rows.size());
    for (MatchResult row : rows) {
      ImageProcessor source =
          switch (row.group(1)) {
            case "8" -> Images.gray8(row.group(2));
            case "16" -> Images.gray16(row.group(2));
            default -> Images.floats(row.group(2));
          };
      int number = Integer.parseInt(row.group(4));
      assertPixels(row.group(9), Pantograph.apply(source, row.group(8)));
      assertPixels(
          row.group(7),
          row.group(3).equals("Bin")
              ? bin(source, number, row.group(5))
              : size(source, number, row.group(5), row.group(6) != null));
    }
  }

  private static ImageProcessor bin(ImageProcessor source, int block, String method) {
    int index = List.of("Average", "Median", "Min", "Max", "Sum").indexOf(method);
    int down = Math.min(block, source.getHeight());
    return new Binner().shrink(new ImagePlus("", source), block, down, 1, index).getProcessor();
  }

  private static ImageProcessor size(
      ImageProcessor source, int width, String method, boolean average) {
    source.setInterpolationMethod(
        Arrays.asList(ImageProcessor.getInterpolationMethods()).indexOf(method));
    return source.resize(width, source.getHeight(), average);
  }
}
