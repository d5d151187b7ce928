package pantograph;

import static org.junit.Assert.assertEquals;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.Test;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** A kept mip-map against the step. */
public class MipMapTest {
  private final Random random = new Random(7);

  @Test
  public void everySizeHasThePixelsOfTheStepOnAnyThread() {
    for (ImageProcessor image : images()) {
      MipMap levels = MipMap.of(image);
      DoubleStream.of(0.2, 0.001, 0.8, 0.26, 1, 1.5, 5, 0.2)
          .parallel()
          .forEach(
              factor ->
                  assertSamePixels(
                      image + " at " + factor,
                      Pantograph.apply(image, "bresenham scale=" + factor),
                      levels.scale(factor)));
      assertSamePixels(
          "size", Pantograph.apply(image, "bresenham width=9 height=200"), levels.resize(9, 200));
      assertEquals(image.getColorModel().getRGB(3), levels.scale(0.3).getColorModel().getRGB(3));
    }
  }

  @Test
  public void aViewIsThatPartOfTheWhole() {
    for (ImageProcessor image : images()) {
      MipMap levels = MipMap.of(image);
      for (double factor : new double[] {0.4, 1.2, 7}) {
        Rectangle window = new Rectangle(random.nextInt(-5, 20), random.nextInt(-5, 15), 40, 30);
        ImageProcessor whole = levels.scale(factor);
        whole.setRoi(window);
        assertSamePixels("at " + factor, whole.crop(), levels.view(factor, window));
      }
    }
  }

  @Test
  public void aViewNeedsNoRoomForTheWhole() {
    MipMap levels = MipMap.of(Images.gray8("9 9; 9 9"));
    assertPixels("9 9", levels.view(1e6, new Rectangle(1_000_000, 1_000_000, 2, 1)));
    assertRefused(() -> levels.scale(1e6), "2000000 x 2000000");
    assertRefused(() -> levels.view(2, new Rectangle(4, 0, 5, 5)), "no pixel", "4 x 4");
    assertRefused(() -> levels.scale(Double.NaN), "scale");
    assertRefused(() -> levels.resize(0, 0), "size");
  }

  @Test
  public void laterChangesDoNotReachIt() {
    ImageProcessor image = Images.gray8("10 10; 10 10");
    MipMap levels = MipMap.of(image);
    image.set(0, 200);
    levels.scale(1).set(1, 200);
    assertPixels("10", levels.scale(0.5));
  }

  private List<ImageProcessor> images() {
    List<ImageProcessor> images = new ArrayList<>();
    for (PixelType type : PixelType.values()) {
      images.add(Images.random(type, 67, 45, random));
    }
    byte[] colors = new byte[3 * 256];
    random.nextBytes(colors);
    ImageProcessor indexed = Images.random(PixelType.GRAY8, 67, 45, random);
    indexed.setColorModel(new IndexColorModel(8, 256, colors, 0, false));
    images.add(indexed);
    return images;
  }
}
