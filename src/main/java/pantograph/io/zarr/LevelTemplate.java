package pantograph.io.zarr;

import static pantograph.io.zarr.StoredAxes.C;
import static pantograph.io.zarr.StoredAxes.T;
import static pantograph.io.zarr.StoredAxes.X;
import static pantograph.io.zarr.StoredAxes.Z;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pantograph.io.common.SampleType;
import pantograph.io.common.Version;
import pantograph.io.write.ResultImage;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrArray;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.picture.Picture;
import pantograph.picture.PixelValues;
import pantograph.step.ScalingException;

/**
 * Describes new levels after an image's level 0: with its type, its chunks, its codec and its
 * version.
 */
final class LevelTemplate {
  private final ZarrArray first;
  private final StoredAxes axes;
  private final int[] places;

  LevelTemplate(StoredAxes axes, ResultImage image) {
    this.axes = axes;
    this.first = axes.array();
    this.places = IntStream.rangeClosed(T, X).map(axes::place).toArray();
    int[] present = Arrays.stream(places).filter(place -> place >= 0).toArray();
    if (!Arrays.equals(present, Arrays.stream(present).sorted().toArray())
        || first.type() == SampleType.FLOAT16) {
      throw ScalingException.unsupported(
          "Levels cannot be added in place to 16-bit floats, or to axes in another order than t, c, z, y, x: name a result with -o.");
    }
    Picture full = image.levels().get(0);
    if (full.type() != first.type().pixelType()
        || full.channels() != axes.length(C)
        || full.values().meaning() != PixelValues.Meaning.STORED) {
      throw ScalingException.unsupported(
          "With these keys, the levels would not have the values or the type of level 0: name a result with -o.");
    }
  }

  LevelArray arrayFor(Picture level) {
    List<Integer> shape = new ArrayList<>();
    List<Integer> chunks = new ArrayList<>();
    List<Integer> perShard = new ArrayList<>();
    for (int axis = 0; axis < first.dimensions(); axis++) {
      int place = axis;
      int role =
          IntStream.rangeClosed(T, X).filter(each -> places[each] == place).findAny().orElse(-1);
      shape.add(role >= Z ? level.box().size(X - role) : (int) first.length(axis));
      chunks.add(
          role >= Z ? Math.min(shape.get(axis), first.chunkLength(axis)) : stacksAlong(role));
      perShard.add(role >= Z ? first.chunksPerFile(axis) : 1);
    }
    Json stated = first.node().metadata();
    Map<String, Object> metadata = stated.toMap();
    metadata.put("shape", shape);
    if (first.node().format() == 2) {
      metadata.putAll(
          Json.object("chunks", chunks, "order", "C", "dimension_separator", first.separator()));
    } else {
      Json codecs =
          first.isSharded()
              ? stated.get("codecs").list().get(0).get("configuration").get("codecs")
              : stated.get("codecs");
      List<Object> plain = codecs.toList(codec -> !codec.name().text().matches("transpose|crc32c"));
      ResultArrays.putChunks(metadata, shape, chunks, plain, first.isSharded() ? perShard : null);
      metadata.put("attributes", attributes(first.node()));
    }
    return new LevelArray(level, metadata, places);
  }

  /** The channels and frames of one chunk must follow each other, or else each gets its own. */
  private int stacksAlong(int role) {
    if (role < 0 || places[role] < 0) {
      return 1;
    }
    int side = (int) Math.min(axes.length(role), first.chunkLength(places[role]));
    return (role == C ? axes.length(C) % side == 0 : stacksAlong(C) == axes.length(C)) ? side : 1;
  }

  /** Those of a new level: the names of the axes as xarray keeps them, and our mark. */
  static Map<String, Object> attributes(ZarrNode first) {
    Json names = first.attributes().get("_ARRAY_DIMENSIONS");
    return Json.object(
        "_ARRAY_DIMENSIONS",
        names.exists() ? names.value() : null,
        ZarrNode.OWN_KEY,
        Json.object("version", Version.NUMBER));
  }
}
