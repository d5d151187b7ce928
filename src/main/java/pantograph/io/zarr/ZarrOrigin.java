package pantograph.io.zarr;

import pantograph.io.zarr.array.Json;
import pantograph.picture.Annotation;

/** What a picture's OME-Zarr stated beyond its description, for a result in the same format. */
final class ZarrOrigin implements Annotation {
  final Json ome;

  /** For X, Y and Z: the coordinate in the file of the picture's position 0. */
  final double[] corner;

  ZarrOrigin(Json ome, double[] corner) {
    this.ome = ome;
    this.corner = corner;
  }
}
