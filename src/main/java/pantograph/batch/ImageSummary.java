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
    List<String> labels = new ArrayList<>();
    for (LazyImage image : images) {
      if (image.stored().role == NamedImage.Role.LABELS) {
        labels.add(image.name());
        summaries.get(summaries.size() - 1).more.put("labels", labels);
      } else {
        Picture picture = image.source();
        ImageSummary summary =
            new ImageSummary(
                picture, image.name(), SampleType.stored(picture), image.storedLevels());
        Box chunk = picture.sourceChunk();
        summary.more.put("series", image.stored().number);
        summary.more.put(
            "chunk", Json.object("x", chunk.width, "y", chunk.height, "z", chunk.depth));
        summaries.add(summary);
        labels = new ArrayList<>();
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
    json.put(
        "size",
        Json.object(
            "x",
            picture.width(),
            "y",
            picture.height(),
            "z",
            picture.depth(),
            "c",
            picture.channels(),
            "t",
            picture.frames()));
    json.put("type", type);
    json.put("voxel", voxel());
    json.put("channels", channels());
    json.put("levels", levels);
    json.putAll(more);
    return json;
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
    return IntStream.range(0, picture.channels())
        .mapToObj(picture::channelName)
        .collect(Collectors.toList());
  }

  @Override
  public String toString() {
    Map<String, Object> voxel = voxel();
    StringJoiner text =
        new StringJoiner(
            ", ",
            (more.containsKey("series") ? more.get("series") + ": " : "")
                + (name == null ? "" : name + ": "),
            "");
    text.add(
        picture.width()
            + " x "
            + picture.height()
            + (picture.depth() > 1 ? " x " + picture.depth() : "")
            + " "
            + type);
    if (picture.channels() > 1 || channels().get(0) != null) {
      String names =
          channels().stream()
              .map(each -> Objects.toString(each, "?"))
              .collect(Collectors.joining(", ", " (", ")"));
      text.add(
          count(picture.channels(), "channel")
              + (channels().stream().anyMatch(Objects::nonNull) ? names : ""));
    }
    if (picture.frames() > 1) {
      text.add(count(picture.frames(), "frame"));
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
    text.add(count(levels, "level"));
    Box chunk = picture.sourceChunk();
    text.add(
        more.containsKey("bytes")
            ? Wording.bytes((Long) more.get("bytes")) + " uncompressed"
            : "chunks of "
                + chunk.width
                + " x "
                + chunk.height
                + (chunk.depth > 1 ? " x " + chunk.depth : ""));
    return text
        + (more.containsKey("labels")
            ? ", with " + more.get("labels").toString().replaceAll("^\\[|\\]$", "")
            : "");
  }

  private static String count(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }
}
