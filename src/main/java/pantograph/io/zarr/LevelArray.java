package pantograph.io.zarr;

import static pantograph.io.zarr.StoredAxes.C;
import static pantograph.io.zarr.StoredAxes.T;
import static pantograph.io.zarr.StoredAxes.X;
import static pantograph.io.zarr.StoredAxes.Y;
import static pantograph.io.zarr.StoredAxes.Z;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.SampleType;
import pantograph.io.write.SamplePacker;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrArray;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.kernel.Ids;
import pantograph.kernel.PixelType;
import pantograph.kernel.Pixels;
import pantograph.kernel.Row;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;

/** One level of a result as a Zarr array. Its own metadata says how its chunks are stored. */
final class LevelArray {
  final Picture picture;
  final Map<String, Object> metadata;
  final ZarrArray array;
  final Box chunk;
  final Box file;

  private final StoredAxes axes;

  /** {@code places} has the array's axis for each of t, c, z, y and x, or -1, in this order. */
  LevelArray(Picture picture, Map<String, Object> metadata, int[] places) {
    this.picture = picture;
    this.metadata = metadata;
    this.array = new ZarrArray(new ZarrNode(Json.of(metadata)), new ChunkCache());
    this.axes = StoredAxes.at(array, places);
    this.chunk = Box.shape(side(X), side(Y), side(Z), side(T) * side(C));
    this.file =
        Box.shape(axis -> chunk.size(axis) * (axis == Box.STACKS ? 1 : chunksPerFile(axis)));
  }

  private int side(int role) {
    return axes.place(role) < 0 ? 1 : array.chunkLength(axes.place(role));
  }

  private int chunksPerFile(int axis) {
    return axes.place(X - axis) < 0 ? 1 : array.chunksPerFile(axes.place(X - axis));
  }

  /** The file that holds a box: one, or for RGB those of red, green and blue. */
  List<String> fileNames(Box box) {
    int colors = picture.type().channels();
    List<String> names = new ArrayList<>();
    for (int color = 0; color < colors; color++) {
      int channel = box.stack % picture.channels() * colors + color;
      int[] first = {box.stack / picture.channels(), channel, box.front, box.top, box.left};
      int[] place = new int[array.dimensions()];
      for (int role = T; role <= X; role++) {
        if (axes.place(role) >= 0) {
          place[axes.place(role)] = first[role] / side(role);
        }
      }
      names.add(array.fileOf(place));
    }
    return names;
  }

  double fileCount() {
    return picture.box().count(file) * picture.type().channels();
  }

  /** The shard that holds a chunk, with none of its chunks yet. */
  ShardFile newShard(Box box, Path spool) {
    Box all = picture.box();
    Box used =
        Box.shape(
            axis ->
                Math.min(
                    file.size(axis), all.size(axis) - box.index(axis, file) * file.size(axis)));
    return new ShardFile(spool, (int) file.count(chunk), (int) used.count(chunk));
  }

  /** The place of a chunk in the index of its shard. */
  int indexInShard(Box box) {
    int index = 0;
    for (int axis = Box.Z; axis >= Box.X; axis--) {
      index = index * chunksPerFile(axis) + box.index(axis, chunk) % chunksPerFile(axis);
    }
    return index;
  }

  /** Puts a chunk's pixels, or one color of them, into the array's type. */
  void pack(Row pixels, int color, byte[] into) {
    int count = (int) chunk.pixels();
    SampleType own = SampleType.of(picture);
    if (picture.type() == PixelType.RGB) {
      int[] colors = pixels.pixels().ints();
      for (int i = 0, from = pixels.offset(), shift = 16 - 8 * color; i < count; i++) {
        into[i] = (byte) (colors[from + i] >> shift);
      }
    } else if (own == array.type()) {
      SamplePacker.pack(
          pixels.pixels(), pixels.offset(), count, own, array.byteOrder(), into, 0, own.bytes());
    } else {
      convert(pixels, own, ByteBuffer.wrap(into).order(array.byteOrder()));
    }
  }

  /**
   * Levels that are added to another program's image have its type, which need not be a raster's.
   */
  private void convert(Row row, SampleType own, ByteBuffer into) {
    SampleType type = array.type();
    Pixels pixels = row.pixels();
    for (int i = row.offset(), end = i + (int) chunk.pixels(); i < end; i++) {
      double value =
          own == SampleType.INT16
              ? (pixels.shorts()[i] & 0xffff) - PixelValues.SIGNED_OFFSET
              : own.isFloat()
                  ? pixels.floats()[i]
                  : (double) Ids.valueOf(pixels.floats()[i], own == SampleType.UINT32);
      if (type.isFloat()) {
        into.putDouble(value);
      } else if (type.bytes() == Long.BYTES) {
        into.putLong(Math.round(value));
      } else if (type.bytes() == Integer.BYTES) {
        // The highest integers become a float that lies beyond them.
        into.putInt(
            (int)
                Math.min(
                    Math.round(value), type.isSignedInteger() ? Integer.MAX_VALUE : 0xffffffffL));
      } else {
        into.put((byte) value);
      }
    }
  }
}
