package pantograph.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.batch.Request;
import pantograph.io.common.FileKey;
import pantograph.io.common.FileOptions;
import pantograph.picture.Picture;
import pantograph.testing.BioFormats;
import pantograph.testing.Jvm;
import pantograph.testing.OtherPrograms;
import pantograph.testing.Program;
import pantograph.testing.RealFiles;

/** The plugin jar beside the real Bio-Formats, in plain ImageJ on Java 8, as in Fiji Stable. */
public class RealBioFormatsIT extends BatchFixture {
  private Path jar;

  @Before
  public void install() throws IOException {
    assumeTrue("needs -Dgui=true and a display", Boolean.getBoolean("pantograph.gui"));
    jar = OtherPrograms.judge("bioformats/bioformats_jar/bioformats_package.jar");
    Files.createDirectory(path("in"));
    Files.createDirectory(path("plugins"));
    Files.copy(Path.of(Jvm.PLUGIN_JAR), path("plugins/Pantograph_.jar"));
    Files.createSymbolicLink(path("plugins/bioformats_package.jar"), jar);
  }

  /** Returns all that was printed. */
  private String inImageJ(String macro) throws Exception {
    Files.writeString(path("job.ijm"), macro.replace("HERE", path("").toString()));
    return Program.output(
        new ProcessBuilder(
            OtherPrograms.judge("java8/bin/java").toString(),
            "-Duser.home=" + path(""),
            "-Dplugins.dir=" + path(""),
            "-cp",
            Jvm.hostJars("ij-1.54f"),
            "ij.ImageJ",
            "-batch",
            path("job.ijm").toString()));
  }

  @Test
  public void scaleFolderDoesMixedVendorFilesAndLeavesTheLogOfOthersOn() throws Exception {
    for (String name : List.of("example-multichannel.nd2", "example-zstack.nd2")) {
      Files.copy(RealFiles.find("real/" + name), path("in/" + name));
    }
    BioFormats.convert("a&sizeX=60&sizeY=40&sizeZ=2&pixelType=float.fake", path("in/volume.ics"));
    BioFormats.convert("a&sizeX=60&sizeY=40&sizeC=3&rgb=3.fake", path("in/color.jp2"));
    write("in/wells&sizeX=60&sizeY=40&series=2.fake", new byte[0]);
    String log =
        inImageJ(
            """
        run("Scale Folder...", "steps=[area factor=2] input=[HERE/in] output=[HERE/out]");
        print("Importing");
        call("loci.common.DebugTools.setRootLevel", "INFO");
        setBatchMode(true);
        run("Bio-Formats Macro Extensions");
        Ext.setId("HERE/in/volume.ics");
        """);
    assertFalse(
        log,
        log.substring(0, log.indexOf("Importing")).matches("(?s).*(DEBUG|INFO|initializing).*"));
    assertTrue(log, log.contains("initializing"));

    Request request = request("area factor=2", path("in"), path("expected"));
    request.options = FileOptions.DEFAULTS.with(FileKey.BIOFORMATS, jar.toString());
    assertEquals(List.of(), run(request));
    assertEquals(
        log,
        List.of(
            "color.tif",
            "example-multichannel.tif",
            "example-zstack.tif",
            "volume.tif",
            "wells&sizeX=60&sizeY=40&series=2_s1.tif",
            "wells&sizeX=60&sizeY=40&series=2_s2.tif"),
        names("out"));
    for (String name : names("out")) {
      Picture expected = read(path("expected/" + name));
      Picture result = read(path("out/" + name));
      for (int plane = 0; plane < expected.planes(); plane++) {
        assertArrayEquals(name, values(expected, plane), values(result, plane), 0);
      }
    }
  }

  @Test
  public void channelsGoFromItsImporterToItsExporter() throws Exception {
    Path source =
        write(
            "in/a&sizeX=60&sizeY=40&sizeC=2&sizeZ=4&series=2&physicalSizeX=0.5&physicalSizeY=0.5&color_0=-16711681&color_1=16777215.fake",
            new byte[0]);
    Files.writeString(
        Path.of(source + ".ini"),
        "[series_0]\nChannelName_0=A\nChannelName_1=B\n[series_1]\nChannelName_0=DAPI\nChannelName_1=GFP\n");
    String log =
        inImageJ(
            """
        setBatchMode(true);
        run("Bio-Formats Importer", "open=[%s] color_mode=Composite view=Hyperstack stack_order=XYCZT series_2");
        run("Scale by Area...", "factor=2 zfactor=2");
        rename("small");
        run("Bio-Formats Exporter", "save=[HERE/small.ome.tif] compression=Uncompressed");
        """
                .formatted(source));
    assertTrue(log, Files.exists(path("small.ome.tif")));
    try (BioFormats result = new BioFormats(path("small.ome.tif"))) {
      assertEquals(1, result.number("getSeriesCount"));
      assertArrayEquals(new int[] {30, 20, 2, 2, 1}, result.sizes());
      assertEquals("1.0 µm", result.quantity("getPixelsPhysicalSizeX", 0));
      assertEquals(
          "DAPI GFP",
          result.metadata("getChannelName", 0, 0) + " " + result.metadata("getChannelName", 0, 1));
      assertEquals(List.of(0xff00ff, 0x00ffff), List.of(result.color(0), result.color(1)));
    }
  }
}
