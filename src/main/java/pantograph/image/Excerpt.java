package pantograph.image;

import ij.ImagePlus;
import ij.ImageStack;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import pantograph.image.plane.Planes;
import pantograph.kernel.Monitor;
import pantograph.kernel.Pixels;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Scheduler;
import pantograph.picture.Picture;

/** A rectangle of a result, computed by itself, that looks as the whole result would. */
public final class Excerpt {
  private Excerpt() {}

  /** The slice and frame that a source shows, or else the first, colored as in a window. */
  public static BufferedImage of(
      ImagePlus source, Picture result, Rectangle region, Monitor monitor) {
    int z = source == null ? 0 : (int) result.grid().z().fromSource(source.getZ() - 0.5);
    int frame = source == null ? 0 : source.getT() - 1;
    RowReader rows = result.raster().open(region.x, region.x + region.width);
    ImageStack stack = new ImageStack(region.width, region.height);
    for (int channel = 0; channel < result.channels(); channel++) {
      int stackNumber = frame * result.channels() + channel;
      int plane = stackNumber * result.depth() + Math.max(0, Math.min(z, result.depth() - 1));
      Pixels pixels = Pixels.allocate(result.type(), region.width * region.height);
      for (int y = 0; y < region.height; y++) {
        if (!monitor.proceed((double) y / region.height)) {
          throw Scheduler.cancelled();
        }
        rows.read(plane, region.y + y, pixels, y * region.width);
      }
      stack.addSlice(Planes.processor(pixels, region.width, region.height, null));
    }

    stack.setColorModel(ImagePlusSink.lut(result));
    ImagePlus image = new ImagePlus("", stack);
    image.setDimensions(result.channels(), 1, 1);
    image = ImagePlusSink.displayed(result, image);
    image.setPositionWithoutUpdate(source == null ? 1 : source.getC(), 1, 1);
    BufferedImage picture =
        new BufferedImage(region.width, region.height, BufferedImage.TYPE_INT_RGB);
    Graphics graphics = picture.getGraphics();
    graphics.drawImage(image.getImage(), 0, 0, null);
    graphics.dispose();
    return picture;
  }

  /** The largest rectangle of a picture, up to a size, whose middle is nearest to a point. */
  public static Rectangle around(Picture picture, double x, double y, int width, int height) {
    Rectangle region =
        new Rectangle(Math.min(width, picture.width()), Math.min(height, picture.height()));
    region.x = start(x, region.width, picture.width());
    region.y = start(y, region.height, picture.height());
    return region;
  }

  private static int start(double middle, int length, int limit) {
    return (int) Math.max(0, Math.min(limit - length, Math.round(middle - length / 2.0)));
  }
}
