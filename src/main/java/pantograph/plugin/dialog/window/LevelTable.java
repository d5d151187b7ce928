package pantograph.plugin.dialog.window;

import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import pantograph.picture.Picture;
import pantograph.step.size.Heap;
import pantograph.step.syntax.Wording;

/** The levels of a pyramid, with the size, the pixel size and the bytes of each. */
public final class LevelTable implements ResultView {
  private static final String[] COLUMNS = {"Level", "Size", "Pixel size", "Uncompressed"};
  private static final int[] WIDTHS = {45, 140, 165, 105};
  private static final int VISIBLE_ROWS = 10;

  private final DefaultTableModel rows = new DefaultTableModel(COLUMNS, 0);
  private final JScrollPane pane;

  public LevelTable() {
    JTable table = new JTable(rows);
    table.setName("table");
    table.setEnabled(false);
    table.setFocusable(false);
    table.setRowHeight(Widgets.scaled(20));
    table.getTableHeader().setReorderingAllowed(false);
    DefaultTableCellRenderer cells = new DefaultTableCellRenderer();
    cells.putClientProperty("html.disable", true);
    cells.setHorizontalAlignment(DefaultTableCellRenderer.CENTER);
    for (int i = 0; i < COLUMNS.length; i++) {
      table.getColumnModel().getColumn(i).setPreferredWidth(Widgets.scaled(WIDTHS[i]));
      table.getColumnModel().getColumn(i).setCellRenderer(cells);
    }
    table.setPreferredScrollableViewportSize(
        new Dimension(table.getPreferredSize().width, VISIBLE_ROWS * table.getRowHeight()));
    pane = new JScrollPane(table);
  }

  @Override
  public JComponent component() {
    return pane;
  }

  @Override
  public void show(Forecast forecast) {
    rows.setRowCount(0);
    for (int level = 0; forecast != null && level < forecast.pictures.size(); level++) {
      Picture picture = forecast.pictures.get(level);
      String size =
          PictureText.size(picture)
              + (forecast.pictures.get(0).depth() > 1 ? " \u00d7 " + picture.depth() : "");
      String pixel =
          picture.grid().isCalibrated() ? PictureText.pixelSize(picture) : "not calibrated";
      rows.addRow(
          new String[] {Integer.toString(level), size, pixel, Wording.bytes(Heap.bytes(picture))});
    }
  }
}
