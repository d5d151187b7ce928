package pantograph.plugin.compare;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import pantograph.image.ImagePlusSource;
import pantograph.kernel.Monitor;
import pantograph.picture.Picture;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.family.Chain;
import pantograph.step.family.Cropping;
import pantograph.step.size.Heap;

/** Every method that applies, tried on the plane that an image shows. */
final class Comparison {
  private final String title;
  private final List<Trial> trials = new ArrayList<>();

  /** {@code request} has the size keys, and may have {@code crop} and {@code title}. */
  Comparison(ImagePlus image, Step request, Monitor monitor) {
    title = request.has(Keys.TITLE) ? request.get(Keys.TITLE) : "Methods for " + image.getTitle();
    ImagePlus plane = plane(image);
    Picture whole = ImagePlusSource.describe(plane);
    Picture target = Chain.plan(whole, Collections.singletonList(request));
    Heap.require(target, Heap.bytes(target));
    Picture source = request.get(Keys.CROP) ? Cropping.toSelection(whole) : whole;
    Map<Boolean, Moments> moments = new HashMap<>();
    List<Step> steps = Candidates.of(request, whole);
    Function<Boolean, Moments> before =
        displayed -> moments.computeIfAbsent(displayed, as -> new Moments(source, as));
    for (int i = 0; i < steps.size(); i++) {
      trials.add(new Trial(plane, source, before, steps.get(i), monitor.part(i, steps.size())));
    }
  }

  /** The plane that is shown, as an image of its own that shares the pixels. */
  static ImagePlus plane(ImagePlus image) {
    if (image.getStackSize() == 1) {
      return image;
    }
    ImageProcessor shown = (ImageProcessor) image.getProcessor().clone();
    if (image.isComposite()) {
      shown.setLut(((CompositeImage) image).getChannelLut());
    }
    ImagePlus plane = new ImagePlus(image.getTitle(), shown);
    plane.setCalibration(image.getCalibration());
    if (image.getRoi() != null) {
      plane.setRoi(new Roi(image.getRoi().getBounds()), false);
    }
    return plane;
  }

  /** Its Info has the table, for where no window can show it. */
  ImagePlus montage() {
    ImagePlus montage = new ImagePlus(title, Montage.of(trials));
    montage.setProperty("Info", text() + "\n");
    return montage;
  }

  /**
   * ImageJ fits a column to its first 20 rows only, so the steps come last, where they have room.
   */
  ResultsTable table() {
    return table(true);
  }

  private ResultsTable table(boolean stepLast) {
    ResultsTable table = new ResultsTable();
    table.setPrecision(3);
    table.showRowNumbers(false);
    for (Trial trial : trials) {
      table.incrementCounter();
      table.addValue("Tile", table.size());
      if (!stepLast) {
        table.addValue("Step", trial.step.toString());
      }
      table.addValue("Time (ms)", trial.milliseconds);
      table.addValue("Mean change", trial.meanChange);
      table.addValue("Shift X (px)", trial.shiftX);
      table.addValue("Shift Y (px)", trial.shiftY);
      if (stepLast) {
        table.addValue("Step", trial.step.toString());
      }
    }
    return table;
  }

  /** The table with tabs between its columns. */
  String text() {
    ResultsTable table = table(false);
    StringJoiner lines = new StringJoiner("\n").add(table.getColumnHeadings());
    for (int row = 0; row < table.size(); row++) {
      lines.add(table.getRowAsString(row));
    }
    return lines.toString();
  }
}
