package pantograph.io.zarr;

import java.io.IOException;
import java.util.List;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ChunkSink;
import pantograph.io.write.ResultImage;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.RowReader;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;

/** Levels that a test gives as they are. */
final class Given implements ResultImage {
  boolean labels;
  String method;
  List<Picture> levels;

  @Override
  public List<Picture> levels() {
    return levels;
  }

  @Override
  public String method() {
    return method;
  }

  @Override
  public boolean isLabels() {
    return labels;
  }

  @Override
  public boolean isAttached() {
    return false;
  }

  @Override
  public Box block(int level) {
    return Box.shape(1 << level, 1 << level, 1, 1);
  }

  @Override
  public double offset(int level, int axis) {
    return (levels.get(level).grid().axis(axis).pitch() / levels.get(0).grid().axis(axis).pitch()
            - 1)
        / 2;
  }

  @Override
  public void fill(ChunkSink sink, WriteOptions options) throws IOException {
    for (int level = 0; level < levels.size(); level++) {
      Picture picture = levels.get(level);
      Box shape = sink.chunk(level);
      for (Box box : picture.box().split(shape)) {
        Pixels pixels = Pixels.allocate(picture.type(), (int) shape.pixels());
        RowReader rows = picture.raster().open(box.left, box.end(Box.X));
        for (int i = 0; i < box.depth * box.height; i++) {
          int plane = box.stack * picture.depth() + box.front + i / box.height;
          rows.read(
              plane,
              box.top + i % box.height,
              pixels,
              (i / box.height * shape.height + i % box.height) * shape.width);
        }
        sink.write(level, box, new Row[] {new Row().pointAt(pixels, 0)});
      }
    }
  }
}
