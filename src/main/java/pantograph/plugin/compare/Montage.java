package pantograph.plugin.compare;

import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import pantograph.step.Keys;
import pantograph.step.Step;
import pantograph.step.family.KeyList;

/** Tiles at 1:1, each under its number and method. */
final class Montage {
  private static final Color PAPER = new Color(0xe4e4e4);
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final int MIN_WIDTH = 120;
  private static final int GAP = 8;
  private static final int LINE = 16;

  /** Roughly a screen's, so that ImageJ can show the montage at 100%. */
  private static final double ASPECT = 1.6;

  private Montage() {}

  static ColorProcessor of(List<Trial> trials) {
    ColorProcessor first = trials.get(0).tile;
    ColorProcessor ruler = new ColorProcessor(1, 1);
    ruler.setFont(FONT);
    ruler.setAntialiasedText(true);

    int width = Math.max(MIN_WIDTH, first.getWidth());
    for (Trial trial : trials) {

      width = Math.max(width, ruler.getStringWidth(choices(trial.step)));
    }
    width += GAP;
    int height = 2 * LINE + first.getHeight() + GAP;
    int columns = (int) Math.round(Math.sqrt(ASPECT * trials.size() * height / width));
    columns = Math.max(2, Math.min(trials.size(), columns));
    int rows = (trials.size() + columns - 1) / columns;

    ColorProcessor sheet = new ColorProcessor(GAP + columns * width, GAP + rows * height + LINE);
    sheet.setColor(PAPER);
    sheet.fill();
    sheet.setColor(Color.BLACK);
    sheet.setFont(FONT);
    sheet.setAntialiasedText(true);
    for (int i = 0; i < trials.size(); i++) {
      int left = GAP + i % columns * width;
      int top = GAP + i / columns * height + 2 * LINE;
      Step step = trials.get(i).step;
      sheet.setFont(FONT.deriveFont(Font.BOLD));
      sheet.drawString((i + 1) + "  " + step.name(), left, top - LINE - 1);
      sheet.setFont(FONT);
      sheet.drawString(choices(step), left, top - 1);
      sheet.insert(trials.get(i).tile, left, top);
    }
    String what = trials.get(0).isExcerpt ? "The middle of each result" : "Each result";
    sheet.drawString(
        what + " at " + trials.get(0).step.options() + ". View at 100%.",
        GAP,
        sheet.getHeight() - GAP / 2);
    return sheet;
  }

  /** The keys of a step but those that all tiles share. */
  private static String choices(Step step) {
    return new KeyList().size().and(Keys.FACTOR, Keys.CROP).removedFrom(step).options();
  }
}
