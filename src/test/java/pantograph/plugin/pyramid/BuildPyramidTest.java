package pantograph.plugin.pyramid;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.image.ImagePlusSource;
import pantograph.image.Scaling;
import pantograph.kernel.Monitor;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** The levels that a pyramid's options give. */
public class BuildPyramidTest {
  private final ImagePlus volume = Images.random(PixelType.GRAY8, 37, 20, 5, new Random(3));

  private static List<ImagePlus> levels(ImagePlus image, String options) {
    return Scaling.results(
        ImagePlusSource.describe(image), new Pyramid(image, options).levels(), Monitor.NONE);
  }

  @Test
  public void eachLevelIsItsStepAppliedToTheSource() {
    Map.of(
            "", "area",
            "LIGHT=sRGB", "area light=srgb",
            "method=rank pick=median", "rank pick=median",
            "method=Sample", "sample",
            "method=labels", "labels")
        .forEach(
            (options, step) -> {
              List<ImagePlus> levels = levels(volume, options + " zfactor=2 levels=3");
              assertEquals(3, levels.size());
              for (int i = 0; i < 3; i++) {
                String blocks = " factor=%d zfactor=%<d".formatted(2 << i);
                assertSamePixels(step, Pantograph.apply(volume, step + blocks), levels.get(i));
              }
            });
  }

  @Test
  public void roundingDoesNotAddUp() {
    // Halved twice, the mean of 0.25 would become 1.
    assertPixels("0", levels(Images.stack(Images.gray8("0 1 0 0")), "").get(1).getProcessor());
  }

  @Test
  public void levelsAreCalibratedAndNamed() {
    Calibration before = volume.getCalibration();
    before.setUnit("µm");
    before.pixelWidth = 0.25;
    before.xOrigin = 8;
    volume.setTitle("cells.tif");
    List<ImagePlus> levels = levels(volume, "zfactor=2");
    assertEquals(
        List.of("cells-level1", "cells-level2", "cells-level3", "cells-level4"),
        levels.stream().map(ImagePlus::getTitle).toList());
    assertArrayEquals(new int[] {10, 5, 1, 2, 1}, levels.get(1).getDimensions());
    Calibration last = levels.get(3).getCalibration();
    assertEquals(List.of(4.0, 0.5, 8.0), List.of(last.pixelWidth, last.xOrigin, last.pixelDepth));
    assertEquals(5, levels(volume, "title=[a b]").get(0).getNSlices());
    assertEquals("a b-level1", levels(volume, "title=[a b]").get(0).getTitle());
  }

  @Test
  public void levelsEndAtOnePixel() {
    assertEquals(1, levels(volume, "levels=6").get(5).getWidth());
    assertRefused(() -> levels(volume, "levels=7"), "'levels'", "1 to 6");
    volume.setRoi(1, 1, 4, 3);
    assertEquals(2, levels(volume, "crop").size());
    assertRefused(() -> levels(IJ.createImage("dot", "8-bit", 1, 1, 1), ""), "single pixel");
  }

  @Test
  public void badOptionsAreRefused() {
    assertRefused(() -> levels(volume, "method=cubic"), "'method'", "labels");
    assertRefused(() -> levels(volume, "method=labels light=srgb"), "'light'");
    assertRefused(() -> levels(volume, "scale=0.5"), "'scale'", "levels");
    assertRefused(() -> levels(volume, "zfactor=3"), "'zfactor'");
    assertRefused(() -> levels(volume, "levels=0"), "'levels'");
    assertRefused(() -> levels(volume, "crop"), "no selection");
    assertRefused(() -> levels(IJ.createImage("flat", "8-bit", 8, 8, 1), "zfactor=2"), "one slice");
  }
}
