package pantograph.header;

import static org.junit.Assert.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import org.junit.Test;
import pantograph.Pantograph;

/** Headers in the Info and in slice labels are true or gone, however the image was opened. */
public class HeadersTest {
  private static String scaled(String info, String steps) {
    ImagePlus image = IJ.createImage("", "8-bit black", 8, 6, 4);
    image.setProperty("Info", info);
    return Pantograph.apply(image, steps).getInfoProperty().split("Pantograph: ")[0];
  }

  @Test
  public void bioFormatsSizesFollow() {
    assertEquals(
        " SizeC = 1\n SizeX = 4\n SizeY = 2\n SizeZ = 2\n<Pixels PhysicalSizeX=\"0.5\" SizeX=\"4\">\n",
        scaled(
            " SizeC = 1\n SizeX = 8\n SizeY = 6\n SizeZ = 4\n<Pixels PhysicalSizeX=\"0.25\" SizeX=\"8\">\n",
            "area xfactor=2 yfactor=3 zfactor=2"));
  }

  @Test
  public void onePixelSizeForBothAxesGoesWhereTheyDiffer() {
    String json = "\"Width\": 8,\n\"PixelSize_um\": 0.1,\n";
    assertEquals("\"Width\": 4,\n\"PixelSize_um\": 0.2,\n", scaled(json, "area factor=2"));
    assertEquals("\"Width\": 4,\n", scaled(json, "area xfactor=2"));
  }

  @Test
  public void fitsCoordinatesOfAnotherSizeAreRemoved() {
    String info =
        scaled("NAXIS1  = 80\nNAXIS2  = 60\nCRPIX1  = 4.5\nOBJECT  = 'M31'\n", "area factor=2");
    assertEquals("NAXIS1=4\nNAXIS2=3\nOBJECT='M31'\n", info.replace(" ", ""));
  }

  @Test
  public void dicomHeadersInSliceLabelsFollow() {
    ImagePlus image = IJ.createImage("", "8-bit black", 8, 6, 2);
    image.getStack().setSliceLabel("b.dcm\n0028,0030  Pixel Spacing: 1\\2\n", 2);
    assertEquals(
        "b.dcm\n0028,0030  Pixel Spacing: 2\\4\n",
        Pantograph.apply(image, "area factor=2").getStack().getSliceLabel(2));
  }

  @Test
  public void aFitsReferencePixelFollowsARegionAndItsSlices() {
    String info =
        scaled(
            "NAXIS1  = 8\nNAXIS2  = 6\nNAXIS3  = 4\nCRPIX1  = 5\nCRPIX2  = 3\nCRPIX3  = 3\n",
            "sample scale=1 region=2,1,4,3 slices=2-4");
    assertEquals(
        "NAXIS1=4\nNAXIS2=3\nNAXIS3=3\nCRPIX1=3.0\nCRPIX2=1.0\nCRPIX3=2.0\n",
        info.replace(" ", ""));
  }

  @Test
  public void otherTextStays() {
    String notes = "Width: 8 cm\nMySizeX = 8\n1234,5678 apples: 3\n";
    assertEquals(notes, scaled(notes, "area factor=2"));
  }

  @Test
  public void metaMorphsSizesFollow() {
    String xml =
        "<prop id=\"pixel-size-x\" type=\"int\" value=\"%s\"/>\n<prop id=\"spatial-calibration-y\" type=\"float\" value=\"%s\"/>\n";
    assertEquals(xml.formatted(4, 1.5), scaled(xml.formatted(8, 0.5), "area xfactor=2 yfactor=3"));
  }

  @Test
  public void aBayerPatternGoesWithItsPixels() {
    String info = scaled("NAXIS1  = 8\nNAXIS2  = 6\nBAYERPAT= 'RGGB'\n", "area factor=2");
    assertEquals("NAXIS1=4\nNAXIS2=3\n", info.replace(" ", ""));
  }
}
