package pantograph.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.io.common.Failures;
import pantograph.io.common.NamedImage;
import pantograph.io.common.ReadContext;
import pantograph.io.common.SampleType;
import pantograph.io.zarr.array.Json;
import pantograph.io.zarr.array.ZarrArray;
import pantograph.io.zarr.array.ZarrNode;
import pantograph.picture.ColorTable;
import pantograph.picture.LabelMark;
import pantograph.picture.Picture;
import pantograph.step.ScalingException;

/** An OME-Zarr image, or a bare Zarr array. */
public final class ZarrSource {
  private final ReadContext context;
  private final ImageFinder finder;

  public ZarrSource(Path folder, ReadContext context) throws IOException {
    this.context = context;
    this.finder = new ImageFinder(folder);
  }

  public List<NamedImage> images() throws IOException {
    ZarrNode image = finder.find();
    if (image.isArray()) {
      return NamedImage.only(
          ZarrPixels.of(StoredAxes.ofBareArray(array(image), context), false, context.cache()));
    }
    Json multiscale = multiscale(image.ome());
    List<Json> datasets = multiscale.get("datasets").list();
    if (datasets.isEmpty()) {
      throw multiscale.get("datasets").wrong();
    }
    finder.warnOfLabels(image, context);
    return Collections.singletonList(
        new NamedImage(
            NamedImage.Role.SERIES,
            null,
            datasets.size(),
            level -> level(image, multiscale, datasets.get(level))));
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

  private Json multiscale(Json ome) {
    List<Json> all = ome.get("multiscales").list();
    if (all.isEmpty()) {
      throw Failures.damaged("its metadata lists no image");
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

  private Picture level(ZarrNode image, Json multiscale, Json dataset) throws IOException {
    ZarrNode node = image.child(dataset.get("path").text());
    if (!node.isArray()) {
      throw Failures.damaged("it lacks its array " + dataset.get("path").shown());
    }
    ZarrArray array = array(node);
    StoredAxes axes = StoredAxes.ofImage(array, multiscale.get("axes"));
    StoredChannels channels =
        new StoredChannels(image.ome().get("omero"), axes.length(StoredAxes.C), context);
    boolean bytes = array.type() == SampleType.UINT8;
    boolean rgb = bytes && channels.areRgb();
    // The colors of other programs' labels are a hint for display, and list only some values.
    ColorTable palette =
        bytes && image.attributes().get(ResultFolder.OWN_KEY).exists()
            ? StoredChannels.palette(image.ome().get("image-label").get("colors"))
            : null;
    return ZarrPixels.of(axes, rgb, context.cache())
        .described(plain -> isLabels(image) ? plain.with(LabelMark.DECLARED) : plain)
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
