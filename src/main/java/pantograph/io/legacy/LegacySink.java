package pantograph.io.legacy;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import pantograph.image.Scaling;
import pantograph.image.plane.Planes;
import pantograph.io.common.Pages;
import pantograph.kernel.Monitor;
import pantograph.kernel.Renderer;
import pantograph.picture.Picture;
import pantograph.step.family.Transparency;

/** The writers that take a whole ImagePlus, as a sink of pictures. */
public final class LegacySink {
  private LegacySink() {}

  public static void write(String format, Pages pages, Path file) throws IOException {
    Format.valueOf(format).write(pages.count(), index -> page(pages.get(index)), file);
  }

  private static Page page(Picture source) {
    Picture picture = Transparency.withAlphaOfPalette(source);
    Scaling scaling = Scaling.unchanged(picture, Monitor.NONE);
    ImagePlus image = picture.planes() > 3 ? scaling.virtual() : scaling.compute();
    ImageProcessor alpha =
        picture.alpha() == null
            ? null
            : Planes.processor(
                Renderer.render(picture.alpha()), picture.width(), picture.height(), null);
    return new Page(image, alpha, picture.description().wantsOneBit());
  }
}
