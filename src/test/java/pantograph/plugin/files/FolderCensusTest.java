package pantograph.plugin.files;

import static org.junit.Assert.assertTrue;

import ij.IJ;
import ij.io.FileInfo;
import ij.io.TiffEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import pantograph.kernel.Monitor;
import pantograph.plugin.dialog.window.Forecast;

/** What the dialog of Scale Folder... says of the input folder. */
public class FolderCensusTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void theFilesOfOneDataSetAreOneImage() throws IOException {
    Path folder = temporary.getRoot().toPath();
    String plane =
        "<TiffData FirstZ='%d' PlaneCount='1'><UUID FileName='%2$s'>%2$s</UUID></TiffData>";
    String image =
        "<Image><Pixels DimensionOrder='XYZCT' SizeZ='2'>"
            + plane.formatted(0, "a.tif")
            + plane.formatted(1, "b.tif")
            + "</Pixels></Image>";
    for (String name : List.of("a.tif", "b.tif")) {
      FileInfo info = IJ.createImage(name, "8-bit ramp", 8, 8, 1).getFileInfo();
      info.description =
          "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06' UUID='%s'>%s</OME>"
              .formatted(name, image);
      try (OutputStream file = Files.newOutputStream(folder.resolve(name))) {
        new TiffEncoder(info).write(file);
      }
    }
    try (FolderForecaster forecaster = new FolderForecaster()) {
      String options = "steps=[area factor=2] output=[] input=[" + folder + "]";
      String source = forecaster.forecast(options, Monitor.NONE).source;
      assertTrue(source, source.contains("2 files, 1 image, 0 refused"));
    }
  }

  @Test
  public void aRefusalIsCountedHoweverTheFolderIsSpelled() throws IOException {
    Path folder = temporary.getRoot().toPath();
    IJ.saveAsTiff(IJ.createImage("a", "8-bit ramp", 8, 8, 1), folder + "/a.tif");
    Files.write(folder.resolve("b.tif"), new byte[] {'I', 'I', 42, 0});
    try (FolderForecaster forecaster = new FolderForecaster()) {
      for (Path spelling : List.of(folder, folder.resolve("."))) {
        String options = "steps=[area factor=2] output=[] input=[" + spelling + "]";
        Forecast forecast = forecaster.forecast(options, Monitor.NONE);
        assertTrue(forecast.source, forecast.source.contains("2 files, 1 image, 1 refused"));
        assertTrue(forecast.warning, forecast.warning.startsWith("b.tif: "));
      }
    }
  }
}
