package pantograph.io.legacy;

import java.io.IOException;
import java.nio.file.Path;
import pantograph.image.ImagePlusSource;
import pantograph.image.plane.Planes;
import pantograph.io.common.ImageSource;
import pantograph.picture.Picture;

/** The readers that decode a whole ImagePlus, as a source of pictures. */
public final class LegacySource implements ImageSource {
  private final ImageFile file;

  public LegacySource(Path path) throws IOException {
    file = ImageFile.open(path);
  }

  @Override
  public int pageCount() {
    return file.pageCount();
  }

  @Override
  public Picture page(int index) {
    Page page = file.read(index);
    Picture picture =
        ImagePlusSource.describe(page.image())
            .described(before -> before.withOneBit(page.isOneBit()))
            .withAlpha(page.alpha() == null ? null : Planes.describe(page.alpha()).raster());
    return page.isOneBit() ? picture.knownAsBinary() : picture;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
