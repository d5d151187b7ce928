package pantograph.image;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** Slices, channels, LUTs, labels and Info. */
public class StacksTest {
  private final Random random = new Random(4);

  private static ImagePlus countingSlices(int count) {
    ImagePlus image =
        Images.stack(
            IntStream.rangeClosed(1, count)
                .mapToObj(z -> Images.floats("" + z))
                .toArray(ImageProcessor[]::new));
    for (int z = 1; z <= count; z++) {
      image.getStack().setSliceLabel("z" + z, z);
    }
    return image;
  }

  private static float[] profile(ImagePlus image) {
    return image.getStack().getVoxels(0, 0, 0, 1, 1, image.getStackSize(), null);
  }

  private static List<String> labels(ImagePlus image) {
    return IntStream.rangeClosed(1, image.getStackSize())
        .mapToObj(image.getStack()::getSliceLabel)
        .toList();
  }

  private CompositeImage composite(int mode) {
    ImagePlus planes = Images.random(PixelType.GRAY16, 12, 10, 24, random);
    planes.setDimensions(3, 4, 2);
    CompositeImage image = new CompositeImage(planes, mode);
    Color[] colors = {Color.MAGENTA, Color.ORANGE, Color.CYAN};
    for (int c = 0; c < 3; c++) {
      LUT lut = LUT.createLutFromColor(colors[c]);
      lut.min = 100 * (c + 1);
      lut.max = 20000 * (c + 1);
      image.setChannelLut(lut, c + 1);
    }
    return image;
  }

  @Test
  public void noSliceIsDropped() {
    ImagePlus source = countingSlices(11);
    assertArrayEquals(
        new float[] {2, 5, 8, 10.5f}, profile(Pantograph.apply(source, "area zfactor=3")), 0);
    assertArrayEquals(
        new float[] {2, 5, 8}, profile(Pantograph.apply(source, "area zfactor=3 edge=drop")), 0);
  }

  @Test
  public void aSampledSliceKeepsItsOwnLabel() {
    for (String size : List.of("zfactor=4", "zfactor=3", "depth=5", "z=2", "x=2")) {
      ImagePlus result = Pantograph.apply(countingSlices(11), "sample " + size);
      for (int z = 1; z <= result.getStackSize(); z++) {
        int value = (int) result.getStack().getProcessor(z).getf(0);
        assertEquals(size, "z" + value, labels(result).get(z - 1));
      }
    }
  }

  @Test
  public void nothingIsRoundedBetweenTheAxes() {
    // The planes' means are 0.5 and 0.25: rounded first, they would give 1.
    ImagePlus source = Images.stack(Images.gray8("0 1; 0 1"), Images.gray8("0 1; 0 0"));
    assertPixels("0", Pantograph.apply(source, "area factor=2 zfactor=2").getProcessor());
  }

  @Test
  public void aCompositeKeepsItsLutsRangesAndMode() {
    for (int mode : new int[] {IJ.COMPOSITE, IJ.COLOR, IJ.GRAYSCALE}) {
      CompositeImage source = composite(mode);
      source.setProp("CompositeProjection", "Max");
      source.setPosition(2, 3, 2);
      source.getActiveChannels()[2] = false;
      ImagePlus result = Pantograph.apply(source, "area factor=2 zfactor=2");
      assertArrayEquals(new int[] {6, 5, 3, 2, 2}, result.getDimensions());
      assertFalse(((CompositeImage) result).getActiveChannels()[2]);
      assertEquals("Max", result.getProp("CompositeProjection"));
      assertEquals(20000, result.getDisplayRangeMax(), 0);
      ImagePlus saved = new Opener().deserialize(new FileSaver(result).serialize());
      // In grayscale mode ImageJ saves no LUTs.
      for (ImagePlus image : mode == IJ.GRAYSCALE ? List.of(result) : List.of(result, saved)) {
        assertEquals(mode, image.getCompositeMode());
        for (int c = 0; c < 3; c++) {
          assertArrayEquals(source.getLuts()[c].getBytes(), image.getLuts()[c].getBytes());
          assertEquals(100 * (c + 1), image.getLuts()[c].min, 0);
          assertEquals(20000 * (c + 1), image.getLuts()[c].max, 0);
        }
      }
    }
  }

  @Test
  public void aCopyIsDisplayedAsItsSource() {
    for (int mode : new int[] {IJ.COMPOSITE, IJ.COLOR, IJ.GRAYSCALE}) {
      CompositeImage source = composite(mode);
      for (String steps : List.of("area scale=1", "area scale=1 output=32-bit")) {
        ImagePlus result = Pantograph.apply(source, steps);
        for (int channel : new int[] {1, 3}) {
          source.setPosition(channel, 2, 2);
          result.setPosition(channel, 2, 2);
          ((CompositeImage) result).updateImage();
          source.updateImage();
          int[] before = source.getBufferedImage().getRGB(0, 0, 12, 10, null, 0, 12);
          int[] after = result.getBufferedImage().getRGB(0, 0, 12, 10, null, 0, 12);
          for (int i = 0; i < 4 * before.length; i++) {
            int shift = i % 4 * 8;
            assertEquals(steps, before[i / 4] >> shift & 255, after[i / 4] >> shift & 255, 3);
          }
        }
      }
    }
  }

  @Test
  public void aSingleImageKeepsItsLutAndRange() {
    for (PixelType type : List.of(PixelType.GRAY8, PixelType.GRAY16, PixelType.FLOAT)) {
      ImagePlus source = new ImagePlus("one", Images.random(type, 8, 8, random));
      LUT lut = LUT.createLutFromColor(Color.GREEN);
      source.setLut(lut);
      source.setDisplayRange(20, 90);
      for (ImageProcessor result :
          List.of(
              Pantograph.apply(source, "linear scale=2").getProcessor(),
              Pantograph.apply(source.getProcessor(), "linear scale=2"))) {
        assertArrayEquals(lut.getBytes(), result.getLut().getBytes());
        assertEquals(List.of(20.0, 90.0), List.of(result.getMin(), result.getMax()));
      }
    }
  }

  @Test
  public void rgbSumsAreThreeChannelsInTheirColors() {
    ImagePlus source = Images.stack(Images.rgb("ff1001 ff2002"), Images.rgb("010203 010203"));
    ImagePlus result = Pantograph.apply(source, "area xfactor=2 values=sum");
    assertArrayEquals(new int[] {1, 1, 3, 2, 1}, result.getDimensions());
    assertArrayEquals(new float[] {510, 48, 3, 2, 4, 6}, profile(result), 0);
    assertEquals(0xff0000ff, result.getLuts()[2].getRGB(255));
    assertEquals(510, result.getLuts()[2].max, 0);
  }

  @Test
  public void theInfoLineReplays() {
    ImagePlus source = composite(IJ.COMPOSITE);
    source.setProperty("Info", "Objective = 63x");
    source.setRoi(2, 1, 8, 6);
    ImagePlus result =
        Pantograph.apply(source, "kernel crop x=1/3 z=150% title=[a | b] | sharpen amount=0,5");
    String[] lines = result.getInfoProperty().split("\n");
    assertEquals("Objective = 63x", lines[0]);
    assertEquals("Pantograph chose: crop to 8 x 6 pixels at 2, 1", lines[2]);
    assertTrue(lines[1], lines[1].startsWith("Pantograph: "));
    ImagePlus replayed = Pantograph.apply(source, lines[1].substring("Pantograph: ".length()));
    assertSamePixels("replayed", result, replayed);
    assertEquals("a | b", replayed.getTitle());
    assertEquals("Objective = 63x", source.getInfoProperty());
  }

  @Test
  public void nanIsIgnoredOrSpreadsAlongEveryAxis() {
    assertPixels("3", Pantograph.apply(Images.floats("1 NaN; 3 5"), "area factor=2"));
    assertPixels("NaN", Pantograph.apply(Images.floats("1 NaN; 3 5"), "area factor=2 nan=spread"));
    ImagePlus source = Images.stack(Images.floats("NaN NaN 1"), Images.floats("4 NaN 2"));
    assertPixels("4 NaN 1.5", Pantograph.apply(source, "area depth=1").getProcessor());
    assertPixels("NaN NaN 1.5", Pantograph.apply(source, "area z=.5 nan=spread").getProcessor());
    ImagePlus deeper = Pantograph.apply(source, "linear z=2");
    assertPixels("NaN NaN 1.25", deeper.getStack().getProcessor(2));
    assertPixels("4 NaN 1.75", deeper.getStack().getProcessor(3));
  }

  @Test
  public void zKeysNeedSlicesAndARule() {
    ImagePlus stack = Images.random(PixelType.GRAY8, 4, 4, 4, random);
    assertRefused(() -> Pantograph.apply(stack, "sharpen z=2"), "'z'");
    assertRefused(() -> Pantograph.apply(stack, "to-binary depth=2"), "'depth'");
    assertRefused(() -> Pantograph.apply(stack, "replicate zfactor=2"), "'zfactor'");
    stack.setDimensions(1, 1, 4);
    assertRefused(() -> Pantograph.apply(stack, "area z=0.5"), "'z'", "one slice");
  }
}
