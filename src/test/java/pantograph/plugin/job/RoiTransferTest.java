package pantograph.plugin.job;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static pantograph.testing.ImageAsserts.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.junit.Test;
import pantograph.step.Sample;

/** ROIs land on the same physical places, whatever the other image's dimensions. */
public class RoiTransferTest {
  private static ImagePlus image(int side, int channels, int slices, double voxel) {
    ImagePlus image = IJ.createImage("of " + side, "8-bit", side, side, channels, slices, 1);
    image.getCalibration().setUnit("um");
    image.getCalibration().pixelWidth = voxel;
    image.getCalibration().pixelHeight = voxel;
    image.getCalibration().pixelDepth = voxel;
    return image;
  }

  private static Roi onSlice(Roi roi, int slice) {
    roi.setPosition(slice);
    return roi;
  }

  private static Roi moved(Roi roi, ImagePlus from, ImagePlus to) {
    return new RoiTransfer(new Roi[] {roi}, from, to, Sample.STEP).moved.get(0);
  }

  @Test
  public void fractionsNamesGroupsAndColorsStay() {
    Roi roi = new Roi(1, 3, 5, 2);
    roi.setName("cell");
    roi.setGroup(7);
    roi.setStrokeColor(Color.RED);
    Roi moved = moved(roi, image(16, 1, 1, 1), image(4, 1, 1, 4));
    assertEquals(new Rectangle2D.Double(0.25, 0.75, 1.25, 0.5), moved.getFloatBounds());
    assertEquals(
        List.of("cell", 7, Color.RED),
        List.of(moved.getName(), moved.getGroup(), moved.getStrokeColor()));
  }

  @Test
  public void aSliceOfAPlainStackIsThatSliceInAllChannelsAndBack() {
    ImagePlus labels = image(4, 1, 4, 3);
    ImagePlus original = image(12, 2, 12, 1);
    Roi there = moved(onSlice(new Roi(1, 1, 1, 1), 2), labels, original);
    assertEquals(List.of(0, 5), List.of(there.getCPosition(), there.getZPosition()));
    assertEquals(2, moved(there, original, labels).getPosition());
    PointRoi points = new PointRoi(new float[] {1, 2}, new float[] {1, 2});
    points.setCounters(new int[] {2 << 8, 4 << 8});
    PointRoi placed = (PointRoi) moved(points, labels, original);
    assertEquals(original.getStackIndex(1, 11, 1), placed.getPointPosition(1));
    assertEquals(4, placed.getFloatPolygon().xpoints[0], 0);
  }

  @Test
  public void onlyARoiOnASliceThatIsNotCoveredIsLeftOut() {
    Roi[] rois = {onSlice(new Roi(6, 6, 1, 1), 2), onSlice(new Roi(0, 0, 1, 1), 7)};
    RoiTransfer transfer = new RoiTransfer(rois, image(8, 1, 8, 1), image(3, 1, 3, 1), Sample.STEP);
    assertEquals(new Rectangle(6, 6, 1, 1), transfer.moved.get(0).getBounds());
    assertTrue(transfer.loss(), transfer.loss().startsWith("1 of the ROIs"));
    ImagePlus far = image(3, 1, 3, 1);
    far.getCalibration().xOrigin = 50;
    assertRefused(() -> moved(rois[0], image(8, 1, 8, 1), far), "'to'", "do not overlap");
  }
}
