package pantograph.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import pantograph.testing.Fixtures;

/** Exit statuses, and what goes to which stream. */
public class CommandLineTest extends CommandLineFixture {
  @Test
  public void cutOffFileAmongGoodOnesInAFolderWithSpaces() throws IOException {
    for (int value : new int[] {10, 20, 30}) {
      flat("my scans/flat " + value + ".png", value);
    }
    byte[] whole = Files.readAllBytes(path("my scans/flat 10.png"));
    write("my scans/flat 15.png", Arrays.copyOf(whole, whole.length - 20));
    assertEquals(1, call("scale", "area factor=2", "./my scans", "-o", "./my results"));
    assertEquals(List.of("flat 10.png", "flat 20.png", "flat 30.png"), names("my results"));
    for (int value : new int[] {10, 20, 30}) {
      var result = Fixtures.read(path("my results/flat " + value + ".png"));
      assertEquals(4, result.getWidth());
      assertEquals(value, result.getStatistics().mean, 0);
    }
    assertEquals(3, out.toString().lines().count());
    assertTrue(
        err.toString().matches(".*flat 15.png: The file is cut off.*\\R3 written, 1 failed.*\\R"));
  }

  @Test
  public void resultThatCannotFitOnTheDiskIsNotBegun() throws IOException {
    long free = path("").toFile().getUsableSpace();
    assumeTrue("The file system must report its true free space.", free > 0 && free < 1e14);
    flat("a.png", 1);
    assertSentence(
        1,
        "TB uncompressed, and the disk for it has",
        "scale",
        "sample width=16000000",
        "./a.png",
        "-o",
        "./b.tif");
    assertEquals(List.of("a.png"), names(""));
  }

  @Test
  public void badInputGetsOneSentence() throws IOException {
    flat("a.png", 1);
    write("text.png", "no picture".getBytes());
    for (String factor : List.of("0", "-2", "big", "NaN")) {
      assertSentence(
          2, "'scale' must be", "scale", "area scale=" + factor, "./a.png", "-o", "./b.png");
    }
    assertSentence(2, "did you mean 'scale'", "scale", "area sclae=2", "./a.png", "-o", "./b.png");
    assertSentence(2, "'light' must be", "scale", "area x=2 light=sun", "./a.png", "-o", "./b.png");
    assertSentence(2, "must end in", "scale", "area x=2", "./a.png", "-o", "./b.gif");
    assertSentence(
        2, "does not fit", "scale", "area x=2", "./a.png", "-o", "./b.png", "--format=jpg");
    assertSentence(1, "more than 65500", "scale", "linear width=70000", "./a.png", "-o", "./b.jpg");
    assertSentence(1, "no file", "scale", "area x=2", "./missing.png", "-o", "./b.png");
    assertSentence(1, "not an image", "scale", "area x=2", "./text.png", "-o", "./b.png");
    assertSentence(1, "no file", "macro", "./missing.ijm");
    assertSentence(2, "no step 'are'", "steps", "are");
    assertSentence(2, "not the folder of Fiji", "install", "./");
    assertEquals(List.of("a.png", "text.png"), names(""));
  }

  @Test
  public void helpAndLists() {
    assertEquals(0, call("scale", "--help"));
    assertTrue(out.toString().contains("--shard"));
    assertEquals(0, call("steps"));
    assertTrue(out.toString().contains("to-binary"));
    assertEquals(0, call("steps", "area"));
    assertTrue(out.toString().contains("50%") && out.toString().contains("default mean"));
    assertEquals(2, call());
    assertEquals(2, call("scale", "area x=2", "./a.png"));
    assertTrue(err.toString().contains("--output"));
  }

  @Test
  public void macroInTwoEncodingsIsRefusedAtItsLine() throws IOException {
    write("a.ijm", "// \302\265m\n// \265m\n".getBytes(Charset.forName("ISO-8859-1")));
    assertSentence(1, "line 2: It mixes UTF-8", "macro", "./a.ijm");
  }

  @Test
  public void macroReadsTheSameHoweverItWasSaved() throws IOException {
    String macro = "// 5 µm – 3 €\nprint(1);\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String mark : List.of("", charset.startsWith("UTF") ? "\ufeff" : "")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          byte[] saved = (mark + macro.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
          assertEquals(charset, macro, MacroCommand.read(write("a.ijm", saved)));
        }
      }
    }
  }

  @Test
  public void wrongCallLeavesNothing() throws IOException {
    flat("in/a.png", 1);
    flat("in/b.png", 1);
    for (String word : List.of("scale=0.5", "scale=1/3", "sclae=2", "isotropic")) {
      for (String output : List.of("./z.png", "./out")) {
        assertSentence(2, "quotes", "scale", "area", word, "./in/a.png", "-o", output);
      }
    }
    assertSentence(2, "name a folder", "scale", "area x=2", "./in", "-o", "./z.png");
    assertSentence(
        2, "name a folder", "scale", "area x=2", "./in/a.png", "./in/b.png", "-o", "./z.png");
    assertSentence(
        2, "does not fit", "scale", "area x=2", "./in/a.png", "-o", "./z.OME.tiff", "--format=tif");
    assertArrayEquals(new String[] {"in"}, path("").toFile().list());
    Files.createDirectory(path("z.png"));
    assertSentence(2, "is a folder", "scale", "area x=2", "./in/a.png", "-o", "./z.png");
    assertSentence(
        1,
        "--overwrite to replace it, or --resume",
        "scale",
        "area x=2",
        "./in/a.png",
        "-o",
        "./in/b.png");
  }

  @Test
  public void guessedResolutionIsReported() throws IOException {
    flat("a.png", 1);
    assertEquals(0, call("scale", "area dpi=150 | area dpi=75", "./a.png", "-o", "./b.tif"));
    assertTrue(
        err.toString(), err.toString().matches(".*a.png: Warning: .*300 dpi was assumed.*\\R"));
    assertTrue(Fixtures.read(path("b.tif")).getInfoProperty().contains("chose: assume=300"));
    assertEquals(0, call("scale", "area dpi=150 assume=300", "./a.png", "-o", "./c.tif"));
    assertEquals("", err.toString());
    assertEquals(0, call("scale", "area dpi=75", "./c.tif", "-o", "./d.tif"));
    assertEquals("", err.toString());
  }
}
