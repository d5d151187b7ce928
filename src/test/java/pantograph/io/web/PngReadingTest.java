package pantograph.io.web;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.step.ScalingException.Kind.DAMAGED;
import static pantograph.step.ScalingException.Kind.UNSUPPORTED;

import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.io.common.Resolution;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;

/** Every kind of PNG gives the picture that was saved, or a refusal by name. */
public class PngReadingTest extends WebFiles {
  @Test
  public void storedValuesOfEveryColorTypeAndDepth() throws IOException {
    for (int[] size : SIZES) {
      for (int samples = 1; samples <= 4; samples++) {
        for (int variant = 0; variant < 4; variant++) {
          BufferedImage image = noise(size[0], size[1], samples, variant < 2 ? 8 : 16);
          Picture picture = read(encode("png", variant % 2 == 1, image));
          for (int c = 0; c < picture.channels(); c++) {
            assertArrayEquals(
                picture.type() == PixelType.RGB ? painted(image) : band(image, c),
                values(picture, c),
                0);
          }
          assertEquals(samples > 2 && variant >= 2, picture.hasColorChannels());
          if (samples % 2 == 0) {
            assertArrayEquals(band(image, samples - 1), alphas(picture, 0), 0);
          }
        }
      }
    }
  }

  @Test
  public void palettesOfEveryDepthKeepTheirIndices() throws IOException {
    for (int[] size : SIZES) {
      for (int bits : new int[] {1, 2, 4, 8}) {
        var model =
            new IndexColorModel(
                bits, 1 << bits, new Random(1).ints(256).toArray(), 0, false, -1, 0);
        var image =
            filled(
                new BufferedImage(
                    model, model.createCompatibleWritableRaster(size[0], size[1]), false, null));
        for (boolean interlaced : new boolean[] {false, true}) {
          Picture picture = read(encode("png", interlaced, image));
          assertValues(picture, band(image, 0));
          assertArrayEquals(painted(image), painted(picture), 0);
          assertTrue(picture.colors().isDeclaredPalette());
        }
      }
    }
  }

  @Test
  public void everyFilterIsUndone() throws IOException {
    assertValues(
        read(png(2, 5, 8, 0, "000a14 010102 020303 030101 04ff05")),
        10,
        20,
        1,
        3,
        4,
        6,
        3,
        5,
        2,
        10);
  }

  @Test
  public void shallowGrayFillsTheRange() throws IOException {
    assertValues(read(png(4, 1, 2, 0, "001b")), 0, 85, 170, 255);
    assertValues(read(png(2, 1, 4, 0, "001f")), 17, 255);
    Picture page = read(png(3, 1, 1, 0, "00a0"));
    assertValues(page, 255, 0, 255);
    assertTrue(page.description().wantsOneBit());
  }

  @Test
  public void oneColorCanBeTransparent() throws IOException {
    for (byte[] file :
        List.of(
            png(2, 1, 1, 0, "0080", chunk("tRNS", "0001")),
            png(2, 1, 4, 0, "0073", chunk("tRNS", "0007")),
            png(2, 1, 8, 0, "000709", chunk("tRNS", "0007")),
            png(2, 1, 8, 2, "00 010203 010204", chunk("tRNS", "000100020003")))) {
      assertArrayEquals(new double[] {0, 255}, alphas(read(file), 0), 0);
    }
    assertArrayEquals(
        new double[] {0, 65535},
        alphas(read(png(2, 1, 16, 0, "00 0107 0207", chunk("tRNS", "0107"))), 0),
        0);
    assertNull(read(png(1, 1, 8, 6, "00 102030ff")).alpha());
  }

  @Test
  public void shortPaletteIsAveragedAsColors() throws IOException {
    byte[] palette = chunk("PLTE", Arrays.copyOf(hex("ffffff 0000ff ff0000 010101"), 768));
    assertValues(scale(read(png(2, 2, 8, 3, "000001 000001", palette)), "area factor=2"), 0x8080ff);
  }

  @Test
  public void grayPaletteIsGrayButKeepsItsIndicesAsLabels() throws IOException {
    Picture mask = read(png(2, 1, 8, 3, "000001", chunk("PLTE", "ffffff 000000")));
    assertValues(mask, 255, 0);
    Picture labels = scale(mask, "sample scale=1");
    assertValues(labels, 0, 1);
    assertEquals(0xffffff, labels.colors().color(0));
  }

  @Test
  public void everyOrientation() throws IOException {
    String[] upright = {
      "123456", "321654", "654321", "456123", "142536", "415263", "635241", "362514"
    };
    for (int tag = 1; tag <= 8; tag++) {
      Picture picture =
          read(
              png(
                  3,
                  2,
                  8,
                  0,
                  "00010203 00040506",
                  chunk("eXIf", exif(tag)),
                  chunk("pHYs", "00000f61 00001ec2 01")));
      assertValues(picture, upright[tag - 1].chars().mapToDouble(digit -> digit - '0').toArray());
      assertEquals(tag < 5 ? 3 : 2, picture.width());
      assertEquals(tag < 5 ? 100 : 200, Resolution.of(picture).x, 1e-9);
    }
  }

  @Test
  public void gammaAndPrimariesBecomeProfiles() throws IOException {
    String srgb = "00007a26 00008084 0000fa00 000080e8 00007530 0000ea60 00003a98 00001770";
    assertNull(
        read(png(1, 1, 8, 2, "00010203", chunk("gAMA", "0000b18f"), chunk("cHRM", srgb)))
            .profile());
    assertNull(
        read(png(1, 1, 8, 2, "00010203", chunk("gAMA", "000186a0"), chunk("sRGB", "00")))
            .profile());
    assertArrayEquals(
        new float[] {0.735f, 0.735f, 0.735f},
        shown(png(1, 1, 8, 0, "0001", chunk("gAMA", "000186a0")), 0.5f),
        0.01f);
    assertArrayEquals(
        new float[] {0.735f, 0.537f, 1},
        shown(png(1, 1, 8, 2, "00010203", chunk("gAMA", "000186a0")), 0.5f, 0.25f, 1),
        0.01f);
    String swapped = "00007a26 00008084 00007530 0000ea60 0000fa00 000080e8 00003a98 00001770";
    assertArrayEquals(
        new float[] {0, 1, 0},
        shown(png(1, 1, 8, 2, "00010203", chunk("cHRM", swapped)), 1, 0, 0),
        0.02f);
    assertEquals(List.of(), warnings);
  }

  private float[] shown(byte[] file, float... values) throws IOException {
    return new ICC_ColorSpace(ICC_Profile.getInstance(read(file).profile())).toRGB(values);
  }

  @Test
  public void colorsThatAreLeftOutAreWarnedOf() throws IOException {
    assertNull(
        read(png(1, 1, 8, 0, "0001", chunk("iCCP", join(latin("a\0\0"), deflate(new byte[0])))))
            .profile());
    assertEquals(List.of(), warnings);
    for (byte[] chunk :
        List.of(
            chunk("iCCP", "61000011223344"),
            chunk("iCCP", join(latin("a\0\0"), deflate(new byte[200]))),
            chunk("cICP", "09100001"),
            chunk("gAMA", "00000000"),
            chunk("cHRM", new byte[32]))) {
      assertNull(read(png(1, 1, 8, 2, "00010203", chunk)).profile());
      assertWarned("left out");
    }
  }

  @Test
  public void animationGivesItsStillPictureAndAWarning() throws IOException {
    assertValues(read(png(1, 1, 8, 0, "0001", chunk("acTL", "00000002 00000000"))), 1);
    assertWarned("animated");
  }

  @Test
  public void opaqueAlphaIsNone() throws IOException {
    assertNull(read(png(2, 1, 8, 4, "00 01ff 02ff")).alpha());
    assertArrayEquals(new double[] {255, 254}, alphas(read(png(2, 1, 8, 4, "00 01ff 02fe")), 0), 0);
  }

  @Test
  public void whatIsNotKnownIsRefusedByName() throws IOException {
    assertRefused(png(1, 1, 8, 0, "0001", chunk("CgBI", "00")), UNSUPPORTED, "Apple");
    assertValues(read(png(1, 1, 8, 0, "0001", chunk("abCd", "00"))), 1);
  }

  @Test
  public void damageIsNamed() throws IOException {
    byte[] file = encode("png", false, noise(20, 20, 3, 8));
    assertRefused(Arrays.copyOf(file, file.length - 5), DAMAGED, "cut off");
    file[file.length / 2] ^= 1;
    assertRefused(file, DAMAGED, "checksum");
    assertRefused(png(1, 2, 8, 0, "0001"), DAMAGED, "end before");
    assertRefused(png(1, 1, 8, 0, "0501"), DAMAGED, "filter");
    assertRefused(png(1, 1, 4, 2, "0001"), DAMAGED, "header");
    assertRefused(png(1, 1, 8, 3, "0001"), DAMAGED, "palette");
    assertRefused(png(1, 1, 8, 3, "0001", chunk("PLTE", "102030")), DAMAGED, "not in its palette");
    assertRefused(png(9_000_000, 9_000_000, 16, 6, "0001"), DAMAGED, "too short");
  }
}
