package pantograph.io.jpeg;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.step.ScalingException.Kind.DAMAGED;
import static pantograph.step.ScalingException.Kind.TOO_LARGE;
import static pantograph.step.ScalingException.Kind.UNSUPPORTED;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import pantograph.io.Format;
import pantograph.io.common.FileKey;
import pantograph.io.common.Resolution;
import pantograph.io.common.WriteOptions;
import pantograph.io.web.WebFiles;
import pantograph.picture.ColorTable;
import pantograph.picture.Picture;
import pantograph.step.family.Transparency;
import pantograph.testing.OtherPrograms;

/** JPEG files, read and written. */
public class JpegFileTest extends WebFiles {
  private static byte[] plain(int samples) throws IOException {
    return encode("jpeg", false, noise(37, 23, samples, 8));
  }

  /** With one more segment after JFIF's. */
  private static byte[] with(byte[] jpeg, int marker, String name, byte[] content) {
    return join(
        Arrays.copyOf(jpeg, 20),
        JpegMarkers.segment(marker, name, content),
        Arrays.copyOfRange(jpeg, 20, jpeg.length));
  }

  @Test
  public void pixelsAreThoseOfJavasReader() throws IOException {
    for (int[] size : new int[][] {{1, 1}, {1, 9}, {37, 23}, {1001, 900}}) {
      for (int samples : new int[] {1, 3}) {
        byte[] file = encode("jpeg", size[0] == 37, noise(size[0], size[1], samples, 8));
        assertValues(read(file), samples == 1 ? band(decode(file), 0) : painted(decode(file)));
      }
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  public void closingAFileEndsItsDecoder() throws Exception {
    Picture picture = read(write(scale(read(plain(1)), "replicate factor=100"), "large.jpg"));
    picture.raster().open(0, 1).view(0, 0);
    assertTrue(isDecoding());
    closeFiles();
    for (int wait = 0; isDecoding() && wait < 2000; wait++) {
      Thread.sleep(10);
    }
    assertFalse(isDecoding());
  }

  private static boolean isDecoding() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().equals(JpegRows.class.getName()));
  }

  @Test
  public void orientationTurnsPixelsAndResolution() throws IOException {
    double[] stored = values(read(plain(1)), 0);
    int[] firstPixel = {0, 36, 37 * 23 - 1, 37 * 22, 0, 37 * 22, 37 * 23 - 1, 36};
    for (int tag = 1; tag <= 8; tag++) {
      Picture photo = read(with(plain(1), JpegMarkers.EXIF, "Exif\0\0", exif(tag)));
      assertEquals(tag < 5 ? 37 : 23, photo.width());
      assertEquals(stored[firstPixel[tag - 1]], values(photo, 0)[0], 0);
      assertEquals(tag < 5 ? 100 : 200, Resolution.of(photo).x, 1e-9);
    }
    assertValues(
        read(with(plain(1), JpegMarkers.EXIF, "Exif\0\0", hex("49492a00 f0ffff7f"))), stored);
  }

  @Test
  public void profileIsCarriedWithTheValues() throws IOException {
    for (int samples : new int[] {1, 3}) {
      // This length needs two segments.
      byte[] profile =
          ByteBuffer.allocate(70_000).put(profile(samples == 1)).putInt(0, 70_000).array();
      Picture source = read(plain(samples));
      Picture result =
          read(write(source.described(before -> before.withProfile(profile)), samples + ".jpg"));
      assertArrayEquals(profile, result.profile());
      assertValues(result, values(read(write(source, "without" + samples + ".jpg")), 0));
    }
    assertNull(
        read(with(plain(3), JpegMarkers.PROFILE_OR_INDEX, "ICC_PROFILE\0\1\1", new byte[0]))
            .profile());
    assertEquals(List.of(), warnings);
    assertNull(
        read(with(plain(3), JpegMarkers.PROFILE_OR_INDEX, "ICC_PROFILE\0\1\2", new byte[300]))
            .profile());
    assertWarned("profile");
  }

  @Test
  public void adobeRgbThatOnlyExifNames() throws IOException {
    byte[] exif =
        hex(
            "4d4d002a 00000008 0001 8769 0004 00000001 0000001a 00000000"
                + "0002 a001 0003 00000001 ffff0000 a005 0004 00000001 00000038 00000000 0001 0001 0002 00000004 52303300 00000000");
    byte[] profile = read(with(plain(3), JpegMarkers.EXIF, "Exif\0\0", exif)).profile();
    float[][] matrix =
        ((java.awt.color.ICC_ProfileRGB) java.awt.color.ICC_Profile.getInstance(profile))
            .getMatrix();
    assertArrayEquals(new float[] {0.60974f, 0.20528f, 0.14919f}, matrix[0], 0.0005f);
  }

  @Test
  public void furtherPicturesAreWarnedOfButPreviewsAreNot() throws IOException {
    read(join(plain(3), plain(3)));
    assertWarned("further pictures");
    String index =
        "4d4d002a 00000008 0001 b002 0007 00000020 0000001a 00000000 20030000"
            + "00".repeat(12)
            + "%s"
            + "00".repeat(12);
    read(
        join(
            with(plain(3), JpegMarkers.PROFILE_OR_INDEX, "MPF\0", hex(index.formatted("00020002"))),
            new byte[9],
            plain(3)));
    assertWarned("further pictures");
    read(
        join(
            with(plain(3), JpegMarkers.PROFILE_OR_INDEX, "MPF\0", hex(index.formatted("00010001"))),
            plain(3)));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void rareKindsAndDamageAreNamed() throws IOException {
    byte[] file = plain(3);
    int frame = latin(file).indexOf("\377\300");
    assertRefused(
        ByteBuffer.wrap(file.clone()).put(frame + 1, (byte) 0xc3).array(), UNSUPPORTED, "Lossless");
    assertRefused(
        ByteBuffer.wrap(file.clone()).put(frame + 1, (byte) 0xc9).array(),
        UNSUPPORTED,
        "Arithmetic");
    assertRefused(
        ByteBuffer.wrap(file.clone()).put(frame + 4, (byte) 12).array(), UNSUPPORTED, "12-bit");
    assertRefused(
        ByteBuffer.wrap(file.clone()).putInt(frame + 5, -1).array(), TOO_LARGE, "65535 x 65535");
    assertRefused(Arrays.copyOf(file, file.length - 100), DAMAGED, "cut off");
    assertRefused(
        join(Arrays.copyOf(file, file.length - 100), hex("ffd9")), DAMAGED, "cut off or corrupt");
  }

  @Test
  public void bandsGiveThePixelsOfOneWholeEncoding() throws IOException {
    for (int samples : new int[] {1, 3}) {
      Picture picture = scale(read(plain(samples)), "linear width=1501 height=1803");
      double[] values = values(picture, 0);
      byte[] pixels = new byte[values.length * samples];
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = (byte) ((int) values[i / samples] >> 8 * (samples - 1 - i % samples));
      }
      WriteOptions options = new WriteOptions();
      options.chosen = options.chosen.with(FileKey.QUALITY, 60);
      assertValues(
          read(write(picture, samples + ".jpg", Format.JPG, options)),
          values(read(JpegCodec.encode(pixels, 1501, 1803, samples, 60, true)), 0));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  public void tablesAndBackgroundsAreApplied() throws IOException {
    Picture inverted =
        read(latin("P2 1 1 255 10 "))
            .described(before -> before.withColors(ColorTable.INVERTED_GRAYS));
    assertArrayEquals(new double[] {0xf5f5f5}, painted(read(write(inverted, "a.jpg"))), 0);
    assertValues(
        read(write(Transparency.flatten(read(png(1, 1, 8, 6, "00 10203000"))), "b.jpg")), 0xffffff);
  }

  @Test
  public void dateAndCopyrightAreCarriedButNoPositionOrSerialNumber() throws Exception {
    OtherPrograms.python(
        "PIL",
        """
        import sys
        from PIL import Image
        exif = Image.Exif()
        exif.update({0x112: 6, 0x132: "2020:01:02 03:04:05", 0x13b: "Ann", 0x8298: "Ann's", 0x8825: {1: "N"},
                     0x8769: {0x9003: "2019:01:02 03:04:05", 0xa431: "4711"}})
        Image.new("RGB", (8, 8)).save(sys.argv[1], exif=exif)
        """,
        path("a.jpg").toString());
    String tags =
        OtherPrograms.python(
            "PIL",
            """
        import sys
        from PIL import Image
        exif = Image.open(sys.argv[1]).getexif()
        tags = {**exif, **exif.get_ifd(0x8769)}
        print(*(tags[tag] for tag in sorted(tags) if tag not in (0x8769, 0x9000)), sep="|")
        """,
            write(scale(read(path("a.jpg")), "area factor=2"), "b.jpg").toString());
    assertEquals("2020:01:02 03:04:05|Ann|Ann's|2019:01:02 03:04:05", tags.trim());
  }

  @Test
  public void cmykAndYcckBecomeRgb() throws Exception {
    OtherPrograms.python(
        "PIL imagecodecs",
        """
        import sys, imagecodecs, numpy as np
        from PIL import Image
        image = Image.new("CMYK", (16, 1), (255, 100, 0, 0))
        image.paste((0, 0, 0, 255), (8, 0, 16, 1))
        image.save(sys.argv[1], quality=100)
        # Adobe's files hold the inks inverted.
        open(sys.argv[2], "wb").write(imagecodecs.jpeg8_encode(
            ~np.asarray(image), 100, colorspace="CMYK", outcolorspace="YCCK", subsampling="444"))
        assert Image.open(sys.argv[2]).info["adobe_transform"] == 2
        """,
        path("cmyk.jpg").toString(),
        path("ycck.jpg").toString());
    for (String name : List.of("cmyk.jpg", "ycck.jpg")) {
      double[] colors = values(read(path(name)), 0);
      int blue = (int) colors[0];
      assertArrayEquals(
          new double[] {0, 155, 255, 0},
          new double[] {blue >> 16, blue >> 8 & 255, blue & 255, colors[15]},
          1);
    }
  }
}
