package pantograph.plugin.files;

import static org.junit.Assert.assertTrue;

import ij.IJ;
import java.io.IOException;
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
