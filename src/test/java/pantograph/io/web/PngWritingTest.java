package pantograph.io.web;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.common.Pages;
import pantograph.io.common.Resolution;
import pantograph.io.common.WriteOptions;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.ScalingException;
import pantograph.testing.OtherPrograms;

/** What is written as PNG reads back the same elsewhere, and is about as small as it can be. */
public class PngWritingTest extends WebFiles {
  private BufferedImage written(Picture picture) throws IOException {
    return ImageIO.read(write(picture, "result.png").toFile());
  }

  @Test
  public void everyDepthWithAndWithoutAlpha() throws IOException {
    for (int[] size : SIZES) {
      for (int samples = 1; samples <= 4; samples++) {
        for (int bits : new int[] {8, 16}) {
          BufferedImage image = noise(size[0], size[1], samples, bits);
          BufferedImage result = written(read(encode("png", false, image)));
          for (int band = 0; band < samples; band++) {
            assertArrayEquals(band(image, band), band(result, band), 0);
          }
        }
      }
    }
  }

  @Test
  public void bandsJoinIntoOneStreamThatDoesNotDependOnTheThreads() throws Exception {
    Picture picture = scale(read(encode("png", false, noise(37, 23, 3, 8))), "kernel scale=35");
    assertArrayEquals(painted(picture), painted(written(picture)), 0);
    assertArrayEquals(painted(picture), painted(read(path("result.png"))), 0);
    Format.PNG.write(Pages.of(picture), path("alone.png"), new WriteOptions());
    assertEquals(-1, Files.mismatch(path("alone.png"), path("result.png")));
    OtherPrograms.run("pngcheck", path("result.png").toString());
  }

  @Test
  public void labelsKeepIndicesPaletteAndTransparency() throws Exception {
    byte[] palette = chunk("PLTE", "000000 ff0000 00ff00 0000ff");
    byte[] alphas = chunk("tRNS", "00");
    Picture mask =
        read(png(8, 2, 8, 3, "00 0000010102020303 00 0000010102020303", palette, alphas));
    assertArrayEquals(
        new double[] {0, 1, 2, 3}, band(written(scale(mask, "labels factor=2")), 0), 0);
    assertTrue(
        latin(Files.readAllBytes(path("result.png"))).contains(latin(join(palette, alphas))));
    OtherPrograms.run("pngcheck", path("result.png").toString());
  }

  @Test
  public void tablesOfEveryLengthLookTheSame() throws IOException {
    for (int size : new int[] {1, 2, 3, 5, 16, 17, 256}) {
      for (int highest : new int[] {size, 256}) {
        byte[] values = new byte[7 * 3];
        for (int i = 0; i < values.length; i++) {
          values[i] = (byte) (i * 11 % highest);
        }
        ColorTable table =
            ColorTable.palette(
                new Random(size).ints(size).map(color -> color | 0xff000000).toArray());
        Picture picture =
            read(join(latin("P5 7 3 255\n"), values)).described(before -> before.withColors(table));
        assertArrayEquals(painted(picture), painted(written(picture)), 0);
      }
    }
    Picture inverted =
        read(latin("P2 2 1 255 0 10 "))
            .described(before -> before.withColors(ColorTable.INVERTED_GRAYS));
    assertArrayEquals(new double[] {0xffffff, 0xf5f5f5}, painted(written(inverted)), 0);
  }

  @Test
  public void oneBitOnlyIfTheSourceHadAndTheResultIsBlackAndWhite() throws IOException {
    Picture page = read(encode("png", false, noise(BufferedImage.TYPE_BYTE_BINARY)));
    assertArrayEquals(painted(page), painted(written(page)), 0);
    assertEquals(1, written(scale(page, "sample factor=2")).getColorModel().getPixelSize());
    assertEquals(8, written(scale(page, "area factor=2")).getColorModel().getPixelSize());
    assertEquals(
        8,
        written(page.described(before -> before.withOneBit(false))).getColorModel().getPixelSize());
  }

  @Test
  public void profileIsCarriedWithTheValues() throws Exception {
    for (boolean gray : new boolean[] {false, true}) {
      byte[] embedded = chunk("iCCP", join(latin("a\0\0"), deflate(profile(gray))));
      Picture source =
          read(png(2, 1, 8, gray ? 0 : 2, gray ? "008080" : "00 800000 800000", embedded));
      Picture result = read(write(scale(source, "area factor=2"), gray + ".png"));
      assertValues(result, gray ? 0x80 : 0x800000);
      assertArrayEquals(profile(gray), result.profile());
    }
    OtherPrograms.run("pngcheck", path("true.png").toString(), path("false.png").toString());
  }

  @Test
  public void resolutionReadsBackInPngAndJpeg() throws IOException {
    Picture picture = read(latin("P2 1 1 255 7 "));
    for (String ending : List.of(".png", ".jpg")) {
      for (double dpi : new double[] {100, 300, 37.5, 50800}) {
        Resolution read =
            Resolution.of(
                read(
                    write(
                        Resolution.calibrate(picture, Resolution.perInch(dpi, 2 * dpi)),
                        dpi + ending)));
        assertArrayEquals(
            new double[] {dpi, 2 * dpi},
            new double[] {read.x, read.y},
            ending.equals(".png") && dpi == 37.5 ? 0.013 : 1e-9);
      }
      Path ours =
          write(
              Resolution.calibrate(picture, Resolution.trustedPerMeter(2835, 2835)), "72" + ending);
      assertEquals(72, Resolution.of(read(ours)).x, 1e-9);
    }
    assertNull(
        Resolution.of(
            read(
                latin(
                    latin(Files.readAllBytes(path("72.png")))
                        .replace("Pantograph", "OtherMaker")))));
  }

  @Test
  public void whatPngOrJpegCannotHoldIsRefused() throws IOException {
    Picture gray = read(latin("P2 1 1 255 7 "));
    Picture deep = read(latin("P2 1 1 999 7 "));
    for (String name : List.of("a.png", "a.jpg")) {
      assertCannotHold(name, "32-bit", scale(gray, "area scale=2 output=32-bit"));
      assertCannotHold(name, "3 planes", gray.described(before -> before.withFrames(3)));
      assertCannotHold(name, "2 pages", gray, gray);
      assertCannotHold(
          name, "signed", deep.described(before -> before.withValues(PixelValues.signed())));
    }
    assertCannotHold(
        "a.png",
        "inverting",
        deep.described(before -> before.withColors(ColorTable.INVERTED_GRAYS)));
    assertCannotHold("a.jpg", "16-bit", deep);
    assertCannotHold("a.jpg", "65500", read(latin("P5 65501 1 255\n" + "x".repeat(65501))));
    assertCannotHold("a.jpg", "transparency", read(png(1, 1, 8, 4, "000102")));
    assertCannotHold(
        "a.jpg",
        "transparency",
        read(png(1, 1, 8, 3, "0000", chunk("PLTE", "102030"), chunk("tRNS", "00"))));
  }

  private void assertCannotHold(String name, String what, Picture... pages) {
    String message =
        assertThrows(
                ScalingException.class,
                () ->
                    Format.ofEnding(path(name))
                        .write(Pages.of(pages), path(name), new WriteOptions()))
            .getMessage();
    assertTrue(message, message.contains(what) && message.contains("tif"));
  }

  @Test
  public void sizeIsNearPillows() throws Exception {
    OtherPrograms.python(
        "PIL numpy",
        """
        import sys, numpy as np
        from PIL import Image, ImageDraw
        y, x = np.mgrid[:400, :600]
        random = np.random.default_rng(1)
        waves = [120 + 90 * np.sin(x / n) * np.cos(y / 31) + random.normal(0, 2, x.shape) for n in (23, 40, 77)]
        text = Image.new("RGB", (600, 400), "white")
        for row in range(0, 400, 12):
            ImageDraw.Draw(text).text((5, row), " ".join(map(str, random.integers(9999, size=18))), "navy")
        ramp = Image.fromarray((x * 100 + y * 9).astype(np.uint16))
        for n, image in enumerate([Image.fromarray(np.dstack(waves).astype(np.uint8)), text, ramp]):
            image.save(f"{sys.argv[1]}/{n}.png")
        """,
        path("").toString());
    for (int n = 0; n < 3; n++) {
      double ratio =
          (double) Files.size(write(read(path(n + ".png")), "result.png"))
              / Files.size(path(n + ".png"));
      assertTrue(n + ": " + ratio, ratio < 1.15);
    }
  }
}
