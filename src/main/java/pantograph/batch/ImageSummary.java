package pantograph.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.files.LazyImage;
import pantograph.io.common.NamedImage;
import pantograph.io.common.SampleType;
import pantograph.io.zarr.array.Json;
import pantograph.kernel.PixelType;
import pantograph.kernel.work.Box;
import pantograph.picture.AxisCalibration;
import pantograph.picture.Grid;
import pantograph.picture.Picture;
import pantograph.picture.Unit;
import pantograph.step.size.Heap;
import pantograph.step.size.PhysicalSizes;
import pantograph.step.syntax.Numbers;
import pantograph.step.syntax.Wording;

/** What {@code info} and a dry run say of one image, for people and as JSON. */
public final class ImageSummary {
  private final Picture picture;
  private final String name;
  private final String type;
  private final int levels;
  private final List<String> labels = new ArrayList<>();
  private final Map<String, Object> more = Json.object();

  private ImageSummary(Picture picture, String name, SampleType type, int levels) {
    this.picture = picture;
    this.name = name;
    this.type = picture.type() == PixelType.RGB ? "rgb" : type.name().toLowerCase(Locale.ROOT);
    this.levels = levels;
  }

  /** Of a source's images. Labels are named with the image that they belong to. */
  public static List<ImageSummary> ofSource(List<LazyImage> images) {
    List<ImageSummary> summaries = new ArrayList<>();
    for (LazyImage image : images) {
      if (image.stored().role == NamedImage.Role.LABELS) {
        summaries.get(summaries.size() - 1).labels.add(image.name());
      } else {
        Picture picture = image.source();
        ImageSummary summary =
            new ImageSummary(
                picture, image.name(), SampleType.stored(picture), image.storedLevels());
        summary.more.put("series", image.stored().number);
        summary.more.put("chunk", sides(picture.sourceChunk()));
        summaries.add(summary);
      }
    }
    return summaries;
  }

  static ImageSummary ofResult(List<Picture> levels) {
    Picture full = levels.get(0);
    ImageSummary summary =
        new ImageSummary(full, full.description().title(), SampleType.of(full), levels.size());
    double share = full.type() == PixelType.RGB ? 0.75 : 1;
    summary.more.put("bytes", (long) (share * levels.stream().mapToDouble(Heap::bytes).sum()));
    return summary;
  }

  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", name);
    Map<String, Object> size = sides(picture.box());
    size.putAll(Json.object("c", picture.channels(), "t", picture.frames()));
    json.put("size", size);
    json.put("type", type);
    json.put("voxel", voxel());
    json.put("channels", channels());
    json.put("levels", levels);
    json.putAll(more);
    json.putAll(Json.object("labels", labels.isEmpty() ? null : labels));
    return json;
  }

  private static Map<String, Object> sides(Box box) {
    return Json.object("x", box.width, "y", box.height, "z", box.depth);
  }

  private static String inWords(Box box) {
    return box.width + " x " + box.height + (box.depth > 1 ? " x " + box.depth : "");
  }

  /** All in the unit of X, and null where it is not known. */
  private Map<String, Object> voxel() {
    Grid grid = picture.grid();
    Map<String, Object> voxel = new LinkedHashMap<>();
    for (int axis = 0; axis < 3; axis++) {
      AxisCalibration along = grid.axis(axis);
      boolean comparable =
          along.unit().equals(grid.x().unit())
              || (along.lengthUnit() != null && grid.x().lengthUnit() != null);
      boolean known =
          grid.isCalibrated()
              && comparable
              && (axis < 2
                  || (grid.hasSliceSpacing() && (picture.depth() > 1 || along.pixelSize() != 1)));
      voxel.put(
          "xyz".substring(axis, axis + 1),
          known ? PhysicalSizes.pixelSizeIn(along, grid.x()) : null);
    }
    voxel.put("unit", grid.isCalibrated() ? Unit.inImageJ(grid.x().unit()) : null);
    return voxel;
  }

  /** Along X, Y and Z, each in its own unit. */
  private double[] corner() {
    return IntStream.range(0, 3)
        .mapToObj(picture.grid()::axis)
        .mapToDouble(axis -> 0 - axis.origin() * axis.pixelSize())
        .toArray();
  }

  private List<String> channels() {
    String[] names = new String[picture.channels()];
    Arrays.setAll(names, picture::channelName);
    return Arrays.asList(names);
  }

  @Override
  public String toString() {
    Map<String, Object> voxel = voxel();
    String series = more.containsKey("series") ? more.get("series") + ": " : "";
    StringJoiner text = new StringJoiner(", ", series + (name == null ? "" : name + ": "), "");
    text.add(inWords(picture.box()) + " " + type);
    List<String> names = channels();
    boolean named = names.stream().anyMatch(Objects::nonNull);
    names.replaceAll(each -> Objects.toString(each, "?"));
    if (named || names.size() > 1) {
      text.add(
          Wording.count(names.size(), "channel")
              + (named ? " (" + String.join(", ", names) + ")" : ""));
    }
    if (picture.frames() > 1) {
      text.add(Wording.count(picture.frames(), "frame"));
    }
    text.add(
        voxel.get("x") == null
            ? "no pixel size"
            : Stream.of("x", "y", "z")
                .map(voxel::get)
                .filter(Objects::nonNull)
                .map(size -> Numbers.rounded((Double) size))
                .collect(Collectors.joining(" x ", "voxel ", " " + voxel.get("unit"))));
    if (Arrays.stream(corner()).anyMatch(position -> position != 0)) {
      text.add(
          Arrays.stream(corner())
              .mapToObj(Numbers::rounded)
              .collect(Collectors.joining(", ", "corner at (", ")")));
    }
    text.add(Wording.count(levels, "level"));
    text.add(
        more.containsKey("bytes")
            ? Wording.bytes((Long) more.get("bytes")) + " uncompressed"
            : "chunks of " + inWords(picture.sourceChunk()));
    return text + (labels.isEmpty() ? "" : ", with " + String.join(", ", labels));
  }
}
