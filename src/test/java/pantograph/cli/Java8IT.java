package pantograph.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.io.ImageFile;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.testing.Images;
import pantograph.testing.Jvm;
import pantograph.testing.OtherPrograms;
import pantograph.testing.Program;

/** On Java 8, which Fiji Stable has, the built jars give the pixels that they give here. */
public class Java8IT extends BatchFixture {
  /** Its argument is the folder for the results, beside the folder "in". */
  private static final String MACRO =
      """
      out = getArgument();
      File.makeDirectory(out);
      setBatchMode(true);
      run("Open Image File...", "open=in/stack.tif");
      run("Build Pyramid...", "tile=32 compress=zstd output_file=" + out + "/a.ome.tif");
      run("Build Pyramid...", "tile=32 zfactor=2 ngff=0.5 output_file=" + out + "/a.ome.zarr");
      run("Open Image File...", "open=" + out + "/a.ome.zarr level=1");
      run("Scale by Kernel...", "scale=1.7");
      run("Rotate and Scale...", "angle=10 scale=0.5");
      saveAs("tiff", out + "/turned.tif");
      run("Scale Folder...", "steps=[area scale=0.37] input=in format=tif output=" + out);
      print("Java " + getInfo("java.version"));
      """;

  private String java8;

  @Before
  public void drawInputs() throws Exception {
    java8 = OtherPrograms.judge("java8/bin/java").toString();
    Files.createDirectory(path("in"));
    Random random = new Random(8);
    ImagePlus stack = Images.random(PixelType.GRAY16, 101, 67, 4, random);
    new FileSaver(stack).saveAsTiff(path("in/stack.tif").toString());
    ImagePlus color = Images.random(PixelType.RGB, 75, 49, 1, random);
    new FileSaver(color).saveAsPng(path("in/color.png").toString());
    new FileSaver(color).saveAsJpeg(path("in/photo.jpg").toString());
    Files.copy(Path.of("src/test/resources/released/0.1.0/stored/group4.tif"), path("in/page.tif"));
    write("jobs.ijm", MACRO.getBytes());
  }

  private String run(String java, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, java);
    Program.Outcome outcome = Program.start(path(""), command).finish();
    assertEquals(command + "\n" + outcome.err(), 0, outcome.status());
    return outcome.out();
  }

  /** Runs a command on both, with the folder for the results as its last argument. */
  private void assertSameOnBoth(int results, String... arguments) throws Exception {
    String folder = Files.createTempDirectory(path(""), "job").getFileName().toString();
    for (String side : List.of("old", "new")) {
      List<String> words = new ArrayList<>(List.of("-jar", Jvm.CLI_JAR));
      words.addAll(List.of(arguments));
      words.add(folder + side);
      run(side.equals("old") ? java8 : Jvm.command().get(0), words.toArray(String[]::new));
    }
    assertSamePixels(results, folder + "new", folder + "old");
  }

  private void assertSamePixels(int count, String expected, String actual) throws Exception {
    Map<String, List<Double>> wanted = pixels(expected);
    assertEquals(wanted.keySet().toString(), count, path(expected).toFile().list().length);
    Map<String, List<Double>> found = pixels(actual);
    assertEquals(wanted.keySet(), found.keySet());
    wanted.forEach((name, values) -> assertTrue(name, values.equals(found.get(name))));
  }

  /** The values of each result in a folder, and of the first smaller level of a pyramid. */
  private Map<String, List<Double>> pixels(String folder) throws Exception {
    Map<String, List<Double>> all = new TreeMap<>();
    try (Stream<Path> results = Files.list(path(folder))) {
      for (Path result : results.toList()) {
        for (int level = 0; level < (result.toString().contains(".ome.") ? 2 : 1); level++) {
          FileOptions options = FileOptions.DEFAULTS.withText(FileKey.LEVEL, "" + level);
          List<Double> values = new ArrayList<>();
          try (ImageFile file = ImageFile.open(result, options, this::hear)) {
            Picture picture = file.read(0);
            for (int plane = 0; plane < picture.planes(); plane++) {
              Arrays.stream(values(picture, plane)).forEach(values::add);
            }
          }
          all.put(result.getFileName() + ", level " + level, values);
        }
      }
    }
    return all;
  }

  @Test
  public void theCommandLineScalesAndBuildsPyramids() throws Exception {
    assertSameOnBoth(4, "scale", "linear scale=0.7 | sharpen", "in", "--format=tif", "-o");
    assertSameOnBoth(1, "scale", "area scale=0.37 light=srgb", "in/color.png", "-o");
    assertSameOnBoth(4, "pyramid", "in", "--tile=16", "-o");
    assertSameOnBoth(4, "pyramid", "in", "--tile=16", "--format=ome.zarr", "-o");
  }

  @Test
  public void theCommandLineRunsAMacro() throws Exception {
    assertSameOnBoth(7, "macro", "jobs.ijm");
  }

  @Test
  public void plainImageJRunsTheSameMacro() throws Exception {
    assumeTrue("needs -Dgui=true and a display", Boolean.getBoolean("pantograph.gui"));
    run(Jvm.command().get(0), "-jar", Jvm.CLI_JAR, "macro", "jobs.ijm", "new");
    Files.createDirectory(path("plugins"));
    Files.copy(Path.of(Jvm.PLUGIN_JAR), path("plugins/Pantograph_.jar"));
    for (String version : List.of("1.53t", "1.54f")) {
      String log =
          run(
              java8,
              "-Duser.home=" + path(""),
              "-Dplugins.dir=" + path(""),
              "-cp",
              Jvm.hostJars("ij-" + version),
              "ij.ImageJ",
              "-batch",
              path("jobs.ijm").toString(),
              path(version).toString());
      assertTrue(log, log.contains("Java 1.8."));
      assertSamePixels(7, "new", version);
    }
  }
}
