package pantograph.image;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertPixels;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Arrow;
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
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.FloatPolygon;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import pantograph.Pantograph;
import pantograph.testing.Images;

/** Selections and overlays follow the image. */
public class SelectionsTest {
  private static final float[] XS = {10, 31.5f, 25, 12};
  private static final float[] YS = {11, 14, 33.25f, 28};

  private static ImagePlus with(ImagePlus image, Roi... rois) {
    image.setOverlay(new Overlay());
    for (Roi roi : rois) {
      image.getOverlay().add(roi);
    }
    return image;
  }

  private static ImagePlus blank(int channels, int slices, int frames) {
    return IJ.createImage("blank", "8-bit black", 60, 48, channels, slices, frames);
  }

  private static Roi scaled(Roi roi, String steps) {
    return Pantograph.apply(with(blank(1, 1, 1), roi), steps).getOverlay().get(0);
  }

  private static Roi at(Roi roi, int position) {
    roi.setPosition(position);
    return roi;
  }

  private static Roi box(int channel, int slice, int frame) {
    Roi roi = new Roi(2, 2, 4, 4);
    roi.setPosition(channel, slice, frame);
    return roi;
  }

  private static List<Integer> position(Roi roi) {
    return List.of(roi.getCPosition(), roi.getZPosition(), roi.getTPosition());
  }

  private static List<Roi> everyKind() {
    List<Roi> rois = new ArrayList<>();
    for (int type : new int[] {Roi.POLYGON, Roi.FREEROI, Roi.POLYLINE, Roi.FREELINE}) {
      rois.add(new PolygonRoi(XS, YS, type));
    }
    PolygonRoi spline =
        new PolygonRoi(new int[] {9, 30, 22}, new int[] {9, 12, 30}, 3, Roi.POLYGON);
    spline.fitSpline();
    rois.addAll(
        List.of(
            spline,
            new PolygonRoi(XS, YS, 3, Roi.ANGLE),
            new Roi(11, 13, 15, 17),
            new Roi(11.25, 13.5, 15.5, 17.75),
            new Roi(11, 13, 15, 17, 6),
            new OvalRoi(11, 13, 15, 17),
            new Line(10.5, 12, 30, 25.25),
            new Arrow(30, 12, 10.5, 25),
            new PointRoi(XS, YS),
            new EllipseRoi(10, 12, 30, 25, 0.4),
            new RotatedRectRoi(12, 14, 30, 25, 6),
            new ShapeRoi(new Roi(10, 10, 21, 21)).not(new ShapeRoi(new Roi(15, 15, 5, 5))),
            new TextRoi(11.0, 13.0, "two\nlines", new Font(Font.SANS_SERIF, Font.BOLD, 12))));
    return rois;
  }

  /** The bounds of the outline, from the corner of the first pixel. */
  private static double[] extent(Roi roi) {
    Rectangle2D box = roi.getFloatBounds();
    if (roi instanceof ShapeRoi shape) {
      box = shape.getShape().getBounds2D();
      box.setRect(
          box.getX() + roi.getXBase(),
          box.getY() + roi.getYBase(),
          box.getWidth(),
          box.getHeight());
    } else if (roi instanceof PolygonRoi) {
      box = roi.getFloatPolygon().getFloatBounds();
    }
    double shift = roi.isLineOrPoint() ? 0.5 : 0;
    return new double[] {
      box.getMinX() + shift, box.getMinY() + shift, box.getMaxX() + shift, box.getMaxY() + shift
    };
  }

  @Test
  public void aRectangleAndAnArrowHalvedInThreeAxes() {
    ImagePlus source = IJ.createImage("cube", "8-bit black", 8, 8, 4);
    with(source, at(new Roi(2, 2, 4, 4), 3), new Arrow(0.5, 0.5, 6.5, 4.5));
    Overlay overlay = Pantograph.apply(source, "area scale=0.5 z=0.5").getOverlay();
    assertEquals(new Rectangle(1, 1, 2, 2), overlay.get(0).getBounds());
    assertEquals(Roi.RECTANGLE, overlay.get(0).getType());
    assertEquals(2, overlay.get(0).getPosition());
    Arrow arrow = (Arrow) overlay.get(1);
    assertArrayEquals(
        new double[] {0, 0, 3, 2}, new double[] {arrow.x1d, arrow.y1d, arrow.x2d, arrow.y2d}, 0);
  }

  @Test
  public void everyKindKeepsItsClassLookAndPlaceThroughACrop() {
    for (Roi roi : everyKind()) {
      roi.setName("cell [1]");
      roi.setGroup(3);
      roi.setFillColor(Color.CYAN);
      roi.setStrokeColor(Color.MAGENTA);
      roi.setProperty("path: a", "C:\\new\\µ");
      ImagePlus source = with(blank(1, 1, 1), roi);
      source.setRoi(5, 8, 40, 40);
      double[] before = extent(roi);
      Roi after = Pantograph.apply(source, "linear crop scale=0.7").getOverlay().get(0);

      String what = roi.toString();
      double[] expected = new double[4];
      for (int i = 0; i < 4; i++) {
        expected[i] = (before[i] - (i % 2 == 0 ? 5 : 8)) * 0.7;
      }
      assertArrayEquals(what, expected, extent(after), 1e-3);
      assertArrayEquals(what, before, extent(roi), 0);
      assertNotSame(roi, after);
      assertEquals(what, roi.getClass(), after.getClass());
      assertEquals(what, roi.getType(), after.getType());
      assertEquals(
          what,
          Arrays.asList("cell [1]", 3, Color.MAGENTA, Color.CYAN, "C:\\new\\µ"),
          Arrays.asList(
              after.getName(),
              after.getGroup(),
              after.getStrokeColor(),
              after.getFillColor(),
              after.getProperty("path: a")));
    }
  }

  @Test
  public void everyKindSurvivesSavingAsTiff() {
    ImagePlus source = with(blank(1, 1, 1), everyKind().toArray(Roi[]::new));
    ImagePlus result = Pantograph.apply(source, "linear x=1.3 y=0.7");
    Overlay saved = new Opener().deserialize(new FileSaver(result).serialize()).getOverlay();
    for (int i = 0; i < source.getOverlay().size(); i++) {
      Roi roi = result.getOverlay().get(i);
      assertEquals(roi.getClass(), saved.get(i).getClass());
      if (!(roi instanceof TextRoi)) {
        assertArrayEquals(roi.toString(), extent(roi), extent(saved.get(i)), 0.02);
      }
    }
  }

  @Test
  public void aPointStaysOnItsPixel() {
    ImagePlus source = with(blank(1, 1, 1), new PointRoi(7, 5));
    FloatPolygon point =
        Pantograph.apply(source, "replicate factor=3").getOverlay().get(0).getFloatPolygon();
    assertArrayEquals(new float[] {22, 16}, new float[] {point.xpoints[0], point.ypoints[0]}, 0);
  }

  @Test
  public void unequalFactorsShearSlantedShapes() {
    EllipseRoi ellipse = new EllipseRoi(10, 12, 30, 25, 0.4);
    double[] axis = ((EllipseRoi) scaled(ellipse, "linear x=0.5 y=3")).getParams();
    FloatPolygon before = ellipse.getFloatPolygon();
    for (int i = 0; i < before.npoints; i++) {
      double x = before.xpoints[i] * 0.5 - (axis[0] + axis[2]) / 2;
      double y = before.ypoints[i] * 3 - (axis[1] + axis[3]) / 2;
      double dx = (axis[2] - axis[0]) / 2;
      double dy = (axis[3] - axis[1]) / 2;
      double radius = Math.hypot(x * dx + y * dy, (y * dx - x * dy) / axis[4]);
      assertEquals(1, radius / (dx * dx + dy * dy), 1e-4);
    }
    Roi sheared = scaled(new RotatedRectRoi(12, 14, 30, 25, 6), "linear x=2");
    assertEquals(PolygonRoi.class, sheared.getClass());
    assertTrue(
        scaled(new RotatedRectRoi(12, 14, 30, 14, 6), "linear x=2") instanceof RotatedRectRoi);
  }

  @Test
  public void aTracedOutlineAlwaysHasAPerimeter() {
    Roi traced =
        new PolygonRoi(new int[] {3, 9, 9, 3}, new int[] {3, 3, 12, 12}, 4, Roi.TRACED_ROI);
    assertEquals(Roi.TRACED_ROI, scaled(traced, "area scale=1/3").getType());
    Roi offGrid = scaled(traced, "area scale=0.5");
    assertEquals(new Rectangle2D.Double(1.5, 1.5, 3, 4.5), offGrid.getFloatBounds());
    assertTrue(offGrid.getLength() > 0);
  }

  @Test
  public void strokesFontsAndStylesFollow() {
    Arrow arrow = new Arrow(1, 1, 20, 20);
    arrow.setStyle("open double outline");
    Arrow doubled = (Arrow) scaled(arrow, "linear scale=2");
    assertEquals(4, doubled.getStrokeWidth(), 0);
    assertTrue(
        doubled.getStyle() == Arrow.OPEN && doubled.getDoubleHeaded() && doubled.getOutline());
    Roi hairline = new Roi(1, 1, 9, 9);
    hairline.setUnscalableStrokeWidth(2);
    assertEquals(2, scaled(hairline, "linear scale=2").getStrokeWidth(), 0);
    assertEquals(0, scaled(new Roi(1, 1, 9, 9), "linear scale=2").getStrokeWidth(), 0);
    assertEquals(12, scaled(new Roi(1, 1, 9, 9, 6), "linear scale=2").getCornerDiameter());
    TextRoi text = new TextRoi(3.0, 3.0, "5 µm", new Font(Font.SERIF, Font.PLAIN, 10));
    text.setAngle(30);
    TextRoi large = (TextRoi) scaled(text, "linear scale=2");
    assertEquals(List.of(20, 30.0), List.of(large.getCurrentFont().getSize(), large.getAngle()));
    assertEquals(10, text.getCurrentFont().getSize());
  }

  @Test
  public void anImageInTheOverlayIsSampledWhereItShows() {
    ImageRoi mask = new ImageRoi(4, 6, Images.gray8("1 2 3; 4 5 6"));
    mask.setOpacity(0.5);
    ImagePlus source = with(blank(1, 1, 1), mask);
    source.setRoi(5, 0, 20, 7);
    ImageRoi after = (ImageRoi) Pantograph.apply(source, "linear crop scale=2").getOverlay().get(0);
    assertEquals(new Rectangle(0, 12, 4, 2), after.getBounds());
    assertPixels("2 2 3 3; 2 2 3 3", after.getProcessor());
    assertEquals(0.5, after.getOpacity(), 0);
    assertPixels("1 2 3; 4 5 6", mask.getProcessor());
  }

  @Test
  public void theSelectionAndTheOverlaysSettingsFollowAndWhatIsCutOffGoes() {
    ImagePlus source = with(blank(1, 1, 1), new Roi(0, 0, 10, 10), new Roi(20, 20, 4, 4));
    source.getOverlay().drawNames(true);
    source.setHideOverlay(true);
    source.setRoi(new OvalRoi(10, 10, 20, 30));
    ImagePlus result = Pantograph.apply(source, "area crop factor=2");
    assertEquals(new OvalRoi(0, 0, 10, 15), result.getRoi());
    assertEquals(1, result.getOverlay().size());
    assertEquals(new Rectangle(5, 5, 2, 2), result.getOverlay().get(0).getBounds());
    assertTrue(result.getOverlay().getDrawNames() && result.getHideOverlay());
    assertNull(Pantograph.apply(blank(1, 1, 1), "area factor=2").getOverlay());
  }

  @Test
  public void positionsFollowAlongZ() {
    ImagePlus source = blank(2, 7, 3);
    Roi flat = at(new Roi(2, 2, 4, 4), source.getStackIndex(2, 5, 3));
    with(source, box(2, 4, 3), box(0, 0, 2), box(1, 7, 1), flat, new Roi(2, 2, 4, 4));
    ImagePlus result = Pantograph.apply(source, "area zfactor=3 edge=drop");
    Overlay overlay = result.getOverlay();
    assertEquals(4, overlay.size());
    assertEquals(List.of(2, 2, 3), position(overlay.get(0)));
    assertEquals(List.of(0, 0, 2), position(overlay.get(1)));
    assertEquals(result.getStackIndex(2, 2, 3), overlay.get(2).getPosition());
    assertEquals(0, overlay.get(3).getPosition());
    assertFalse(overlay.get(3).hasHyperStackPosition());
    assertEquals(
        List.of(2, 11, 3), position(Pantograph.apply(source, "linear z=3").getOverlay().get(0)));
  }

  @Test
  public void positionsThatImageJReadsInItsOwnWay() {
    Roi named = new Roi(2, 2, 4, 4);
    named.setName("0006-0004-0004");
    ImagePlus stack = Pantograph.apply(with(blank(1, 8, 1), named), "area zfactor=2");
    assertEquals(3, stack.getOverlay().get(0).getPosition());
    ImagePlus series = Pantograph.apply(with(blank(1, 4, 3), box(0, 0, 2)), "area depth=1");
    assertEquals(List.of(1, 1, 2), position(series.getOverlay().get(0)));
    ImagePlus colors = with(IJ.createImage("rgb", "RGB", 8, 8, 4), at(new Roi(2, 2, 4, 4), 3));
    ImagePlus sums = Pantograph.apply(colors, "area factor=2 values=sum");
    assertEquals(List.of(0, 3, 1), position(sums.getOverlay().get(0)));
  }

  @Test
  public void countedPointsKeepTheirCountersAndSlices() {
    PointRoi points = new PointRoi(XS, YS);
    points.setCounters(new int[] {1 << 8, 4 << 8 | 2, 5 << 8 | 1, 2 << 8 | 2});
    points.setSize(4);
    ImagePlus source = blank(1, 5, 1);
    source.setRoi(points);
    PointRoi after = (PointRoi) Pantograph.apply(source, "area zfactor=2 edge=drop").getRoi();
    assertArrayEquals(new int[] {1 << 8, 2 << 8 | 2, 1 << 8 | 2}, after.getCounters());
    assertEquals(List.of(4, 2), List.of(after.getSize(), after.getCount(2)));
  }
}
