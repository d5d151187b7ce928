package pantograph.plugin.dialog;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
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
import javax.swing.JComponent;
import pantograph.image.Excerpt;
import pantograph.kernel.Affine;

/** The part of the result that fits, at 1:1. Only that part is computed; dragging moves it. */
final class Preview {
  private static final int SIDE = 340;
  private static final Color BACKDROP = new Color(0x606060);
  private static final Color VEIL = new Color(0xb0606060, true);

  private final ImagePlus image;
  private final LatestTaskRunner worker;
  private final JComponent view = new View();

  /** The middle of the view in the source's coordinates, so that it outlasts a change of size. */
  private double middleX;

  private double middleY;
  private ResultSummary outlook;
  private BufferedImage shown;
  private String failure = "";

  Preview(ImagePlus image, LatestTaskRunner worker) {
    this.image = image;
    this.worker = worker;
    ImageCanvas canvas = image.getCanvas();
    Rectangle visible =
        canvas == null ? new Rectangle(image.getWidth(), image.getHeight()) : canvas.getSrcRect();
    middleX = visible.getCenterX();
    middleY = visible.getCenterY();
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
            show(outlook);
          }
        });
  }

  JComponent component() {
    return view;
  }

  /** With null, the last picture stays, veiled. */
  void show(ResultSummary next) {
    outlook = next;
    failure = "";
    if (next == null || view.getWidth() < 1 || view.getHeight() < 1) {
      worker.cancel();
      view.repaint();
      return;
    }
    Rectangle region = region();
    worker.start(
        monitor -> Excerpt.of(image, next.result(), region, monitor),
        picture -> {
          shown = picture;
          view.repaint();
        },
        message -> {
          shown = null;
          failure = "No preview is possible.";
          view.setToolTipText(HelpPage.escaped(message));
          view.repaint();
        });
  }

  private Rectangle region() {
    Affine toResult = outlook.result().grid().fromSource();
    double x = toResult.x(middleX, middleY);
    double y = toResult.y(middleX, middleY);
    return Excerpt.around(outlook.result(), x, y, view.getWidth(), view.getHeight());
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
      if (outlook == null) {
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
      if (outlook != null) {
        Rectangle region = region();
        Affine toSource = outlook.result().grid().toSource();
        double x = region.getCenterX() + last.x - event.getX();
        double y = region.getCenterY() + last.y - event.getY();
        middleX = toSource.x(x, y);
        middleY = toSource.y(x, y);
        show(outlook);
      }
      last = event.getPoint();
    }
  }
}
