package pantograph.io.bioformats;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.batch.BatchFixture;
import pantograph.io.ImageFile;
import pantograph.io.tiff.directory.Tag;
import pantograph.io.tiff.directory.TiffFields;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Unit;
import pantograph.testing.Fixtures;

/** The TIFF files that our reader leaves to Bio-Formats, and those that it does not. */
public class TiffFallbackTest extends BatchFixture {
  private ImageFile through(Path file) throws IOException {
    return open(file, "bioformats=[" + BioFormatsSourceTest.jar() + "]");
  }

  @Test
  public void oldStyleJpegGoesToItUnlessItsColorsWouldBeWrong() throws IOException {
    BufferedImage flat = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 64).forEach(i -> flat.setRGB(i % 8, i / 8, 0xc80028));
    byte[] jpeg = Fixtures.encode("jpg", flat);
    TiffFields fields =
        new TiffFields()
            .putShorts(Tag.WIDTH, 8)
            .putShorts(Tag.HEIGHT, 8)
            .putShorts(Tag.SAMPLES, 3)
            .putShorts(Tag.COMPRESSION, 6);
    Path rgb = write("rgb.tif", tiff(fields.putShorts(Tag.PHOTOMETRIC, 2), jpeg));
    assertArrayEquals(values(read(jpeg), 0), values(through(rgb).read(0), 0), 0);
    for (int photometric : new int[] {1, 6}) {
      Path other = write("other.tif", tiff(fields.putShorts(Tag.PHOTOMETRIC, photometric), jpeg));
      assertRefused(() -> through(other), "gray or YCbCr in old-style JPEG");
    }
  }

  @Test
  public void aMakersRecordGoesToItOnlyIfItKnowsTheMaker() throws IOException {
    String record =
        """
        [User]
        Date=01/02/2020
        [Beam]
        Beam=EBeam
        [EBeam]
        StageX=0
        StageY=0
        StageZ=0
        [Scan]
        PixelWidth=2e-007
        PixelHeight=2e-007
        FrameTime=1
        """;
    Path fei = write("fei.tif", tiff(34682, record));
    AxisCalibration x = through(fei).read(0).grid().x();
    assertEquals(0.2, x.lengthUnit().convert(x.pixelSize(), Unit.MICROMETER), 1e-9);
    assertEquals(List.of(), warnings);
    assertFalse(through(write("tescan.tif", tiff(50431, record))).read(0).grid().isCalibrated());
    assertTrue(warnings.toString(), warnings.toString().contains("maker's record"));
  }

  /** Two pixels, with 300 dpi and one further tag of text. */
  private static byte[] tiff(int tag, String text) {
    return tiff(
        new TiffFields()
            .putShorts(Tag.WIDTH, 2)
            .putShorts(Tag.HEIGHT, 1)
            .putShorts(Tag.PHOTOMETRIC, 1)
            .putResolution(300, 300, 2)
            .putText(tag, text),
        new byte[2]);
  }

  private static byte[] tiff(TiffFields fields, byte[] strip) {
    fields
        .putShorts(Tag.BITS, 8)
        .putLongs(Tag.STRIP_OFFSETS, 8)
        .putLongs(Tag.STRIP_BYTES, strip.length);
    int start = 8 + strip.length;
    return ByteBuffer.allocate(start + fields.length(false))
        .putInt(0x4d4d002a)
        .putInt(start)
        .put(strip)
        .put(fields.encode(start, 0, ByteOrder.BIG_ENDIAN, false))
        .array();
  }
}
