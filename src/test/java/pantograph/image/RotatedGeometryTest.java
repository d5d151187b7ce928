package pantograph.image;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;
import static pantograph.testing.ImageAsserts.assertSamePixels;

import ij.ImagePlus;
import ij.gui.EllipseRoi;
import ij.gui.ImageRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import ij.measure.Calibration;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Random;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.kernel.PixelType;
import pantograph.testing.Images;

/** Calibration, origin, selection and overlay turn with the pixels. */
public class RotatedGeometryTest {
  private static final List<String> CHAINS =
      List.of(
          "rotate angle=24",
          "rotate angle=0 scale=1.5",
          "rotate angle=90 canvas=same",
          "rotate angle=180 scale=2",
          "rotate angle=-131.5 scale=1.7 method=cubic canvas=same",
          "rotate angle=70 scale=0.45",
          "area scale=0.83 | rotate angle=200 | linear x=2 y=1.3",
          "rotate angle=10 | area factor=2 | rotate angle=50 method=bspline3");

  /** A smooth spot around the center of pixel (70, 38), in an odd by even image. */
  private static ImagePlus spot() {
    ImageProcessor pixels = Images.blank(PixelType.GRAY16, 121, 90);
    for (int i = 0; i < pixels.getPixelCount(); i++) {
      double distance = Math.hypot(i % 121 - 70, Math.floor(i / 121.0) - 38);
      pixels.set(i, (int) (60000 * Math.exp(-distance * distance / 32)));
    }
    ImagePlus image = new ImagePlus("spot", pixels);
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelHeight = 0.5;
    return image;
  }

  /** The center of mass, with pixel centers at whole numbers, and the mass. */
  private static double[] moments(ImagePlus image) {
    double[] sums = new double[3];
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        double value = image.getProcessor().getf(x, y);
        sums[0] += x * value;
        sums[1] += y * value;
        sums[2] += value;
      }
    }
    return new double[] {sums[0] / sums[2], sums[1] / sums[2], sums[2]};
  }

  @Test
  public void aPointALineAndTheOriginStayOnTheirFeatureAndItKeepsItsPhysicalSize() {
    ImagePlus source = spot();
    source.getCalibration().xOrigin = 70.5;
    source.getCalibration().yOrigin = 38.5;
    source.setOverlay(new Overlay(new PointRoi(70.0, 38.0)));
    source.setRoi(new Line(70.0, 38.0, 60.0, 50.0), false);
    for (String chain : CHAINS) {
      ImagePlus result = Pantograph.apply(source, chain);
      double[] feature = moments(result);
      FloatPolygon point = result.getOverlay().get(0).getFloatPolygon();
      Line line = (Line) result.getRoi();
      Calibration after = result.getCalibration();
      assertArrayEquals(
          chain,
          new double[] {feature[0], feature[1], feature[0], feature[1], feature[0], feature[1]},
          new double[] {
            point.xpoints[0],
            point.ypoints[0],
            line.x1d,
            line.y1d,
            after.xOrigin - 0.5,
            after.yOrigin - 0.5
          },
          0.02);
      double integral = feature[2] * after.pixelWidth * after.pixelHeight;
      assertEquals(chain, 1, integral / (moments(source)[2] * 0.25), 0.002);
      double length =
          Math.hypot(
              (line.x2d - line.x1d) * after.pixelWidth, (line.y2d - line.y1d) * after.pixelHeight);
      assertEquals(chain, Math.hypot(5, 6), length, 1e-5);
    }
  }

  @Test
  public void everyKindOfAreaCoversWhatItCovered() {
    List<Roi> areas =
        List.of(
            new Roi(40, 30, 40, 20),
            new Roi(40, 30, 40, 20, 14),
            new OvalRoi(40, 30, 20, 36),
            new EllipseRoi(40, 30, 80, 60, 0.4),
            new RotatedRectRoi(40, 30, 80, 60, 15),
            new PolygonRoi(new int[] {40, 85, 50}, new int[] {25, 35, 65}, 3, Roi.POLYGON),
            new ShapeRoi(new Roi(40, 25, 40, 40)).xor(new ShapeRoi(new OvalRoi(45, 30, 20, 20))));
    for (Roi area : areas) {
      ImagePlus source = new ImagePlus("mask", Images.blank(PixelType.GRAY8, 121, 90));
      source.getProcessor().setValue(200);
      source.getProcessor().fill(area);
      source.setRoi(area, false);
      for (String chain : CHAINS) {
        ImagePlus result = Pantograph.apply(source, chain);
        double covered = 0;
        Point[] points = result.getRoi().getContainedPoints();
        for (Point point : points) {
          covered += result.getProcessor().getPixel(point.x, point.y);
        }
        assertEquals(area + ", " + chain, 1, covered / moments(result)[2], 0.13);
        assertEquals(area + ", " + chain, 1, covered / 200 / points.length, 0.13);
      }
    }
  }

  @Test
  public void boxesKeepTheirKindAtRightAnglesAndElseBecomeTheirTurnedKin() {
    ImagePlus source = spot();
    Roi box = new Roi(10, 20, 30, 5);
    box.setName("box");
    source.setOverlay(new Overlay(box));
    source.getOverlay().add(new OvalRoi(10, 20, 30, 5));
    source.getOverlay().add(new TextRoi(10, 20, "text"));
    Overlay quarter = Pantograph.apply(source, "rotate angle=90").getOverlay();
    assertEquals(new Rectangle(65, 10, 5, 30), quarter.get(0).getBounds());
    assertEquals(Roi.RECTANGLE, quarter.get(0).getType());
    assertEquals(Roi.OVAL, quarter.get(1).getType());
    assertEquals(-90, quarter.get(2).getAngle(), 1e-9);
    assertEquals(70, quarter.get(2).getXBase(), 0);
    Overlay slanted = Pantograph.apply(source, "rotate angle=30").getOverlay();
    assertTrue(slanted.get(0) instanceof RotatedRectRoi);
    assertEquals("box", slanted.get(0).getName());
    assertTrue(slanted.get(1) instanceof EllipseRoi);
  }

  @Test
  public void anImageInTheOverlayTurnsAndItsNewCornersAreClear() {
    ImageProcessor inset = Images.blank(PixelType.RGB, 41, 40);
    inset.setColor(Color.RED);
    inset.fill(new Roi(21, 0, 20, 40));
    ImagePlus source = new ImagePlus("", Images.blank(PixelType.RGB, 121, 90));
    source.getProcessor().insert(inset, 30, 20);
    source.setOverlay(new Overlay(new ImageRoi(30, 20, inset)));
    ImagePlus result = Pantograph.apply(source, "rotate angle=40 method=sample");
    ImageRoi turned = (ImageRoi) result.getOverlay().get(0);
    Rectangle bounds = turned.getBounds();
    int visible = 0;
    for (int y = 0; y < bounds.height; y++) {
      for (int x = 0; x < bounds.width; x++) {
        int color = turned.getProcessor().get(x, y);
        int below = result.getProcessor().get(bounds.x + x, bounds.y + y);
        assertEquals(below & 0xf0f0f0, color & 0xf0f0f0);
        visible += color >>> 24 == 0xff ? 1 : 0;
      }
    }
    assertEquals(41 * 40, visible, 10);
  }

  @Test
  public void cropAfterARotationTakesTheBoundsOfTheTurnedSelection() {
    ImagePlus source = Images.random(PixelType.GRAY8, 121, 90, 1, new Random(1));
    source.setRoi(new RotatedRectRoi(30, 20, 70, 60, 10.5), false);
    ImagePlus turned = Pantograph.apply(source, "rotate angle=-45");
    ImagePlus cropped = Pantograph.apply(source, "rotate angle=-45 | sample scale=1 crop");
    assertEquals(Math.hypot(40, 40) + 1, cropped.getWidth(), 1);
    assertEquals(11.5, cropped.getHeight(), 0.5);
    int left = (int) Math.round(turned.getCalibration().xOrigin - cropped.getCalibration().xOrigin);
    int top = (int) Math.round(turned.getCalibration().yOrigin - cropped.getCalibration().yOrigin);
    assertEquals(turned.getRoi().getFloatBounds().y - 0.5, top, 0.5);
    ImageProcessor whole = turned.getProcessor();
    whole.setRoi(left, top, cropped.getWidth(), cropped.getHeight());
    assertSamePixels("crop", whole.crop(), cropped.getProcessor());
  }

  @Test
  public void oblongPixelsSwapTheirSidesOrAreRefusedWithTheStepThatMendsThem() {
    ImagePlus source = spot();
    source.getCalibration().pixelHeight = 1.3;
    Calibration quarter = Pantograph.apply(source, "rotate angle=270 scale=2").getCalibration();
    assertArrayEquals(
        new double[] {0.65, 0.25}, new double[] {quarter.pixelWidth, quarter.pixelHeight}, 0);
    assertEquals(1.3, Pantograph.apply(source, "rotate angle=180").getCalibration().pixelHeight, 0);
    assertRefused(
        () -> Pantograph.apply(source, "rotate angle=5"), "'angle'", "linear", "pixel=0.5");
    source.getCalibration().pixelHeight = 1.234;
    Calibration square =
        Pantograph.apply(source, "linear pixel=0.5 | rotate angle=5").getCalibration();
    assertArrayEquals(
        new double[] {0.5, 0.5}, new double[] {square.pixelWidth, square.pixelHeight}, 0);
    source.getCalibration().setYUnit("sec");
    assertRefused(() -> Pantograph.apply(source, "rotate angle=5"), "'angle'", "sec");
    assertEquals("sec", Pantograph.apply(source, "rotate angle=90").getCalibration().getXUnit());
  }
}
