package pantograph.io.tiff;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.io.tiff.directory.Tag;
import pantograph.picture.Picture;

/** OME-TIFF keeps its axes and voxel size, or is refused by name. */
public class OmeReadingTest extends TiffFiles {
  private static final String SIZES = "SizeC='2' SizeZ='3' SizeT='2' ";

  @Test
  public void everyDimensionOrder() throws IOException {
    for (String order : List.of("CZT", "CTZ", "ZCT", "ZTC", "TCZ", "TZC")) {
      ImagePlus image = image(file(pixels(order, "<TiffData/>")));
      assertArrayEquals(new int[] {1, 1, 2, 3, 2}, image.getDimensions());
      int[] position = {1, 1, 1};
      for (int page = 0; page < 12; page++) {
        int index = image.getStackIndex(position[0], position[1], position[2]);
        assertEquals(order, page, image.getStack().getProcessor(index).get(0));
        for (char letter : order.toCharArray()) {
          int axis = "CZT".indexOf(letter);
          if (++position[axis] <= image.getDimensions()[2 + axis]) {
            break;
          }
          position[axis] = 1;
        }
      }
    }
  }

  @Test
  public void voxelSizeAndFrameInterval() throws IOException {
    Calibration calibration = image(file(pixels("CZT", ""))).getCalibration();
    assertArrayEquals(
        new double[] {0.25, 0.5, 700, 2},
        new double[] {
          calibration.pixelWidth,
          calibration.pixelHeight,
          calibration.pixelDepth,
          calibration.frameInterval
        },
        0);
    assertEquals("µm nm", calibration.getUnit() + " " + calibration.getZUnit());
  }

  @Test
  public void theFrameIntervalMayStandInTheTimesOfPlanes() throws IOException {
    String plane = "<Plane TheC='%d' TheZ='0' TheT='%d' DeltaT='%d' DeltaTUnit='ms'/>";
    String planes =
        plane.formatted(0, 0, 10) + plane.formatted(1, 1, 99) + plane.formatted(0, 1, 50);
    Calibration calibration =
        image(file(pixels("CZT", planes).replace("TimeIncrement='2'", ""))).getCalibration();
    assertEquals("40.0 ms", calibration.frameInterval + " " + calibration.getTimeUnit());
  }

  @Test
  public void pagesInAnOrderOfTheirOwn() throws IOException {
    String runs = "<TiffData IFD='6' PlaneCount='6'/><TiffData IFD='0' FirstT='1' PlaneCount='6'/>";
    ImagePlus image = image(file(pixels("CZT", runs)));
    assertArrayEquals(
        new int[] {6, 7, 8, 9, 10, 11, 0, 1, 2, 3, 4, 5},
        IntStream.rangeClosed(1, 12).map(n -> image.getStack().getProcessor(n).get(0)).toArray());
  }

  @Test
  public void smallerPagesFollowTheOrderOfTheFile() throws IOException {
    String own = "<TiffData IFD='6' PlaneCount='6'/><TiffData IFD='0' FirstT='1' PlaneCount='6'/>";
    for (String images : List.of(pixels("ZCT", "<TiffData/>"), pixels("CZT", own))) {
      RawTiff tiff = described(new RawTiff(2, 2, 8), images);
      IntStream.range(0, 12).forEach(value -> tiff.page(value, value, value, value));
      tiff.fromHereOn(
          small -> small.with(Tag.WIDTH, 1).with(Tag.HEIGHT, 1).with(Tag.SUBFILE_TYPE, 1));
      IntStream.range(0, 12).forEach(tiff::page);
      Path file = Files.write(path("levels"), tiff.bytes());
      Picture full = open(file).read(0);
      assertValues(
          open(file, "level=1").read(0),
          IntStream.range(0, 12).mapToDouble(plane -> values(full, plane)[0]).toArray());
    }
  }

  @Test
  public void whatCannotBeKeptIsRefused() {
    String one = pixels("CZT", "");
    String two = "<TiffData><UUID>a</UUID></TiffData><TiffData><UUID>b</UUID></TiffData>";
    assertRefused(
        () -> open(Files.write(path("two"), file(one + one))).read(1), "OME-TIFF", "lacks");
    assertRefused(() -> image(file(pixels("CZT", two))), "OME-TIFF", "other files");
    assertRefused(() -> image(file("<BinaryOnly/>")), "OME-TIFF", "not a file of its own folder");
    assertRefused(() -> image(file(one.replace("'3'", "'4'"))), "OME-TIFF", "lacks");
    assertRefused(() -> image(file(pixels("CZT", "<TiffData IFD='0'/>"))), "OME-TIFF", "lacks");
    assertRefused(() -> image(file("<Image")), "OME-TIFF", "cannot be read");
  }

  private static String pixels(String order, String content) {
    return "<Image><Pixels DimensionOrder='XY%s' %s PhysicalSizeX='0.25' PhysicalSizeY='0.5' PhysicalSizeZ='700' PhysicalSizeZUnit='nm' TimeIncrement='2'>%s</Pixels></Image>"
        .formatted(order, SIZES, content);
  }

  /** Twelve pages of one pixel, each valued by its number. */
  private static byte[] file(String images) {
    RawTiff tiff = described(new RawTiff(1, 1, 8), images);
    IntStream.range(0, 12).forEach(tiff::page);
    return tiff.bytes();
  }

  private static RawTiff described(RawTiff tiff, String images) {
    return tiff.description(
        "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06'>" + images + "</OME>");
  }

  @Test
  public void channelNamesAndColorsReachImageJ() throws IOException {
    String channels =
        "<Channel Name='DAPI &amp; µ' Color='65535'/><Channel Name='GFP' Color='16711935'/>";
    Path result = write(scale(read(file(pixels("CZT", channels))), "area zfactor=3"), "a.tif");
    ImagePlus image = IJ.openImage(result.toString());
    assertEquals("DAPI & µ", image.getStack().getSliceLabel(1));
    assertEquals("GFP", image.getStack().getSliceLabel(4));
    assertEquals(0xff0000ff, image.getLuts()[0].getRGB(255));
    assertEquals(0xff00ff00, image.getLuts()[1].getRGB(255));
  }

  @Test
  public void xmlCannotPullInAnotherFile() throws IOException {
    Path secret = Files.writeString(path("secret"), "hidden");
    String xml =
        "<?xml version='1.0'?><!DOCTYPE OME [<!ENTITY e SYSTEM '"
            + secret.toUri()
            + "'>]>"
            + "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06'>"
            + pixels("CZT", "").replace("<Pixels", "<Description>&e;</Description><Pixels")
            + "</OME>";
    RawTiff tiff = new RawTiff(1, 1, 8).description(xml);
    IntStream.range(0, 12).forEach(tiff::page);
    assertRefused(() -> image(tiff.bytes()), "OME-TIFF", "cannot be read");
  }
}
