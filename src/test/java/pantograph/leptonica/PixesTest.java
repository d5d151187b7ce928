package pantograph.leptonica;

import static org.bytedeco.leptonica.global.leptonica.getLeptonicaVersion;
import static org.bytedeco.leptonica.global.leptonica.pixConvertTo32;
import static org.bytedeco.leptonica.global.leptonica.pixConvertTo8;
import static org.bytedeco.leptonica.global.leptonica.pixFlipLR;
import static org.bytedeco.leptonica.global.leptonica.pixGetRGBComponent;
import static org.bytedeco.leptonica.global.leptonica.pixScaleToGray2;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.bytedeco.leptonica.PIX;
import org.junit.Before;
import org.junit.Test;

/** Leptonica sees in a converted image what ImageJ does. */
public class PixesTest {
  @Before
  public void needsLeptonica() {
    Leptonica.assumeAvailable();
  }

  @Test
  public void theOracleIsTheDocumentedVersion() {
    assertEquals("leptonica-1.85.0", getLeptonicaVersion().getString());
  }

  @Test
  public void pixelsKeepTheirOrder() {
    PIX gray = Pixes.of(new ByteProcessor(5, 1, new byte[] {1, 2, 3, 4, -1}));
    assertArrayEquals(new int[] {255, 4, 3, 2, 1}, values(gray, pix -> pixFlipLR(null, pix)));
    PIX deep = Pixes.of(new ShortProcessor(3, 1, new short[] {1, 300, -1}, null));
    assertArrayEquals(new int[] {65535, 300, 1}, values(deep, pix -> pixFlipLR(null, pix)));
  }

  @Test
  public void redIsRed() {
    PIX rgb = Pixes.of(new ColorProcessor(1, 1, new int[] {0xff102030}));
    assertArrayEquals(new int[] {0x10}, values(rgb, pix -> pixGetRGBComponent(pix, 0)));
  }

  @Test
  public void blackIsBlackWithEitherLut() {
    ImageProcessor image = new ByteProcessor(3, 1, new byte[] {0, -1, -1});
    assertArrayEquals(
        new int[] {0, 255, 255}, values(Pixes.binary(image), pix -> pixConvertTo8(pix, 0)));
    image.invertLut();
    assertArrayEquals(
        new int[] {0, 0, 255}, values(Pixes.binary(image), pix -> pixFlipLR(null, pix)));
  }

  @Test
  public void paletteIsTheColorMap() {
    ImageProcessor image = new ByteProcessor(2, 1, new byte[] {1, 0});
    image.setColorModel(
        new IndexColorModel(8, 2, new byte[] {1, 2}, new byte[] {3, 4}, new byte[] {5, 6}));
    assertArrayEquals(
        new int[] {0xff020406, 0xff010305}, values(Pixes.palette(image), p -> pixConvertTo32(p)));
    ImageProcessor back = Leptonica.call(Pixes.palette(image), p -> pixFlipLR(null, p)).get();
    assertEquals(0xff020406, back.getColorModel().getRGB(back.get(1)));
  }

  @Test
  public void refusalIsEmpty() {
    assertTrue(
        Leptonica.call(Pixes.of(new ByteProcessor(4, 4)), p -> pixScaleToGray2(p)).isEmpty());
  }

  private static int[] values(PIX source, UnaryOperator<PIX> function) {
    ImageProcessor result = Leptonica.call(source, function).get();
    int[] values = new int[result.getPixelCount()];
    Arrays.setAll(values, result::get);
    return values;
  }
}
