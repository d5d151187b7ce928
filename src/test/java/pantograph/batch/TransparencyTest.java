package pantograph.batch;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.Test;
import pantograph.testing.Fixtures;

/** Transparency is kept, and invisible color stays invisible. */
public class TransparencyTest extends BatchFixture {
  private BufferedImage scale(String steps, BufferedImage source) throws IOException {
    Files.deleteIfExists(path("out.png"));
    write("in.png", Fixtures.encode("png", source));
    assertEquals(List.of(), run(request(steps, path("in.png"), path("out.png"))));
    return ImageIO.read(path("out.png").toFile());
  }

  private int[] scale(String steps, int... argb) throws IOException {
    BufferedImage row = new BufferedImage(argb.length, 1, BufferedImage.TYPE_INT_ARGB);
    row.setRGB(0, 0, argb.length, 1, argb, 0, argb.length);
    BufferedImage result = scale(steps, row);
    return result.getRGB(0, 0, result.getWidth(), 1, null, 0, result.getWidth());
  }

  @Test
  public void invisibleColorDoesNotBleed() throws IOException {
    assertEquals(0x80c81e0a, scale("area xfactor=2", 0xffc81e0a, 0x0000ff00)[0]);
    assertEquals(0x80c81e0a, scale("area xfactor=2 light=srgb", 0xffc81e0a, 0x0000ff00)[0]);
    assertEquals(0x80bf0040, scale("area xfactor=2", 0xc0ff0000, 0x400000ff)[0]);
    assertEquals(0x80bcbcbc, scale("area xfactor=2 light=srgb", 0x80ffffff, 0x80000000)[0]);
  }

  @Test
  public void faintFlatColorSurvivesEveryFamilyThatMixes() throws IOException {
    for (String family : List.of("auto", "linear", "area", "smooth", "kernel", "bresenham")) {
      assertArrayEquals(
          family,
          new int[] {0x03c81e0a, 0x03c81e0a, 0x03c81e0a},
          scale(family + " x=1.5", 0x03c81e0a, 0x03c81e0a));
    }
  }

  @Test
  public void samplingKeepsEvenInvisibleValuesAndBinarizingSeesWhite() throws IOException {
    assertArrayEquals(new int[] {0x00123456, 0x00123456}, scale("replicate xfactor=2", 0x00123456));
    assertArrayEquals(new int[] {0xffffffff, 0xff000000}, scale("to-binary", 0, 0xff000000));
  }

  @Test
  public void everyDepthComesBackFromAnUnchangedSize() throws IOException {
    for (int samples : new int[] {2, 4}) {
      for (int bits : new int[] {8, 16}) {
        BufferedImage source = Fixtures.noise(samples, bits);
        BufferedImage result = scale("replicate factor=2 | area factor=2", source);
        int[] alpha = Fixtures.band(source, samples - 1);
        for (int band = 0; band < samples; band++) {
          int[] expected = Fixtures.band(source, band);
          IntStream.range(0, alpha.length).filter(i -> alpha[i] == 0).forEach(i -> expected[i] = 0);
          assertArrayEquals(expected, Fixtures.band(result, band));
        }
      }
    }
  }

  @Test
  public void resultThatCannotKeepItIsRefused() throws IOException {
    write("in.png", Fixtures.encode("png", Fixtures.noise(4, 8)));
    List<String> failures =
        run(request("area factor=2 values=sum", path("in.png"), path("out.tif")));
    assertTrue(failures.get(0).contains("transparency"));
  }
}
