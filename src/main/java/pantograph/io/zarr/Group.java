package pantograph.io.zarr;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrNode;

/**
 * The attributes of a group that is to be written. Since version 0.5, OME's have a key of their
 * own.
 */
final class Group {
  /** Attributes that say how the source was stored or made, which is no longer true. */
  private static final String[] STALE = {
    "ome",
    "version",
    "multiscales",
    "labels",
    "series",
    "bioformats2raw.layout",
    "_creator",
    ZarrNode.OWN_KEY
  };

  private static final String[] OF_OME = {"omero", "image-label", "plate", "well"};

  final Map<String, Object> ome = Json.object();
  final Map<String, Object> others = Json.object();
  private final boolean zarr3;

  Group(boolean zarr3) {
    this.zarr3 = zarr3;
  }

  /**
   * Takes over the attributes of a source's group that OME-Zarr does not define. It may be null.
   */
  Group carrying(ZarrNode source) {
    if (source != null) {
      others.putAll(source.attributes().toMap(STALE));
      others.putAll(source.ome().toMap(STALE));
      others.keySet().removeAll(Arrays.asList(OF_OME));
    }
    return this;
  }

  /** Adds an object of OME's, each of which states the version in 0.4. */
  Group with(String key, Map<String, Object> object) {
    object.remove("version");
    object.putAll(Json.object("version", zarr3 ? null : "0.4"));
    ome.put(key, object);
    return this;
  }

  /** The file whose arrival makes the group what it is. */
  String fileName() {
    return zarr3 ? "zarr.json" : ".zattrs";
  }

  Map<String, Object> content() {
    Map<String, Object> own = Json.object("version", zarr3 ? "0.5" : null);
    own.putAll(ome);
    Map<String, Object> attributes =
        !zarr3 ? own : ome.isEmpty() ? Json.object() : Json.object("ome", own);
    attributes.putAll(others);
    return zarr3
        ? Json.object("zarr_format", 3, "node_type", "group", "attributes", attributes)
        : attributes;
  }

  /** {@code prefix} is its path in the folder, with a slash at its end. The root has none. */
  void write(ResultFolder folder, String prefix) throws IOException {
    if (!zarr3) {
      folder.putMetadata(prefix + ".zgroup", Json.object("zarr_format", 2));
    }
    if (prefix.isEmpty()) {
      folder.complete(fileName(), Json.bytes(content()));
    } else {
      folder.putMetadata(prefix + fileName(), content());
    }
  }
}
