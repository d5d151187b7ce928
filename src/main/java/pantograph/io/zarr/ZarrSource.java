package pantograph.io.zarr;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.io.common.Failures;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.common.SampleType;
import pantograph.io.ome.OmeDocument;
import pantograph.io.ome.OmeImage;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrArray;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.kernel.Lazy;
import pantograph.picture.ColorTable;
import pantograph.picture.LabelMark;
import pantograph.picture.Picture;
import pantograph.picture.Substitutes;
import pantograph.step.ScalingException;

/** The images of an OME-Zarr with their labels, or a bare Zarr array. */
public final class ZarrSource {
  /** Where bioformats2raw keeps what OME-Zarr has no place for. */
  static final String XML = "OME/METADATA.ome.xml";

  private static final int MAX_XML_BYTES = 64 << 20;
  private static final String NOT_MEANS =
      "(?i)(.*[^a-z])?((sub)?sample|nearest|stride|rank|max|min|median|mode|label).*";

  private final Path folder;
  private final ReadContext context;
  private final ZarrNode root;
  private final Lazy<List<OmeImage>> described = new Lazy<>(this::readXml);

  public ZarrSource(Path folder, ReadContext context) throws IOException {
    this.folder = folder;
    this.context = context;
    this.root = ZarrNode.open(folder);
  }

  public List<NamedImage> images() throws IOException {
    if (root.isArray()) {
      return NamedImage.only(
          ZarrPixels.of(StoredAxes.ofBareArray(array(root), context), false, context.cache()));
    }
    List<NamedImage> images = new ArrayList<>();
    List<ZarrNode> series = ImageFinder.find(root, folder);
    for (int i = 0; i < series.size(); i++) {
      ZarrNode image = series.get(i);
      int index = i;
      String name =
          root.ome().get("plate").exists()
              ? image.path()
              : multiscale(image).get("name").textOr(null);
      images.add(
          new NamedImage(
              NamedImage.Role.SERIES,
              i + 1,
              name,
              datasets(image).size(),
              level -> withXml(level(image, level), index, series.size())));
      ZarrNode group = image.child("labels");
      for (ZarrNode labels : ImageFinder.children(group, group.ome().get("labels"))) {
        // Labels that cannot be read must not keep their image from being read.
        List<Json> stated = labels.ome().get("multiscales").list();
        int count = stated.isEmpty() ? 1 : stated.get(0).get("datasets").list().size();
        images.add(
            new NamedImage(
                NamedImage.Role.LABELS,
                i + 1,
                labels.path(),
                count,
                level -> level(labels, Math.min(level, count - 1))));
      }
    }
    return images;
  }

  private List<Json> datasets(ZarrNode image) {
    Json datasets = multiscale(image).get("datasets");
    if (datasets.list().isEmpty()) {
      throw datasets.wrong();
    }
    return datasets.list();
  }

  private Picture withXml(Picture picture, int index, int count) {
    return described.get().size() == count
        ? picture.described(plain -> plain.with(described.get().get(index)))
        : picture;
  }

  private List<OmeImage> readXml() {
    Path file = root.folder().resolve(XML);
    try {
      if (!Files.exists(file)) {
        return Collections.emptyList();
      }
      if (Files.size(file) <= MAX_XML_BYTES) {
        return new OmeDocument(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
            .images();
      }
    } catch (IOException | ScalingException e) {
      // The pixels and their grid do not depend on it.
    }
    context.warnings.leftOut(
        "Its " + XML + " cannot be read, so what it says of the instrument is left out.");
    return Collections.emptyList();
  }

  private ZarrArray array(ZarrNode node) {
    ZarrArray array = new ZarrArray(node, context.cache());
    context.checkAtTheEnd(array::requireUnchanged);
    return array;
  }

  /** Whether a folder is Zarr of any kind, or is named so. It is one input, and not many. */
  public static boolean isZarr(Path folder) {
    return Files.isDirectory(folder)
        && (ZarrNode.isMarked(folder)
            || ResultFolder.isBegun(folder)
            || folder.toString().matches("(?is).*\\.ome\\.zarr"));
  }

  public static boolean isPlate(Path folder) {
    return ZarrNode.passes(folder, root -> root.ome().get("plate").exists());
  }

  private Json multiscale(ZarrNode image) {
    Json ome = image.ome();
    List<Json> all = ome.get("multiscales").list();
    if (all.isEmpty()) {
      throw Failures.damaged(
          image == root ? "its metadata lists no image" : "it lacks its image " + image.path());
    }
    Json first = all.get(0);
    Json version = ome.get("version").exists() ? ome.get("version") : first.get("version");
    if (version.exists() && IntStream.rangeClosed(1, 5).noneMatch(n -> version.is("0." + n))) {
      throw ScalingException.unsupported(
          "It is in version " + version.shown() + " of OME-Zarr. Convert it to 0.4 or 0.5.");
    }
    if (all.size() > 1) {
      context.warnings.leftOut(
          "It lists "
              + all.size()
              + " images or pyramids, and only the first is read. Save each in a folder of its own.");
    }
    return first;
  }

  private Picture level(ZarrNode image, int level) throws IOException {
    Json multiscale = multiscale(image);
    Json dataset = datasets(image).get(level);
    ZarrNode node = image.child(dataset.get("path").text());
    if (!node.isArray()) {
      throw Failures.damaged("it lacks its array " + dataset.get("path").shown());
    }
    ZarrArray array = array(node);
    StoredAxes axes = StoredAxes.ofImage(array, multiscale.get("axes"));
    StoredChannels channels =
        new StoredChannels(image.ome().get("omero"), axes.length(StoredAxes.C), context);
    boolean areMeans = !multiscale.get("type").textOr("").matches(NOT_MEANS);
    boolean bytes = array.type() == SampleType.UINT8;
    boolean rgb = bytes && channels.areRgb();
    // The colors of other programs' labels are a hint for display, and list only some values.
    ColorTable palette =
        bytes && image.own().exists()
            ? StoredChannels.palette(image.ome().get("image-label").get("colors"))
            : null;
    return ZarrPixels.of(axes, rgb, context.cache())
        .described(plain -> plain.with(new ZarrOrigin(root, image, axes)))
        .described(plain -> isLabels(image) ? plain.with(LabelMark.DECLARED) : plain)
        .described(plain -> areMeans ? plain : plain.with(Substitutes.NONE))
        .described(plain -> rgb ? plain : channels.describe(plain))
        .described(shown -> palette == null ? shown : shown.withColors(palette))
        .described(shown -> axes.calibrate(shown, image, multiscale, dataset, context));
  }

  /** Some programs mark a label image only by storing it in the group of labels. */
  private static boolean isLabels(ZarrNode image) {
    Path group = image.folder().getParent();
    return image.ome().get("image-label").exists()
        || (group != null && group.endsWith("labels") && ZarrNode.isMarked(group));
  }
}
