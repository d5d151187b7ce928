package pantograph.batch;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import pantograph.image.ImagePlusSource;
import pantograph.io.ImageFile;
import pantograph.io.common.CalibratedValues;
import pantograph.io.common.SampleType;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Channel;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.pyramid.PyramidKeys;
import pantograph.testing.AnyOptions;
import pantograph.testing.Images;
import pantograph.testing.RealFiles;

/** What becomes of a value calibration and of a position in the OME formats. */
public class OmeResultsTest extends BatchFixture {
  private static final List<String> ENDINGS = List.of(".ome.tif", ".ome.zarr");

  private Picture result(Path source, String steps, String ending) throws IOException {
    Path result = temporary.newFolder().toPath().resolve("a" + ending);
    assertEquals(List.of(), run(request(steps, source, result)));
    return read(result);
  }

  private Path calibrated(ImageProcessor stored, double intercept, double slope)
      throws IOException {
    PixelValues line = PixelValues.linear(Images.typeOf(stored), intercept, slope);
    Picture plain = ImagePlusSource.describe(Images.stack(stored));
    return write(plain.described(before -> before.withValues(line)), "source.tif");
  }

  private void assertCalibrated(Path source, SampleType type, double mean) throws IOException {
    for (String ending : ENDINGS) {
      Picture scaled = result(source, "area factor=2", ending);
      assertEquals(type, SampleType.of(scaled));
      assertEquals(mean, values(scaled, 0)[0], 0);
      Path pyramid = temporary.newFolder().toPath().resolve("a" + ending);
      assertEquals(
          List.of(),
          run(Request.forPyramids(PyramidKeys.parse("levels=1"), List.of(source), pyramid)));
      assertArrayEquals(values(read(source), 0), values(read(pyramid), 0), 0);
      try (ImageFile level = ImageFile.open(pyramid, AnyOptions.parse("level=1"), this::hear)) {
        assertArrayEquals(values(scaled, 0), values(level.read(0), 0), 0);
      }
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  public void calibratedValuesAreSignedWhereTheyFitAndElseFloats() throws IOException {
    assertCalibrated(
        calibrated(Images.gray16("170 180; 170 180"), -1024, 1), SampleType.INT16, -849);
    assertCalibrated(calibrated(Images.gray8("1 2; 1 2"), 10, -20), SampleType.INT16, -20);
    assertCalibrated(calibrated(Images.gray16("0 33792; 0 0"), -1024, 1), SampleType.FLOAT32, 7424);
    assertCalibrated(calibrated(Images.gray8("1 2; 1 2"), 0, 0.5), SampleType.FLOAT32, 0.75);
  }

  @Test
  public void aRealCtSliceHasHounsfieldUnits() throws IOException {
    assertCalibrated(RealFiles.find("misread/ct-slice.dcm"), SampleType.INT16, -849);
  }

  @Test
  public void theDisplayRangeFollowsTheValues() throws IOException {
    ImageProcessor stored = Images.gray16("100 200");
    stored.setMinAndMax(100, 200);
    Picture picture = CalibratedValues.of(read(calibrated(stored, -1000, 2)));
    Channel channel = picture.description().channels().get(0);
    assertEquals(-800, channel.min() - picture.values().zero(), 0);
    assertEquals(-600, channel.max() - picture.values().zero(), 0);
  }

  @Test
  public void omeTiffKeepsAPositionOfZeroApartFromNone() throws IOException {
    Picture plain = ImagePlusSource.describe(Images.stack(Images.gray8("1 2; 3 4")));
    Grid grid = Grid.ofPlane(new AxisCalibration(0.5, "µm", 0), new AxisCalibration(0.5, "µm"));
    write(plain.withGrid(grid), "a.ome.tif");
    Grid scaled = result(path("a.ome.tif"), "area factor=2", ".ome.tif").grid();
    assertTrue(scaled.x().hasPosition());
    assertFalse(scaled.y().hasPosition());
  }
}
