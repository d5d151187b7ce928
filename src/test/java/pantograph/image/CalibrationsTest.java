package pantograph.image;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.measure.Calibration;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.step.Steps;
import pantograph.testing.Images;

/** Pixel size, origin and the meaning of values. */
public class CalibrationsTest {
  private static ImagePlus microns(int side, int depth, double pixel, double spacing) {
    ImagePlus image = IJ.createImage("cells", "16-bit ramp", side, side, depth);
    Calibration calibration = image.getCalibration();
    calibration.setUnit("µm");
    calibration.pixelWidth = pixel;
    calibration.pixelHeight = pixel;
    calibration.pixelDepth = spacing;
    return image;
  }

  private static Calibration after(ImagePlus source, String steps) {
    return Pantograph.apply(source, steps).getCalibration();
  }

  @Test
  public void thePixelSizeFollowsTheActualFactor() {
    ImagePlus result = Pantograph.apply(microns(5, 1, 0.5, 1), "area scale=0.5");
    assertEquals(3, result.getWidth());
    assertEquals(2.5 / 3, result.getCalibration().pixelWidth, 1e-12);
    assertEquals("µm", result.getCalibration().getUnit());
    assertEquals(1, after(microns(5, 1, 0.5, 1), "area factor=2").pixelHeight, 0);
  }

  @Test
  public void theOriginMovesEvenWithoutAPixelSize() {
    ImagePlus source = IJ.createImage("plain", "8-bit", 8, 8, 8);
    Calibration before = source.getCalibration();
    before.xOrigin = 4;
    before.yOrigin = 4;
    before.zOrigin = 4;
    Calibration halved = after(source, "area scale=0.5 z=0.5");
    assertArrayEquals(
        new double[] {2, 2, 2}, new double[] {halved.xOrigin, halved.yOrigin, halved.zOrigin}, 0);
    assertFalse(halved.scaled());
    assertEquals(4, before.xOrigin, 0);
  }

  @Test
  public void pointsKeepTheirCoordinatesThroughACropWithEitherYAxis() {
    for (boolean inverted : new boolean[] {false, true}) {
      for (double origin : new double[] {0, 6, 11.5}) {
        ImagePlus source = microns(20, 1, 0.25, 1);
        Calibration before = source.getCalibration();
        before.setInvertY(inverted);
        before.yOrigin = origin;
        source.setRoi(4, 6, 12, 10);
        Calibration cropped = after(source, "linear crop scale=2 | area factor=4");
        assertEquals(before.getX(10), cropped.getX(3), 1e-8);
        assertEquals(before.getY(10, 20), cropped.getY(2, 5), 1e-8);
      }
    }
  }

  @Test
  public void unitsAndTimeStay() {
    ImagePlus source = microns(8, 4, 0.5, 300);
    source.getCalibration().setZUnit("nm");
    source.getCalibration().frameInterval = 2.5;
    source.getCalibration().setTimeUnit("min");
    Calibration result = after(source, "area zfactor=2");
    assertEquals(
        List.of(600.0, "nm", 2.5, "min"),
        List.of(result.pixelDepth, result.getZUnit(), result.frameInterval, result.getTimeUnit()));
  }

  @Test
  public void isotropicAndPixelUseTheCalibration() {
    ImagePlus source = microns(40, 5, 0.25, 2);
    ImagePlus result = Pantograph.apply(source, "linear pixel=0.5 isotropic");
    assertArrayEquals(new int[] {20, 20, 1, 20, 1}, result.getDimensions());
    assertEquals(0.5, result.getCalibration().pixelDepth, 1e-12);
    source.getCalibration().setZUnit("nm");
    source.getCalibration().pixelDepth = 2000;
    assertEquals(40, Pantograph.apply(source, "linear isotropic").getNSlices());
    ImagePlus plain = IJ.createImage("plain", "8-bit", 8, 8, 8);
    assertRefused(() -> Pantograph.apply(plain, "linear isotropic"), "'isotropic'", "pixel size");
    assertRefused(() -> Pantograph.apply(plain, "linear pixel=2"), "'pixel'", "pixel size");
  }

  @Test
  public void dpiGivesAnUncalibratedImageInches() {
    Calibration result = after(IJ.createImage("scan", "8-bit", 30, 30, 1), "area dpi=100");
    assertEquals("inch", result.getUnit());
    assertEquals(0.01, result.pixelWidth, 1e-12);
  }

  @Test
  public void aGlobalCalibrationDoesNotHideTheNewPixelSize() {
    ImagePlus source = IJ.createImage("plain", "8-bit", 8, 8, 1);
    source.setGlobalCalibration(microns(1, 1, 0.5, 1).getCalibration());
    try {
      assertEquals(1, after(source, "area factor=2").pixelWidth, 0);
    } finally {
      source.setGlobalCalibration(null);
    }
  }

  @Test
  public void sumsAreNotClipped() {
    ImagePlus source = Images.stack(Images.gray16("40000 40000; 40000 40000"));
    assertPixels("160000", Pantograph.apply(source, "area factor=2 values=sum").getProcessor());
  }

  @Test
  public void signedDataStaysSignedOrBecomesItsValues() {
    ImagePlus source = Images.stack(Images.gray16("31768 32769"));
    source.getCalibration().setSigned16BitCalibration();
    ImagePlus mean = Pantograph.apply(source, "area xfactor=2");
    assertTrue(mean.getCalibration().isSigned16Bit());
    assertEquals(-499, mean.getProcessor().getPixelValue(0, 0), 0);
    ImagePlus saved = new Opener().deserialize(new FileSaver(mean).serialize());
    assertEquals(-499, saved.getProcessor().getPixelValue(0, 0), 0);
    assertEquals(
        -499, Pantograph.apply(source.getProcessor(), "area xfactor=2").getPixelValue(0, 0), 0);
    assertPixels("-999", Pantograph.apply(source, "area xfactor=2 values=sum").getProcessor());
    ImagePlus floats = Pantograph.apply(source, "area xfactor=2 output=32-bit");
    assertPixels("-499.5", floats.getProcessor());
    assertEquals(-1000, floats.getDisplayRangeMin(), 0);
    assertFalse(floats.getCalibration().calibrated());
  }

  @Test
  public void aValueCalibrationStaysOrIsApplied() {
    ImagePlus source = Images.stack(Images.gray8("2 4"));
    source.getCalibration().setFunction(Calibration.POLY2, new double[] {1, 0, 1}, "photons");
    ImagePlus stored = Pantograph.apply(source, "area xfactor=2");
    assertEquals(10, stored.getProcessor().getPixelValue(0, 0), 0);
    ImagePlus floats = Pantograph.apply(source, "area xfactor=2 output=32-bit");
    assertPixels("11", floats.getProcessor());
    assertEquals("photons", stored.getCalibration().getValueUnit());
    assertEquals("photons", floats.getCalibration().getValueUnit());
    assertFalse(after(source, "to-binary").calibrated());
  }

  @Test
  public void pixelWithAUnitIsTheSameWhateverUnitTheImageHas() {
    Map<String, Double> sizes =
        Map.of("inch", 6.5 / 25400, "microns", 6.5, "um", 6.5, "nm", 6500.0, "cm", 6.5e-4);
    for (String pixel :
        List.of(
            "13um",
            "13µm",
            "13μm",
            "[13 µm]",
            "[13\u00a0Microns]",
            "1.3e4nm",
            "0,013mm",
            "13/25400in")) {
      sizes.forEach(
          (unit, size) -> {
            ImagePlus source = microns(40, 1, size, 1);
            source.getCalibration().setUnit(unit);
            Calibration result = after(source, "area pixel=" + pixel);
            assertEquals(pixel + " in " + unit, 2, result.pixelWidth / size, 1e-12);
            assertEquals(2, result.pixelHeight / size, 1e-12);
          });
    }
    assertEquals("area pixel=0.5um", Steps.print(Steps.parse("area pixel=[0.50 µm]")));
    for (String wrong : List.of("um", "0um", "-1nm", "2pixels", "50%", "1,200nm", "NaN")) {
      assertRefused(() -> Steps.parse("area pixel=" + wrong), "'pixel' must be");
    }
  }

  @Test
  public void pixelThatCannotBeMeantIsRefused() {
    ImagePlus source = microns(40, 1, 0.001, 1);
    source.getCalibration().setUnit("inch");
    assertRefused(() -> after(source, "area pixel=13"), "13 inch", "0.04 x 0.04 inch", "13um");
    assertRefused(() -> after(source, "area pixel=2mm"), "whole image");
    assertEquals(1, Pantograph.apply(source, "area pixel=0.04").getWidth());
    source.getCalibration().setUnit("degree");
    assertRefused(() -> after(source, "area pixel=2um"), "'degree' is not a known");
    assertEquals(0.002, after(source, "area pixel=0.002").pixelWidth, 1e-15);
  }
}
