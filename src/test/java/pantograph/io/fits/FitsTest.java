package pantograph.io.fits;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.Test;
import pantograph.header.FitsHeader;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.testing.FileJobs;
import pantograph.testing.OtherPrograms;

/** FITS files give their true values, upright, or are refused by name. */
public class FitsTest extends FileJobs {
  private static final String PRIMARY = "SIMPLE=T ";
  private static final String SQUARE = " NAXIS=2 NAXIS1=2 NAXIS2=2 ";

  /** One unit, from cards written as KEY=VALUE. */
  private static byte[] unit(String cards, double... values) {
    StringBuilder header = new StringBuilder();
    int bits = 8;
    for (String card : cards.trim().split(" +")) {
      String[] parts = card.split("=");
      header.append(
          String.format(
              parts[1].startsWith("'") ? "%-8s= %-70s" : "%-8s= %20s%50s", parts[0], parts[1], ""));
      bits = parts[0].equals("BITPIX") ? Integer.parseInt(parts[1]) : bits;
    }
    header.append("END").append(" ".repeat(2880 - (header.length() % 2880)));
    ByteBuffer unit = ByteBuffer.allocate(header.length() + (values.length == 0 ? 0 : 2880));
    unit.put(header.toString().getBytes(StandardCharsets.US_ASCII));
    for (double value : values) {
      switch (bits) {
        case 8 -> unit.put((byte) value);
        case 16 -> unit.putShort((short) value);
        case 32 -> unit.putInt((int) value);
        case 64 -> unit.putLong((long) value);
        case -32 -> unit.putFloat((float) value);
        default -> unit.putDouble(value);
      }
    }
    return unit.array();
  }

  private static byte[] join(byte[]... units) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Arrays.stream(units).forEach(file::writeBytes);
    return file.toByteArray();
  }

  private static void assertValues(Picture picture, int plane, double... expected) {
    assertArrayEquals(expected, values(picture, plane), 0);
  }

  @Test
  public void everyDepthIsScaledAndHasItsFirstRowAtTheBottom() throws IOException {
    for (int bits : new int[] {8, 16, 32, 64, -32, -64}) {
      String cards = PRIMARY + "BITPIX=" + bits + SQUARE;
      assertValues(read(unit(cards, 1, 2, 3, 4)), 0, 3, 4, 1, 2);
      assertValues(read(unit(cards + "BSCALE=1.5D0 BZERO=45", 10, 20, 30, 40)), 0, 90, 105, 60, 75);
    }
  }

  @Test
  public void cardsAreReadInEveryUsualSpelling() {
    FitsHeader header =
        new FitsHeader(
            List.of(
                "A       = 1.5d1 / fifteen",
                "b=3",
                "C       = 'it''s m/s ' / a unit",
                "D       = T",
                "E       =   / none",
                "F       = 1",
                "F       = '2'",
                "G         4"));
    assertEquals(
        List.of(15L, 3L, 2L), List.of(header.whole("A"), header.whole("B"), header.whole("F")));
    assertEquals("it's m/s", header.text("C", ""));
    assertTrue(header.isTrue("D"));
    assertEquals("deg", header.text("E", "deg"));
    assertEquals(Double.NaN, header.number("G", 1), 0);
    assertEquals(1, header.number("H", 1), 0);
  }

  @Test
  public void aCardThatIsNoNumberIsDamage() throws IOException {
    for (String cards : List.of(SQUARE + "BSCALE=two", " NAXIS=2 NAXIS1=2 NAXIS2=two")) {
      Path file = Files.write(path("a.fits"), unit(PRIMARY + "BITPIX=8" + cards, 1));
      assertEquals(ScalingException.Kind.DAMAGED, refusal(file).kind());
    }
  }

  @Test
  public void blankIsMissing() throws IOException {
    Picture picture =
        read(
            unit(
                PRIMARY + "BITPIX=16" + SQUARE + "BZERO=32768 BLANK=-32768",
                -32668,
                -32668,
                -32668,
                -32768));
    assertValues(picture, 0, 100, Double.NaN, 100, 100);
    assertValues(scale(picture, "area factor=2"), 0, 100);
  }

  @Test
  public void unsignedIntegersKeepTheirTypeAndTheirIds() throws IOException {
    Picture shorts =
        read(unit(PRIMARY + "BITPIX=16" + SQUARE + "BZERO=32768", -32768, 0, 32767, 1));
    assertEquals(PixelType.GRAY16, shorts.type());
    assertValues(shorts, 0, 65535, 32769, 0, 32768);
    Picture ints =
        read(unit(PRIMARY + "BITPIX=32" + SQUARE + "BZERO=2147483648", 1, 2, 3, -0x1p31));
    assertValues(scale(ints, "sample scale=1"), 0, 0x1p31 + 3, 0, 0x1p31 + 1, 0x1p31 + 2);
  }

  @Test
  public void anExtensionIsFoundAndFurtherOnesAreReported() throws IOException {
    String image = "XTENSION='IMAGE' BITPIX=8" + SQUARE + "PCOUNT=0 GCOUNT=1";
    String table = "XTENSION='BINTABLE' BITPIX=8" + SQUARE + "PCOUNT=1 GCOUNT=1 TFIELDS=0";
    byte[] empty = unit(PRIMARY + "BITPIX=8 NAXIS=0");
    assertValues(read(join(empty, unit(table, 0), unit(image, 7, 7, 7, 7))), 0, 7, 7, 7, 7);
    assertEquals(List.of(), warnings);
    read(join(empty, unit(image, 7), unit(image, 8)));
    assertTrue(warnings.get(0), warnings.get(0).contains("1 more"));
    Path packed = Files.write(path("a.fits"), join(empty, unit(table + " ZIMAGE=T", 0)));
    assertTrue(refusal(packed).getMessage().contains("funpack"));
  }

  @Test
  public void furtherAxesAreDepthAndTime() throws IOException {
    Picture picture =
        read(
            unit(
                PRIMARY + "BITPIX=8 NAXIS=5 NAXIS1=1 NAXIS2=1 NAXIS3=1 NAXIS4=3 NAXIS5=2",
                1,
                2,
                3,
                4,
                5,
                6));
    assertEquals(List.of(3, 2), List.of(picture.depth(), picture.frames()));
    assertValues(scale(picture, "area zfactor=3"), 1, 5);
  }

  @Test
  public void gzippedFilesAreReadAlike() throws IOException {
    try (OutputStream output = new GZIPOutputStream(Files.newOutputStream(path("a.fits.gz")))) {
      output.write(unit(PRIMARY + "BITPIX=8" + SQUARE + "BSCALE=2", 1, 2, 3, 4));
    }
    assertValues(read(path("a.fits.gz")), 0, 6, 8, 2, 4);
  }

  @Test
  public void missingDataIsDamage() throws IOException {
    for (String size :
        List.of("NAXIS1=99 NAXIS2=99", "NAXIS1=9999999999999 NAXIS2=9999999999999")) {
      Path file = Files.write(path("a.fits"), unit(PRIMARY + "BITPIX=16 NAXIS=2 " + size, 1));
      assertEquals(ScalingException.Kind.DAMAGED, refusal(file).kind());
    }
  }

  @Test
  public void worldCoordinatesFollow() throws IOException {
    Picture picture =
        read(
            unit(
                PRIMARY
                    + "BITPIX=8 NAXIS=2 NAXIS1=8 NAXIS2=5 CRPIX1=4.5 CDELT1=-0.001 CRPIX2=0.5 XPIXSZ=9",
                0));
    String info = scale(picture, "area factor=2").description().info().replaceAll(" +", "");
    // The partial block lies at the bottom, so the source's lower edge is halfway up the first row.
    for (String card :
        List.of(
            "NAXIS1=4", "NAXIS2=3", "CRPIX1=2.5", "CDELT1=-0.002", "CRPIX2=1.0", "CDELT2=2.0")) {
      assertTrue(card + " in " + info, info.contains("\n" + card + "\n"));
    }
    assertFalse(info.contains("XPIXSZ"));
  }

  @Test
  public void astropyFindsTheSameSkyUnderTheSameCorners() throws Exception {
    String common =
        PRIMARY + "BITPIX=8 NAXIS=2 NAXIS1=12 NAXIS2=10 CRPIX1=3.25 CRPIX2=7 CRVAL1=30 CRVAL2=40 ";
    String tangent = "CTYPE1='RA---TAN' CTYPE2='DEC--TAN' ";
    String matrix = "CD1_1=-0.01 CD1_2=0.004 CD2_1=0.003 CD2_2=0.02 ";
    List<String> infos = new ArrayList<>();
    for (String system :
        List.of(
            tangent + matrix,
            tangent + "PC1_1=-0.01 PC1_2=0.004 PC2_1=0.003 PC2_2=0.02",
            tangent + "CDELT1=-0.01 CDELT2=0.02 CROTA2=25",
            "CTYPE1='RA---TAN-SIP' CTYPE2='DEC--TAN-SIP' "
                + matrix
                + "A_ORDER=2 B_ORDER=2 A_1_1=0.01 A_0_2=0.02 B_2_0=-0.01")) {
      Picture source = read(unit(common + system, 0));
      infos.add(source.description().info());
      infos.add(
          scale(source, "linear width=5 height=17").description().info().split("Pantograph")[0]);
    }
    String script =
        """
        import sys, warnings, numpy as np
        from astropy import wcs
        from astropy.io import fits
        warnings.simplefilter('ignore')
        def corners(text):
            h = fits.Header.fromstring(text, sep='\\n')
            return wcs.WCS(h).all_pix2world([[x + .5, y + .5] for x in (0, h['NAXIS1']) for y in (0, h['NAXIS2'])], 1)
        for before, after in zip(sys.argv[1::2], sys.argv[2::2]):
            print(np.abs(corners(before) - corners(after)).max() < 1e-9, end=' ')
        """;
    assertEquals(
        "True True True True ",
        OtherPrograms.python("astropy", script, infos.toArray(String[]::new)));
  }

  @Test
  public void stokesAndTimeAreNeverMixed() throws IOException {
    String cards =
        PRIMARY
            + "BITPIX=8 NAXIS=4 NAXIS1=1 NAXIS2=1 NAXIS3=2 NAXIS4=2 CTYPE4='FREQ' CDELT4=5 CTYPE3=";
    for (String type : List.of("'STOKES'", "'TIME'")) {
      Picture result = scale(read(unit(cards + type, 1, 101, 3, 103)), "area zfactor=2");
      assertEquals(2, type.equals("'TIME'") ? result.frames() : result.channels());
      assertValues(result, 0, 2);
      assertValues(result, 1, 102);
      String info = result.description().info().replace(" ", "");
      assertTrue(info, info.contains("NAXIS3=2\nNAXIS4=1\n") && info.contains("CDELT4=10.0"));
    }
  }

  @Test
  public void theSliceSpacingMayStandInAMatrix() throws IOException {
    String cube = PRIMARY + "BITPIX=8 NAXIS=3 NAXIS1=1 NAXIS2=1 NAXIS3=2 CUNIT3='nm' ";
    for (String matrix : List.of("CD1_1=2 CD2_2=2 CD3_3=1.25", "PC1_1=2 PC2_2=2 PC3_3=1.25")) {
      Picture picture = read(unit(cube + matrix, 1, 2));
      assertEquals("1.25 nm", picture.grid().z().pixelSize() + " " + picture.grid().z().unit());
    }
  }

  @Test
  public void aLaterImageDoesNotStandInForACompressedOne() throws IOException {
    byte[] file =
        join(
            unit(PRIMARY + "BITPIX=8 NAXIS=0"),
            unit(
                "XTENSION='BINTABLE' BITPIX=8" + SQUARE + "PCOUNT=0 GCOUNT=1 TFIELDS=0 ZIMAGE=T",
                0),
            unit("XTENSION='IMAGE' BITPIX=8" + SQUARE + "PCOUNT=0 GCOUNT=1", 7));
    assertTrue(refusal(Files.write(path("a.fits"), file)).getMessage().contains("funpack"));
  }
}
