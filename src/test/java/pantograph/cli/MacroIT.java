package pantograph.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.batch.BatchFixture;
import pantograph.sample.Samples;
import pantograph.testing.Fixtures;
import pantograph.testing.Jvm;
import pantograph.testing.Program;

/** Macros in the built jar, with no display. */
public class MacroIT extends BatchFixture {
  private Program start(String... arguments) throws IOException {
    List<String> command = Jvm.cli(arguments);
    command.set(1, "-Xmx256m");
    return Program.start(path(""), command);
  }

  private Program macro(String name, String text, String argument) throws IOException {
    write(name, text.replace("\n", "\r\n").getBytes(UTF_16));
    return start("macro", name, argument);
  }

  private ImagePlus open(String name) {
    return IJ.openImage(path(name).toString());
  }

  @Test
  public void demoDithersItsSample() throws Exception {
    Program.Outcome outcome = start("demo").finish();
    assertEquals(new Program.Outcome(0, outcome.out(), ""), outcome);
    assertTrue(outcome.out().contains("pantograph-demo"));
    assertSamePixels(
        "dithered",
        Pantograph.apply(
            open("pantograph-demo/sample.png"), "to-binary scale=4 method=floyd-steinberg"),
        open("pantograph-demo/dithered-4x.png"));
  }

  @Test
  public void everyExample() throws Exception {
    String each =
        """
        names = getFileList(getArgument());
        for (i = 0; i < names.length; i++) {
          runMacro(getArgument() + "/" + names[i]);
          saveAs("tif", names[i] + ".tif");
          close("*");
        }
        """;
    Program.Outcome outcome = macro("all.ijm", each, new File("macros").getAbsolutePath()).finish();
    assertEquals(new Program.Outcome(0, outcome.out(), ""), outcome);
    assertEquals(new File("macros").list().length, outcome.out().lines().count());
    ImagePlus dithered =
        Pantograph.apply(Samples.gray(), "to-binary scale=4 method=floyd-steinberg");
    assertSamePixels("two commands", dithered, open("enlarge-and-dither.ijm.tif"));
    assertSamePixels("fused", dithered, open("enlarge-and-dither-fused.ijm.tif"));
    assertEquals(0.01, open("scan-preview.ijm.tif").getCalibration().pixelWidth, 1e-12);
    ImagePlus mask = open("text-block-mask.ijm.tif");
    int[] page = Fixtures.values(Samples.text().getProcessor());
    for (int i = 0; i < page.length; i++) {
      assertTrue("All ink is under the mask.", mask.getProcessor().get(i) <= page[i]);
    }
    assertEquals("between lines", 0, mask.getProcessor().get(400, 290));
    assertEquals("between columns", 255, mask.getProcessor().get(900, 600));
  }

  @Test
  public void fileCommandsAndTheArgument() throws Exception {
    write(
        "my scans/5 µm.tif",
        Fixtures.encode(
            "tiff", Fixtures.compressed("CCITT T.6"), Fixtures.noise(1, 1), Fixtures.noise(1, 1)));
    String text =
        """
        folder = getArgument();
        run("Scale Folder...", "steps=[replicate factor=2] input=&folder output=out format=g4");
        run("Open Image File...", "open=[out/5 µm.tif]");
        print(getWidth(), nSlices, is("binary"), is("Virtual Stack"));
        exit();
        print("after the end");
        """;
    Program.Outcome outcome = macro("a.ijm", text, "my scans").finish();
    assertEquals(new Program.Outcome(0, outcome.out(), ""), outcome);
    assertTrue(outcome.out(), outcome.out().matches("Scale Folder: 1 written.*\\R74 2 1 0\\R"));
  }

  @Test
  public void everyKindOfErrorEndsTheMacroAtItsLine() throws Exception {
    Map<String, String> errors = new LinkedHashMap<>();
    errors.put("x = ;", "expected");
    errors.put("run('Scale Linear...', 'scale=0');", "'scale' must be");
    errors.put("call('pantograph.Pantograph.run', 'linaer');", "no step 'linaer'");
    errors.put("saveAs('png', 'no/such/folder.png');", "error occured writing");
    errors.put("run('Brightness/Contrast...');", "no display");
    errors.put("waitForUser('Ready?');", "no display");
    errors.put("exit('My own complaint');", "My own complaint");
    write(
        "fax.tif", Fixtures.encode("tiff", Fixtures.compressed("CCITT T.6"), Fixtures.noise(1, 1)));
    errors.put("open('fax.tif');", "Open Image File");
    for (Map.Entry<String, String> error : errors.entrySet()) {
      String text = "newImage('a', '8-bit', 9, 9, 1);\n" + error.getKey() + "\nprint('went on');";
      Program.Outcome outcome = macro("bad.ijm", text, "").finish();
      assertEquals(new Program.Outcome(1, "", outcome.err()), outcome);
      assertTrue(
          outcome.err(),
          outcome.err().matches("pantograph: bad.ijm, line 2: .*" + error.getValue() + ".*\\R"));
    }
  }
}
