package pantograph.plugin.compare;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.image.ImagePlusSource;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.step.Step;
import pantograph.step.family.Families;
import pantograph.testing.Images;

/** Compare Methods..., without ImageJ's windows. */
public class ComparisonTest {
  private static Comparison compare(ImagePlus image, String options) {
    return new Comparison(image, CompareMethods.fromMacro(options), Monitor.NONE);
  }

  private static List<String> methods(ImagePlus image, String options) {
    return Candidates.of(CompareMethods.fromMacro(options), ImagePlusSource.describe(image))
        .stream()
        .map(Step::name)
        .distinct()
        .toList();
  }

  private static double cell(ResultsTable table, String step, String column) {
    int row =
        IntStream.range(0, table.size())
            .filter(i -> table.getStringValue("Step", i).equals(step))
            .findAny()
            .orElseThrow();
    return table.getValue(column, row);
  }

  @Test
  public void everyFamilyThatCanReachTheSizeIsTried() {
    ImagePlus binary = IJ.createImage("page", "8-bit white", 16, 16, 1);
    assertEquals(
        Families.all().stream()
            .map(Step::name)
            .filter(name -> !List.of("replicate", "sharpen", "rotate").contains(name))
            .toList(),
        methods(binary, "scale=0.25"));
    assertTrue(methods(binary, "width=48").contains("replicate"));
    assertFalse(methods(binary, "scale=0.45").contains("rank"));
    assertFalse(
        methods(IJ.createImage("", "8-bit ramp", 16, 16, 1), "scale=0.5").contains("to-gray"));
  }

  @Test
  public void theFiguresAreThoseOfThePlaneInViewWithinTheSelection() {
    ImageProcessor spot = Images.blank(PixelType.GRAY16, 12, 12);
    spot.set(6, 4, 6400);
    ImagePlus stack = Images.stack(Images.blank(PixelType.GRAY16, 12, 12), spot);
    stack.setSlice(2);
    stack.setRoi(2, 0, 8, 8);
    ResultsTable table = compare(stack, "scale=0.25 crop").table();
    // The spot is the top left pixel of its block, whose middle is 1.5 pixels on.
    assertEquals(0, cell(table, "area scale=0.25 crop", "Mean change"), 0);
    assertEquals(1.5, cell(table, "area scale=0.25 crop", "Shift X (px)"), 0);
    assertEquals(1.5, cell(table, "subsample factor=4 crop", "Shift Y (px)"), 0);
    assertEquals(1500, cell(table, "rank factor=4 pick=max crop", "Mean change"), 0);
    assertEquals(-100, cell(table, "sample scale=0.25 crop", "Mean change"), 0);
    assertEquals(2, stack.getCurrentSlice());
  }

  @Test
  public void aBinaryResultIsComparedWithAnInvertedSourceAsDisplayed() {
    ImagePlus image = IJ.createImage("paper", "8-bit black", 8, 8, 1);
    image.getProcessor().invertLut();
    ResultsTable table = compare(image, "scale=0.5").table();
    assertEquals(0, cell(table, "to-gray scale=0.5 method=coverage", "Mean change"), 0);
  }

  @Test
  public void theMontageHoldsWhatEachStepOfTheTableGives() {
    ImagePlus image = Images.random(PixelType.RGB, 24, 16, 1, new Random(2));
    Comparison comparison = compare(image, "scale=0.5 title=[two words]");
    ImagePlus montage = comparison.montage();
    assertEquals("two words", montage.getTitle());
    ResultsTable table = comparison.table();
    assertTrue(table.size() > 15);
    for (int row = 0; row < table.size(); row++) {
      String step = table.getStringValue("Step", row);
      assertTrue(montage.getInfoProperty().contains(step));
      ImageProcessor tile = Pantograph.apply(image, step).getProcessor().convertToRGB();
      assertTrue(step, contains(montage.getProcessor(), tile));
    }
  }

  private static boolean contains(ImageProcessor sheet, ImageProcessor tile) {
    int[] all = (int[]) sheet.getPixels();
    int[] part = (int[]) tile.getPixels();
    int width = tile.getWidth();
    return IntStream.range(0, all.length - tile.getHeight() * sheet.getWidth())
        .anyMatch(
            start ->
                all[start] == part[0]
                    && IntStream.range(0, tile.getHeight())
                        .allMatch(
                            y -> {
                              int from = start + y * sheet.getWidth();
                              return Arrays.equals(
                                  all, from, from + width, part, y * width, (y + 1) * width);
                            }));
  }

  @Test
  public void badRequestsNameTheirCause() {
    ImagePlus image = IJ.createImage("flat", "8-bit", 10, 10, 1);
    assertRefused(() -> compare(image, "title=x"), "Compare Methods... needs a size");
    assertRefused(() -> compare(image, "scale=2 light=srgb"), "has no key 'light'");
    assertRefused(() -> compare(image, "scale=2 crop"), "no selection");
    assertRefused(() -> compare(image, "scale=5000"), "50000 x 50000");
    Step request = CompareMethods.fromMacro("scale=2");
    assertThrows(CancellationException.class, () -> new Comparison(image, request, share -> false));
  }
}
