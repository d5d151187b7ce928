package pantograph.plugin.desktop;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.plugin.desktop.Specimens.shown;

import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.WindowManager;
import ij.io.FileSaver;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JProgressBar;
import javax.swing.KeyStroke;
import org.junit.Before;
import org.junit.Test;

/** What a user does in Scale Folder..., Build Pyramid... and Open Image File.... */
public class FileScenarios {
  private static final String FOLDER = "Scale Folder...";
  private static final String PYRAMID = "Build Pyramid...";
  private static final String OPEN = "Open Image File...";
  private static final String[] FILE_FIELDS = {
    "level", "compress", "quality", "tile", "ngff", "background"
  };

  private Path input;
  private Path output;

  @Before
  public void start() throws IOException {
    Desktop.reset();
    Path root = Files.createTempDirectory(Path.of("").toAbsolutePath(), "files");
    input = Files.createDirectory(root.resolve("in"));
    output = root.resolve("out");
  }

  private OpenDialog folderDialog() {
    return new OpenDialog(FOLDER).type("input", input.toString()).type("output", output.toString());
  }

  private static List<String> filesBelow(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @Test
  public void aFolderOffersOnlyTheFieldsThatApply() {
    new FileSaver(Specimens.gray()).saveAsTiff(input + "/a.tif");
    OpenDialog dialog = folderDialog();
    assertEquals(List.of("compress"), dialog.offered(FILE_FIELDS));
    assertEquals(
        List.of("compress", "quality"),
        dialog.select("compress", "JPEG (lossy)").offered(FILE_FIELDS));
    assertEquals(List.of(), dialog.select("format", "PNG").offered(FILE_FIELDS));
    assertEquals(
        List.of("compress", "tile", "ngff"),
        dialog.select("format", "OME-Zarr").offered(FILE_FIELDS));
    assertEquals(
        List.of("Default", "None", "Deflate", "Zstandard", "Blosc"), dialog.items("compress"));
    new FileSaver(Specimens.gray()).saveAsPng(input + "/b.png");
    assertEquals(List.of("background"), dialog.select("format", "PNG").offered(FILE_FIELDS));
    assertTrue(dialog.text("message"), dialog.isValid());
    dialog.cancel();
    assertFalse(Files.exists(output));
  }

  @Test
  public void aFolderShowsItsFirstResultBeforehand() {
    ImagePlus source = Specimens.noise("RGB", 90, 60, 1);
    new FileSaver(source).saveAsTiff(input + "/a.tif");
    new FileSaver(Specimens.gray()).saveAsTiff(input + "/b.tif");
    OpenDialog dialog =
        new OpenDialog(FOLDER).type("input", input.toString()).type("steps", "area factor=3");
    assertEquals(
        "Source: 2 files, 2 images, 0 refused. The first is a.tif: 90 × 60 pixels, RGB, 21 KB",
        dialog.text("source"));
    assertEquals("Its result: 30 × 20 pixels, RGB, 2.3 KB", dialog.text("result"));
    assertEquals("Choose an output folder.", dialog.text("message"));
    assertFalse(dialog.isValid());
    dialog.type("output", output.toString()).ok();
    dialog = new OpenDialog(FOLDER);
    DialogScenarios.awaitPreview(dialog, IJ.openImage(output + "/a.tif"), 0);
    assertTrue(
        dialog.text("message"), dialog.text("message").startsWith("Warning: 2 results exist"));
    assertEquals(
        "Nothing is left to do",
        dialog.select("existing", "Keep, and do the rest (resume)").text("result"));
    dialog.select("existing", "Overwrite").ok();
    dialog = new OpenDialog(FOLDER);
    assertEquals("Keep, and report as failed", dialog.selected("existing"));
    dialog.cancel();
  }

  @Test
  public void severalSeriesAreCountedAndOneIsChosen() throws IOException {
    Path file = Files.createDirectory(input.resolve("two.ome.zarr"));
    Files.writeString(file.resolve(".zattrs"), "{\"bioformats2raw.layout\": 3}");
    for (int series = 0; series < 2; series++) {
      IJ.run(
          shown(series == 0 ? Specimens.gray() : Specimens.volume()),
          PYRAMID,
          "levels=0 output_file=" + output + ".zarr");
      Files.move(Path.of(output + ".zarr"), file.resolve("" + series));
    }
    Desktop.reset();
    Files.writeString(input.resolve("z.czi"), "ZISRAWFILE");
    OpenDialog dialog = folderDialog();
    assertTrue(
        dialog.text("source"),
        dialog.text("source").startsWith("Source: 2 files, 2 images, 1 refused."));
    assertEquals(List.of("series", "bioformats"), dialog.offered("series", "bioformats"));
    dialog.cancel();
    Recorder recorder = new Recorder(false);
    dialog = new OpenDialog(OPEN, () -> Desktop.chooseImage(file));
    assertEquals(3, dialog.items("series").size());
    ImagePlus opened = dialog.select("series", dialog.items("series").get(1)).ok();
    assertEquals(List.of(1, 6), List.of(WindowManager.getImageCount(), opened.getNSlices()));
    assertTrue(recorder.getText(), recorder.getText().contains("two.ome.zarr series=2\");"));
  }

  @Test
  public void aFolderNamesWhatIsWrong() throws IOException {
    OpenDialog dialog = new OpenDialog(FOLDER);
    assertEquals("Choose an input folder.", dialog.text("message"));
    dialog.type("input", input.toString()).type("output", output.toString());
    assertTrue(dialog.text("message"), dialog.text("message").startsWith("There is no image in"));
    Files.write(input.resolve("a.tif"), new byte[0]);
    assertFalse(dialog.type("steps", "aera factor=2").isValid());
    assertTrue(dialog.type("steps", "area factor=2").isValid());
    assertEquals("Warning: a.tif: The file is empty.", dialog.text("message"));
    dialog.select("format", "JPEG").type("quality", "0");
    assertTrue(dialog.text("message"), dialog.text("message").startsWith("JPEG quality must be"));
    dialog.cancel();
  }

  @Test
  public void cancellingAFolderLeavesNoPartOfAResult() throws IOException {
    new FileSaver(Specimens.gray()).saveAsTiff(input + "/a.tif");
    Recorder recorder = new Recorder(false);
    // This would take minutes, and its whole result is one band of the writer.
    OpenDialog dialog =
        folderDialog().type("steps", "linear x=1000 y=20000 | area xfactor=1000 yfactor=1000");

    dialog.press("OK");
    JDialog progress = awaitProgress();
    Desktop.act(() -> Desktop.inside(progress, JButton.class).get(0).doClick(0));
    Desktop.awaitEnd(FOLDER);
    Desktop.await("the progress to go", () -> !progress.isShowing());
    assertEquals(List.of("a.tif"), filesBelow(input.getParent()));
    assertFalse(recorder.getText(), recorder.getText().contains("run("));
  }

  private static JDialog awaitProgress() {
    Desktop.await(
        "the progress",
        () ->
            Desktop.windows().stream()
                .anyMatch(
                    window ->
                        window instanceof JDialog
                            && !Desktop.inside(window, JProgressBar.class).isEmpty()));
    return Desktop.awaitWindow(JDialog.class);
  }

  @Test
  public void aPyramidListsItsLevels() {
    shown(Specimens.volume());
    OpenDialog dialog =
        new OpenDialog(PYRAMID).type("levels", "2").select("zfactor", "Halve at each level");
    assertEquals(
        List.of(
            "0|64 × 48 × 6|0.5 × 0.5 × 2 µm|72 KB",
            "1|32 × 24 × 3|1 × 1 × 4 µm|9.0 KB",
            "2|16 × 12 × 2|2 × 2 × 8 µm|1.5 KB"),
        dialog.table().stream().map(row -> row.replace("micron", "µm")).toList());
    assertEquals("Result: 2 new images, 11 KB", dialog.text("result"));
    assertFalse(dialog.type("levels", "9").isValid());
    assertTrue(dialog.text("message"), dialog.text("message").startsWith("Levels must be"));
    assertArrayEquals(new int[] {16, 12, 1, 2, 1}, dialog.type("levels", "2").ok().getDimensions());
  }

  @Test
  public void aPyramidOffersTheFieldsOfItsFileAndKeepsAnExistingOne() throws IOException {
    shown(Specimens.volume());
    Path file = Files.writeString(input.resolve("p.ome.tif"), "precious");
    OpenDialog dialog = new OpenDialog(PYRAMID);
    assertEquals(List.of(), dialog.offered(FILE_FIELDS));
    assertEquals(List.of("zfactor"), dialog.offered("zfactor", "crop", "output_file", "overwrite"));
    assertEquals(
        List.of("compress", "tile", "ngff"),
        dialog.select("format", "OME-Zarr folder").offered(FILE_FIELDS));
    assertEquals("Halve towards cubic voxels", dialog.selected("zfactor"));
    assertEquals(
        List.of("compress", "tile"), dialog.select("format", "OME-TIFF file").offered(FILE_FIELDS));
    assertFalse(dialog.offers("zfactor"));
    assertFalse(dialog.type("output_file", input + "/p").isValid());
    assertEquals("precious", Files.readString(file));
    assertEquals(3, dialog.toggle("overwrite").type("tile", "16").table().size());
    dialog.ok();
    IJ.run(OPEN, "open=[" + file + "] level=2");
    assertArrayEquals(new int[] {16, 12, 1, 6, 1}, Desktop.newestImage().getDimensions());
  }

  @Test
  public void escLeavesNothingOfAPyramid() throws IOException {
    VirtualStack endless =
        new VirtualStack(64, 48, 5000) {
          @Override
          public ImageProcessor getProcessor(int n) {
            IJ.wait(20);
            return Specimens.gray().getProcessor();
          }
        };
    ImagePlus source = shown(new ImagePlus("slow", endless));
    for (String format : List.of("New images", "OME-TIFF file", "OME-Zarr folder")) {
      OpenDialog dialog = new OpenDialog(PYRAMID).select("format", format);
      (dialog.offers("output_file") ? dialog.type("output_file", input + "/p") : dialog)
          .press("OK");
      JDialog progress = awaitProgress();
      Desktop.act(
          () ->
              progress
                  .getRootPane()
                  .getActionForKeyStroke(KeyStroke.getKeyStroke("ESCAPE"))
                  .actionPerformed(null));
      Desktop.awaitEnd(PYRAMID);
      Desktop.await("the progress to go", () -> !progress.isShowing());
      assertEquals(1, WindowManager.getImageCount());
      assertFalse(source.isLocked());
      assertEquals(List.of(), filesBelow(input));
    }
  }

  /** An OME-Zarr with no chunks, whose levels are 65536, 32768, 512 and 256 pixels square. */
  private Path hugeZarr() throws IOException {
    Path zarr = Files.createDirectory(input.resolve("huge.ome.zarr"));
    List<String> datasets = new ArrayList<>();
    for (int factor : new int[] {1, 2, 128, 256}) {
      Files.writeString(
          Files.createDirectory(zarr.resolve("s" + factor)).resolve(".zarray"),
          """
          {"zarr_format": 2, "shape": [%d, %<d], "chunks": [512, 512], "dtype": "|u1",
           "compressor": null, "fill_value": 7, "order": "C", "filters": null}
          """
              .formatted(65536 / factor));
      datasets.add(
          """
          {"path": "s%d", "coordinateTransformations": [{"type": "scale", "scale": [%<d, %<d]}]}
          """
              .formatted(factor));
    }
    Files.writeString(zarr.resolve(".zgroup"), "{\"zarr_format\": 2}");
    Files.writeString(
        zarr.resolve(".zattrs"),
        """
        {"multiscales": [{"version": "0.4", "datasets": %s, "axes": [
          {"name": "y", "type": "space", "unit": "micrometer"},
          {"name": "x", "type": "space", "unit": "micrometer"}]}]}
        """
            .formatted(datasets));
    return zarr;
  }

  @Test
  public void theLevelsOfAFileThatIsTooLargeAreOffered() throws IOException {
    Path zarr = hugeZarr();
    Recorder recorder = new Recorder(false);
    OpenDialog dialog = new OpenDialog(OPEN, () -> Desktop.chooseImage(zarr));
    assertEquals(4, dialog.table().size());
    assertEquals(List.of("Level 2", "Level 3"), dialog.items("level"));
    ImagePlus opened = dialog.select("level", "Level 3").ok();
    assertEquals(256, opened.getWidth());
    assertEquals(256, opened.getCalibration().pixelWidth, 0);
    assertTrue(recorder.getText(), recorder.getText().contains("huge.ome.zarr level=3\");"));
  }

  @Test
  public void aFolderOfPyramidsOffersTheirLevels() throws IOException {
    hugeZarr();
    OpenDialog dialog = folderDialog().type("level", "3");
    assertTrue(dialog.text("result"), dialog.text("result").startsWith("Its result: 128 × 128"));
    dialog.ok();
    assertEquals(128, IJ.openImage(output + "/huge.tif").getWidth());
  }
}
