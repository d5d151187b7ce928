package pantograph.io.dicom;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.Before;
import org.junit.Test;
import pantograph.io.common.FileOptions;
import pantograph.io.common.InputFile;
import pantograph.io.common.ReadContext;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;
import pantograph.testing.FileJobs;
import pantograph.testing.OtherPrograms;

/** DICOM files give their true values and axes, or are refused by name. */
public class DicomTest extends FileJobs {
  private static final String IMPLICIT = "1.2.840.10008.1.2";

  /** The elements of a file of one row in the implicit little-endian syntax, by tag. */
  private final Map<Integer, byte[]> elements = new TreeMap<>(Integer::compareUnsigned);

  @Before
  public void startWithTwoGrayPixels() {
    put(0x00020010, IMPLICIT);
    put(0x00280004, "MONOCHROME2");
    put(0x00280010, 1);
    put(0x00280011, 2);
    put(0x00280100, 16);
    put(0x7fe00010, 100, 200);
  }

  private void put(int tag, String text) {
    elements.put(tag, text(text));
  }

  private void put(int tag, int... words) {
    ByteBuffer value = ByteBuffer.allocate(2 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(words).forEach(word -> value.putShort((short) word));
    elements.put(tag, value.array());
  }

  private static byte[] text(String text) {
    return (text + " ".repeat(text.length() % 2)).getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] element(int tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteBuffer element = ByteBuffer.allocate(8 + length).order(ByteOrder.LITTLE_ENDIAN);
    element.putShort((short) (tag >> 16)).putShort((short) tag).putInt(length);
    Arrays.stream(parts).forEach(element::put);
    return element.array();
  }

  private static byte[] frameWithSlope(String slope) {
    return element(
        0xfffee000, element(0x00289145, element(0xfffee000, element(0x00281053, text(slope)))));
  }

  private Path file() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(text(" ".repeat(128) + "DICM"));
    elements.forEach((tag, value) -> bytes.writeBytes(element(tag, value)));
    return Files.write(temporary.newFile().toPath(), bytes.toByteArray());
  }

  private void assertValues(double... expected) throws IOException {
    assertArrayEquals(expected, values(read(file()), 0), 0);
  }

  private void assertUnsupported(String word) throws IOException {
    ScalingException refusal = refusal(file());
    assertEquals(ScalingException.Kind.UNSUPPORTED, refusal.kind());
    assertTrue(refusal.getMessage(), refusal.getMessage().contains(word));
  }

  @Test
  public void fewerStoredBitsKeepTheirSignAndLoseTheRest() throws IOException {
    put(0x00280101, 12);
    put(0x7fe00010, 0x0fff, 0x8005);
    assertValues(4095, 5);
    put(0x00280103, 1);
    assertValues(-1, 5);
    put(0x00281052, "-1000");
    put(0x00281053, "2");
    assertValues(-1002, -990);
  }

  @Test
  public void paddingIsMissingOnlyWhereItOccurs() throws IOException {
    put(0x00280120, 7);
    assertEquals(PixelType.GRAY16, read(file()).type());
    put(0x00280120, 200);
    assertValues(100, Double.NaN);
  }

  @Test
  public void colorsInEitherLayout() throws IOException {
    put(0x00280002, 3);
    put(0x00280004, "RGB");
    put(0x00280100, 8);
    put(0x7fe00010, 0x0201, 0x0403, 0x0605);
    assertValues(0x010203, 0x040506);
    put(0x00280006, 1);
    assertValues(0x010305, 0x020406);
    put(0x00280004, "YBR_FULL");
    assertUnsupported("YBR_FULL");
  }

  @Test
  public void aCineLoopIsTime() throws IOException {
    put(0x00280008, "2");
    put(0x00280011, 1);
    assertEquals(2, read(file()).depth());
    put(0x00181063, "40");
    Picture loop = read(file());
    assertEquals(List.of(1, 2), List.of(loop.depth(), loop.frames()));
    assertEquals(0.04, loop.description().frameInterval(), 0);
    assertArrayEquals(new double[] {200}, values(loop, 1), 0);
  }

  @Test
  public void slopesOfFramesAreAppliedIfAlikeAndElseRefused() throws IOException {
    put(0x00280008, "2");
    put(0x00280011, 1);
    byte[] alike = element(0, frameWithSlope("3"), frameWithSlope("3.0"));
    elements.put(0x52009230, Arrays.copyOfRange(alike, 8, alike.length));
    assertValues(300);
    byte[] unlike = element(0, frameWithSlope("1"), frameWithSlope("2"));
    elements.put(0x52009230, Arrays.copyOfRange(unlike, 8, unlike.length));
    assertUnsupported("for each frame");
  }

  @Test
  public void compressionIsNoDamage() throws IOException {
    put(0x00020010, IMPLICIT + ".5");
    assertUnsupported("compressed");
    put(0x00020010, IMPLICIT);
    put(0x00280010, 9);
    assertEquals(ScalingException.Kind.DAMAGED, refusal(file()).kind());
  }

  @Test
  public void spacingFollowsInTheCalibrationAndInTheInfo() throws IOException {
    put(0x00200032, "1\\2\\3");
    put(0x00280030, "0.3\\0.25");
    Picture result = scale(read(file()), "area xfactor=2");
    assertEquals(0.5, result.grid().x().pixelSize(), 0);
    assertEquals(0.3, result.grid().y().pixelSize(), 0);
    String info = result.description().info();
    assertTrue(info, info.contains("Pixel Spacing: 0.3\\0.5\n") && info.contains("Columns: 1\n"));
    assertFalse(info, info.contains("0020,0032"));
  }

  @Test
  public void mutatedFilesAreReadOrRefused() throws IOException {
    elements.put(0x52009229, frameWithSlope("2"));
    byte[] sound = Files.readAllBytes(file());
    Random random = new Random(3);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes = sound.clone();
      bytes[132 + random.nextInt(bytes.length - 132)] = (byte) random.nextInt();
      try (InputFile input = new InputFile(Files.write(path("mutated"), bytes))) {
        values(
            new DicomSource(input, new ReadContext(FileOptions.DEFAULTS, this::hear), () -> "")
                .picture(),
            0);
      } catch (ScalingException | EOFException e) {
        refused++;
      }
    }
    assertTrue(refused + " were refused", refused > 50 && refused < 300);
  }

  @Test
  public void pydicomsExplicitSyntaxesWithAnIconAreReadAlike() throws Exception {
    String script =
        """
        import sys, numpy as np, pydicom
        from pydicom.dataset import Dataset, FileMetaDataset
        for name, order, syntax in zip(sys.argv[1:], '<>', ('1.2.840.10008.1.2.1', '1.2.840.10008.1.2.2')):
            d = Dataset(); d.file_meta = FileMetaDataset(); d.file_meta.TransferSyntaxUID = syntax
            d.SOPClassUID = '1.2.840.10008.5.1.4.1.1.7'; d.SOPInstanceUID = '1.2.3'
            d.is_little_endian = order == '<'; d.is_implicit_VR = False
            d.Rows, d.Columns, d.SamplesPerPixel, d.PhotometricInterpretation = 1, 2, 1, 'MONOCHROME1'
            d.BitsAllocated, d.BitsStored, d.HighBit, d.PixelRepresentation = 16, 16, 15, 1
            icon = Dataset(); icon.Rows = icon.Columns = 2; icon.add_new(0x7fe00010, 'OB', bytes(4))
            d.IconImageSequence = [icon]; d['IconImageSequence'].is_undefined_length = order == '<'
            d.PixelData = np.array([-300, 400], order + 'i2').tobytes()
            d.save_as(name, write_like_original=False)
        """;
    OtherPrograms.python(
        "pydicom numpy", script, path("little").toString(), path("big").toString());
    for (String name : List.of("little", "big")) {
      assertArrayEquals(new double[] {-300, 400}, values(read(path(name)), 0), 0);
      assertTrue(read(path(name)).colors().isInverted());
    }
  }

  @Test
  public void filmsAndRtImagesHaveTheirPixelSize() throws IOException {
    for (int tag : new int[] {0x00182010, 0x30020011}) {
      put(tag, "0.5\\0.25");
      assertEquals(0.25, read(file()).grid().x().pixelSize(), 0);
      elements.remove(tag);
    }
  }

  @Test
  public void unevenSlicesAreWarnedOf() throws IOException {
    put(0x00280008, "3");
    put(0x00280011, 1);
    put(0x00280030, "1\\1");
    put(0x7fe00010, 1, 2, 3);
    put(0x3004000c, "0\\-2.5\\-5.001");
    assertEquals(2.5, read(file()).grid().z().pixelSize(), 0);
    assertEquals(List.of(), warnings);
    put(0x3004000c, "0\\2\\7");
    read(file());
    assertTrue(warnings.toString(), warnings.toString().contains("not evenly spaced"));
    put(0x00480006, 3, 0);
    assertUnsupported("tiles of a slide");
  }

  @Test
  public void whatIsNotAppliedIsWarnedOf() throws IOException {
    put(0x00186011, "");
    put(0x00409096, "");
    put(0x60023000, 1);
    read(file());
    for (String part : List.of("ultrasound", "Real World", "overlay")) {
      assertTrue(warnings.toString(), warnings.toString().contains(part));
    }
  }

  @Test
  public void bigEndianWithNoTransferSyntax() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(54).putInt(0x00080060).put(text("CS\0\2CT"));
    bytes.putInt(0x00280010).put(text("US\0\2\0\1")).putInt(0x00280011).put(text("US\0\2\0\1"));
    bytes.putInt(0x7fe00010).put(text("OW\0\0")).putInt(2).putShort((short) 300);
    byte[] content = Arrays.copyOf(bytes.array(), bytes.position());
    assertArrayEquals(new double[] {300}, values(read(Files.write(path("a.dcm"), content)), 0), 0);
  }
}
