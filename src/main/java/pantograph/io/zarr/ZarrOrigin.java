package pantograph.io.zarr;

import pantograph.io.write.ResultImage;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.picture.Annotation;

/**
 * Where in an OME-Zarr a picture was read, so that a result in the same format can say the rest.
 */
final class ZarrOrigin implements Annotation {
  /** The folder that was given as the input. */
  final ZarrNode root;

  final ZarrNode image;
  final StoredAxes axes;

  ZarrOrigin(ZarrNode root, ZarrNode image, StoredAxes axes) {
    this.root = root;
    this.image = image;
    this.axes = axes;
  }

  /** Null for a picture from any other source. */
  static ZarrOrigin of(ResultImage image) {
    return image.levels().get(0).description().annotation(ZarrOrigin.class);
  }
}
