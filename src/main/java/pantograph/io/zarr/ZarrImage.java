package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import pantograph.io.common.Provenance;
import pantograph.io.common.Version;
import pantograph.io.common.WriteOptions;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.array.Json;
import pantograph.kernel.PixelType;
import pantograph.picture.Picture;

/** One image of an OME-Zarr that is to be written, with all that its metadata says. */
final class ZarrImage {
  final ResultImage image;
  final List<LevelArray> levels;
  final boolean isLabels;

  /** What must be the same for a later run to continue it. */
  final String identity;

  private final Picture full;
  private final ResultArrays arrays;
  private final ResultChannels channels;
  final ResultPositions positions;
  private final Map<String, Object> multiscale;

  /** Refuses or warns of all that the format has no place for. */
  ZarrImage(ResultImage image, WriteOptions options) {
    this.image = image;
    this.full = image.levels().get(0);
    this.arrays = new ResultArrays(image.levels(), options);
    this.levels = arrays.arrays();
    this.isLabels = image.isLabels() && !arrays.type.isFloat() && full.type() != PixelType.RGB;
    if (image.isLabels() && !isLabels) {
      full.warnings()
          .leftOut("It is not marked as a label image, since in OME-Zarr those hold integers.");
    }
    this.channels = new ResultChannels(full);
    channels.check(isLabels);
    this.positions = new ResultPositions(image, arrays);
    this.multiscale = Json.object("version", arrays.zarr3 ? null : "0.4", "axes", positions.axes());
    multiscale.put("datasets", positions.datasets());
    this.identity =
        ZarrWriter.hash(levels.stream().map(level -> level.metadata), isLabels, multiscale);
  }

  /** What {@code multiscales} says of how its levels were made. The identity may be null. */
  static Map<String, Object> method(ResultImage image, String identity) {
    Provenance made = image.levels().get(0).description().annotation(Provenance.class);
    Map<String, Object> metadata =
        Json.object("method", "Pantograph", "version", Version.NUMBER, "identity", identity);
    if (made != null) {
      metadata.putAll(Json.object("description", made.steps, "source", made.source));
    }
    return Json.object(
        "type", image.method() == null ? "none" : image.method(), "metadata", metadata);
  }

  /**
   * Its attributes, once its arrays are in this folder.
   *
   * @param inImage whether it lies among the labels of another image
   */
  Group group(Path folder, boolean inImage) throws IOException {
    ZarrOrigin origin = ZarrOrigin.of(image);
    Json stated = origin == null ? Json.ABSENT : origin.image.ome();
    Group group = new Group(arrays.zarr3).carrying(origin == null ? null : origin.image);
    Map<String, Object> named = Json.object("name", full.description().title());
    named.putAll(multiscale);
    named.putAll(method(image, null));
    group.ome.put("multiscales", Collections.singletonList(named));
    // napari fails to open labels that have display settings too.
    if (isLabels) {
      Map<String, Object> label = stated.get("image-label").toMap("source");
      label.putAll(Json.object("colors", channels.labelColors()));
      label.putAll(Json.object("source", inImage ? Json.object("image", "../../") : null));
      group.with("image-label", label);
    } else {
      IntPredicate needsRange = c -> c < full.channels() && channels.needsRange(c);
      double[][] ranges = StoredRanges.of(folder.resolve("0"), arrays.places(), needsRange);
      group.ome.put("omero", channels.omero(ranges, stated.get("omero")));
    }
    return group;
  }
}
