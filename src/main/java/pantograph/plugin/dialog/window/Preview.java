package pantograph.plugin.dialog.window;

import ij.ImagePlus;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import pantograph.image.Excerpt;
import pantograph.kernel.Affine;
import pantograph.picture.Picture;

/** The part of the result that fits, at 1:1. Only that part is computed; dragging moves it. */
public final class Preview implements ResultView {
  private static final String PREFERENCE = "pantograph.preview";
  private static final int SIDE = 340;
  private static final Color BACKDROP = new Color(0x606060);
  private static final Color VEIL = new Color(0xb0606060, true);

  private final ImagePlus image;
  private final LatestTaskRunner worker = new LatestTaskRunner("Pantograph preview");
  private final JCheckBox enabled = new JCheckBox("Preview at 100% (drag to move)");
  private final JComponent view = new View();

  /** The middle of the view in the source's coordinates, so that it outlasts a change of size. */
  private double middleX = Double.NaN;

  private double middleY;
  private Forecast forecast;

  /** The picture in view, or null while there is none. */
  private Picture result;

  private BufferedImage shown;
  private String failure = "";

  /** The view starts where the image's window looks. With no image it stays in the middle. */
  public Preview(ImagePlus image) {
    this.image = image;
    if (image != null && image.getCanvas() != null) {
      middleX = image.getCanvas().getSrcRect().getCenterX();
      middleY = image.getCanvas().getSrcRect().getCenterY();
    }
    enabled.setName("previewing");
    enabled.setSelected(Prefs.get(PREFERENCE, true));
    enabled.addActionListener(
        event -> {
          Prefs.set(PREFERENCE, enabled.isSelected());
          show(forecast);
        });
    view.setName("preview");
    view.setPreferredSize(new Dimension(Widgets.scaled(SIDE), Widgets.scaled(SIDE)));
    view.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
    Drag drag = new Drag();
    view.addMouseListener(drag);
    view.addMouseMotionListener(drag);
    view.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            show(forecast);
          }
        });
  }

  @Override
  public JComponent component() {
    JPanel frame = new JPanel(new BorderLayout());
    frame.setBorder(BorderFactory.createLineBorder(Color.GRAY));
    frame.add(view);
    return frame;
  }

  @Override
  public JComponent control() {
    return enabled;
  }

  @Override
  public void close() {
    worker.close();
  }

  /** With null, the last picture stays, veiled. */
  @Override
  public void show(Forecast newForecast) {
    forecast = newForecast;
    Picture next =
        forecast == null || forecast.pictures.isEmpty() || !enabled.isSelected()
            ? null
            : forecast.pictures.get(0);
    result = next;
    failure = "";
    if (next == null || view.getWidth() < 1 || view.getHeight() < 1) {
      worker.cancel();
      view.repaint();
      return;
    }
    Rectangle region = region();
    worker.start(
        monitor -> Excerpt.of(image, next, region, monitor),
        picture -> {
          shown = picture;
          view.repaint();
        },
        refusal -> {
          shown = null;
          failure = "No preview is possible.";
          view.setToolTipText(HelpHtml.tip(refusal.getMessage()));
          view.repaint();
        });
  }

  private Rectangle region() {
    if (Double.isNaN(middleX)) {
      return Excerpt.around(
          result, result.width() / 2.0, result.height() / 2.0, view.getWidth(), view.getHeight());
    }
    Affine toResult = result.grid().fromSource();
    double x = toResult.x(middleX, middleY);
    double y = toResult.y(middleX, middleY);
    return Excerpt.around(result, x, y, view.getWidth(), view.getHeight());
  }

  private final class View extends JComponent {
    private static final long serialVersionUID = 1;

    @Override
    protected void paintComponent(Graphics graphics) {
      graphics.setColor(BACKDROP);
      graphics.fillRect(0, 0, getWidth(), getHeight());
      if (shown != null) {
        int left = (getWidth() - shown.getWidth()) / 2;
        graphics.drawImage(shown, left, (getHeight() - shown.getHeight()) / 2, null);
      }
      if (result == null) {
        graphics.setColor(VEIL);
        graphics.fillRect(0, 0, getWidth(), getHeight());
      }

      graphics.setColor(Color.WHITE);
      graphics.drawString(failure, Widgets.scaled(10), getHeight() / 2);
    }
  }

  private final class Drag extends MouseAdapter {
    private Point last = new Point();

    @Override
    public void mousePressed(MouseEvent event) {
      last = event.getPoint();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (result != null) {
        Rectangle region = region();
        Affine toSource = result.grid().toSource();
        double x = region.getCenterX() + last.x - event.getX();
        double y = region.getCenterY() + last.y - event.getY();
        middleX = toSource.x(x, y);
        middleY = toSource.y(x, y);
        show(forecast);
      }
      last = event.getPoint();
    }
  }
}
