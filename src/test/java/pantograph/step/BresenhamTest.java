package pantograph.step;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.Pantograph.apply;
import static pantograph.testing.ImageAsserts.assertPixels;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.Images.floats;
import static pantograph.testing.Images.gray8;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.image.IndexColorModel;
import org.junit.Test;

/** The step's keys. LevelsTest holds its kernel to a reference. */
public class BresenhamTest {
  @Test
  public void snapDecidesBetweenCopyAndMean() {
    ImageProcessor row = gray8("0 11 100 255");
    assertPixels("0 5 11 100 177 255", apply(row, "bresenham x=1.5"));
    assertPixels("0 0 11 100 100 255", apply(row, "bresenham x=1.5 snap=1"));
    assertPixels("5 5 55 177 177 255", apply(row, "bresenham x=1.5 snap=0"));
  }

  @Test
  public void mipmapIsOnUnlessSnapIsOne() {
    ImageProcessor stripes = gray8("0 200 0 200 0 200 0 200");
    assertPixels("100 100", apply(stripes, "bresenham x=0.25"));
    assertPixels("0 0", apply(stripes, "bresenham x=0.25 mipmap=off"));
    assertPixels("0 0", apply(stripes, "bresenham x=0.25 snap=1"));
    assertPixels("100 100", apply(stripes, "bresenham x=0.25 snap=1 mipmap=on"));
  }

  @Test
  public void paletteStaysIndexedUnlessExpanded() {
    byte[] reds = {0, (byte) 200, 90};
    ImageProcessor image = gray8("0 1");
    image.setColorModel(new IndexColorModel(8, 3, reds, new byte[3], new byte[3]));
    ImageProcessor indexed = apply(image, "bresenham x=1.5");
    assertPixels("0 2 1", indexed);
    assertEquals(90, indexed.getColorModel().getRed(2));
    assertPixels("0 0 1", apply(image, "bresenham x=1.5 palette=values"));
    assertEquals(0xff640000, apply(image, "bresenham x=1.5 palette=expand").get(1));
  }

  @Test
  public void floatResultsAreNotRounded() {
    assertPixels("0 5.5 11", apply(gray8("0 11"), "bresenham x=1.5 output=32-bit"));
  }

  @Test
  public void nanIsIgnoredOrSpreads() {
    ImageProcessor row = floats("1 2 NaN");
    assertPixels("1 2", apply(row, "bresenham width=2 height=1"));
    assertPixels("1 NaN", apply(row, "bresenham width=2 height=1 nan=spread"));
  }

  @Test
  public void badKeysAreRefused() {
    assertRefused(() -> apply(gray8("1 2"), "bresenham scale=2 snap=1.5"), "snap", "0 to 1");
    assertRefused(() -> apply(gray8("1 2"), "bresenham scale=2 mipmap=yes"), "mipmap", "off");
    assertRefused(() -> apply(gray8("1 2"), "bresenham"), "needs a size");
  }

  @Test
  public void doublingFollowsADiagonalEdgeBetterThanLinear() {
    for (double slope : new double[] {1, -1, 0.8, -1.3}) {
      ImageProcessor small = edge(48, slope);
      ImageProcessor truth = edge(192, slope);
      double directed = squaredError(truth, apply(small, "bresenham scale=4"));
      double linear = squaredError(truth, apply(small, "linear scale=4"));
      assertTrue(slope + ": " + directed + " against " + linear, directed < linear);
    }
  }

  /** Each pixel is the share of its 16 x 16 samples that lie below a line. */
  private static ImageProcessor edge(int size, double slope) {
    ImageProcessor image = new ByteProcessor(size, size);
    for (int i = 0; i < size * size; i++) {
      int below = 0;
      for (int k = 0; k < 256; k++) {
        int row = i / size * 16 + k / 16;
        int column = i % size * 16 + k % 16;
        double y = (row + 0.5) / (16 * size) - 0.503;
        below += y > slope * ((column + 0.5) / (16 * size) - 0.5) ? 1 : 0;
      }
      image.set(i, Math.min(255, below));
    }
    return image;
  }

  private static double squaredError(ImageProcessor truth, ImageProcessor image) {
    double sum = 0;
    for (int i = 0; i < truth.getPixelCount(); i++) {
      sum += Math.pow(truth.get(i) - image.get(i), 2);
    }
    return sum;
  }
}
