package pantograph.docs;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.sample.Samples;

/** The parts of the manual that the product makes are up to date; -Dregenerate rewrites them. */
public class GeneratedDocsTest {
  private static final boolean REGENERATE = Boolean.getBoolean("regenerate");
  private static final String STALE =
      " is out of date: run mvn test -Dtest=GeneratedDocsTest -Dregenerate";
  private static final String MARK = "<!-- The rest is generated: see architecture.md. -->\n";

  /**
   * A picture is its own recipe. The alternative text names a sample and a part of it, and the
   * caption is the steps: {@code ![photo, 64 x 48 at 300, 40](gallery/a.png)<br>`linear scale=4`}.
   */
  private static final String PICTURE =
      "!\\[([\\w-]+)(?:, (\\d+) x (\\d+) at (\\d+), (\\d+))?]\\(((?:docs/)?gallery/[^)]+)\\)<br>`([^`]+)`";

  private final Map<String, ImageProcessor> samples = new HashMap<>();

  @Test
  public void theStepReferenceFollowsTheDeclarations() throws Exception {
    Page page = new Page(Path.of("docs/steps.md"));
    String current =
        page.text().substring(0, page.text().indexOf(MARK)) + MARK + StepsPage.tables();
    if (REGENERATE) {
      Files.writeString(page.path(), current);
    }
    assertTrue(page + STALE, current.equals(page.text()));
  }

  @Test
  public void everyPictureIsWhatItsCaptionSays() throws IOException {
    Set<Path> shown = new TreeSet<>();
    for (Page page : Page.all()) {
      for (MatchResult picture : page.find(PICTURE)) {
        Path file = page.resolve(picture.group(6));
        ImageProcessor current = draw(picture);
        if (REGENERATE) {
          new FileSaver(new ImagePlus("", current)).saveAsPng(file.toString());
        }
        assertTrue(file + STALE, Files.exists(file));
        ImageProcessor stored = new ImagePlus("", ImageIO.read(file.toFile())).getProcessor();
        assertSamePixels(file + STALE, current.convertToRGB(), stored.convertToRGB());
        shown.add(file);
      }
    }
    try (Stream<Path> files = Files.list(Path.of("docs/gallery"))) {
      assertEquals("unused pictures", shown, files.collect(Collectors.toSet()));
    }
  }

  private ImageProcessor draw(MatchResult picture) {
    ImageProcessor sample =
        samples.computeIfAbsent(picture.group(1), name -> Samples.named(name).getProcessor());
    sample.resetRoi();
    if (picture.group(2) != null) {
      int[] part = Stream.of(4, 5, 2, 3).map(picture::group).mapToInt(Integer::parseInt).toArray();
      sample.setRoi(part[0], part[1], part[2], part[3]);
    }
    ImageProcessor result = Pantograph.apply(sample.crop(), picture.group(7).replace("\\|", "|"));
    return result.getBitDepth() == 16 ? result.convertToByte(true) : result;
  }
}
