package pantograph.io.tiff.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import pantograph.io.read.TopDownImage;

/** Decodes a layer from its top, however the page is cut into strips or tiles. */
final class PageRows implements TopDownImage.RowDecoder {
  private final StoredPage page;
  private final int layer;

  /** The blocks that lie side by side at the current row. */
  private final List<StoredPage.BlockRows> blocks = new ArrayList<>();

  private int nextRow;

  PageRows(StoredPage page, int layer) {
    if (page.columns() > 1 && (long) page.blockWidth * page.format.bitsPerPixel() % 8 != 0) {
      throw PageFormat.refusal("has pages that are stored in unlike ways", "with one compression");
    }
    this.page = page;
    this.layer = layer;
  }

  @Override
  public void decode(byte[] into, int rows) throws IOException {
    int stride = (int) page.format.rowBytes(page.format.width);
    for (int y = 0; y < rows; ) {
      if (blocks.isEmpty() || blocks.get(0).rowsLeft() == 0) {
        close();
        for (int column = 0; column < page.columns(); column++) {
          blocks.add(page.new BlockRows(page.block(layer, column, nextRow)));
        }
        nextRow++;
      }
      if (page.tiled) {
        joinTiles(into, y++ * stride, stride);
      } else {
        int count = Math.min(rows - y, blocks.get(0).rowsLeft());
        blocks.get(0).read(into, y * stride, count);
        y += count;
      }
    }
  }

  private void joinTiles(byte[] into, int offset, int stride) throws IOException {
    int x = 0;
    for (StoredPage.BlockRows tile : blocks) {
      byte[] part = new byte[(int) page.rowBytes()];
      tile.read(part, 0, 1);
      System.arraycopy(part, 0, into, offset + x, Math.min(part.length, stride - x));
      x += part.length;
    }
  }

  @Override
  public void close() throws IOException {
    for (StoredPage.BlockRows block : blocks) {
      block.close();
    }
    blocks.clear();
  }
}
