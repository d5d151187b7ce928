package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static pantograph.Pantograph.apply;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;
import static pantograph.testing.Images.gray8;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import pantograph.kernel.rank.Volume;
import pantograph.testing.BinaryForm;
import pantograph.testing.Images;

/** The step to-gray, through the facade. */
public class ToGrayTest {
  private static final List<String> METHODS = List.of("coverage", "fast", "mipmap");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Random random = new Random(4);
  private final boolean blackBackground = Prefs.blackBackground;

  @After
  public void restorePreference() {
    Prefs.blackBackground = blackBackground;
  }

  @Test
  public void darkStaysDarkInEveryFormAndUnderEitherPreference() {
    ImageProcessor page = gray8("0 0 255 0 255 0 255 255 255 255; 0 0 0 0 0 255 0 255 255 255");
    for (BinaryForm form : BinaryForm.values()) {
      for (String method : METHODS) {
        for (boolean preference : new boolean[] {false, true}) {
          Prefs.blackBackground = preference;
          ImagePlus gray =
              apply(new ImagePlus("page", form.of(page)), "to-gray factor=2 method=" + method);
          assertPixels("0 64 128 191 255", gray.getProcessor());
          assertFalse(gray.isInvertedLut());
          assertEquals(0xff404040, gray.getProcessor().getColorModel().getRGB(64));
        }
      }
    }
  }

  @Test
  public void aOneBitPngIsBinaryAsImageJOpensIt() throws IOException {
    BufferedImage page = new BufferedImage(4, 2, BufferedImage.TYPE_BYTE_BINARY);
    page.setRGB(0, 0, -1);
    File file = folder.newFile("page.png");
    ImageIO.write(page, "png", file);
    assertPixels("64 0", apply(IJ.openImage(file.getPath()), "to-gray factor=2").getProcessor());
  }

  @Test
  public void darkStaysDarkInACompositeWithInvertingLuts() {
    ImageProcessor ink = BinaryForm.INVERTING_LUT.of(gray8("0 0"));
    ImagePlus channels = Images.stack(ink, ink.duplicate());
    channels.setDimensions(2, 1, 1);
    CompositeImage composite = new CompositeImage(channels, IJ.COLOR);
    composite.setLuts(new LUT[] {ink.getLut(), ink.getLut()});
    ImagePlus gray = apply(composite, "to-gray factor=2");
    for (LUT lut : gray.getLuts()) {
      assertEquals(0xff000000, lut.getRGB(gray.getProcessor().get(0)));
    }
  }

  @Test
  public void coverageIsTheWhiteShareAtAnySize() {
    for (int run = 0; run < 300; run++) {
      ImageProcessor page = page(run);
      int width = 1 + random.nextInt(page.getWidth());
      int height = 1 + random.nextInt(page.getHeight() - 1);
      double across = (double) page.getWidth() / width;
      double down = (double) page.getHeight() / height;
      assertShares(page, "width=" + width + " height=" + height, across, down, 0.6);
    }
  }

  @Test
  public void blocksOfAnySizeAreRoundedHalfUp() {
    int[] counted = {2, 3, 4, 6, 8, 16};
    for (int run = 0; run < 200; run++) {
      int across = run % 2 == 0 ? counted[run / 2 % 6] : 2 + random.nextInt(70);
      int down = run % 2 == 0 ? across : 1 + random.nextInt(70);
      assertShares(page(run), "xfactor=" + across + " yfactor=" + down, across, down, 0.5);
    }
  }

  @Test
  public void fastSamplesToTwiceTheSizeAndCounts() {
    for (int run = 0; run < 100; run++) {
      ImageProcessor page = page(run);
      int width = 1 + random.nextInt(page.getWidth());
      int height = 1 + random.nextInt(page.getHeight() - 1);
      assertSamePixels(
          width + " x " + height,
          apply(page, "sample width=%d height=%d | area factor=2".formatted(2 * width, 2 * height)),
          apply(anyForm(page), "to-gray method=fast width=" + width + " height=" + height));
    }
  }

  @Test
  public void mipmapBlendsTheTwoLevelsAroundTheFactor() {
    ImageProcessor page = BinaryForm.randomPage(640, 320, new Random(1));
    for (int block = 1; block <= 32; block *= 2) {
      String size = " width=" + 480 / block + " height=" + 240 / block;
      if (240 % block != 0) {
        size = " width=15 height=7";
      }
      ImageProcessor actual = apply(anyForm(page), "to-gray method=mipmap" + size);
      ImageProcessor fine = apply(page, "area factor=" + block + " | sample" + size);
      ImageProcessor coarse = apply(page, "area factor=" + 2 * block + " | sample" + size);
      double share = 2.0 * block * actual.getHeight() / page.getHeight() - 1;
      for (int i = 0; i < actual.getPixelCount(); i++) {
        assertEquals(size, share * fine.get(i) + (1 - share) * coarse.get(i), actual.get(i), 0.501);
      }
    }
    assertSamePixels(
        "a level itself",
        apply(page, "to-gray factor=8"),
        apply(page, "to-gray scale=1/8 method=mipmap"));
  }

  @Test
  public void aBlankPageStaysBlankByEveryMethod() {
    for (int value : new int[] {0, 255}) {
      ImageProcessor page = new ByteProcessor(101, 67);
      page.add(value);
      for (String method : METHODS) {
        for (String size : List.of("scale=0.37", "scale=0.01", "x=0.9", "factor=5", "factor=200")) {
          ImageProcessor gray = apply(anyForm(page), "to-gray method=" + method + " " + size);
          assertEquals(size, gray.getPixelCount(), gray.getHistogram()[value]);
        }
      }
    }
  }

  @Test
  public void anAssumedResolutionCalibratesTheResultInEitherConvention() {
    ImagePlus page = new ImagePlus("page", new ByteProcessor(240, 240));
    for (String convention : List.of("exact", "leptonica")) {
      ImagePlus gray = apply(page, "to-gray dpi=60 convention=" + convention);
      assertEquals(48, gray.getWidth());
      assertEquals(1 / 60.0, gray.getCalibration().pixelWidth, 1e-12);
    }
  }

  @Test
  public void leptonicaCutsTheWidthAndRoundsItsOwnWay() {
    ImageProcessor page = new ByteProcessor(47, 3);
    page.set(0, 255);
    assertPixels("29 0 0 0 0 0 0 0", apply(page, "to-gray factor=3 convention=leptonica"));
    assertRefused(() -> apply(page, "to-gray xfactor=3 convention=leptonica"), "both axes");
    assertRefused(
        () -> apply(new ByteProcessor(50, 50), "to-gray factor=5 convention=leptonica"), "or 16");
  }

  @Test
  public void badInputSaysWhatToDo() {
    assertRefused(() -> apply(gray8("0 100 255"), "to-gray factor=2"), "to-binary", "area");
    assertRefused(() -> apply(gray8("0 255"), "to-gray"), "needs a size");
    for (String size : List.of("scale=2", "scale=1", "x=0.5 y=2", "factor=1")) {
      assertRefused(() -> apply(gray8("0 255"), "to-gray " + size), "only reduces");
    }
  }

  /** Some are large enough to be split between threads. */
  private ImageProcessor page(int run) {
    int height = run % 50 == 0 ? 2000 : 2 + random.nextInt(60);
    return BinaryForm.randomPage(Volume.awkwardWidth(random), height, random);
  }

  private ImageProcessor anyForm(ImageProcessor page) {
    return BinaryForm.values()[random.nextInt(BinaryForm.values().length)].of(page);
  }

  private void assertShares(
      ImageProcessor page, String size, double across, double down, double tolerance) {
    ImageProcessor gray = apply(anyForm(page), "to-gray threads=4 " + size);
    assertSamePixels(size, apply(page, "to-gray threads=1 " + size), gray);
    assertEquals(Math.ceil(page.getWidth() / across - 1e-9), gray.getWidth(), 0);
    assertEquals(Math.ceil(page.getHeight() / down - 1e-9), gray.getHeight(), 0);
    for (int j = 0; j < gray.getHeight(); j++) {
      for (int i = 0; i < gray.getWidth(); i++) {
        double mean = mean(page, i * across, (i + 1) * across, j * down, (j + 1) * down);
        // The nudge makes a half that is rounded down fail.
        assertEquals(size, mean + 1e-7, gray.get(i, j), tolerance);
      }
    }
  }

  private static double mean(
      ImageProcessor page, double left, double right, double top, double bottom) {
    double sum = 0;
    double area = 0;
    for (int y = (int) top; y < Math.min(bottom, page.getHeight()); y++) {
      for (int x = (int) left; x < Math.min(right, page.getWidth()); x++) {
        double overlap =
            (Math.min(right, x + 1) - Math.max(left, x))
                * (Math.min(bottom, y + 1) - Math.max(top, y));
        sum += overlap * page.get(x, y);
        area += overlap;
      }
    }
    return sum / area;
  }

  @Test
  public void refusalNamesTheAxisThatWouldGrow() {
    ImageProcessor fax = new ByteProcessor(204, 98);
    assertRefused(
        () -> apply(fax, "to-gray width=100 height=100"),
        "would take the height from 98 to 100 pixels",
        "use area");
    assertRefused(() -> apply(fax, "to-gray scale=2"), "width from 204 to 408 and the height");
    assertRefused(() -> apply(fax, "to-gray scale=1"), "keep the size of 204 x 98");
  }
}
