package pantograph.io.zarr;

import static pantograph.io.zarr.StoredAxes.C;
import static pantograph.io.zarr.StoredAxes.T;
import static pantograph.io.zarr.StoredAxes.X;
import static pantograph.io.zarr.StoredAxes.Y;
import static pantograph.io.zarr.StoredAxes.Z;

import java.util.stream.IntStream;
import pantograph.io.common.ChunkCache;
import pantograph.io.common.Limits;
import pantograph.io.read.SampleLayout;
import pantograph.io.read.StoredPictures;
import pantograph.io.read.TiledImage;
import pantograph.io.zarr.array.ZarrArray;
import pantograph.kernel.PixelType;
import pantograph.kernel.color.MergedColors;
import pantograph.kernel.work.Box;
import pantograph.picture.Picture;

/** The chunks of an array as a picture, whatever their shape and the order of their axes. */
final class ZarrPixels {
  private ZarrPixels() {}

  /** With {@code rgb}, each three channels of bytes are one of color. */
  static Picture of(StoredAxes axes, boolean rgb, ChunkCache cache) {
    ZarrArray array = axes.array();
    Limits.requireSize(axes.length(X), axes.length(Y));
    Limits.planes((double) axes.length(T) * axes.length(C) * axes.length(Z));
    int channels = (int) axes.length(C);
    int depth = (int) axes.length(Z);
    int[] sides =
        IntStream.range(0, 5)
            .map(role -> axes.place(role) < 0 ? 1 : array.chunkLength(axes.place(role)))
            .toArray();
    int[] order = IntStream.range(0, 5).map(axes::place).filter(axis -> axis >= 0).toArray();
    int alongC = Box.parts(channels, sides[C]);
    int alongZ = Box.parts(depth, sides[Z]);
    TiledImage.Decoder decoder =
        (number, column, row) -> {
          long[] indices = {
            number / alongZ / alongC, number / alongZ % alongC, number % alongZ, row, column
          };
          int[] place = new int[array.dimensions()];
          for (int role = T; role <= X; role++) {
            if (axes.place(role) >= 0) {
              place[axes.place(role)] = (int) indices[role];
            }
          }
          return array.chunk(place, order);
        };
    int planes = sides[T] * sides[C] * sides[Z];
    SampleLayout layout = new SampleLayout(array.type(), array.byteOrder(), 1);
    TiledImage chunks =
        new TiledImage(
                (int) axes.length(X),
                (int) axes.length(Y),
                layout.bitsPerPixel(),
                sides[X],
                sides[Y],
                decoder,
                cache)
            .withPlanes(planes, false);
    StoredPictures pictures =
        new StoredPictures(
            chunks,
            depth,
            (int) axes.length(T),
            (c, z, t) ->
                (((long) (t / sides[T]) * alongC + c / sides[C]) * alongZ + z / sides[Z]) * planes
                    + ((long) t % sides[T] * sides[C] + c % sides[C]) * sides[Z]
                    + z % sides[Z]);
    Picture gray = pictures.gray(layout, channels, c -> 0);
    // The stacks of one chunk are not next to each other unless it holds all or a whole part of
    // them.
    int stacks =
        sides[T] > 1 ? sides[T] * channels : channels % sides[C] == 0 ? sides[C] : channels;
    Picture picture =
        rgb
            ? pictures
                .picture(PixelType.RGB, channels / 3, c -> null)
                .with(new MergedColors(gray.raster()))
            : gray;
    return picture.withAccess(
        picture.access().withPlanes(sides[Z], rgb ? Box.parts(stacks, 3) : stacks));
  }
}
