package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** The keys keep, like, fill, region, slices and outline, by known answers. */
public class AnyGridTest {
  private final Random random = new Random(3);

  private static ImagePlus sized(ImagePlus image, String unit, double across, double deep) {
    Calibration calibration = image.getCalibration();
    calibration.setUnit(unit);
    calibration.pixelWidth = across;
    calibration.pixelHeight = across;
    calibration.pixelDepth = deep;
    return image;
  }

  private static ImagePlus blank(int width, int height, int depth) {
    return IJ.createImage("blank", width, height, depth, 8);
  }

  private static ImagePlus row(String pixels) {
    return Images.stack(Images.gray8(pixels));
  }

  private static String grid(ImagePlus image) {
    Calibration c = image.getCalibration();
    return "%dx%dx%d of %s %s %s %s at %s %s %s"
        .formatted(
            image.getWidth(),
            image.getHeight(),
            image.getNSlices(),
            c.pixelWidth,
            c.pixelHeight,
            c.pixelDepth,
            c.getUnit(),
            c.xOrigin + 0,
            c.yOrigin + 0,
            c.zOrigin + 0);
  }

  @Test
  public void keepingTheSpacingGivesExactlyTheVoxelSize() {
    ImagePlus source = sized(blank(101, 50, 7), "um", 0.325, 1.7);
    assertEquals(
        "66x33x24 of 0.5 0.5 0.5 µm at 0.0 0.0 0.0",
        grid(Pantograph.apply(source, "linear pixel=500nm isotropic keep=spacing")));
    assertEquals(
        "101x50x37 of 0.325 0.325 0.325 µm at 0.0 0.0 0.0",
        grid(Pantograph.apply(source, "linear isotropic keep=spacing")));
    assertEquals(
        grid(source), grid(Pantograph.apply(source, "area pixel=0.1 enlarge=off keep=spacing")));
    assertEquals(
        1 / 70.0,
        Pantograph.apply(blank(101, 50, 1), "area dpi=70 keep=spacing").getCalibration().pixelWidth,
        1e-17);
  }

  @Test
  public void roundingNoiseAddsNoPixel() {
    ImagePlus fromTiff = sized(blank(1000, 3, 1), "um", 1 / 3.076923, 1);
    assertEquals(500, Pantograph.apply(fromTiff, "area pixel=0.65 keep=spacing").getWidth());
    assertEquals(7, Pantograph.apply(blank(100, 3, 1), "area scale=0.07 keep=spacing").getWidth());
  }

  @Test
  public void aWholeFactorThatIsKeptMakesBlocks() {
    for (PixelType type : PixelType.values()) {
      ImagePlus source = Images.random(type, 37, 14, 5, random);
      for (String step : List.of("area", "sample", "labels")) {
        assertSamePixels(
            step,
            Pantograph.apply(source, step + " factor=4 zfactor=2"),
            Pantograph.apply(source, step + " scale=1/4 z=0.5 keep=spacing"));
      }
    }
  }

  @Test
  public void theResultHasTheGridOfTheReference() {
    ImagePlus reference = sized(blank(9, 8, 5), "nm", 310, 770);
    reference.getCalibration().xOrigin = 1.3;
    reference.getCalibration().zOrigin = -0.7;
    assertEquals(
        grid(reference),
        grid(Pantograph.applyLike(sized(blank(6, 6, 3), "um", 0.7, 2), reference, "linear")));
    assertEquals(grid(reference), grid(Pantograph.applyLike(blank(6, 6, 3), reference, "linear")));
  }

  @Test
  public void slicesAreMatchedOnlyIfBothHaveSeveral() {
    assertEquals(3, Pantograph.applyLike(blank(6, 6, 3), blank(2, 2, 1), "area").getNSlices());
    assertEquals(6, Pantograph.applyLike(blank(6, 6, 3), blank(2, 2, 1), "area z=2").getNSlices());
    assertEquals(1, Pantograph.applyLike(blank(6, 6, 1), blank(2, 2, 4), "area").getNSlices());
  }

  @Test
  public void withoutPixelSizesEdgesMeetUnlessAFactorIsStated() {
    ImagePlus byEdges = Pantograph.applyLike(row("1 2 3"), blank(9, 1, 1), "labels");
    assertPixels("1 1 1 2 2 2 3 3 3", byEdges.getProcessor());
    assertTrue(byEdges.getInfoProperty().contains("edges on edges in X,"));
    assertPixels(
        "1 1 1 1 2 2 2 2 3",
        Pantograph.applyLike(row("1 2 3"), blank(9, 1, 1), "labels x=4").getProcessor());
  }

  @Test
  public void whatLiesOutsideIsFilled() {
    ImagePlus source = sized(row("10 20 30"), "mm", 1, 1);
    ImagePlus reference = sized(blank(6, 1, 1), "mm", 1, 1);
    reference.getCalibration().xOrigin = 1.5;
    assertPixels(
        "0 10 15 25 30 0", Pantograph.applyLike(source, reference, "linear").getProcessor());
    assertPixels(
        "7 10 15 25 30 7", Pantograph.applyLike(source, reference, "area fill=7").getProcessor());
    assertPixels(
        "NaN 5 15 25 15 NaN",
        Pantograph.applyLike(source, reference, "area values=sum").getProcessor());
    assertRefused(() -> Pantograph.applyLike(source, reference, "area fill=300"), "'fill'");
    reference.getCalibration().xOrigin = -3;
    assertRefused(
        () -> Pantograph.applyLike(source, reference, "area"),
        "do not overlap along X",
        "from 3 to 9 mm",
        "from 0 to 3 mm");
  }

  @Test
  public void keysThatContradictAreRefused() {
    ImagePlus source = sized(blank(8, 8, 4), "um", 2, 2);
    ImagePlus reference = sized(blank(16, 16, 8), "um", 1, 1);
    for (String key :
        List.of(
            "width=16", "factor=2", "pixel=1", "scale=3", "depth=8", "isotropic", "enlarge=off")) {
      assertRefused(
          () -> Pantograph.applyLike(source, reference, "area " + key), "'like'", "contradict");
    }
    assertEquals(16, Pantograph.applyLike(source, reference, "area scale=2 z=2").getWidth());
    assertRefused(() -> Pantograph.apply(source, "area width=3 keep=spacing"), "'keep'");
    assertRefused(() -> Pantograph.apply(source, "area scale=1e-12 keep=spacing"), "'scale'");
    assertRefused(() -> Pantograph.apply(source, "area scale=2 fill=1"), "needs like");
    assertRefused(() -> Pantograph.apply(source, "area like=nothing"), "'nothing'", "open image");
    assertRefused(() -> Pantograph.apply(source, "area scale=2 replace"), "'replace'");
    assertRefused(() -> Pantograph.apply(source, "area scale=2 slices=3-5"), "slice 5", "has 4");
    assertRefused(() -> Pantograph.apply(source, "area scale=2 slices=3-2"), "'slices' must be");
    assertRefused(() -> Pantograph.apply(source, "area scale=2 region=8,0,2,2"), "leaves nothing");
    assertRefused(
        () -> Pantograph.applyLike(source, sized(blank(2, 2, 1), "cubit", 1, 1), "area"),
        "'cubit'");
  }

  @Test
  public void aRegionIsScaledAsASelectionIs() {
    ImagePlus source = sized(Images.random(PixelType.GRAY16, 30, 20, 6, random), "um", 0.5, 2);
    ImagePlus part = Pantograph.apply(source, "area factor=2 region=4,6,10,100 slices=3-4");
    assertEquals("5x7x2 of 1.0 1.0 2.0 µm at -2.0 -3.0 -2.0", grid(part));
    source.setRoi(4, 6, 10, 14);
    ImagePlus cropped = Pantograph.apply(source, "area factor=2 crop");
    assertSamePixels(
        "slice 4", cropped.getStack().getProcessor(4), part.getStack().getProcessor(2));
    assertRefused(
        () -> Pantograph.apply(source, "area factor=2 crop region=0,0,2,2"), "contradict");
  }

  @Test
  public void aRegionGoesBackToItsPlace() {
    for (ImagePlus source : List.of(row("1 2 3 4 5"), sized(row("1 2 3 4 5"), "um", 0.3, 1))) {
      ImagePlus part = Pantograph.apply(source, "sample scale=1 region=1,0,2,1");
      assertPixels(
          "0 2 3 0 0", Pantograph.applyLike(part, source, "sample scale=1").getProcessor());
      assertPixels("2 3", Pantograph.applyLike(source, part, "sample scale=1").getProcessor());
    }
  }

  @Test
  public void labelsAndOverlaysFollowTheirSlices() {
    ImagePlus source = sized(blank(8, 8, 4), "um", 1, 1);
    source.setOverlay(new Overlay());
    for (int z = 1; z <= 4; z++) {
      source.getStack().setSliceLabel("z" + z, z);
      Roi roi = new Roi(4, 4, 2, 2);
      roi.setPosition(z);
      source.getOverlay().add(roi);
    }
    ImagePlus part = Pantograph.apply(source, "area factor=2 region=2,2,6,6 slices=2-3");
    assertEquals("z2", part.getStack().getSliceLabel(1));
    assertEquals(2, part.getOverlay().size());
    assertEquals(new Rectangle(1, 1, 1, 1), part.getOverlay().get(0).getBounds());
    ImagePlus back = Pantograph.applyLike(part, source, "sample");
    assertEquals(
        Arrays.asList(null, "z2", "z3", null),
        IntStream.rangeClosed(1, 4).mapToObj(back.getStack()::getSliceLabel).toList());
    assertEquals(new Rectangle(4, 4, 2, 2), back.getOverlay().get(1).getBounds());
    assertEquals(3, back.getOverlay().get(1).getPosition());
  }

  @Test
  public void aSmoothOutlineCutsCornersAndTiesGoToTheCenter() {
    assertPixels(
        "9 9 9 9 0 0 0 0; 9 9 9 9 0 0 0 0; 9 9 9 9 0 0 0 0; 9 9 9 0 0 0 0 0"
            + "; 0 0 0 0 0 0 0 0".repeat(4),
        Pantograph.apply(Images.gray8("9 0; 0 0"), "labels scale=4 outline=smooth"));
    assertPixels(
        "1 1 1 1 NaN NaN NaN NaN",
        Pantograph.apply(Images.floats("1 NaN"), "labels x=4 outline=smooth"));
    assertPixels("9 2 2", Pantograph.apply(Images.gray8("9 2"), "labels x=1.5 outline=smooth"));
  }

  @Test
  public void thereAndBackLeavesBlocksInPlaceAtAnySize() {
    for (int i = 0; i < 60; i++) {
      int block = 2 + random.nextInt(7);
      ImagePlus coarse = Images.random(PixelType.GRAY16, 1 + random.nextInt(9), 3, 3, random);
      ImagePlus original =
          Pantograph.apply(
              coarse,
              "sample scale=%d z=2 | sample scale=1 slices=1-5 region=0,0,%d,%d"
                  .formatted(
                      block, coarse.getWidth() * block - random.nextInt(block), 2 * block + 1));
      if (i % 2 == 0) {
        sized(original, "um", random.nextDouble(0.1, 3), random.nextDouble(0.1, 3));
        original.getCalibration().xOrigin = random.nextDouble(-1e5, 1e5);
      }
      ImagePlus small = Pantograph.apply(original, "labels zfactor=2 factor=" + block);
      ImagePlus back =
          Pantograph.applyLike(
              small, original, i % 2 == 0 ? "labels" : "labels z=2 scale=" + block);
      assertSamePixels(grid(original), original, back);
      assertEquals(grid(original), grid(back));
    }
  }
}
